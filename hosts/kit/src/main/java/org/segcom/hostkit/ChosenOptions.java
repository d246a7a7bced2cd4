package org.segcom.hostkit;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.segcom.api.InputException;
import org.segcom.api.SafeText;
import org.segcom.api.capture.Source;
import org.segcom.api.session.SessionOptions;
import org.segcom.api.tool.Identifier;
import org.segcom.api.tool.Identifier.Candidate;
import org.segcom.api.tool.Identifier.Identification;

/**
 * The options with which to open an input: the user's own if they are enough, or else those of identify's best
 * candidate.
 *
 * @param candidate empty if the user's options were enough
 * @param tiedModules the other modules that fit the traffic just as well
 * @param otherDisplays the best candidate for each other display on the bus
 */
public record ChosenOptions(
        SessionOptions options,
        Optional<Candidate> candidate,
        List<String> tiedModules,
        List<Candidate> otherDisplays) {
    /** What to tell a user for whose traffic no module fits. */
    public static final String WHAT_NEXT =
            "The display may have a chip that is not installed, or this may be another device's bus."
                    + " Capture from power-up, with every line of the display probed. If you know the chip, name its module with --module;"
                    + " 'segcom list' shows them, and --bundles adds a chip's jar.";

    /** Makes the options for the only display. */
    public ChosenOptions(SessionOptions options, Optional<Candidate> candidate, List<String> tiedModules) {
        this(options, candidate, tiedModules, List.of());
    }

    /**
     * Takes the given options, or else identifies a repeatable source.
     *
     * @param requireEnough throws an {@link InputException} that says what to add, if the options are not enough
     * @param identifier is asked only then, and is empty if no bundle provides one
     * @throws InputException if the options are not enough and no candidate is found
     */
    public static ChosenOptions givenOrIdentified(
            Source source,
            SessionOptions given,
            Consumer<SessionOptions> requireEnough,
            Supplier<Optional<Identifier>> identifier) {
        try {
            requireEnough.accept(given);
            return new ChosenOptions(given, Optional.empty(), List.of());
        } catch (InputException lacking) {
            Identification found = identifier.get().orElseThrow(() -> lacking).identify(source, given);
            String noFit = given.moduleId().isEmpty() ? ": no installed module fits. " : ": ";
            return best(found, given)
                    .orElseThrow(() ->
                            new InputException(source.name() + noFit + found.summary() + "\n" + lacking.getMessage()));
        }
    }

    /** Completes the given options with the best candidate, if there is one. */
    public static Optional<ChosenOptions> best(Identification found, SessionOptions given) {
        return found.candidates().stream().findFirst().map(best -> {
            List<String> tied = found.candidates().stream()
                    .filter(other ->
                            other.rank() == best.rank() && !other.module().equals(best.module()))
                    .map(Candidate::module)
                    .distinct()
                    .toList();
            List<Candidate> others =
                    found.byDisplay().stream().skip(1).map(each -> each.get(0)).toList();
            // The picture is to be that on the glass, so a fault of the wiring is named and not made up for.
            return new ChosenOptions(best.applyTo(given).withMap(best.asWired()), Optional.of(best), tied, others);
        });
    }

    /** Returns lines that say which display was taken, and give the options for each other one. */
    public List<String> otherDisplayNotes() {
        Map<String, String> shown = candidate.map(Candidate::display).orElse(Map.of());
        String opening = shown.isEmpty()
                ? "The two chips are taken for one display. If they are separate displays, show each with:"
                : "The bus has " + (otherDisplays.size() + 1) + " displays, and this is the one with "
                        + OptionValues.mapText(shown) + ". To show another:";
        return otherDisplays.isEmpty()
                ? List.of()
                : Stream.concat(
                                Stream.of(opening),
                                otherDisplays.stream()
                                        .map(other -> "  " + flags(other.module(), other.bus(), other.asWired())))
                        .toList();
    }

    /** Returns a module, bus and map as they are typed. */
    public static String flags(String module, Optional<String> bus, Map<String, String> map) {
        return "--module " + SafeText.shellWord(module)
                + bus.map(id -> " --bus " + SafeText.shellWord(id)).orElse("")
                + (map.isEmpty() ? "" : " --map " + SafeText.shellWord(OptionValues.mapText(map)));
    }
}
