package org.segcom.api.finding;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.osgi.annotation.versioning.ProviderType;
import org.segcom.api.Place;
import org.segcom.api.SafeText;

/**
 * One or more occurrences of a rule.
 *
 * @param message what happened, the first time
 * @param place where it first happened
 * @param timing the interval that was measured, if this is a timing finding
 * @param suggestion the options that show the picture as it was meant, by their names, such as {@code map}
 * @param consequences the findings that follow from this one, and are listed nowhere else
 */
@ProviderType
public record Finding(
        Rule rule,
        String message,
        long count,
        Place place,
        Optional<Timing> timing,
        Map<String, String> suggestion,
        List<Finding> consequences) {
    /**
     * The worst measurement against a limit, in picoseconds.
     *
     * @param symbol the datasheet's, such as {@code tSCYC}
     * @param end the time at which the worst interval ended
     */
    public record Timing(String symbol, long measured, long limit, long end) {}

    public Finding {
        suggestion = Map.copyOf(suggestion);
        consequences = List.copyOf(consequences);
    }

    /** Makes a finding with no suggestion and no consequences. */
    public Finding(Rule rule, String message, long count, Place place, Optional<Timing> timing) {
        this(rule, message, count, place, timing, Map.of(), List.of());
    }

    /** Makes a finding that occurred once. */
    public static Finding of(Rule rule, String message, Place place) {
        return new Finding(rule, message, 1, place, Optional.empty());
    }

    /** Returns this finding with an option that shows the picture as it was meant. Its message gives that too. */
    public Finding suggesting(String option, String value) {
        return new Finding(
                rule, message + offer(option, value), count, place, timing, Map.of(option, value), consequences);
    }

    /** As {@link #suggesting}, but leaves the message as it is. */
    public Finding withSuggestion(String option, String value) {
        return new Finding(rule, message, count, place, timing, Map.of(option, value), consequences);
    }

    /** Returns the message without what {@link #suggesting} added, for a host that offers the suggestion itself. */
    public String statement() {
        String statement = message;
        for (Map.Entry<String, String> option : suggestion.entrySet()) {
            statement = statement.replace(offer(option.getKey(), option.getValue()), "");
        }
        return statement;
    }

    private static String offer(String option, String value) {
        return ". To see the picture as it was meant, use --" + option + " " + SafeText.shellWord(value);
    }

    public Finding causing(List<Finding> others) {
        return new Finding(rule, message, count, place, timing, suggestion, others);
    }

    /** Returns this finding, and then each of its consequences. */
    public Stream<Finding> andConsequences() {
        return Stream.concat(Stream.of(this), consequences.stream());
    }

    /** Returns the worst severity of its own rule and of those of its consequences. */
    public Severity severity() {
        Severity worst = rule.severity();
        for (Finding consequence : consequences) {
            worst = consequence.severity().compareTo(worst) < 0 ? consequence.severity() : worst;
        }
        return worst;
    }

    /** Returns the finding as one line, without its advice. */
    @Override
    public String toString() {
        return severity().label() + " [" + rule.id() + "] " + place + ": " + message
                + (count > 1 ? " (" + count + " times)" : "");
    }
}
