package org.segcom.chip.st7735.internal;

import org.segcom.chiptest.Bench;

/** Steps for a {@link Bench}. */
final class Steps {
    static final St7735 CHIP = new St7735();

    private Steps() {}

    /** Returns a module that is awake and on, at 16 bits a dot, with a parameter of command 36. */
    static Bench started(String module, String addressMode) {
        return Bench.of(CHIP, module).run("cmd 11 3A; data 05; cmd 29 36; data " + addressMode);
    }

    /** Returns the steps that set a window and start a write. */
    static String window(int left, int top, int width, int height) {
        return "cmd 2A; data 00 %02X 00 %02X; cmd 2B; data 00 %02X 00 %02X; cmd 2C"
                .formatted(left, left + width - 1, top, top + height - 1);
    }

    /** Returns the steps that fill a window with a colour that has red, but no blue. */
    static String fill(int left, int top, int width, int height) {
        return window(left, top, width, height) + "; data E0*" + 2 * width * height;
    }
}
