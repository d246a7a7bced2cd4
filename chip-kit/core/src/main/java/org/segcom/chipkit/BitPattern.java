package org.segcom.chipkit;

import java.util.ArrayList;
import java.util.List;

/** One or more bytes as a datasheet draws them, such as {@code 1011 -ppp}. */
final class BitPattern {
    /** A longer run of one letter is a list of bytes, and not one number. */
    private static final int WIDEST_FIELD = 16;

    /** A run of one letter. Bits count from the left of the first byte. */
    private record Field(int firstBit, int width) {}

    private final int[] code;
    private final int[] mask;
    private final int[] ignored;
    private final List<Field> fields = new ArrayList<>();

    /** Reads a multiple of eight characters, with no spaces. */
    BitPattern(String bits) {
        code = new int[bits.length() / Byte.SIZE];
        mask = new int[code.length];
        ignored = new int[code.length];
        for (int index = 0; index < bits.length(); index++) {
            int at = index / Byte.SIZE;
            int bit = 0x80 >> index % Byte.SIZE;
            char symbol = bits.charAt(index);
            if (symbol == '0' || symbol == '1') {
                mask[at] |= bit;
                code[at] |= symbol == '1' ? bit : 0;
            } else if (symbol == '-' || symbol == '*') {
                ignored[at] |= symbol == '-' ? bit : 0;
            } else if (index > 0 && bits.charAt(index - 1) == symbol && width(fields() - 1) < WIDEST_FIELD) {
                Field last = fields.remove(fields() - 1);
                fields.add(new Field(last.firstBit(), last.width() + 1));
            } else {
                fields.add(new Field(index, 1));
            }
        }
    }

    int bytes() {
        return code.length;
    }

    /** Returns the bits of the first byte that are given as 1. */
    int code() {
        return code[0];
    }

    /** Returns the bits of the first byte that are given as 0 or 1. */
    int mask() {
        return mask[0];
    }

    /** Returns the bits of a byte that are set, though they are given as a hyphen. */
    int ignoredBits(int index, int value) {
        return value & ignored[index];
    }

    /** Returns the bits of a byte that differ from a 0 or a 1. */
    int wrongBits(int index, int value) {
        return (value ^ code[index]) & mask[index];
    }

    int fields() {
        return fields.size();
    }

    int width(int field) {
        return fields.get(field).width();
    }

    int field(int index, int[] bytes) {
        Field field = fields.get(index);
        int end = field.firstBit() + field.width();
        int joined = 0;
        for (int at = field.firstBit() / Byte.SIZE; at * Byte.SIZE < end; at++) {
            joined = joined << Byte.SIZE | bytes[at];
        }
        return (joined >> Math.floorMod(-end, Byte.SIZE)) & ((1 << field.width()) - 1);
    }

    /** Returns the index of the byte in which a field ends. */
    int lastByte(int index) {
        return (fields.get(index).firstBit() + width(index) - 1) / Byte.SIZE;
    }

    /** Returns a field's value after one byte has come, given its value before. */
    int withByte(int index, int before, int at, int value) {
        int end = fields.get(index).firstBit() + width(index);
        int shift = end - (at + 1) * Byte.SIZE;
        if (shift <= -Byte.SIZE || shift >= width(index)) {
            return before;
        }
        int bits = shifted(0xFF, shift) & ((1 << width(index)) - 1);
        return (before & ~bits) | (shifted(value, shift) & bits);
    }

    private static int shifted(int value, int left) {
        return left >= 0 ? value << left : value >> -left;
    }

    /** Returns all the fields as one number: in each byte, the bits from its first field to its last. */
    int operand(int[] bytes) {
        int operand = 0;
        for (int at = 0; at < bytes(); at++) {
            int bits = 0xFF & ~mask[at] & ~ignored[at];
            if (bits != 0) {
                int low = Integer.numberOfTrailingZeros(bits);
                operand = operand << (Integer.SIZE - Integer.numberOfLeadingZeros(bits) - low)
                        | (bytes[at] & bits) >> low;
            }
        }
        return operand;
    }
}
