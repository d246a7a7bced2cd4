package org.segcom.cli.internal;

import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.segcom.api.host.Program;
import org.segcom.cli.internal.command.CommandRunner;
import org.segcom.cli.internal.io.Cleanup;
import org.segcom.cli.internal.io.CommandContext;
import org.segcom.cli.internal.io.CommandFiles;
import org.segcom.cli.internal.io.ErrorMessages;
import org.segcom.cli.internal.io.ServiceLookup;
import org.segcom.cli.internal.io.StandardStreams;
import org.segcom.cli.internal.result.ExitStatus;
import org.segcom.cli.internal.syntax.Arguments;
import org.segcom.cli.internal.syntax.CommandModel;
import org.segcom.cli.internal.syntax.CommandParser;
import org.segcom.cli.internal.syntax.Option;

/** Runs one command, and turns whatever goes wrong into a message and an exit status. */
@Component
public final class CommandLineProgram implements Program {
    private static final String DEBUG_VARIABLE = "SEGCOM_DEBUG";

    private final BundleContext bundleContext;
    private final Set<Cleanup> running = ConcurrentHashMap.newKeySet();

    @Activate
    public CommandLineProgram(BundleContext bundleContext) {
        this.bundleContext = bundleContext;
    }

    @Override
    public int run(List<String> arguments, InputStream in, PrintStream out, PrintStream err) {
        StandardStreams streams = new StandardStreams(in, out, err);
        Cleanup cleanup = new Cleanup();
        running.add(cleanup);
        try (ServiceLookup services = new ServiceLookup(bundleContext);
                cleanup) {
            try {
                return dispatch(
                        arguments, new CommandContext(services, streams, new CommandFiles(streams, cleanup), cleanup));
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
                return ExitStatus.INTERRUPTED;
            } catch (IOException | RuntimeException | LinkageError | VirtualMachineError e) {
                // After Ctrl-C, whatever fails does so because files and bundles are being taken away.
                return cleanup.isDone() || Thread.currentThread().isInterrupted()
                        ? ExitStatus.INTERRUPTED
                        : fail(e, streams);
            }
        } finally {
            running.remove(cleanup);
        }
    }

    /** Cleans up after commands that an interrupt could not end, such as one that waits for a pipe. */
    @Deactivate
    public void deactivate() {
        for (Cleanup cleanup : running) {
            cleanup.close();
        }
    }

    private int dispatch(List<String> arguments, CommandContext context) throws IOException, InterruptedException {
        List<String> words = new ArrayList<>(arguments);
        int position = CommandParser.commandPosition(words);
        if (position == words.size()) {
            context.streams().printNote(CommandModel.help());
            return ExitStatus.BAD_INPUT;
        }
        String first = words.remove(position);
        switch (first) {
            case "--version", "-V" ->
                context.streams().print("segcom " + bundleContext.getBundle().getVersion() + "\n");
            case "--help", "-h" -> context.streams().print(CommandModel.help());
            case "help" ->
                context.streams()
                        .print(
                                position < words.size()
                                        ? CommandModel.help(CommandParser.command(words.get(position)))
                                        : CommandModel.help());
            default -> {
                Arguments parsed = CommandParser.parse(CommandParser.command(first), words);
                if (!parsed.has(Option.HELP)) {
                    return CommandRunner.run(parsed, context);
                }
                context.streams().print(CommandModel.help(parsed.command()));
            }
        }
        return ExitStatus.DONE;
    }

    private static int fail(Throwable failure, StandardStreams streams) {
        if (!(failure instanceof StandardStreams.OutputLostException && streams.outputIsPipe())) {
            streams.printError(ErrorMessages.explain(failure));
        }
        if (System.getenv(DEBUG_VARIABLE) != null) {
            StringWriter stack = new StringWriter();
            failure.printStackTrace(new PrintWriter(stack));
            streams.printNote(stack.toString());
        }
        return ExitStatus.BAD_INPUT;
    }
}
