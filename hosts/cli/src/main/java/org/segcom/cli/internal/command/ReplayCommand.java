package org.segcom.cli.internal.command;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.segcom.api.capture.Source;
import org.segcom.api.session.Session;
import org.segcom.api.session.SessionOptions;
import org.segcom.api.session.Snapshot;
import org.segcom.api.tool.Setups;
import org.segcom.cli.internal.io.CommandContext;
import org.segcom.cli.internal.io.ProgressBar;
import org.segcom.cli.internal.result.CaseResult;
import org.segcom.cli.internal.result.LiveView;
import org.segcom.cli.internal.result.ResultWriter;
import org.segcom.cli.internal.syntax.ArgumentValues;
import org.segcom.cli.internal.syntax.Arguments;
import org.segcom.cli.internal.syntax.Option;
import org.segcom.hostkit.ChosenOptions;
import org.segcom.hostkit.OptionName;
import org.segcom.hostkit.OptionTexts;

/** {@code segcom replay}. */
final class ReplayCommand {
    private ReplayCommand() {}

    static int run(Arguments arguments, CommandContext context) throws IOException {
        Source source = context.files().input(arguments.operand());
        CaseResult result = source.isRepeatable()
                ? replay(source, arguments, context)
                : PipeFollower.follow(source, pipe -> replay(pipe, arguments, context));
        return ResultWriter.conclude(result, context.streams());
    }

    /** Replays an input, writes the files that the arguments ask for, and returns the verdicts. */
    static CaseResult replay(Source input, Arguments arguments, CommandContext context) throws IOException {
        SessionOptions given = CommandInputs.options(arguments, context);
        ArgumentValues.Until until = InputLoader.until(arguments);
        ResultWriter results = new ResultWriter(arguments, context);
        Setups.Completed completed = CommandInputs.completed(input, given, context);
        Source source = completed.source();
        SessionOptions options = completed.options();
        if (options.moduleId().isEmpty()) {
            source = CommandInputs.repeatable(source, context);
        }
        ChosenOptions chosen = IdentifyCommand.givenOrIdentified(source, options, context);
        context.streams().printNote(IdentifyCommand.explain(chosen));
        options = chosen.options();
        boolean live = !source.isRepeatable();
        try (Session session = CommandInputs.open(options, live, arguments, context)) {
            results.validate(session);
            results.recorder().follow(session);
            Snapshot end;
            if (live && results.drawsScreen() && context.streams().outputIsTerminal()) {
                String title = "Following " + source.name() + ". Ctrl-C finishes.";
                try (LiveView view = LiveView.open(session, () -> title, context)) {
                    end = new InputLoader(until, Optional.empty()).into(session, source, context);
                }
            } else {
                try (ProgressBar progress = new ProgressBar(context.streams(), "Replaying")) {
                    end = new InputLoader(until, Optional.of(progress)).into(session, source, context);
                }
            }
            return results.write(source.name(), Optional.of(command(end, arguments)), end);
        }
    }

    /** Returns a command that needs nothing to be identified. Files are named as the user named them, if at all. */
    private static String command(Snapshot end, Arguments arguments) {
        Map<String, String> texts = OptionTexts.of(end.options());
        texts.put(OptionName.MODULE.label(), end.module().id());
        texts.remove(OptionName.ROM.label());
        for (Option option : List.of(Option.MODULE, Option.ROM, Option.UNTIL, Option.BUNDLES)) {
            arguments
                    .value(option)
                    .ifPresent(value -> texts.put(option.toString().substring("--".length()), value));
        }
        return "segcom " + OptionTexts.replay(arguments.operand(), texts);
    }
}
