package org.segcom.chip.st7789.internal;

import static org.segcom.chipkit.Register.choice;
import static org.segcom.chipkit.Register.flag;
import static org.segcom.chipkit.Register.number;

import java.util.List;
import org.segcom.api.controller.ControllerContext;
import org.segcom.api.controller.Review;
import org.segcom.chipkit.InstructionTable;
import org.segcom.chipkit.Layout;
import org.segcom.chipkit.Register;
import org.segcom.chipkit.dcs.Backlight;
import org.segcom.chipkit.dcs.DcsInstructions;
import org.segcom.chipkit.dcs.DcsModel;
import org.segcom.chipkit.dcs.DcsReads;
import org.segcom.chipkit.dcs.DcsRegisters;
import org.segcom.chipkit.dcs.GateScan;

/** The ST7789's own commands (section 9.2). Those for gamma, power and frame rate are checked, and have no effect. */
final class St7789Model extends DcsModel<St7789Model> {
    private static final Layout LAYOUT = DcsRegisters.layout(1);
    private static final Backlight BACKLIGHT = new Backlight(LAYOUT);

    private static final Register RAM_ACCESS = LAYOUT.add(choice("RAM access", "MCU", "RGB interface"));
    private static final Register OPERATION =
            LAYOUT.add(choice("Display operation", "MCU", "RGB interface", "VSYNC", "reserved"));
    private static final Register EPF = LAYOUT.add(number("EPF", 3).resetTo(3));
    private static final Register LITTLE_ENDIAN = LAYOUT.add(choice("Byte order", "high first", "low first"));

    private static final Register XMY = LAYOUT.add(flag("XMY"));
    private static final Register XBGR = LAYOUT.add(flag("XBGR").resetTo(1));
    private static final Register XINV = LAYOUT.add(flag("XINV"));
    private static final Register XMX = LAYOUT.add(flag("XMX").resetTo(1));
    private static final Register XMH = LAYOUT.add(flag("XMH").resetTo(1));
    private static final Register XMV = LAYOUT.add(flag("XMV"));
    private static final Register XGS = LAYOUT.add(flag("XGS"));

    private static final int MOST_EIGHTS = 39;
    private static final Register NL = LAYOUT.add(number("NL", 0x3F).resetTo(MOST_EIGHTS));
    private static final Register SCN = LAYOUT.add(number("SCN", 0x3F));
    private static final Register TMG = LAYOUT.add(flag("TMG").resetTo(1));
    private static final Register SM = LAYOUT.add(flag("SM"));
    private static final Register GS = LAYOUT.add(flag("GS"));

    private static final List<Register> IDS = List.of(
            LAYOUT.add(number("ID1", 0xFF).resetTo(0x85)),
            LAYOUT.add(number("ID2", 0xFF).resetTo(0x85)),
            LAYOUT.add(number("ID3", 0xFF).resetTo(0x52)));

    private static final int BITS_18 = 6;
    private static final int BITS_24 = 7;
    private static final String GAMMA = " aaaabbbb 00cccccc 00dddddd 000eeeee 000fffff 00gghhhh 0iiiiiii 0jjj0kkk"
            + " 0lllllll 00mmnnnn 000ooooo 000ppppp 00qqqqqq 00rrrrrr";
    private static final String TABLE = " aaaaaaaa bbbbbbbb".repeat(32);
    private static final String DOT_OR_COLUMN = "0 or 7";

    static final InstructionTable<St7789Model> INSTRUCTIONS = instructionTable();

    St7789Model(St7789 chip, ControllerContext context) {
        super(chip, LAYOUT, context);
    }

    private static InstructionTable<St7789Model> instructionTable() {
        InstructionTable.Builder<St7789Model> rows =
                BACKLIGHT.addTo(DcsInstructions.<St7789Model>standard().without(0x2D));
        picture(rows);
        frameRate(rows);
        power(rows);
        others(rows);
        return rows.build();
    }

