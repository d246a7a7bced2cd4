package org.segcom.workbench.internal.view;

import org.segcom.api.session.History;

/**
 * Relates the positions of a session to those of its comparison. If their chips decode different numbers of cycles from
 * the pins, it goes by time. Like a {@link History}, it throws {@link IllegalStateException} while either waits.
 */
public record PositionMap(History main, History comparison) {
    /** Returns the position of the comparison that is shown beside one of the main session. */
    public long inComparison(long position) {
        if (main.length() == comparison.length() || position == 0) {
            return position;
        }
        return position >= main.length() ? comparison.length() : comparison.positionAt(timeOf(main, position));
    }

    /** Returns the first position of the main session at which the comparison has reached one of its own. */
    public long inMain(long position) {
        if (main.length() == comparison.length() || position == 0) {
            return position;
        }
        return Math.min(main.length(), main.positionAt(timeOf(comparison, position) - 1) + 1);
    }

    private static long timeOf(History history, long position) {
        return history.steps(Math.min(position, history.length()) - 1, 1).stream()
                .mapToLong(step -> step.place().time())
                .findFirst()
                .orElse(0);
    }
}
