package org.segcom.chip.hd44780.internal;

/** How Function Set lays the 80 characters out, and scans them (HD44780U Table 8 and Figure 22). */
enum LineMode {
    ONE(1, 8, 400, 4),
    ONE_TALL(1, 11, 400, 4),
    TWO(2, 8, 200, 5);

    private static final int SECOND_LINE = 0x40;
    private static final int ADDRESSES = 0x80;

    private final int count;
    private final int height;
    private final int clocksEachRow;
    private final int bias;

    LineMode(int count, int height, int clocksEachRow, int bias) {
        this.count = count;
        this.height = height;
        this.clocksEachRow = clocksEachRow;
        this.bias = bias;
    }

    int count() {
        return count;
    }

    /** Returns the rows of a character, of which the last is the cursor's. */
    int height() {
        return height;
    }

    int length() {
        return Registers.CHARACTERS / count;
    }

    int duty() {
        return count * height;
    }

    int bias() {
        return bias;
    }

    int clocksEachFrame() {
        return clocksEachRow * duty();
    }

    boolean has(int address) {
        return address % pitch() < length();
    }

    /** Returns which of the 80 characters an address reaches. One past the end of a line runs on into the next. */
    int index(int address) {
        return (address / pitch() * length() + address % pitch()) % Registers.CHARACTERS;
    }

    /** Returns the address of the character that lies some steps from an address. */
    int step(int address, int steps) {
        int index = Math.floorMod(index(address) + steps, Registers.CHARACTERS);
        return address(index);
    }

    int address(int index) {
        return index / length() * pitch() + index % length();
    }

    private int pitch() {
        return count == 1 ? ADDRESSES : SECOND_LINE;
    }
}
