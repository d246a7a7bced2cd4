package org.segcom.capture.vcd.internal;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import org.jspecify.annotations.Nullable;
import org.segcom.capture.kit.Edges;

/**
 * Reads the words that make up nearly all of a dump: rising times, and values of zeros and ones. It stops ahead of
 * anything else and leaves that to {@link ValueChangeParser}, which alone defines the format.
 */
final class FastValueChangeParser {
    private static final VarHandle EIGHT_BYTES =
            MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
    private static final long ZEROS = 0x3030_3030_3030_3030L;
    private static final long LOW_BITS = 0x0101_0101_0101_0101L;
    private static final long[] POWERS = {1, 10, 100, 1000, 10_000, 100_000, 1_000_000, 10_000_000};

    private final TokenScanner tokens;
    private final SignalTable signals;
    private final Timescale timescale;
    private final CurrentLevels current;
    private final Edges edges;
    private final @Nullable VcdSignal[] signalOfShortCode = new VcdSignal[256];

    FastValueChangeParser(
            TokenScanner tokens, SignalTable signals, Timescale timescale, CurrentLevels current, Edges edges) {
        this.tokens = tokens;
        this.signals = signals;
        this.timescale = timescale;
        this.current = current;
        this.edges = edges;
        for (VcdSignal signal : signals.all()) {
            if (signal.code.length == 1) {
                signalOfShortCode[signal.code[0] & 0xFF] = signal;
            }
        }
    }

    /** Reads on from the present word. It is one method because the compiler then keeps all its state in registers. */
    void run() {
        byte[] text = tokens.text;
        int limit = tokens.wholeWordsLimit();
        long mostTicks = timescale.mostTicks();
        long time = current.time;
        int levels = current.levels;
        int unknown = current.unknown;
        int flipped = current.flipped;
        int newLines = 0;
        int i = tokens.end; // Always at the white space ahead of a word.
        while (i + 2 < limit) {
            int space = text[i];
            int word = i + 1;
            if (space == '\r' && text[word] == '\n') {
                space = text[word++];
            } else if (space != '\n' && space != ' ') {
                break;
            }
            int first = text[word];
            int end;
            if (first == '#') {
                long digits = eightAt(text, word + 1);
                int count = countDigits(digits);
                long ticks = number(digits, count);
                end = word + 1 + count;
                if (count == Long.BYTES) {
                    digits = eightAt(text, end);
                    int more = countDigits(digits);
                    if (more == Long.BYTES) {
                        break;
                    }
                    ticks = ticks * POWERS[more] + (more == 0 ? 0 : number(digits, more));
                    end += more;
                }
                long next = timescale.time(ticks);
                if (count == 0 || ticks > mostTicks || next <= time || !TokenScanner.isSpace(text[end])) {
                    break;
                }
                edges.at(time, levels, unknown);
                time = next;
                flipped = 0;
            } else {
                long value = first & 1;
                int code = word + 1;
                if (first == 'b') {
                    value = 0;
                    int count;
                    do {
                        long digits = eightAt(text, code);
                        count = Long.numberOfTrailingZeros(digits & ~LOW_BITS) >> 3;
                        value = value << count | bits(digits) >>> (Long.BYTES - count);
                        code += count;
                    } while (count == Long.BYTES && text[code] != ' ');
                    if (code == word + 1 || code > word + Long.SIZE || text[code++] != ' ') {
                        break;
                    }
                } else if ((first | 1) != '1') {
                    break;
                }
                if (TokenScanner.isSpace(text[code])) {
                    break;
                }
                end = code + 1;
                VcdSignal signal = signalOfShortCode[text[code] & 0xFF];
                if (!TokenScanner.isSpace(text[end])) {
                    do {
                        end++;
                    } while (!TokenScanner.isSpace(text[end]));
                    signal = signals.find(text, code, end);
                }
                if (signal == null || !signal.holds(value)) {
                    break;
                }
                int high = signal.pinsOf(value);
                int flips = (levels ^ high) & signal.pins & ~unknown;
                if ((flipped & flips) != 0) {
                    break;
                }
                flipped |= flips;
                levels = (levels & ~signal.pins) | high;
                unknown &= ~signal.pins;
            }
            newLines += space == '\n' ? 1 : 0;
            i = end;
        }
        tokens.end = i;
        tokens.line += newLines;
        current.time = time;
        current.levels = levels;
        current.unknown = unknown;
        current.flipped = flipped;
    }

    /** Returns eight characters, the first in the lowest byte, with each digit turned into its value. */
    private static long eightAt(byte[] text, int index) {
        return (long) EIGHT_BYTES.get(text, index) ^ ZEROS;
    }

    /** Counts the bytes before the first that is above 9. */
    private static int countDigits(long digits) {
        return Long.numberOfTrailingZeros(((digits + 0x76 * LOW_BITS) | digits) & (0x80 * LOW_BITS)) >> 3;
    }

    /** Joins from one to eight decimal digits: into pairs, then fours, then all. */
    private static long number(long digits, int count) {
        long ones = digits << (Long.SIZE - Byte.SIZE * count);
        long pairs = (ones * 10 + (ones >>> 8)) & 0x00FF_00FF_00FF_00FFL;
        long fours = (pairs * 100 + (pairs >>> 16)) & 0x0000_FFFF_0000_FFFFL;
        return (fours * 10_000 + (fours >>> 32)) & 0xFFFF_FFFFL;
    }

    /** Gathers the lowest bit of each byte, with the first byte's on top. */
    private static long bits(long digits) {
        return ((digits & LOW_BITS) * 0x8040_2010_0804_0201L) >>> 56;
    }
}
