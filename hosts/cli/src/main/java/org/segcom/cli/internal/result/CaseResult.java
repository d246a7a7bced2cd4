package org.segcom.cli.internal.result;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.segcom.hostkit.ScreenshotFolder;

/**
 * The result of replaying one input.
 *
 * @param findings its assumptions and findings, as text for people
 * @param notes lines on the screenshots, and on the pictures that were accepted
 * @param unused the pictures in its folder of screenshots that it did not compare
 * @param error why it could not be replayed; there are then no outcomes
 * @param screenProblem why nobody could read its screen
 * @param time how long it took
 */
public record CaseResult(
        String name,
        List<Checks.Outcome> outcomes,
        String findings,
        String notes,
        List<Path> unused,
        Optional<String> error,
        Optional<String> screenProblem,
        Duration time) {
    public CaseResult {
        outcomes = List.copyOf(outcomes);
        unused = List.copyOf(unused);
    }

    public static CaseResult unreadable(String name, String error) {
        return new CaseResult(name, List.of(), "", "", List.of(), Optional.of(error), Optional.empty(), Duration.ZERO);
    }

    public CaseResult named(String other, Duration taken) {
        return new CaseResult(other, outcomes, findings, notes, unused, error, screenProblem, taken);
    }

    /** Returns this result without those of its unused pictures that are used elsewhere. */
    public CaseResult without(Predicate<Path> used) {
        List<Path> left = unused.stream().filter(used.negate()).toList();
        return new CaseResult(name, outcomes, findings, notes, left, error, screenProblem, time);
    }

    /** Returns all that it has to tell besides its failures. */
    public String remarks() {
        return findings + notes + ScreenshotFolder.describeUnused(unused);
    }

    public List<String> failures() {
        return Checks.failures(outcomes);
    }

    public int exitStatus() {
        if (error.isPresent()) {
            return ExitStatus.BAD_INPUT;
        }
        return failures().isEmpty() ? ExitStatus.DONE : ExitStatus.CHECK_FAILED;
    }
}
