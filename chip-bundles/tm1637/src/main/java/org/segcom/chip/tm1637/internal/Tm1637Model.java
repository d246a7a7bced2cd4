package org.segcom.chip.tm1637.internal;

import org.segcom.api.controller.ControllerContext;
import org.segcom.api.controller.Review;
import org.segcom.api.finding.Rule;
import org.segcom.api.finding.Severity;
import org.segcom.api.panel.Drive;
import org.segcom.chipkit.InstructionTable;
import org.segcom.chipkit.Layout;
import org.segcom.chipkit.Model;
import org.segcom.chipkit.Ram;
import org.segcom.chipkit.Register;

/** One TM1637. Segment n is SEG n+1, the line of data bit n, and common n is GRID n+1. */
final class Tm1637Model extends Model<Tm1637Model> {
    private static final int GRIDS = 6;
    private static final int NO_KEY = 0xFF;

    /** The digits of the smallest module that is sold. */
    private static final int FEWEST_DIGITS = 4;

    /** The pulse widths, in sixteenths. */
    private static final int[] PULSE_WIDTHS = {1, 2, 4, 10, 11, 12, 13, 14};

    private static final Layout LAYOUT = new Layout(1);
    private static final Ram DIGITS = LAYOUT.ram("Display registers", 1, GRIDS);
    private static final Register TEST = LAYOUT.add(Register.flag("Test mode"));
    private static final Register FIXED = LAYOUT.add(Register.choice("Addressing", "automatic", "fixed"));
    private static final Register READS = LAYOUT.add(Register.choice("Direction", "write digits", "read keys"));
    private static final Register ADDRESS = LAYOUT.add(Register.number("Address", 15));
    private static final Register DISPLAY = LAYOUT.add(Register.flag("Display"));
    private static final Register BRIGHTNESS = LAYOUT.add(Register.number("Brightness", 7));
    private static final Register HAS_DATA =
            LAYOUT.add(Register.flag("Data since the address").forHints());
    private static final Register CONTROLLED =
            LAYOUT.add(Register.flag("Display control came").forHints());

    static final InstructionTable<Tm1637Model> TABLE = InstructionTable.<Tm1637Model>builder()
            .row(
                    "01-- tfr0",
                    "Data Command",
                    "Selects reading the keys (2), a fixed address (4) and the test mode (8).")
            .loads(TEST, FIXED, READS)
            .then(Tm1637Model::modeSet)
            .row("10-- dbbb", "Display Control", "Switches the display on (8), with a brightness from 0 to 7.")
            .loads(DISPLAY, BRIGHTNESS)
            .marks(Tm1637Rules.DISPLAY_OFF)
            .then(Tm1637Model::displayControlled)
            .row("11-- aaaa", "Address", "Selects the digit, from 0 to 5, for the data that follows.")
            .dataFollows()
            .loads(ADDRESS)
            .then(model -> model.set(HAS_DATA, 0))
            .build();

    Tm1637Model(ControllerContext context) {
        super(Tm1637.INFO, LAYOUT, context);
    }

    @Override
    protected InstructionTable<Tm1637Model> instructions() {
        return TABLE;
    }

    private void modeSet() {
        if (isSet(TEST)) {
            report(Tm1637Rules.TEST_MODE, () -> "A data command selects the test mode");
        }
    }

    private void displayControlled() {
        set(CONTROLLED, 1);
        context().switchedDisplay(isSet(DISPLAY));
        // The chip has no initialisation, so after a whole update it does not matter what came before.
        boolean whole = true;
        for (int grid = 0; grid < FEWEST_DIGITS; grid++) {
            whole &= isWritten(DIGITS.cell(0, grid));
        }
        if (whole) {
            context().resetByCommand();
        }
    }

    @Override
    public void write(int unit, int value) {
        if (takenAsParameter(unit, value)) {
            return;
        }
        if (isSet(READS)) {
            report(Tm1637Rules.WRITE_IN_READ_MODE, () -> "A digit is written while the data command selects the keys");
        }
        int address = get(ADDRESS);
        if (isSet(FIXED) && isSet(HAS_DATA)) {
            report(Tm1637Rules.FIXED_ADDRESS, () -> "Several bytes go to the fixed address " + hex(0xC0 + address));
        }
        if (address < GRIDS) {
            store(DIGITS.cell(0, address), value, 0xFF);
        } else if (value == 0) {
            // Drivers for the larger chips of the family clear more digits than this one has.
            context().tookParameter();
        } else {
            report(Tm1637Rules.WRITE_LOST, () -> "Data " + hex(value) + " is lost: the address is above C5");
        }
        set(HAS_DATA, 1);
        // Assumed: the address does not wrap.
        set(ADDRESS, isSet(FIXED) ? address : Math.min(address + 1, ADDRESS.maximum()));
    }

    @Override
    public int status(int unit, Readiness readiness) {
        return UNCERTAIN;
    }

    /** Nothing says which key is down. */
    @Override
    public int read(int unit) {
        return UNCERTAIN | NO_KEY;
    }

    @Override
    public void assumeDisplayOn() {
        set(DISPLAY, 1);
        set(BRIGHTNESS, BRIGHTNESS.maximum());
    }

    @Override
    public Drive drive(boolean blinkPhase) {
        Drive.Builder drive = Drive.builder(Byte.SIZE, GRIDS, isSet(DISPLAY) ? Drive.Mode.ON : Drive.Mode.OFF);
        for (int grid = 0; grid < GRIDS; grid++) {
            int cell = DIGITS.cell(0, grid);
            for (int bit = 0; bit < Byte.SIZE; bit++) {
                drive.dot(bit, grid, (content(cell) >> bit & 1) != 0, cell, bit);
            }
        }
        return drive.brightness(PULSE_WIDTHS[get(BRIGHTNESS)] / 16.0).build();
    }

    @Override
    public void review(Review review) {
        if (isSet(CONTROLLED) && !isSet(DISPLAY)) {
            review.report(
                    Tm1637Rules.DISPLAY_OFF,
                    () -> "The screen is blank: display control " + hex(0x80 + get(BRIGHTNESS))
                            + " switches the display off, where " + hex(0x88 + get(BRIGHTNESS))
                            + " would switch it on");
        } else if (!isSet(CONTROLLED) && review.beganLate()) {
            review.report(
                    Tm1637Rules.DISPLAY_OFF.graded(Severity.INFO, Rule.SUSPECT + 11),
                    () -> "No display control command comes, so the display is off and blank, unless one came before"
                            + " the capture began");
        }
    }
}
