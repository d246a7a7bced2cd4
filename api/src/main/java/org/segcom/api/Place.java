package org.segcom.api;

/**
 * Where something happened.
 *
 * @param time simulated time, see {@link Time}
 * @param line the line of a trace, from 1; or 0 when the traffic did not come from one
 * @param step how many steps (bus cycles and reset events) came before it
 */
public record Place(long time, long line, long step) {
    public static final Place START = new Place(0, 0, 0);

    public boolean hasLine() {
        return line > 0;
    }

    /** Returns {@code line 12} or {@code 8.02 ms}, rounded up so that a replay until that time includes it. */
    @Override
    public String toString() {
        return hasLine() ? "line " + line : Time.format(-Math.floorDiv(-time, Time.NS) * Time.NS);
    }
}
