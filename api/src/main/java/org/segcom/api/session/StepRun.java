package org.segcom.api.session;

import java.util.List;

/**
 * A command, a reset event, or other accesses in a row that have the same kind, selects and meaning.
 *
 * @param head the bytes of its first steps, at most {@link #LONGEST_HEAD}; empty for a reset event
 */
public record StepRun(History.Step first, long steps, List<Integer> head) {
    public static final int LONGEST_HEAD = 16;
}
