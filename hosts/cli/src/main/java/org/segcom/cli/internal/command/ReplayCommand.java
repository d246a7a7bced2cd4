package org.segcom.cli.internal.command;

import java.io.IOException;
import java.util.Optional;
import org.segcom.api.capture.Source;
import org.segcom.api.session.Session;
import org.segcom.api.session.SessionOptions;
import org.segcom.api.session.Snapshot;
import org.segcom.cli.internal.io.CommandContext;
import org.segcom.cli.internal.io.ProgressBar;
import org.segcom.cli.internal.result.CaseResult;
import org.segcom.cli.internal.result.LiveView;
import org.segcom.cli.internal.result.ResultWriter;
import org.segcom.cli.internal.syntax.ArgumentValues;
import org.segcom.cli.internal.syntax.Arguments;
import org.segcom.hostkit.ChosenOptions;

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
        Source source = input;
        SessionOptions options = CommandInputs.options(arguments, context);
        ArgumentValues.Until until = InputLoader.until(arguments);
        ResultWriter results = new ResultWriter(arguments, context);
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
            return results.write(source.name(), end);
        }
    }
}
