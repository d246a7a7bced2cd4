package org.segcom.chip.ssd1331.internal;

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
import static org.segcom.chipkit.oled.WindowRegisters.GPIO;
import static org.segcom.chipkit.oled.WindowRegisters.MASTER_CURRENT;
import static org.segcom.chipkit.oled.WindowRegisters.MULTIPLEX;
import static org.segcom.chipkit.oled.WindowRegisters.NIBBLE_REMAP;
import static org.segcom.chipkit.oled.WindowRegisters.OSCILLATOR;
import static org.segcom.chipkit.oled.WindowRegisters.PRECHARGE_LEVEL;
import static org.segcom.chipkit.oled.WindowRegisters.REGULATOR;
import static org.segcom.chipkit.oled.WindowRegisters.SECOND_PRECHARGE;
import static org.segcom.chipkit.oled.WindowRegisters.VCOMH;
import static org.segcom.chipkit.oled.WindowRegisters.VERTICAL;

import java.util.List;
import java.util.Set;
import org.segcom.api.controller.ControllerContext;
import org.segcom.api.controller.Instruction;
import org.segcom.api.controller.Review;
import org.segcom.api.panel.Drive;
import org.segcom.api.panel.PixelFormat;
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
import org.segcom.chipkit.oled.WindowRules;

/** What the SSD1331 adds to its family: dim mode, the drawing commands and a scroll in both directions. */
final class Ssd1331Model extends WindowModel<Ssd1331Model> {
    private static final int COLUMNS = 96;
    private static final int ROWS = 64;
    private static final double TYPICAL_CLOCK = 890_000;
    private static final int WIDEST_PULSE = 125;
    private static final List<Integer> FRAMES_A_STEP = List.of(6, 10, 100, 200);

    private static final Layout LAYOUT = OledRegisters.without(
                    WindowRegisters.layout(1, COLUMNS, ROWS), NIBBLE_REMAP, DUAL_COM, REGULATOR, GPIO)
            .resetting(CONTRAST, 0x80)
            .resetting(CONTRAST_B, 0x80)
            .resetting(CONTRAST_C, 0x80)
            .resetting(SECOND_PRECHARGE, 0x80)
            .resetting(OSCILLATOR, 13)
            .resetting(PRECHARGE_LEVEL, 31)
            .resetting(VCOMH, 31);

    private static final Register DEPTH =
            LAYOUT.add(Register.choice("Colours", "256", "65k", "65k in three bytes", "invalid")
                    .resetTo(1));
    private static final Register SECOND_PRECHARGE_B =
            LAYOUT.add(Register.number("Second pre-charge B", 0xFF).resetTo(0x80));
    private static final Register SECOND_PRECHARGE_C =
            LAYOUT.add(Register.number("Second pre-charge C", 0xFF).resetTo(0x80));
    private static final Register SUPPLY =
            LAYOUT.add(Register.choice("VCC", "external", "reserved").resetTo(1));
    private static final Register POWER_SAVE =
            LAYOUT.add(Register.number("Power save", 0xFF).resetTo(0x1A));
    private static final Register DIM = LAYOUT.add(Register.flag("Dim mode"));

    /** Assumed: dim mode is as bright as normal mode until it is set up. */
    private static final Register DIM_CONTRAST =
            LAYOUT.add(Register.number("Highest dim contrast", 0xFF).resetTo(0x80));

    private static final Register REVERSE_COPY = LAYOUT.add(Register.flag("Reverse copy"));
    private static final Register FILL = LAYOUT.add(Register.flag("Fill"));
    private static final Register SLOPED_LINE =
            LAYOUT.add(Register.flag("Drew a sloped line").forHints());
    private static final Register OVERLAPPING_COPY =
            LAYOUT.add(Register.flag("Copied onto the source").forHints());

    /** Assumed: the depth that the datasheet does not list is the third. */
    static final WindowDesign DESIGN = new WindowDesign(
            LAYOUT,
            LAYOUT.ram("GDDRAM", ROWS, COLUMNS, 24),
            List.of(DotPacking.RGB_332, DotPacking.RGB_565, DotPacking.RGB_565_IN_THREE, DotPacking.RGB_565_IN_THREE),
            DEPTH,
            new WindowDesign.Remap(
                    "ddsr hbcv",
                    List.of(DEPTH, COM_SPLIT, COM_SCAN, COM_HALVES, COLOUR_SWAP, COLUMN_REMAP, VERTICAL),
                    false),
            Instruction.Sent.AS_COMMANDS,
            0xA8,
            0xA4);

    private static final String POINT = "*xxx xxxx **yy yyyy ";
    private static final String COLOUR = "**cc ccc* **bb bbbb **aa aaa* ";
    private static final String AREA = POINT + POINT;
    private static final int AFTER_AREA = 4;

