package org.segcom.engine.internal.session;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.segcom.api.SafeText;
import org.segcom.api.session.Screenshot;

/** The names that one trace, or one session's bus, has given to screenshots. Not thread-safe. */
final class ScreenshotNames {
    private record Use(String name, long line) {}

    private final Map<String, Use> used = new LinkedHashMap<>();

    /** Takes a name from a line, or from none if that is 0; or else says why it cannot be used. */
    Optional<String> refusal(String name, long line) {
        Optional<String> problem = Screenshot.problemWithName(name);
        if (problem.isPresent()) {
            return problem;
        }
        if (used.size() == Screenshot.MOST) {
            return Optional.of("there are more screenshots than the limit of " + Screenshot.MOST);
        }
        return Optional.ofNullable(used.putIfAbsent(Screenshot.key(name), new Use(name, line)))
                .map(first -> "the screenshot " + SafeText.quote(name) + " was already taken"
                        + (first.line() > 0 ? " on line " + first.line() : "")
                        + (first.name().equals(name)
                                ? ""
                                : " as " + SafeText.quote(first.name()) + ", which is the same file on some systems")
                        + "; give each its own name");
    }

    /** After a screenshot, says that there are too many if it has pushed the first of them out of the session. */
    Optional<String> overflow(SessionInput input) {
        return used.values().stream()
                .findFirst()
                .filter(first -> input.hasDropped(first.name()))
                .map(first -> "the screenshots take more than the limit of " + (Screenshot.MOST_BYTES >> 20)
                        + " MiB, even compressed; take fewer in one run");
    }
}
