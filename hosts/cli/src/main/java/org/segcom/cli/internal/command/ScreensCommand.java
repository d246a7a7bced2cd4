package org.segcom.cli.internal.command;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.segcom.api.InputException;
import org.segcom.api.capture.Source;
import org.segcom.api.panel.Field;
import org.segcom.api.panel.Fields;
import org.segcom.api.panel.LcdModule;
import org.segcom.api.session.ScreenWatch;
import org.segcom.api.session.Session;
import org.segcom.api.session.SessionOptions;
import org.segcom.api.session.Snapshot;
import org.segcom.api.tool.LivePorts;
import org.segcom.api.tool.Reports;
import org.segcom.api.tool.Setups;
import org.segcom.cli.internal.io.CommandContext;
import org.segcom.cli.internal.io.ProgressBar;
import org.segcom.cli.internal.result.Checks;
import org.segcom.cli.internal.screens.ScreenLog;
import org.segcom.cli.internal.screens.ScreenOptions;
import org.segcom.cli.internal.syntax.ArgumentValues;
import org.segcom.cli.internal.syntax.Arguments;
import org.segcom.cli.internal.syntax.Option;
import org.segcom.hostkit.ChosenOptions;

/** {@code segcom screens}, for a file, a pipe or a port. */
final class ScreensCommand {
    /** Feeds a session to the end of its traffic. */
    private interface Traffic {
        void feed(Session session, ScreenLog log);
    }

    private final Arguments arguments;
    private final CommandContext context;
    private final ScreenOptions screenOptions;
    private final Checks checks;
    private final SessionOptions given;

    private ScreensCommand(Arguments arguments, CommandContext context) {
        this.arguments = arguments;
        this.context = context;
        screenOptions = ScreenOptions.of(arguments);
        checks = Checks.of(arguments, context.services());
        given = CommandInputs.options(arguments, context);
    }

    static int run(Arguments arguments, CommandContext context) throws IOException {
        boolean port = arguments.has(Option.PORT);
        if (port != arguments.operands().isEmpty()) {
            throw new InputException("screens needs either a FILE, which may be - for standard input, or --port N");
        }
        Option misplaced = port ? Option.UNTIL : Option.ONCE;
        if (arguments.has(misplaced)) {
            throw new InputException(misplaced + " needs " + (port ? "a FILE" : Option.PORT));
        }
        ScreensCommand command = new ScreensCommand(arguments, context);
        if (port) {
            return command.fromPort();
        }
        Source source = context.files().input(arguments.operand());
        return source.isRepeatable() ? command.from(source) : PipeFollower.follow(source, command::from);
    }

    private int from(Source input) throws IOException {
        ArgumentValues.Until until = InputLoader.until(arguments);
        Setups.Completed completed = CommandInputs.completed(input, given, context);
        Source source = completed.options().moduleId().isEmpty()
                ? CommandInputs.repeatable(completed.source(), context)
                : completed.source();
        ChosenOptions chosen = IdentifyCommand.givenOrIdentified(source, completed.options(), context);
        context.streams().printNote(IdentifyCommand.explain(chosen));
        boolean live = !source.isRepeatable();
        return log(withReadableFields(chosen.options()), live, (session, log) -> {
            try (ProgressBar progress = new ProgressBar(context.streams(), "Replaying")) {
                new InputLoader(until, live ? Optional.empty() : Optional.of(progress)).into(session, source, context);
            }
        });
    }

    /** A trace holds its module, but not the glyphs that are kept beside the module's file. */
    private SessionOptions withReadableFields(SessionOptions options) {
        Optional<LcdModule> held =
                options.customModule().filter(module -> module.fields().needGlyphs());
        if (held.isEmpty() || given.customModule().isPresent() || arguments.has(Option.GLYPHS)) {
            return options;
        }
        context.streams().printNote("Fields of dots are left out. To read them, give " + Option.GLYPHS + " FILE.\n");
        List<Field> others = held.get().fields().all().stream()
                .filter(field -> !(field instanceof Field.Dots))
                .toList();
        return options.withModule(held.get().withFields(new Fields(others, Optional.empty())));
    }

    private int fromPort() throws IOException {
        arguments.required(Option.MODULE);
        int number = ArgumentValues.port(arguments.required(Option.PORT));
        boolean once = arguments.has(Option.ONCE);
        return log(given, true, (session, log) -> {
            try (LivePorts.Port port = context.services().get(LivePorts.class).listen(session, number)) {
                context.streams().print("127.0.0.1:" + port.number() + "\n");
                ListenCommand.await(
                        port,
                        once,
                        context.streams()::printError,
                        () -> log.failure().isPresent());
                if (once && log.failure().isEmpty() && port.lastError().isPresent()) {
                    throw new InputException(port.lastError().get());
                }
            }
            // It was thrown on a connection's thread.
            if (log.failure().isPresent()) {
                throw log.failure().get();
            }
        });
    }

    private int log(SessionOptions options, boolean live, Traffic traffic) throws IOException {
        try (Session session = CommandInputs.open(options, live, arguments, context)) {
            ScreenLog log = new ScreenLog(screenOptions, session.quickSnapshot(), live, context);
            ScreenWatch watch = session.watch(screenOptions.settle(), log::add);
            Snapshot end;
            try {
                traffic.feed(session, log);
                end = InputLoader.finalState(session);
                explain(watch.finish());
            } catch (InputException stopped) {
                if (log.outlastsErrors()) {
                    keep(log, watch, session);
                }
                throw stopped;
            }
            StringBuilder findings = new StringBuilder();
            context.services().get(Reports.class).writeText(end, checks.allowed(), findings);
            context.streams().printNote(findings.toString());
            log.finish(end.place().time());
            return Checks.conclude(checks.judge(end), context.streams());
        }
    }

    private static void keep(ScreenLog log, ScreenWatch watch, Session session) {
        try {
            if (log.failure().isEmpty()) {
                watch.finish();
            }
        } finally {
            log.finish(session.quickSnapshot().place().time());
        }
    }

    private void explain(List<String> notes) {
        notes.forEach(note -> context.streams().printNote(note + "\n"));
        if (!notes.isEmpty() && screenOptions.settle() == ScreenWatch.BY_PATTERN) {
            context.streams()
                    .printNote(Option.SETTLE + " TIME takes each picture that stands that long, and "
                            + Option.HALF_DRAWN + " every one.\n");
        }
    }
}