    static final InstructionTable<Ssd1331Model> TABLE = new WindowInstructions<Ssd1331Model>(DESIGN, Set.of())
            .row(
                    0x21,
                    AREA + COLOUR,
                    "Draw Line",
                    "Takes the column and row of each end, and the colour as C, B and A.",
                    Ssd1331Model::drawLine)
            .row(
                    0x22,
                    AREA + COLOUR + COLOUR,
                    "Draw Rectangle",
                    "Takes two corners, the colour of the outline, and that of the fill.",
                    Ssd1331Model::drawRectangle)
            .row(0x23, AREA + POINT, "Copy", "Takes two corners, and the new place of the first.", Ssd1331Model::copy)
            .row(
                    0x24,
                    AREA,
                    "Dim Window",
                    "Takes two corners, and quarters each level from 16 of 63 up.",
                    Ssd1331Model::dim)
            .row(
                    0x25,
                    AREA,
                    "Clear Window",
                    "Takes two corners, and makes the area black.",
                    model -> model.area(0x25).forEach((x, y) -> model.plot(x, y, 0)))
            .row(
                    0x26,
                    "***r 000f",
                    "Fill Enable",
                    "With 01, rectangles are filled; with 10, copies are negatives.",
                    REVERSE_COPY,
                    FILL)
            .row(
                    0x27,
                    "*ccc cccc **ss ssss *nnn nnnn **rr rrrr **** **ii",
                    "Scrolling Setup",
                    "Takes the columns a step, the first row, how many rows, the rows up a step, and the interval.",
                    Ssd1331Model::setUpScroll)
            .allows(0, 0, COLUMNS - 1)
            .row(
                    0x2E,
                    "",
                    "Deactivate Scrolling",
                    "Stops scrolling, and leaves the RAM where it has moved to.",
                    model -> model.scroller().stop())
            .row(0x2F, "", "Activate Scrolling", "Starts the scroll that was last set up.", Ssd1331Model::startScroll)
            .row(0x81, "cccc cccc", "Set Contrast A", "Sets the current of colour A.", CONTRAST)
            .row(0x82, "cccc cccc", "Set Contrast B", "Sets the current of colour B.", CONTRAST_B)
            .row(0x83, "cccc cccc", "Set Contrast C", "Sets the current of colour C.", CONTRAST_C)
            .row(0x87, "---- mmmm", "Master Current Control", "Scales the current, in sixteenths.", MASTER_CURRENT)
            .row(0x8A, "ssss ssss", "Set Second Pre-charge Speed A", "Sets phase 3 of colour A.", SECOND_PRECHARGE)
            .row(0x8B, "ssss ssss", "Set Second Pre-charge Speed B", "Sets phase 3 of colour B.", SECOND_PRECHARGE_B)
            .row(0x8C, "ssss ssss", "Set Second Pre-charge Speed C", "Sets phase 3 of colour C.", SECOND_PRECHARGE_C)
            .row(
                    0xAB,
                    "0000 0000 aaaa aaaa bbbb bbbb cccc cccc ---v vvvv",
                    "Dim Mode Setting",
                    "Takes 00, the contrast of A, B and C, and the pre-charge level.",
                    Ssd1331Model::setUpDimMode)
            .row(
                    0xAC,
                    "",
                    "Display On in Dim Mode",
                    "Shows the RAM, with the settings of AB.",
                    Ssd1331Model::switchOnDim)
            .row(
                    0xAD,
                    "1000 111v",
                    "Set Master Configuration",
                    "With 8E, selects the external VCC, as it must.",
                    SUPPLY)
            .setsUp()
            .row(0xB0, "pppp pppp", "Power Save Mode", "Enables it with 1A, and disables it with 0B.", POWER_SAVE)
            .allows(0, mode -> mode == 0x1A || mode == 0x0B, "26 (1A) or 11 (0B)")
            .setsUp()
            .phases(1, 1)
            .clock(15)
            .greyTable(32, 7, WIDEST_PULSE)
            .row(0xBB, "--vv vvv0", "Set Pre-charge Level", "Selects from 0.10 to 0.50 of VCC.", PRECHARGE_LEVEL)
            .setsUp()
            .row(0xBE, "--vv vvv0", "Set VCOMH", "Selects from 0.44 to 0.83 of VCC.", VCOMH)
            .setsUp()
            .noOperation(0xBC, 0xBD, 0xE3)
            .lock()
            .build();

    Ssd1331Model(ControllerContext context) {
        super(Ssd1331.INFO, DESIGN, context);
    }

    @Override
    protected InstructionTable<Ssd1331Model> instructions() {
        return TABLE;
    }

    @Override
    public void review(Review review) {
        super.review(review);
        if (isSet(DISPLAY) && isSet(SUPPLY) && !review.beganLate()) {
            review.report(
                    Ssd1331.MASTER_CONFIGURATION, () -> "The display is on, but AD 8E was not sent after the reset");
        }
        if (isSet(SLOPED_LINE)) {
            review.assume("The datasheet does not say which dots a sloped line takes, so they are the nearest ones.");
        }
        if (isSet(OVERLAPPING_COPY)) {
            review.assume("A copy that moves down or right onto its source is taken to read all before it writes.");
        }
    }