    private static void picture(InstructionTable.Builder<St7789Model> rows) {
        rows.row(
                        "1011 0000 000r 00dd 11ee n***",
                        "RAM Control",
                        "Selects the interface, and with 08 in its second parameter takes the low byte of a dot first.")
                .loads(RAM_ACCESS, OPERATION, EPF, LITTLE_ENDIAN)
                .allows(1, 0, 2)
                .row(
                        "1100 0000 0ybi xhvg",
                        "LCM Control",
                        "Each bit that differs from 2C turns a setting over: MY (40), red and blue (20),"
                                + " inversion (10), MX (08), MV (02) or GS (01).")
                .setsUp()
                .loads(XMY, XBGR, XINV, XMX, XMH, XMV, XGS)
                .row(
                        "1110 0100 00nn nnnn 00ss ssss 000t 0m0g",
                        "Gate Control",
                        "Takes the number of lines and the first gate, in eights, and the order of the gates.")
                .loads(NL, SCN, TMG, SM, GS)
                .marks(GateScan.NOT_SCANNED)
                .allows(0, 0, MOST_EIGHTS)
                .allows(1, 0, MOST_EIGHTS)
                .row("1011 0101 n00p iiii", "Partial Control", "Sets the level and scan outside the partial area.")
                .row("1011 1010 0000 0e00", "Digital Gamma Enable", "Switches the tables of E2 and E3 on.")
                .row("1110 0000" + GAMMA, "Positive Voltage Gamma Control", "Sets the points of the curve.")
                .setsUp()
                .row("1110 0001" + GAMMA, "Negative Voltage Gamma Control", "Sets the points of the curve.")
                .setsUp()
                .row("1110 0010" + TABLE, "Digital Gamma Table for Red", "Takes 64 levels.")
                .row("1110 0011" + TABLE, "Digital Gamma Table for Blue", "Takes 64 levels.");
    }

    private static void frameRate(InstructionTable.Builder<St7789Model> rows) {
        rows.row("1011 0001 wrr0 vhde 0bbb bbbb 000p pppp", "RGB Interface Control", "Sets its polarities and porches.")
                .allows(6, 2, 127)
                .row(
                        "1011 0010 0bbb bbbb 0fff ffff 0000 000s cccc dddd gggg hhhh",
                        "Porch Setting",
                        "Takes the back and front porch in normal, idle and partial mode.")
                .setsUp()
                .allows(0, 1, 127)
                .allows(1, 1, 127)
                .allows(3, 1, 15)
                .allows(4, 1, 15)
                .allows(5, 1, 15)
                .allows(6, 1, 15)
                .row(
                        "1011 0011 000s 00dd iiir rrrr jjjt tttt",
                        "Frame Rate Control 1",
                        "Sets the frame rate, and dot or column inversion of the drive, in idle and partial mode.")
                .allows(2, St7789Model::isDotOrColumn, DOT_OR_COLUMN)
                .allows(4, St7789Model::isDotOrColumn, DOT_OR_COLUMN)
                .row("1100 0110 iiir rrrr", "Frame Rate Control 2", "As B3, in normal mode.")
                .setsUp()
                .allows(0, St7789Model::isDotOrColumn, DOT_OR_COLUMN)
                .row(
                        "1011 1000 0010 1010 0010 1011 00aa aaaa rrrr ffff",
                        "Gate On Timing Adjustment",
                        "Sets when a gate goes on and off.")
                .row(
                        "1110 1001 000s ssss 000p pppp 0000 gggg",
                        "Equalize Time Control",
                        "Takes the times for equalising and pre-driving the outputs.")
                .allows(0, 1, 31)
                .allows(1, 1, 31);
    }

    private static boolean isDotOrColumn(int inversion) {
        return inversion == 0 || inversion == 7;
    }

    private static void power(InstructionTable.Builder<St7789Model> rows) {
        rows.row("1011 0111 0hhh 0lll", "Gate Voltage Control", "Sets VGH and VGL.")
                .setsUp()
                .row("1011 1011 00vv vvvv", "VCOM Setting", "Sets VCOM, from 0.1 V in steps of 25 mV.")
                .setsUp()
                .row("1011 1100 111* 11ni", "Power Saving Mode", "With a 0, saves power in normal or idle mode.")
                .row("1011 1101 1111 111d", "Display Off Power Save", "With a 0, saves power while the display is off.")
                .row("1100 0010 0000 000e 1111 1111", "VDV and VRH Enable", "Uses C3 and C4, and not the NVM's values.")
                .optional(1)
                .setsUp()
                .row("1100 0011 00vv vvvv", "VRH Set", "Sets the gamma voltage, from 3.55 V in steps of 50 mV.")
                .setsUp()
                .allows(0, 0, 39)
                .row("1100 0100 00vv vvvv", "VDV Set", "Sets VDV, from -0.8 V in steps of 25 mV.")
                .setsUp()
                .row("1100 0101 00vv vvvv", "VCOM Offset Set", "Shifts VCOM, from -0.8 V in steps of 25 mV.")
                .row("1101 0000 1010 0100 aacc 00ss", "Power Control 1", "Sets AVDD, AVCL and VDDS.")
                .setsUp()
                .allows(0, 0, 2)
                .row("1101 0010 0100 1100", "Enable VAP/VAN Output", "Puts the gamma voltages on their pins.")
                .row("1110 1000 10ss 00bb", "Power Control 2", "Divides the clocks of the boosters.");
    }

