package org.segcom.cli.internal.command;

import java.io.IOException;
import java.net.URI;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CountDownLatch;
import java.util.stream.Stream;
import org.segcom.api.SafeText;
import org.segcom.api.capture.Source;
import org.segcom.api.host.Shell;
import org.segcom.api.host.Workbench;
import org.segcom.api.session.Catalog;
import org.segcom.api.session.SessionOptions;
import org.segcom.api.tool.Setups;
import org.segcom.api.tool.Stimulus;
import org.segcom.cli.internal.io.CommandContext;
import org.segcom.cli.internal.io.CommandFiles;
import org.segcom.cli.internal.io.Output;
import org.segcom.cli.internal.result.Checks;
import org.segcom.cli.internal.result.ExitStatus;
import org.segcom.cli.internal.syntax.ArgumentValues;
import org.segcom.cli.internal.syntax.Arguments;
import org.segcom.cli.internal.syntax.CommandModel;
import org.segcom.cli.internal.syntax.Option;
import org.segcom.hostkit.OptionValues;

/** Runs a parsed command. Each is a class of its own, so only the one that runs is loaded. */
public final class CommandRunner {
    private static final Duration START_UP = Duration.ofSeconds(10);

    private CommandRunner() {}

    /** Returns the exit status. */
    public static int run(Arguments arguments, CommandContext context) throws IOException, InterruptedException {
        for (String folder : arguments.values(Option.BUNDLES)) {
            CommandInputs.installModuleFiles(OptionValues.path(folder), context);
        }
        return switch (arguments.command()) {
            case REPLAY -> ReplayCommand.run(arguments, context);
            case SCREENS -> ScreensCommand.run(arguments, context);
            case DECODE -> DecodeCommand.run(arguments, context);
            case IDENTIFY -> IdentifyCommand.run(arguments, context);
            case CHECK -> CheckCommand.run(arguments, context);
            case LISTEN -> ListenCommand.run(arguments, context);
            case ENCODE -> encode(arguments, context);
            case LIST -> ListCommand.run(arguments, context);
            case INSTALL, UNINSTALL, NEW_CHIP -> PluginCommands.run(arguments, context);
            case SERVE -> serve(arguments, context);
            case SHELL -> context.streams().run(context.services().await(Shell.class, START_UP));
            case COMPLETION -> completion(context);
        };
    }

    private static int encode(Arguments arguments, CommandContext context) throws IOException {
        Source trace = context.files().input(arguments.operand());
        SessionOptions options = CommandInputs.options(arguments, context).withoutHistory();
        long period = arguments.value(Option.SPEED).map(ArgumentValues::period).orElse(0L);
        Output vcd = context.files().claim(arguments.value(Option.OUT).orElse(CommandFiles.STANDARD));
        Setups.Completed completed = CommandInputs.completed(trace, options, context);
        if (completed.options().bus().isEmpty()) {
            arguments.required(Option.BUS);
        }
        context.services().get(Stimulus.class).writeVcd(completed.source(), completed.options(), period, vcd.writer());
        context.files().publish();
        return ExitStatus.DONE;
    }

    private static int serve(Arguments arguments, CommandContext context) throws InterruptedException {
        int port = ArgumentValues.port(arguments.value(Option.PORT).orElse("0"));
        URI address = context.services().await(Workbench.class, START_UP).serve(port);
        context.streams().print(address + "\n");
        context.streams().printNote("The workbench is running. Ctrl-C stops it.\n");
        new CountDownLatch(1).await();
        return ExitStatus.DONE;
    }

    private static int completion(CommandContext context) {
        Catalog catalog = context.services().get(Catalog.class);
        List<String> rules = words(Checks.ruleIds(catalog).stream());
        context.streams()
                .print(CommandModel.completion(Map.of(
                        Option.MODULE,
                        words(catalog.modules().stream().map(Catalog.Entry::id)),
                        Option.BUS,
                        words(catalog.transports().stream().map(Catalog.Entry::id)),
                        Option.ALLOW,
                        rules,
                        Option.DENY,
                        rules,
                        Option.BEGAN_LATE,
                        List.of("yes", "no"),
                        Option.FORMAT,
                        List.of("png", "pbm", "ppm", "txt", "none"),
                        Option.MIRROR,
                        List.of("x", "y", "xy"))));
        return ExitStatus.DONE;
    }

    /** Drops ids that need quoting. A shell runs the completion script, and any bundle can supply an id. */
    private static List<String> words(Stream<String> ids) {
        return ids.filter(id -> SafeText.shellWord(id).equals(id)).distinct().toList();
    }
}
