package org.segcom.capture.csv.internal;

import java.util.stream.LongStream;
import org.segcom.api.Time;

/** A reusable decimal number, read exactly: with a point or a comma, an exponent, and perhaps a unit of time. */
final class Decimal {
    static final int NO_UNIT = -1;
    static final int SECONDS = 12;
    static final long TOO_LARGE = Long.MAX_VALUE;

    private static final int MOST_DIGITS = 18;
    private static final long[] POWERS =
            LongStream.iterate(1, power -> 10 * power).limit(MOST_DIGITS + 1).toArray();

    /** A mantissa takes no more digits from here on. */
    private static final long FULL = POWERS[MOST_DIGITS - 1];

    private long mantissa;
    private int exponent;
    private int unit;

    /** Returns a unit of time, given by its first letter, as a power of ten of picoseconds. */
    static int unitOf(int letter) {
        return switch (letter) {
            case 'p' -> 0;
            case 'n' -> 3;
            case 'u', 'µ', 'μ' -> 6;
            case 'm' -> 9;
            case 's' -> SECONDS;
            default -> NO_UNIT;
        };
    }

    static long power(int exponent) {
        return POWERS[Math.max(0, Math.min(exponent, MOST_DIGITS))];
    }

    boolean parse(byte[] text, int start, int end) {
        int i = parseStart(text, start, end, '\n');
        return i >= 0 && (i == end || parseUnit(text, i, end));
    }

    /**
     * Parses the number with which some text starts, without a unit.
     *
     * @param delimiter is no decimal mark, even if it is a comma
     * @return where the number ends, or -1 if there is none
     */
    int parseStart(byte[] text, int start, int end, char delimiter) {
        int i = start;
        boolean typographicMinus = text[i] == (byte) 0xE2 && text[i + 1] == (byte) 0x88 && text[i + 2] == (byte) 0x92;
        boolean negative = typographicMinus || text[i] == '-';
        i += typographicMinus ? 3 : negative || text[i] == '+' ? 1 : 0;
        int first = i;
        long value = 0;
        int dropped = 0;
        int mark = -1;
        for (; i < end; i++) {
            int digit = text[i] - '0';
            if (digit >= 0 && digit <= 9) {
                if (value < FULL) {
                    value = 10 * value + digit;
                } else {
                    dropped++;
                }
            } else if (mark < 0 && (text[i] == '.' || (text[i] == ',' && delimiter != ','))) {
                mark = i;
            } else {
                break;
            }
        }
        mantissa = negative ? -value : value;
        exponent = dropped - (mark < 0 ? 0 : i - mark - 1);
        unit = NO_UNIT;
        if (i - first == (mark < 0 ? 0 : 1)) {
            return -1;
        }
        return i < end && (text[i] | 0x20) == 'e' ? parseExponent(text, i + 1, end) : i;
    }

    /** Returns the unit that stood after the number, or else the given one. */
    int unitOr(int fallback) {
        return unit == NO_UNIT ? fallback : unit;
    }

    boolean hasUnit() {
        return unit != NO_UNIT;
    }

    /** Returns the power of ten that its last digit stands for. */
    int lastPlace() {
        return exponent;
    }

    double approximately() {
        return exponent == 0 && unit == NO_UNIT
                ? (double) mantissa
                : mantissa * Math.pow(10, exponent + unitOr(SECONDS) - SECONDS);
    }

    boolean isWhole() {
        return exponent >= 0 || mantissa % power(-exponent) == 0;
    }

    /** Returns the number times a power of ten, rounded; or {@link #TOO_LARGE} beyond {@link Time#MAX}. */
    long scaled(int tens) {
        int shift = exponent + tens;
        if (shift >= 0) {
            boolean fits =
                    Math.abs((double) mantissa) * power(shift) <= Time.MAX && (shift <= MOST_DIGITS || mantissa == 0);
            return fits ? mantissa * power(shift) : TOO_LARGE;
        }
        return shift < -MOST_DIGITS ? 0 : Math.floorDiv(mantissa + power(-shift) / 2, power(-shift));
    }

    private int parseExponent(byte[] text, int from, int end) {
        int first = from + (text[from] == '-' || text[from] == '+' ? 1 : 0);
        int tens = 0;
        int i = first;
        for (; i < end && i < first + 3 && text[i] >= '0' && text[i] <= '9'; i++) {
            tens = 10 * tens + text[i] - '0';
        }
        exponent += text[from] == '-' ? -tens : tens;
        return i > first ? i : -1;
    }

    private boolean parseUnit(byte[] text, int from, int end) {
        int i = from + (text[from] == ' ' ? 1 : 0);
        if (i < end && (text[end - 1] | 0x20) == 's') {
            boolean micro = text[end - 2] == (byte) 0xB5 || text[end - 2] == (byte) 0xBC;
            unit = micro && end - i <= 3 ? unitOf('u') : end - i <= 2 ? unitOf(text[i] | 0x20) : NO_UNIT;
        }
        return unit != NO_UNIT;
    }
}