    private static void others(InstructionTable.Builder<St7789Model> rows) {
        rows.row("0110 1000", "Read Brightness Self-Diagnostic Result", "Reads the result of the test at Sleep Out.")
                .row("1100 0001 aaaa aaaa bbbb bbbb cccc cccc", "ID Code Setting", "Sets the three ID bytes.")
                .loads(IDS.toArray(Register[]::new))
                .row("1100 0111 0000 rifp", "CABC Control", "Sets the polarity and levels of the backlight outputs.")
                .row("1100 1000 0000 1000", "Register Value Selection 1", "Is for the maker's tests.")
                .row("1100 1010 0000 1111", "Register Value Selection 2", "Is for the maker's tests.")
                .row("1100 1100 00ss sccc", "PWM Frequency Selection", "Sets the frequency of the backlight output.")
                .allows(0, 0, 5)
                .row(
                        "1101 1111 0101 1010 0110 1001 0000 0010 0000 000e",
                        "Command 2 Enable",
                        "Enables the commands from B0 on while EXTC is low.")
                .row(
                        "1110 0111 000l 000r",
                        "SPI2 Enable",
                        "Enables a second data line, and reads of the commands from B0.")
                .row("1110 1100 0000 0001", "Program Mode Control", "Prepares to program the NVM.")
                .row(
                        "1111 1010 0101 1010 0110 1001 1110 1110 0000 0e00",
                        "Program Mode Enable",
                        "Allows the NVM to be programmed.")
                .row("1111 1100 aaaa aaaa dddd dddd", "NVM Setting", "Takes an address of the NVM and its byte.")
                // The command list gives 19 for the first parameter, and section 9.2.37 gives 29.
                .row("1111 1110 00** 1001 1010 0101", "Program Action", "Programs the NVM.")
                .row("1011 0110 aaaa aaaa bbbb bbbb", "Undocumented B6", "Is not in the datasheet; drivers send 0A 82.")
                .row("1101 0110 aaaa aaaa", "Undocumented D6", "Is not in the datasheet; drivers send A1.");
    }

    @Override
    protected InstructionTable<St7789Model> instructions() {
        return INSTRUCTIONS;
    }

    /** Modules are described as they are after a reset, so only a difference from that turns a bit over. */
    @Override
    protected int addressModeFlips() {
        return get(XMY) << 7 | (1 - get(XMX)) << 6 | get(XMV) << 5 | (1 - get(XBGR)) << 3;
    }

    @Override
    protected boolean flipsInversion() {
        return isSet(XINV);
    }

    @Override
    protected String overrides() {
        boolean asAfterReset = addressModeFlips() == 0 && !isSet(XINV) && !isSet(XGS);
        return asAfterReset ? "" : "LCM Control (C0) other than 2C";
    }

    @Override
    protected int lineOfGate(int gate) {
        return gates().lineOf(gate);
    }

    /** Assumed: line 0 goes to the first gate, TMG matters only with GS, and SM acts as on the ILI9341. */
    private GateScan gates() {
        int all = St7789.SIZE.rows();
        int first = Byte.SIZE * get(SCN);
        int lines = Math.min(all, Byte.SIZE * (get(NL) + 1));
        int reversedWithin = isSet(TMG) ? all : 2 * first + lines;
        return new GateScan(all, first, lines, isSet(GS) != isSet(XGS) ? reversedWithin : 0, isSet(SM));
    }

    /** The datasheet allows this on parallel buses only, but ESP-IDF relies on it over SPI. */
    @Override
    protected boolean isLittleEndian() {
        return isSet(LITTLE_ENDIAN);
    }

    @Override
    protected boolean hasFormat(int format) {
        return format == BITS_24 || super.hasFormat(format);
    }

    @Override
    protected int reply(int command, int index) {
        if (index == 0 && command >= 0xDA && command <= 0xDC) {
            // A module's maker may have programmed others.
            return get(IDS.get(command - 0xDA)) | UNCERTAIN;
        }
        return index == 0 && Backlight.answers(command) ? BACKLIGHT.reply(this, command) : super.reply(command, index);
    }

    /** Section 9.1.23 defines a memory read only in the 18-bit format. */
    @Override
    public int read(int unit) {
        boolean undefined = DcsReads.isReadingMemory(this) && get(DcsRegisters.FORMAT) != BITS_18;
        return super.read(unit) | (undefined ? UNCERTAIN : 0);
    }

    @Override
    public void review(Review review) {
        super.review(review);
        gates().review(review, declared(GateScan.NOT_SCANNED), "Gate Control (E4)");
        if (isSet(RAM_ACCESS) || get(OPERATION) == 1) {
            review.assume("RAM Control (B0) selects the RGB interface, which is not modelled. The picture is what was"
                    + " written on this bus, which a real chip would not show.");
        }
    }
}
