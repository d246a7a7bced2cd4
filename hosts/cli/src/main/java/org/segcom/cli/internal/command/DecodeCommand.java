package org.segcom.cli.internal.command;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.segcom.api.capture.Capture;
import org.segcom.api.capture.Source;
import org.segcom.api.finding.Finding;
import org.segcom.api.finding.Rule;
import org.segcom.api.session.SessionOptions;
import org.segcom.api.session.Sessions;
import org.segcom.api.session.Snapshot;
import org.segcom.api.tool.Identifier;
import org.segcom.api.tool.Setups;
import org.segcom.cli.internal.io.CommandContext;
import org.segcom.cli.internal.io.CommandFiles;
import org.segcom.cli.internal.io.Output;
import org.segcom.cli.internal.io.ProgressBar;
import org.segcom.cli.internal.result.Checks;
import org.segcom.cli.internal.result.ExitStatus;
import org.segcom.cli.internal.syntax.ArgumentValues;
import org.segcom.cli.internal.syntax.Arguments;
import org.segcom.cli.internal.syntax.Option;
import org.segcom.hostkit.ChosenOptions;

/** {@code segcom decode}. */
final class DecodeCommand {
    private DecodeCommand() {}

    static int run(Arguments arguments, CommandContext context) throws IOException {
        Source input = context.files().input(arguments.operand());
        SessionOptions given = CommandInputs.options(arguments, context).withoutHistory();
        ArgumentValues.Until until = InputLoader.until(arguments);
        Output trace = context.files().claim(arguments.value(Option.OUT).orElse(CommandFiles.STANDARD));
        Setups.Completed completed = CommandInputs.completed(input, given, context);
        Source source = completed.source();
        SessionOptions known = completed.options();
        SessionOptions options =
                known.moduleId().isEmpty() && source.isRepeatable() ? guessModule(source, known, context) : known;
        boolean scrolls =
                context.files().useStandardOutput() && context.streams().outputIsTerminal();

        Snapshot end;

        try (ProgressBar progress = new ProgressBar(context.streams(), "Decoding")) {
            InputLoader loader = new InputLoader(until, scrolls ? Optional.empty() : Optional.of(progress));
            try (Capture capture = loader.open(source, context)) {
                end = context.services().get(Sessions.class).decode(options, capture, loader, trace.writer());
            }
        }
        context.files().publish();

        // Findings that cite a datasheet are not printed, because with no module given the chip is only a guess.
        List<String> assumptions = new ArrayList<>(end.assumptions());
        for (Finding finding : end.findings()) {
            assumptions.remove(finding.message());
            if (finding.rule().source().isEmpty()
                    && (finding.rule().weight() >= Rule.ROOT_CAUSE
                            || finding.rule().id().equals("capture-cut-off"))) {
                context.streams().printNote(finding + "\n");
            }
        }
        assumptions.forEach(assumption -> context.streams().printNote("Assumed: " + assumption + "\n"));
        return given.moduleId().isEmpty()
                ? ExitStatus.DONE
                : Checks.conclude(new Checks(false, Set.of(), Set.of()).judge(end), context.streams());
    }

    /**
     * Finds the module whose instructions to name; where none fits, the session takes a stand-in. With a bus given, the
     * pins are still matched by name alone, so that the bytes do not rest on a guess.
     */
    private static SessionOptions guessModule(Source source, SessionOptions given, CommandContext context) {
        Optional<ChosenOptions> chosen = context.services().has(Identifier.class)
                ? ChosenOptions.best(context.services().get(Identifier.class).identify(source, given), given)
                : Optional.empty();
        if (given.bus().isPresent()) {
            chosen.ifPresent(best ->
                    best.otherDisplayNotes().forEach(note -> context.streams().printNote(note + "\n")));
            return chosen.flatMap(ChosenOptions::candidate)
                    .map(best -> {
                        Map<String, String> map = new LinkedHashMap<>(given.map());
                        map.putAll(best.display());
                        return given.withModule(best.module()).withMap(map);
                    })
                    .orElse(given);
        }
        chosen.map(IdentifyCommand::explain).ifPresent(context.streams()::printNote);
        return chosen.map(ChosenOptions::options).orElse(given);
    }
}
