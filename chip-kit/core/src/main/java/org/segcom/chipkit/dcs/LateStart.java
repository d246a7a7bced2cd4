package org.segcom.chipkit.dcs;

import static org.segcom.chipkit.dcs.DcsRegisters.ADDRESS_MODE;
import static org.segcom.chipkit.dcs.DcsRegisters.AWAKE;
import static org.segcom.chipkit.dcs.DcsRegisters.BEGAN_LATE;
import static org.segcom.chipkit.dcs.DcsRegisters.DRAWN;
import static org.segcom.chipkit.dcs.DcsRegisters.FIRST_COLUMN;
import static org.segcom.chipkit.dcs.DcsRegisters.FIRST_ROW;
import static org.segcom.chipkit.dcs.DcsRegisters.FORMAT;
import static org.segcom.chipkit.dcs.DcsRegisters.FORMAT_SENT;
import static org.segcom.chipkit.dcs.DcsRegisters.INVERSION;
import static org.segcom.chipkit.dcs.DcsRegisters.INVERSION_SENT;
import static org.segcom.chipkit.dcs.DcsRegisters.LAST_COLUMN;
import static org.segcom.chipkit.dcs.DcsRegisters.LAST_ROW;
import static org.segcom.chipkit.dcs.DcsRegisters.MODE_SENT;
import static org.segcom.chipkit.dcs.DcsRegisters.WINDOW_SENT;
import static org.segcom.chipkit.dcs.DcsRegisters.WOKEN;

import java.util.Arrays;
import org.segcom.api.panel.LcdModule;

/** Guesses the settings that a capture has missed, as those which suit the module. */
final class LateStart {
    static final String DATA_FIRST =
            "The capture begins within a write, whose window is not known, so the data before its first command is"
                    + " left out.";

    private static final String SET_UP =
            "The capture draws before any set-up, so the chip is taken to be awake, and any setting that it does not"
                    + " show to suit the glass: inversion, colour order, 16 bits a dot, a window of the whole glass, and"
                    + " the first rotation from upright that puts the window on the glass.";
    private static final String OTHER_FORMAT =
            "The length of a write does not fit 16 bits a dot, so the pixel format is taken from the lengths.";

    /** What each quarter turn changes in command 36. */
    private static final int[] TURNS = {0x00, 0x60, 0xC0, 0xA0};

    private final DcsModel<?> model;
    private final FrameMemory memory;

    LateStart(DcsModel<?> model, FrameMemory memory) {
        this.model = model;
        this.memory = memory;
    }

    void beforeWrite() {
        if (!model.is(DRAWN)) {
            model.surroundings().assumeInitialised(SET_UP).ifPresent(this::setUpFor);
        } else if (model.is(BEGAN_LATE) && !model.is(MODE_SENT) && !memory.holdsWindow()) {
            model.surroundings().assumeInitialised(SET_UP).ifPresent(this::rotateFor);
        }
    }

    boolean guessesFormat() {
        return model.is(BEGAN_LATE) && !model.is(FORMAT_SENT);
    }

    /** Tells whether the window is just full at 16 bits a dot, which are a guess that any more data refutes. */
    boolean doubtsFormat() {
        return guessesFormat() && model.value(FORMAT) == Formats.BITS_16 && memory.isJustFull();
    }

    /** Writes the window again from the same bytes, at three a dot. */
    void widenDots() {
        byte[] sent = memory.windowAs565();
        takeFormat(3);
        memory.toStartOfWindow();
        for (byte value : sent) {
            memory.write(Byte.toUnsignedInt(value));
        }
    }

    void takeFormat(int bytesPerDot) {
        model.surroundings().assumeInitialised(OTHER_FORMAT);
        model.load(FORMAT, bytesPerDot == 2 ? Formats.BITS_16 : Formats.BITS_18);
    }

    private void setUpFor(LcdModule module) {
        model.load(BEGAN_LATE, 1);
        model.load(AWAKE, 1);
        model.load(WOKEN, 1);
        if (!model.is(FORMAT_SENT)) {
            model.load(FORMAT, Formats.BITS_16);
        }
        if (!model.is(INVERSION_SENT)) {
            model.load(INVERSION, module.glass().inverted() != model.flipsInversion() ? 1 : 0);
        }
        if (!model.is(MODE_SENT)) {
            rotateFor(module);
        }
        if (!model.is(WINDOW_SENT)) {
            new Scan(model).glassOf(module, model.size()).ifPresent(this::openWindow);
        }
    }

    private void openWindow(Area shown) {
        Area window = Orientation.toHost(model.mode(), model.size(), shown);
        model.load(FIRST_COLUMN, window.left());
        model.load(LAST_COLUMN, window.right());
        model.load(FIRST_ROW, window.top());
        model.load(LAST_ROW, window.bottom());
    }

    private void rotateFor(LcdModule module) {
        new Scan(model).glassOf(module, model.size()).ifPresent(shown -> {
            int upright = upright(module.areas().get(0));
            int rotation = Arrays.stream(TURNS)
                    .map(turn -> upright ^ turn)
                    .filter(mode ->
                            Orientation.toHost(mode, model.size(), shown).contains(memory.window()))
                    .findFirst()
                    .orElse(upright);
            int sent = (rotation | (module.glass().bgr() ? Orientation.BLUE_FIRST : 0)) ^ model.addressModeFlips();
            for (int index = 0; index < ADDRESS_MODE.size(); index++) {
                model.load(ADDRESS_MODE.get(index), sent >> (7 - index) & 1);
            }
        });
    }

    private int upright(LcdModule.Area bond) {
        boolean columnsFall = (bond.segments().step() * bond.segmentPositions().step() < 0) != model.reversesSources();
        boolean rowsFall = (bond.commons().step() * bond.commonPositions().step() < 0)
                != (model.lineOfGate(0) > model.lineOfGate(1));
        return (columnsFall ? Orientation.MIRROR_COLUMNS : 0)
                | (rowsFall ? Orientation.MIRROR_ROWS : 0)
                | (bond.transposed() ? Orientation.EXCHANGE : 0);
    }
}
