package org.segcom.cli.internal.command;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.segcom.api.InputException;
import org.segcom.api.SafeText;
import org.segcom.api.capture.Source;
import org.segcom.api.session.SessionOptions;
import org.segcom.api.tool.Identifier;
import org.segcom.api.tool.Identifier.Candidate;
import org.segcom.api.tool.Identifier.Identification;
import org.segcom.api.tool.Setups;
import org.segcom.cli.internal.io.CommandContext;
import org.segcom.cli.internal.result.ExitStatus;
import org.segcom.cli.internal.syntax.Arguments;
import org.segcom.cli.internal.syntax.Option;
import org.segcom.hostkit.ChosenOptions;
import org.segcom.hostkit.OptionValues;

/** {@code segcom identify}, and the same search for commands that were given no module. */
final class IdentifyCommand {
    /** Candidates that are ranked lower than this are only named. */
    private static final int EXPLAINED_RANKS = 3;

    /** Those below this are only in the JSON. */
    private static final int NAMED_RANKS = 8;

    private static final String PROGRAM = "segcom";

    /** The property in which the launcher says what the user typed to start it. */
    private static final String TYPED_NAME = "segcom.command";

    private IdentifyCommand() {}

    static int run(Arguments arguments, CommandContext context) throws IOException {
        SessionOptions known = CommandInputs.options(arguments, context);
        Source source = CommandInputs.repeatable(context.files().input(arguments.operand()), context);
        Identification found = context.services().get(Identifier.class).identify(source, known);
        Setups.Completed completed = CommandInputs.completed(source, known, context);
        if (known.moduleId().isEmpty() && completed.options().moduleId().isPresent()) {
            found = withStatedFirst(found, completed.options());
        }
        context.streams().print(arguments.has(Option.JSON) ? json(found, arguments) : text(found, arguments));
        return ExitStatus.DONE;
    }

    /**
     * Returns the options, completed by the best candidate if they name no module.
     *
     * @throws InputException if no module fits
     */
    static ChosenOptions givenOrIdentified(Source source, SessionOptions given, CommandContext context) {
        return ChosenOptions.givenOrIdentified(
                source,
                given,
                IdentifyCommand::requireModule,
                () -> Optional.of(context.services().get(Identifier.class)));
    }

    /** The others stay on the list, since the module that a trace was saved with may have been the wrong one. */
    private static Identification withStatedFirst(Identification found, SessionOptions stated) {
        String module = stated.moduleId().orElseThrow();
        Optional<Candidate> same = found.candidates().stream()
                .filter(candidate -> candidate.module().equals(module))
                .findFirst();
        List<String> evidence = new ArrayList<>(List.of("The trace states this module."));
        evidence.addAll(same.map(Candidate::evidence).orElse(List.of("Its traffic alone would not suggest it.")));
        List<Candidate> all = new ArrayList<>(List.of(new Candidate(
                module,
                stated.bus(),
                stated.map(),
                1,
                same.map(Candidate::score).orElse(0.0),
                evidence)));
        found.candidates().stream()
                .filter(other -> !same.equals(Optional.of(other)))
                .map(other -> new Candidate(
                        other.module(),
                        other.bus(),
                        other.map(),
                        other.rank() + 1,
                        other.score(),
                        other.evidence(),
                        other.asWired(),
                        other.cautions(),
                        other.display()))
                .forEach(all::add);
        return new Identification(all, found.summary());
    }

    private static void requireModule(SessionOptions options) {
        if (options.moduleId().isEmpty()) {
            throw new InputException(ChosenOptions.WHAT_NEXT);
        }
    }

    /** Returns lines that tell the user what was identified, if anything was. */
    static String explain(ChosenOptions chosen) {
        String tied = String.join(", ", chosen.tiedModules());
        return chosen.candidate()
                        .map(best -> "No module was given. Chose "
                                + ChosenOptions.flags(best.module(), best.bus(), best.asWired())
                                + ", with a " + fit(best) + "\n"
                                + best.cautions().stream()
                                        .map(caution -> caution + "\n")
                                        .collect(Collectors.joining()))
                        .orElse("")
                + (tied.isEmpty() ? "" : "The traffic fits these just as well: " + tied + "\n")
                + chosen.otherDisplayNotes().stream().map(note -> note + "\n").collect(Collectors.joining());
    }

