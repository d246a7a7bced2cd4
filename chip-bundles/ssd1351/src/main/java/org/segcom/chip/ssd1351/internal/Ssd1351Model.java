package org.segcom.chip.ssd1351.internal;

import static org.segcom.chipkit.oled.WindowRegisters.COLOUR_SWAP;
import static org.segcom.chipkit.oled.WindowRegisters.COLUMN_REMAP;
import static org.segcom.chipkit.oled.WindowRegisters.COM_HALVES;
import static org.segcom.chipkit.oled.WindowRegisters.COM_SCAN;
import static org.segcom.chipkit.oled.WindowRegisters.COM_SPLIT;
import static org.segcom.chipkit.oled.WindowRegisters.CONTRAST;
import static org.segcom.chipkit.oled.WindowRegisters.CONTRAST_B;
import static org.segcom.chipkit.oled.WindowRegisters.CONTRAST_C;
import static org.segcom.chipkit.oled.WindowRegisters.DIVIDER;
import static org.segcom.chipkit.oled.WindowRegisters.DUAL_COM;
import static org.segcom.chipkit.oled.WindowRegisters.LOCKED;
import static org.segcom.chipkit.oled.WindowRegisters.NIBBLE_REMAP;
import static org.segcom.chipkit.oled.WindowRegisters.OFFSET;
import static org.segcom.chipkit.oled.WindowRegisters.OSCILLATOR;
import static org.segcom.chipkit.oled.WindowRegisters.PHASE_1;
import static org.segcom.chipkit.oled.WindowRegisters.PHASE_2;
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

/** What the SSD1351 adds to its family: a second lock, which a reset closes, and a horizontal scroll. */
final class Ssd1351Model extends WindowModel<Ssd1351Model> {
    private static final int SIZE = 128;

    /** Assumed: the datasheet gives neither the clock nor the intervals, which are "test", "normal" and two slower. */
    private static final double FRAME_RATE = 100;

    private static final List<Integer> FRAMES_A_STEP = List.of(1, 10, 100, 200);

    private static final Layout LAYOUT = OledRegisters.without(
                    WindowRegisters.layout(1, SIZE, SIZE), NIBBLE_REMAP, COM_HALVES, DUAL_COM)
            .resetting(OFFSET, 0x60)
            .resetting(CONTRAST, 0x8A)
            .resetting(CONTRAST_B, 0x51)
            .resetting(CONTRAST_C, 0x8A)
            .resetting(OSCILLATOR, 13)
            .resetting(DIVIDER, 1)
            .resetting(PHASE_1, 2)
            .resetting(PHASE_2, 8)
            .resetting(PRECHARGE_LEVEL, 0x17)
            .resetting(VCOMH, 5);

    private static final Register DEPTH =
            LAYOUT.add(Register.choice("Colours", "65k (00)", "65k", "262k", "262k, format 2")
                    .resetTo(1));
    private static final Register RESTRICTED =
            LAYOUT.add(Register.flag("Lock on A2, B1, B3, BB and BE").resetTo(1));
    private static final Register BUS_WIDTH =
            LAYOUT.add(Register.choice("Parallel bus", "8 bits", "16 bits", "invalid", "18 bits"));
    private static final Register VSL = LAYOUT.add(Register.number("VSL", 3));
    private static final Register SCROLLED =
            LAYOUT.add(Register.flag("Has scrolled").forHints());

    /** The datasheet calls depth 00 "256 colours" and gives it no layout. Drivers that select it send 65k. */
    static final WindowDesign DESIGN = new WindowDesign(
            LAYOUT,
            LAYOUT.ram("GDDRAM", SIZE, SIZE, 24),
            List.of(DotPacking.RGB_565, DotPacking.RGB_565, DotPacking.RGB_666, DotPacking.RGB_666),
            DEPTH,
            new WindowDesign.Remap(
                    "ddsr *bcv", List.of(DEPTH, COM_SPLIT, COM_SCAN, COLOUR_SWAP, COLUMN_REMAP, VERTICAL), false),
            Instruction.Sent.AS_DATA,
            0xCA,
            0xA6);

    static final InstructionTable<Ssd1351Model> TABLE = table(Set.of());
    private static final InstructionTable<Ssd1351Model> RESTRICTED_TABLE = table(Set.of(0xA2, 0xB1, 0xB3, 0xBB, 0xBE));

