package org.segcom.chip.ssd1322.internal;

import static org.segcom.chipkit.oled.WindowRegisters.COLOUR_SWAP;
import static org.segcom.chipkit.oled.WindowRegisters.COLUMN_REMAP;
import static org.segcom.chipkit.oled.WindowRegisters.COM_HALVES;
import static org.segcom.chipkit.oled.WindowRegisters.COM_SCAN;
import static org.segcom.chipkit.oled.WindowRegisters.COM_SPLIT;
import static org.segcom.chipkit.oled.WindowRegisters.CONTRAST;
import static org.segcom.chipkit.oled.WindowRegisters.CONTRAST_B;
import static org.segcom.chipkit.oled.WindowRegisters.CONTRAST_C;
import static org.segcom.chipkit.oled.WindowRegisters.DISPLAY;
import static org.segcom.chipkit.oled.WindowRegisters.DUAL_COM;
import static org.segcom.chipkit.oled.WindowRegisters.MULTIPLEX;
import static org.segcom.chipkit.oled.WindowRegisters.NIBBLE_REMAP;
import static org.segcom.chipkit.oled.WindowRegisters.OSCILLATOR;
import static org.segcom.chipkit.oled.WindowRegisters.PRECHARGE_LEVEL;
import static org.segcom.chipkit.oled.WindowRegisters.REGULATOR;
import static org.segcom.chipkit.oled.WindowRegisters.VCOMH;
import static org.segcom.chipkit.oled.WindowRegisters.VERTICAL;

import java.util.List;
import java.util.Set;
import org.segcom.api.controller.ControllerContext;
import org.segcom.api.controller.Instruction;
import org.segcom.api.controller.Review;
import org.segcom.chipkit.InstructionTable;
import org.segcom.chipkit.Layout;
import org.segcom.chipkit.Register;
import org.segcom.chipkit.oled.DotPacking;
import org.segcom.chipkit.oled.OledRegisters;
import org.segcom.chipkit.oled.OledRules;
import org.segcom.chipkit.oled.WindowDesign;
import org.segcom.chipkit.oled.WindowInstructions;
import org.segcom.chipkit.oled.WindowModel;
import org.segcom.chipkit.oled.WindowRegisters;

/** What the SSD1322 adds to its family: dual COM mode and a partial display. */
final class Ssd1322Model extends WindowModel<Ssd1322Model> {
    private static final int ROWS = 128;

    private static final Layout LAYOUT = OledRegisters.without(
                    WindowRegisters.withoutScrolling(WindowRegisters.layout(1, 120, ROWS)),
                    COLOUR_SWAP,
                    COM_HALVES,
                    CONTRAST_B,
                    CONTRAST_C)
            .resetting(OSCILLATOR, 5)
            .resetting(PRECHARGE_LEVEL, 0x17)
            .resetting(VCOMH, 4);

    private static final Register PARTIAL = LAYOUT.add(Register.flag("Partial display"));
    private static final Register PARTIAL_FIRST = LAYOUT.add(Register.number("First shown row", ROWS - 1));
    private static final Register PARTIAL_LAST = LAYOUT.add(Register.number("Last shown row", ROWS - 1));
    private static final Register VSL = LAYOUT.add(Register.number("VSL", 3).resetTo(2));
    private static final Register LOW_GREYS =
            LAYOUT.add(Register.number("Enhancement A", 31).resetTo(0x16));
    private static final Register ENHANCEMENT =
            LAYOUT.add(Register.number("Enhancement B", 3).resetTo(2));

    static final WindowDesign DESIGN = new WindowDesign(
            LAYOUT,
            LAYOUT.ram("GDDRAM", ROWS, 480, 4),
            List.of(DotPacking.FOUR_GREYS),
            null,
            new WindowDesign.Remap(
                    "00sr 0ncv **0d 0001",
                    List.of(COM_SPLIT, COM_SCAN, NIBBLE_REMAP, COLUMN_REMAP, VERTICAL, DUAL_COM),
                    true),
            Instruction.Sent.AS_DATA,
            0xCA,
            0xA6);

    static final InstructionTable<Ssd1322Model> TABLE = new WindowInstructions<Ssd1322Model>(DESIGN, Set.of())
            .supplies(0)
            .row(0x00, "", "Enable Gray Scale Table", "Puts the table of B8 into force.")
            .row(
                    0xA8,
                    "0sss ssss 0eee eeee",
                    "Enable Partial Display",
                    "Takes the first and last row that stay lit.",
                    Ssd1322Model::enablePartial,
                    PARTIAL_FIRST,
                    PARTIAL_LAST)
            .row(0xA9, "", "Exit Partial Display", "Shows every row again.", model -> model.set(PARTIAL, 0))
            .row(0xAB, "0000 000r", "Function Selection", "Enables the VDD regulator with 01.", REGULATOR)
            .setsUp()
            .row(
                    0xB4,
                    "1010 00vv gggg g101",
                    "Display Enhancement A",
                    "Selects the external VSL with A0, and better low greys with FD.",
                    VSL,
                    LOW_GREYS)
            .setsUp()
            .greyTable(15, 8, 180)
            .row(
                    0xC1,
                    "cccc cccc",
                    "Set Contrast Current",
                    "Sets the segment current, and so the brightness.",
                    CONTRAST)
            .row(0xD1, "10ee 0010 0010 0000", "Display Enhancement B", "Takes A2 or 82, and 20.", ENHANCEMENT)
            .setsUp()
            .lock()
            .build();

    Ssd1322Model(ControllerContext context) {
        super(Ssd1322.INFO, DESIGN, context);
    }

    @Override
    protected InstructionTable<Ssd1322Model> instructions() {
        return TABLE;
    }

    /** Drivers set the two conditions of dual COM mode in either order, so only the outcome is judged. */
    @Override
    public void review(Review review) {
        super.review(review);
        if (isSet(DISPLAY)
                && isSet(DUAL_COM)
                && (isSet(COM_SPLIT) || get(MULTIPLEX) >= ROWS / 2)
                && !review.beganLate()) {
            review.report(
                    declared(OledRules.INVALID_PARAMETER),
                    () -> "Dual COM mode needs bit 5 of A0 clear, and at most 64 rows (CA 3F)");
        }
    }

    /** Assumed: the rows of a partial display are those of the scan, and not those of the RAM. */
    @Override
    protected boolean showsRow(int row) {
        return !isSet(PARTIAL) || (row >= get(PARTIAL_FIRST) && row <= get(PARTIAL_LAST));
    }

    private void enablePartial() {
        set(PARTIAL, 1);
        if (get(PARTIAL_LAST) < get(PARTIAL_FIRST)) {
            report(
                    OledRules.INVALID_PARAMETER,
                    0xA8,
                    () -> "The partial display ends before it starts, so no row is lit");
        }
    }
}
