package org.segcom.chip.ssd1327.internal;

import static org.segcom.chipkit.oled.WindowRegisters.COLOUR_SWAP;
import static org.segcom.chipkit.oled.WindowRegisters.COLUMN_REMAP;
import static org.segcom.chipkit.oled.WindowRegisters.COM_HALVES;
import static org.segcom.chipkit.oled.WindowRegisters.COM_SCAN;
import static org.segcom.chipkit.oled.WindowRegisters.COM_SPLIT;
import static org.segcom.chipkit.oled.WindowRegisters.CONTRAST;
import static org.segcom.chipkit.oled.WindowRegisters.CONTRAST_B;
import static org.segcom.chipkit.oled.WindowRegisters.CONTRAST_C;
import static org.segcom.chipkit.oled.WindowRegisters.DUAL_COM;
import static org.segcom.chipkit.oled.WindowRegisters.GPIO;
import static org.segcom.chipkit.oled.WindowRegisters.MASTER_CURRENT;
import static org.segcom.chipkit.oled.WindowRegisters.NIBBLE_REMAP;
import static org.segcom.chipkit.oled.WindowRegisters.PRECHARGE_LEVEL;
import static org.segcom.chipkit.oled.WindowRegisters.REGULATOR;
import static org.segcom.chipkit.oled.WindowRegisters.SECOND_PRECHARGE;
import static org.segcom.chipkit.oled.WindowRegisters.VCOMH;
import static org.segcom.chipkit.oled.WindowRegisters.VERTICAL;

import java.util.List;
import java.util.Set;
import org.segcom.api.controller.ControllerContext;
import org.segcom.api.controller.Instruction;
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

/** What the SSD1327 adds to its family: I2C, and a horizontal scroll of any rectangle. */
final class Ssd1327Model extends WindowModel<Ssd1327Model> {
    private static final int SIZE = 128;
    private static final int COLUMNS = SIZE / 2;
    private static final double TYPICAL_CLOCK = 595_000;
    private static final int PULSE_CLOCKS = 30;
    private static final List<Integer> FRAMES_A_STEP = List.of(6, 32, 64, 256, 3, 4, 5, 2);

    private static final Layout LAYOUT = OledRegisters.without(
                    WindowRegisters.layout(1, COLUMNS, SIZE), COLOUR_SWAP, COM_HALVES, DUAL_COM, CONTRAST_B, CONTRAST_C)
            .resetting(MASTER_CURRENT.forHints(), MASTER_CURRENT.maximum())
            .resetting(GPIO, 2)
            .resetting(SECOND_PRECHARGE, 4)
            .resetting(PRECHARGE_LEVEL, 5)
            .resetting(VCOMH, 5);

    private static final Register PHASE_3 = LAYOUT.add(Register.flag("Phase 3"));
    private static final Register VSL = LAYOUT.add(Register.choice("VSL", "internal", "external"));

    static final WindowDesign DESIGN = new WindowDesign(
            LAYOUT,
            LAYOUT.ram("GDDRAM", SIZE, SIZE, 4),
            List.of(DotPacking.TWO_GREYS),
            null,
            new WindowDesign.Remap(
                    "0s0r 0vnc", List.of(COM_SPLIT, COM_SCAN, VERTICAL, NIBBLE_REMAP, COLUMN_REMAP), false),
            Instruction.Sent.AS_COMMANDS,
            0xA8,
            0xA4);

    private static final String SCROLL = "0000 0000 *sss ssss ***0 0iii *eee eeee **ff ffff **ll llll 0000 0000";

    static final InstructionTable<Ssd1327Model> TABLE = new WindowInstructions<Ssd1327Model>(DESIGN, Set.of())
            .row(
                    0x26,
                    SCROLL,
                    "Right Horizontal Scroll Setup",
                    "Takes 00, the first row, the interval, the last row, the first and last column, and 00.",
                    model -> model.setUpScroll(1))
            .row(0x27, SCROLL, "Left Horizontal Scroll Setup", "As 26, towards SEG0.", model -> model.setUpScroll(-1))
            .row(
                    0x2E,
                    "",
                    "Deactivate Scroll",
                    "Stops scrolling, and leaves the RAM where it has moved to.",
                    model -> model.scroller().stop())
            .row(0x2F, "", "Activate Scroll", "Starts the scroll that was last set up.", Ssd1327Model::startScroll)
            .row(
                    0x81,
                    "cccc cccc",
                    "Set Contrast Control",
                    "Sets the segment current, and so the brightness.",
                    CONTRAST)
            .row(0xAB, "0000 000r", "Function Selection A", "Enables the VDD regulator with 01.", REGULATOR)
            .phases(1, 1)
            .clock(15)
            .row(0xB5, "0000 00gg", "GPIO", "Makes the pin float, or drives it low (02) or high (03).", GPIO)
            .row(
                    0xB6,
                    "**** pppp",
                    "Set Second Pre-charge Period",
                    "Sets phase 3, from 0 to 15 clocks.",
                    SECOND_PRECHARGE)
            .setsUp()
            .greyTable(15, 6, 63)
            .row(
                    0xBC,
                    "---- vvvv",
                    "Set Pre-charge Voltage",
                    "Selects from 0.20 to 0.61 of VCC, or VCOMH with 08.",
                    PRECHARGE_LEVEL)
            .setsUp()
            .row(0xBE, "---- -vvv", "Set VCOMH", "Selects from 0.72 to 0.86 of VCC.", VCOMH)
            .setsUp()
            .row(
                    0xD5,
                    "0110 00pv",
                    "Function Selection B",
                    "Enables phase 3 with bit 1, and the external VSL with bit 0.",
                    PHASE_3,
                    VSL)
            .setsUp()
            .noOperation(0x84, 0x85, 0x86, 0xB2, 0xBB)
            .lock()
            .build();

    Ssd1327Model(ControllerContext context) {
        super(Ssd1327.INFO, DESIGN, context);
    }

    @Override
    protected InstructionTable<Ssd1327Model> instructions() {
        return TABLE;
    }

    @Override
    public void write(int unit, int value) {
        checkScrollStopped();
        super.write(unit, value);
    }

    @Override
    public int read(int unit) {
        if (isOn("i2c")) {
            report(OledRules.READ_ON_WRONG_BUS, () -> "The RAM is read on I2C");
            return UNCERTAIN;
        }
        checkScrollStopped();
        return super.read(unit);
    }

    private void checkScrollStopped() {
        if (scroller().isRunning()) {
            report(OledRules.ACCESS_WHILE_SCROLLING, () -> "The RAM is accessed while a scroll is running");
        }
    }

    private void setUpScroll(int direction) {
        int firstRow = parameterByte(1) % SIZE;
        int rows = parameterByte(3) % SIZE + 1 - firstRow;
        int firstColumn = parameterByte(4) % COLUMNS;
        int columns = parameterByte(5) % COLUMNS + 1 - firstColumn;
        if (rows < 1 || columns < 1) {
            report(
                    OledRules.INVALID_PARAMETER,
                    0x26,
                    () -> "The scrolled area ends before it starts, so nothing moves");
        }
        int width = Math.max(0, columns);
        int left = isSet(COLUMN_REMAP) ? COLUMNS - firstColumn - width : firstColumn;
        scroller()
                .setUp(
                        firstRow,
                        Math.max(0, rows),
                        2 * left,
                        2 * width,
                        direction,
                        0,
                        FRAMES_A_STEP.get(parameterByte(2) & 7));
    }

    private void startScroll() {
        scroller().start(frameRate(TYPICAL_CLOCK, PULSE_CLOCKS));
    }
}