    Ssd1351Model(ControllerContext context) {
        super(Ssd1351.INFO, DESIGN, context);
    }

    private static InstructionTable<Ssd1351Model> table(Set<Integer> restricted) {
        return new WindowInstructions<Ssd1351Model>(DESIGN, restricted)
                .supplies(1)
                .row(
                        0x96,
                        "dddd dddd *sss ssss nnnn nnnn *000 0000 **** **ii",
                        "Horizontal Scroll",
                        "Takes the direction (01 to SEG127, FF to SEG0), the first row, how many rows, 00, and the"
                                + " interval.",
                        Ssd1351Model::setUpScroll)
                .row(
                        0x9E,
                        "",
                        "Stop Moving",
                        "Stops scrolling, and leaves the RAM where it has moved to.",
                        model -> model.scroller().stop())
                .row(0x9F, "", "Start Moving", "Starts the scroll that was last set up.", Ssd1351Model::startScroll)
                .row(
                        0xAB,
                        "ww00 000r",
                        "Function Selection",
                        "Sets the width of a parallel bus, and enables the VDD regulator with 01.",
                        BUS_WIDTH,
                        REGULATOR)
                .setsUp()
                .row(
                        0xB2,
                        "aaaa aaaa bbbb bbbb cccc cccc",
                        "Display Enhancement",
                        "Only in later datasheets. The parameters are taken, and have no effect here.",
                        Ssd1351Model::reportEnhancement)
                .row(
                        0xB4,
                        "1010 00vv 1011 0101 0101 0101",
                        "Set Segment Low Voltage",
                        "Selects the external VSL with A0, and the internal with A2.",
                        VSL)
                .setsUp()
                .greyTable(63, 8, 180)
                .row(
                        0xC1,
                        "aaaa aaaa bbbb bbbb cccc cccc",
                        "Set Contrast",
                        "Sets the currents of colours A, B and C.",
                        CONTRAST,
                        CONTRAST_B,
                        CONTRAST_C)
                .noOperation(0xAD, 0xB0, 0xD1, 0xE3)
                .row(
                        0xFD,
                        "llll llll",
                        "Set Command Lock",
                        "With 16, ignores all but FD; with 12, obeys again. B1 opens A2, B1, B3, BB and BE, and B0"
                                + " closes them.",
                        Ssd1351Model::lock)
                .setsUp()
                .build();
    }

    @Override
    protected InstructionTable<Ssd1351Model> instructions() {
        return isSet(RESTRICTED) ? RESTRICTED_TABLE : TABLE;
    }

    @Override
    public void review(Review review) {
        super.review(review);
        if (isSet(SCROLLED)) {
            review.assume(
                    "The datasheet gives no speed of a scroll, so the normal one is taken as 10 columns a second.");
        }
        if (isSet(BUS_WIDTH) && (isOn("8080") || isOn("6800"))) {
            review.assume("Command AB selects a bus of more than 8 bits, but only D7 to D0 are followed.");
        }
    }

    /** A driver that was running before the capture began has opened the second lock, if it needs to. */
    @Override
    protected void assumedSetUp() {
        set(RESTRICTED, 0);
    }

    private void lock() {
        int key = parameterByte(0);
        switch (key) {
            case 0x12, 0x16 -> set(LOCKED, key == 0x16 ? 1 : 0);
            case 0xB0, 0xB1 -> set(RESTRICTED, key == 0xB0 ? 1 : 0);
            default ->
                report(
                        OledRules.INVALID_PARAMETER,
                        0xFD,
                        () -> "The lock gets " + hex(key) + ", but takes only 12, 16, B0 or B1");
        }
    }

    private void setUpScroll() {
        int across = Integer.signum((byte) parameterByte(0));
        scroller()
                .setUp(
                        parameterByte(1) % SIZE,
                        parameterByte(2),
                        0,
                        SIZE,
                        across,
                        0,
                        FRAMES_A_STEP.get(parameterByte(4) & 3));
    }

    private void startScroll() {
        set(SCROLLED, 1);
        scroller().start(FRAME_RATE);
    }

    private void reportEnhancement() {
        report(OledRules.BEYOND_DATASHEET, () -> "Command B2 is only in later datasheets");
    }
}
