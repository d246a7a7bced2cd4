package org.segcom.cli.internal.result;

import java.time.Duration;
import java.util.List;
import java.util.Optional;

/**
 * The result of replaying one input.
 *
 * @param findings its assumptions and findings, as text for people
 * @param error why it could not be replayed; there are then no outcomes
 * @param screenProblem why nobody could read its screen
 * @param time how long it took
 */
public record CaseResult(
        String name,
        List<Checks.Outcome> outcomes,
        String findings,
        Optional<String> error,
        Optional<String> screenProblem,
        Duration time) {
    public CaseResult {
        outcomes = List.copyOf(outcomes);
    }

    public static CaseResult unreadable(String name, String error) {
        return new CaseResult(name, List.of(), "", Optional.of(error), Optional.empty(), Duration.ZERO);
    }

    public CaseResult named(String other, Duration taken) {
        return new CaseResult(other, outcomes, findings, error, screenProblem, taken);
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