    @Override
    protected int contrast() {
        return isSet(DIM) ? get(DIM_CONTRAST) : super.contrast();
    }

    @Override
    protected void displaySwitched() {
        super.displaySwitched();
        set(DIM, 0);
        mark(Ssd1331.MASTER_CONFIGURATION);
    }

    @Override
    protected void remapSet() {
        super.remapSet();
        if (get(DEPTH) == DEPTH.maximum()) {
            report(
                    OledRules.INVALID_PARAMETER,
                    0xA0,
                    () -> "Bits 7 and 6 of A0 are both set, which is no colour depth");
        }
    }

    private void switchOnDim() {
        set(DISPLAY, 1);
        displaySwitched();
        set(DIM, 1);
    }

    private void setUpDimMode() {
        set(DIM_CONTRAST, Math.max(parameterByte(1), Math.max(parameterByte(2), parameterByte(3))));
    }

    private void drawLine() {
        Points line = points();
        if (line.isSloped()) {
            set(SLOPED_LINE, 1);
        }
        int colour = colour(AFTER_AREA);
        line.alongLine((x, y) -> plot(x, y, colour));
    }

    private void drawRectangle() {
        Points area = area(0x22);
        int outline = colour(AFTER_AREA);
        int fill = colour(AFTER_AREA + 3);
        area.forEach((x, y) -> {
            if (area.isOnOutline(x, y)) {
                plot(x, y, outline);
            } else if (isSet(FILL)) {
                plot(x, y, fill);
            }
        });
    }

    private void copy() {
        Points area = area(0x23);
        int right = column(AFTER_AREA) - area.x1();
        int down = row(AFTER_AREA + 1) - area.y1();
        // In the order of its addresses, such a copy would read dots that it has just written.
        boolean forwards = down > 0 || (down == 0 && right > 0);
        if (forwards && area.overlapsWhenMoved(right, down)) {
            set(OVERLAPPING_COPY, 1);
        }
        int inversion = isSet(REVERSE_COPY) ? PixelFormat.FULL : 0;
        (forwards ? area.reversed() : area)
                .forEach((x, y) -> plot(x + right, y + down, content(cell(x, y, 0)) ^ inversion));
    }

    /** Table 15. Assumed: red and blue, which have only the even levels, are rounded down. */
    private void dim() {
        area(0x24).forEach((x, y) -> {
            int cell = cell(x, y, 0);
            if (isWritten(cell)) {
                int word = DotPacking.RGB_565_IN_THREE.wordOf(0, content(cell));
                int dimmed = dimmed(word >> 16) << 16 | dimmed(word >> 8 & 0xFF) << 8 | dimmed(word & 0xFF);
                plot(x, y, DotPacking.RGB_565_IN_THREE.cellOf(dimmed));
            }
        });
    }

    private static int dimmed(int level) {
        return level < 16 ? level : level / 4;
    }

    /** Assumed: the datasheet's "left" is towards column 0. */
    private void setUpScroll() {
        int columns = column(0);

        int frames = FRAMES_A_STEP.get(parameterByte(4) & 3);
        scroller()
                .setUp(
                        row(1),
                        parameterByte(2) & 0x7F,
                        0,
                        COLUMNS,
                        isSet(COLUMN_REMAP) ? columns : -columns,
                        row(3),
                        frames);
        if (row(3) != 0 && get(MULTIPLEX) + 1 != ROWS) {
            report(OledRules.INVALID_PARAMETER, 0x27, () -> "A vertical scroll needs the multiplex ratio 64 (A8 3F)");
        }
    }

    private void startScroll() {
        scroller().start(frameRate(TYPICAL_CLOCK, WIDEST_PULSE));
    }

    /** Returns the two points with which every drawing command begins. */
    private Points points() {
        beginDrawing();
        Points points = new Points(column(0), row(1), column(2), row(3));
        int last = Math.max(points.x1(), points.x2());
        if (last >= COLUMNS) {
            report(WindowRules.BEYOND_RAM, 1, () -> "A shape reaches column " + hex(last) + ", but the last is 5F");
        }
        return points;
    }

    /** Assumed: corners that come in the wrong order are exchanged. */
    private Points area(int command) {
        Points given = points();
        if (!given.equals(given.sorted())) {
            report(
                    OledRules.INVALID_PARAMETER,
                    command,
                    () -> "The area of command " + hex(command) + " ends before it starts");
        }
        return given.sorted();
    }

    private void plot(int column, int row, int levels) {
        int cell = cell(column, row, 0);
        if (cell != Drive.NONE) {
            store(cell, levels, PixelFormat.FULL);
        }
    }

    private int column(int parameter) {
        return parameterByte(parameter) & 0x7F;
    }

    private int row(int parameter) {
        return parameterByte(parameter) % ROWS;
    }

    private int colour(int first) {
        return DotPacking.RGB_565_IN_THREE.cellOf(
                parameterByte(first) << 16 | parameterByte(first + 1) << 8 | parameterByte(first + 2));
    }
}