    private static String text(Identification found, Arguments arguments) {
        StringBuilder text = new StringBuilder(found.summary()).append('\n');
        for (List<Candidate> candidates : found.byDisplay()) {
            Map<String, String> display = candidates.get(0).display();
            text.append(display.isEmpty() ? "" : "\nThe display with " + OptionValues.mapText(display) + ":\n");
            list(candidates, arguments, text);
        }
        if (found.candidates().isEmpty()) {
            text.append("No installed module fits. " + ChosenOptions.WHAT_NEXT + "\n");
        }
        return text.toString();
    }

    private static void list(List<Candidate> candidates, Arguments arguments, StringBuilder text) {
        List<String> others = new ArrayList<>();
        Map<Integer, List<Candidate>> ranks =
                candidates.stream().collect(Collectors.groupingBy(Candidate::rank, TreeMap::new, Collectors.toList()));
        int number = 0;
        for (List<Candidate> equals : ranks.values()) {
            Candidate candidate = equals.get(0);
            String bus = candidate.bus().map(id -> " on " + id).orElse("");
            if (++number > EXPLAINED_RANKS) {
                if (number <= NAMED_RANKS) {
                    others.add(candidate.module() + bus + " (" + fit(candidate) + ")");
                }
                continue;
            }
            String names = equals.stream().map(Candidate::module).collect(Collectors.joining(" = "));
            text.append("\n" + number + ". " + names + bus + ", " + fit(candidate) + "\n");
            candidate.cautions().forEach(sentence -> text.append("   " + sentence + "\n"));
            candidate.evidence().forEach(sentence -> text.append("   " + sentence + "\n"));
            text.append("   " + SafeText.shellWord(System.getProperty(TYPED_NAME, PROGRAM))
                    + command(candidate, arguments) + "\n");
        }
        if (!others.isEmpty()) {
            text.append("\nLess likely: " + String.join(", ", others) + "\n");
        }
    }

    private static String json(Identification found, Arguments arguments) throws IOException {
        return JsonOutput.object(json -> {
            json.name("candidates").beginArray();
            for (Candidate candidate : found.candidates()) {
                write(candidate, arguments, json);
            }
            json.endArray().name("summary").value(found.summary());
        });
    }

    private static void write(Candidate candidate, Arguments arguments, JsonWriter json) throws IOException {
        json.beginObject();
        json.name("module").value(candidate.module());
        json.name("bus").value(candidate.bus().orElse(null));
        json.name("map").value(OptionValues.mapText(candidate.map()));
        if (!candidate.display().isEmpty()) {
            json.name("display").value(OptionValues.mapText(candidate.display()));
        }
        json.name("rank").value(candidate.rank());
        json.name("score").value(Math.round(candidate.score() * 1000) / 1000.0);
        json.name("evidence").beginArray();
        for (String sentence : Stream.concat(candidate.cautions().stream(), candidate.evidence().stream())
                .toList()) {
            json.value(sentence);
        }
        json.endArray()
                .name("command")
                .value(PROGRAM + command(candidate, arguments))
                .endObject();
    }

    private static String fit(Candidate candidate) {
        return Math.round(candidate.score() * 100) + "% fit";
    }

    /** Returns the command that replays a candidate, without the name of the program. */
    private static String command(Candidate candidate, Arguments arguments) {
        String file = arguments.operand().matches("-.+") ? "./" + arguments.operand() : arguments.operand();
        // A module file is known by its path, and not by its id.
        String module = arguments.value(Option.MODULE).orElse(candidate.module());
        StringBuilder command = new StringBuilder(" replay " + SafeText.shellWord(file) + " "
                + ChosenOptions.flags(module, candidate.bus(), candidate.map()));
        for (Option kept : List.of(Option.STRAP, Option.CHIP_BUNDLE, Option.BUNDLES)) {
            arguments.values(kept).forEach(value -> command.append(" " + kept + " " + SafeText.shellWord(value)));
        }
        return command.toString();
    }
}
