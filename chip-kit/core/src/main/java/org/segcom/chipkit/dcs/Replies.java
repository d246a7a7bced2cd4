package org.segcom.chipkit.dcs;

import static org.segcom.chipkit.dcs.DcsRegisters.AWAKE;
import static org.segcom.chipkit.dcs.DcsRegisters.DISPLAY;
import static org.segcom.chipkit.dcs.DcsRegisters.FORMAT;
import static org.segcom.chipkit.dcs.DcsRegisters.GAMMA_CURVE;
import static org.segcom.chipkit.dcs.DcsRegisters.IDLE;
import static org.segcom.chipkit.dcs.DcsRegisters.INVERSION;
import static org.segcom.chipkit.dcs.DcsRegisters.PARTIAL;
import static org.segcom.chipkit.dcs.DcsRegisters.SCROLLING;
import static org.segcom.chipkit.dcs.DcsRegisters.TEARING;
import static org.segcom.chipkit.dcs.DcsRegisters.TEARING_MODE;

import org.segcom.api.controller.Controller;

/** The answers to the standard commands that read registers. */
final class Replies {
    private static final int READ_ID1 = 0xDA;

    private Replies() {}

    static int of(DcsModel<?> model, int command, int index) {
        if (command == 0x04 && index < 3) {
            return model.reply(READ_ID1 + index, 0);
        }
        if (command == 0x09 && index < Integer.BYTES) {
            int bits = (status(model) >>> (24 - index * Byte.SIZE)) & 0xFF;
            return bits | (index == 1 ? normalIsUncertain(model) : 0);
        }
        return index > 0
                ? Controller.UNCERTAIN
                : switch (command) {
                    case 0x0A ->
                        model.value(AWAKE) << 7
                                | (modes(model) | normalIsUncertain(model)) << 3
                                | model.value(DISPLAY) << 2;
                    case 0x0B -> model.addressMode();
                    // The high bits are those of the RGB interface, on the chips that have one.
                    case 0x0C -> model.value(FORMAT) | 0xF0 << Controller.UNCERTAIN_SHIFT;
                    case 0x0D -> model.value(SCROLLING) << 7 | model.value(INVERSION) << 5 | curve(model);
                    case 0x0E -> model.value(TEARING) << 7 | model.value(TEARING_MODE) << 6;
                    default -> Controller.UNCERTAIN;
                };
    }

    private static int status(DcsModel<?> model) {
        return model.value(AWAKE) << 31
                | model.addressMode() << 23
                | model.value(FORMAT) << 20
                | modes(model) << 16
                | model.value(SCROLLING) << 15
                | model.value(INVERSION) << 13
                | model.value(DISPLAY) << 10
                | model.value(TEARING) << 9
                | curve(model) << 6
                | model.value(TEARING_MODE) << 5;
    }

    /** Returns the bits for idle mode, partial mode, sleep out and normal mode. */
    private static int modes(DcsModel<?> model) {
        int partial = model.value(PARTIAL);
        return model.value(IDLE) << 3 | partial << 2 | model.value(AWAKE) << 1 | (1 - partial);
    }

    /** The datasheets do not say whether scrolling counts as normal mode. */
    private static int normalIsUncertain(DcsModel<?> model) {
        return model.value(SCROLLING) << Controller.UNCERTAIN_SHIFT;
    }

    private static int curve(DcsModel<?> model) {
        return Integer.numberOfTrailingZeros(model.value(GAMMA_CURVE)) & 3;
    }
}
