package org.segcom.engine.internal.machine;

import java.util.HexFormat;
import java.util.List;
import java.util.StringJoiner;
import org.segcom.api.bus.Cycle;

/** Cycles in the words of a trace. */
public final class CycleText {
    private static final List<String> KEYWORDS = List.of("cmd", "data", "status", "read");
    private static final HexFormat HEX = HexFormat.of().withUpperCase();

    private CycleText() {}

    /** Returns such as {@code cmd AF}; a read has a value only if it was seen or expected. */
    public static String of(int cycle) {
        boolean valued = !Cycle.isRead(cycle) || (cycle & (Cycle.OBSERVED | Cycle.EXPECTED)) != 0;
        return keyword(cycle) + " " + (valued ? value(cycle) : "??");
    }

    public static String keyword(int access) {
        return (isNibble(access) ? "nibble " : "") + KEYWORDS.get(Cycle.kind(access));
    }

    /** Returns the two digits of a byte, or the one of a nibble. */
    public static String value(int access) {
        return hex(access).substring(0, isNibble(access) ? 1 : 2);
    }

    public static boolean isNibble(int access) {
        return (access & Cycle.NIBBLE) != 0;
    }

    public static String hex(int value) {
        return HEX.toHexDigits((byte) value);
    }

    /** Returns a mask of selects as their numbers, such as {@code 1 2}. */
    public static String selects(int mask) {
        StringJoiner numbers = new StringJoiner(" ");
        for (int rest = mask; rest != 0; rest &= rest - 1) {
            numbers.add(Integer.toString(Integer.numberOfTrailingZeros(rest) + 1));
        }
        return numbers.toString();
    }
}
