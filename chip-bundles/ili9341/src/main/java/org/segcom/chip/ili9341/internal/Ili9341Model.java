package org.segcom.chip.ili9341.internal;

import static org.segcom.chipkit.Register.choice;
import static org.segcom.chipkit.Register.flag;
import static org.segcom.chipkit.Register.number;

import java.util.List;
import java.util.StringJoiner;
import org.segcom.api.controller.ControllerContext;
import org.segcom.api.controller.Review;
import org.segcom.chipkit.InstructionTable;
import org.segcom.chipkit.Layout;
import org.segcom.chipkit.Register;
import org.segcom.chipkit.dcs.Backlight;
import org.segcom.chipkit.dcs.DcsInstructions;
import org.segcom.chipkit.dcs.DcsModel;
import org.segcom.chipkit.dcs.DcsRegisters;
import org.segcom.chipkit.dcs.GateScan;

/**
 * The ILI9341's own commands (sections 8.3 and 8.4). Those for gamma, power and frame rate are checked, and have no
 * effect.
 */
final class Ili9341Model extends DcsModel<Ili9341Model> {
    private static final Layout LAYOUT = DcsRegisters.layout(1);
    private static final Backlight BACKLIGHT = new Backlight(LAYOUT);

    private static final int MOST_EIGHTS = 39;
    private static final Register PTG = LAYOUT.add(number("PTG", 3).resetTo(2));
    private static final Register PT = LAYOUT.add(number("PT", 3).resetTo(2));
    private static final Register NORMALLY_WHITE = LAYOUT.add(flag("REV").resetTo(1));
    private static final Register GS = LAYOUT.add(flag("GS"));
    private static final Register SS = LAYOUT.add(flag("SS"));
    private static final Register SM = LAYOUT.add(flag("SM"));
    private static final Register NL = LAYOUT.add(number("NL", 0x3F).resetTo(MOST_EIGHTS));

    private static final int SCANNING = 3;
    private static final Register GATES = LAYOUT.add(
            choice("Gates", "all on (0)", "all on (1)", "all off", "scanning").resetTo(SCANNING));

    private static final Register MY_EOR = LAYOUT.add(flag("MY_EOR"));
    private static final Register MX_EOR = LAYOUT.add(flag("MX_EOR"));
    private static final Register MV_EOR = LAYOUT.add(flag("MV_EOR"));
    private static final Register BGR_EOR = LAYOUT.add(flag("BGR_EOR"));
    private static final Register WRAPS = LAYOUT.add(flag("WEMODE").resetTo(1));
    private static final Register EPF = LAYOUT.add(number("EPF", 3));
    private static final Register LITTLE_ENDIAN = LAYOUT.add(choice("Byte order", "high first", "low first"));
    private static final Register OPERATION =
            LAYOUT.add(choice("Display operation", "internal clock", "RGB interface", "VSYNC", "disabled"));
    private static final Register RAM_ACCESS = LAYOUT.add(choice("RAM access", "MCU", "RGB interface"));

    private static final Register READS_BY_INDEX = LAYOUT.add(flag("Read by index"));
    private static final Register READ_INDEX = LAYOUT.add(number("Read index", 0xF));

    private static final int BITS_12 = 3;
    private static final List<Integer> DEVICE_CODE = List.of(0x00, 0x93, 0x41);
    private static final String FRAME_RATE = " 0000 00dd 000r rrrr";
    private static final String TAKES_FRAME_RATE = "Takes the clock's divider and the clocks of a line in ";
    private static final String GAMMA = " 0000aaaa 00bbbbbb 00cccccc 0000dddd 000eeeee 0000ffff 0ggggggg hhhhiiii"
            + " 0jjjjjjj 0000kkkk 000lllll 0000mmmm 00nnnnnn 00oooooo 0000pppp";
    private static final String DRIVER_TIMING = " 1000 010n 000e 000c 0111 10pp";

    static final InstructionTable<Ili9341Model> INSTRUCTIONS = instructionTable();

    Ili9341Model(Ili9341 chip, ControllerContext context) {
        super(chip, LAYOUT, context);
    }

    private static InstructionTable<Ili9341Model> instructionTable() {
        InstructionTable.Builder<Ili9341Model> rows = BACKLIGHT.addTo(DcsInstructions.<Ili9341Model>standard());
        picture(rows);
        frameRate(rows);
        power(rows);
        others(rows);
        return rows.build();
    }

    private static void picture(InstructionTable.Builder<Ili9341Model> rows) {
        rows.row(
                        "1011 0110 0000 ggpp rgsm **** 00nn nnnn 00** ****",
                        "Display Function Control",
                        "In its second parameter, drives a negative (without 80), or reverses the gates (40) or the"
                                + " sources (20). The third is the number of lines in eights, less one.")
                .setsUp()
                .optional(2)
                .loads(PTG, PT, NORMALLY_WHITE, GS, SS, SM, NL)
                .marks(GateScan.NOT_SCANNED)
                .allows(0, scan -> scan % 2 == 0, "0 or 2")
                .allows(6, 1, MOST_EIGHTS)
                .row(
                        "1011 0111 0000 0gg*",
                        "Entry Mode Set",
                        "Stops the scan of the gates, unless it has both bits of 06.")
                .loads(GATES)
                .marks(GateScan.NOT_SCANNED)
                .row(
                        "1111 0110 yxv0 b00w 00ee 00** 00n0 ddr*",
                        "Interface Control",
                        "Turns bits of 36 over, and without 01 ignores data past the window. In its third parameter,"
                                + " takes the low byte of a dot first (20), or selects the RGB interface.")
                .loads(MY_EOR, MX_EOR, MV_EOR, BGR_EOR, WRAPS, EPF, LITTLE_ENDIAN, OPERATION, RAM_ACCESS)
                .allows(7, 0, 2)
                .row("1110 0000" + GAMMA, "Positive Gamma Correction", "Sets the points of the curve.")
                .setsUp()
                .row("1110 0001" + GAMMA, "Negative Gamma Correction", "Sets the points of the curve.")
                .setsUp()
                .row(
                        "1110 0010" + " rrrrbbbb".repeat(16),
                        "Digital Gamma Control 1",
                        "Adjusts red and blue at 16 points.")
                .row(
                        "1110 0011" + " rrrrbbbb".repeat(64),
                        "Digital Gamma Control 2",
                        "Adjusts red and blue at 64 points.")
                // The datasheet gives bit 1 as set, but drivers clear it.
                .row("1111 0010 0000 00*e", "Enable 3G", "Switches separate curves for the three colours on.")
                .setsUp();
    }

    private static void frameRate(InstructionTable.Builder<Ili9341Model> rows) {
        rows.row("1011 0000 brr0 vhde", "RGB Interface Signal Control", "Sets its mode and polarities.")
                .row("1011 0001" + FRAME_RATE, "Frame Rate Control 1", TAKES_FRAME_RATE + "normal mode.")
                .setsUp()
                .allows(1, 16, 31)
                .row("1011 0010" + FRAME_RATE, "Frame Rate Control 2", TAKES_FRAME_RATE + "idle mode.")
                .allows(1, 16, 31)
                .row("1011 0011" + FRAME_RATE, "Frame Rate Control 3", TAKES_FRAME_RATE + "partial mode.")
                .allows(1, 16, 31)
                .row(
                        "1011 0100 0000 0abc",
                        "Display Inversion Control",
                        "Selects line or frame inversion of the drive in normal, idle and partial mode.")
                .row(
                        "1011 0101 0aaa aaaa 0bbb bbbb 000c cccc 000d dddd",
                        "Blanking Porch Control",
                        "Takes the vertical and the horizontal front and back porch.")
                .allows(0, 2, 127)
                .allows(1, 2, 127)
                .allows(2, 2, 31)
                .allows(3, 2, 31)
                .row("1110 1000" + DRIVER_TIMING, "Driver Timing Control A", "Times the outputs on the internal clock.")
                .setsUp()
                .allows(3, 0, 2)
                .row("1110 1001" + DRIVER_TIMING, "Driver Timing Control A, External", "As E8, on an external clock.")
                .allows(3, 0, 2)
                .row("1110 1010 aabb ccdd **** **00", "Driver Timing Control B", "Times the switching of the gates.")
                .setsUp();
    }

    private static void power(InstructionTable.Builder<Ili9341Model> rows) {
        rows.row("1100 0000 00vv vvvv", "Power Control 1", "Sets GVDD, in steps of 50 mV from 3 V at 3.")
                .setsUp()
                .allows(0, 3, 63)
                // The datasheet gives bit 4 as 0, and its default as 1.
                .row("1100 0001 000* 0bbb", "Power Control 2", "Sets the factors of VGH and VGL.")
                .setsUp()
                .allows(0, 0, 3)
                .row("1100 0101 0hhh hhhh 0lll llll", "VCOM Control 1", "Sets VCOMH and VCOML.")
                .setsUp()
                .allows(1, 0, 100)
                .row("1100 0111 nfff ffff", "VCOM Control 2", "Shifts VCOM, against flicker.")
                .setsUp()
                .row(
                        "1100 1011 0011 1001 0010 1100 0000 0000 0011 0rrr 0000 0vvv",
                        "Power Control A",
                        "Sets the core voltage and DDVDH.")
                .setsUp()
                .allows(0, 0, 5)
                .allows(1, 0, 6)
                // The datasheet's table and its default differ in the lowest two bits.
                .row(
                        "1100 1111 0000 0000 1edp p0** ll1c mhhh",
                        "Power Control B",
                        "Sets power saving, the drive of VCOM and the discharge path.")
                .setsUp()
                .row(
                        "1110 1101 *1aa *1bb *0cc *0dd *0ee *0ff g000 0001",
                        "Power On Sequence Control",
                        "Selects the frame in which each supply starts.")
                .setsUp()
                // The datasheet calls 1 reserved, and gives it as the default.
                .row("1111 0111 **rr 0000", "Pump Ratio Control", "Makes DDVDH two or three times VCI.")
                .setsUp()
                .allows(0, 1, 3);
    }

    private static void others(InstructionTable.Builder<Ili9341Model> rows) {
        rows.row("1011 1000 0000 tttt", "Backlight Control 1", "Sets the share of white dots in a user interface.")
                .row("1011 1001 mmmm ssss", "Backlight Control 2", "As B8, in moving and still pictures.")
                .row("1011 1010 0000 tttt", "Backlight Control 3", "Sets the lowest threshold in a user interface.")
                .row("1011 1011 mmmm ssss", "Backlight Control 4", "As BA, in moving and still pictures.")
                .row("1011 1100 tttt 0ddd", "Backlight Control 5", "Sets the least change of brightness, and its time.")
                .row("1011 1110 dddd dddd", "Backlight Control 7", "Sets the frequency of the backlight output.")
                .row("1011 1111 0000 0rop", "Backlight Control 8", "Sets the polarity of the backlight outputs.")
                .row("1101 0000 0000 0aaa dddd dddd", "NV Memory Write", "Programs an ID or the shift of VCOM.")
                .allows(0, address -> address <= 2 || address == 4, "0, 1, 2 or 4")
                .row("1101 0001 0101 0101 1010 1010 0110 0110", "NV Memory Protection Key", "Allows D0.")
                .row("1101 0010", "NV Memory Status Read", "Reads how often each setting has been programmed.")
                .row("1101 0011", "Read ID4", "Reads the device code, 00 93 41.")
                .row(
                        "1101 1001 000e iiii",
                        "Read Index",
                        "Is not in the datasheet; drivers choose with it the one byte that a serial read gives.")
                .loads(READS_BY_INDEX, READ_INDEX)
                .row(
                        "1110 1111 aaaa aaaa bbbb bbbb cccc cccc",
                        "Undocumented EF",
                        "Is not in the datasheet; drivers send 03 80 02.")
                .setsUp();
    }

    @Override
    protected InstructionTable<Ili9341Model> instructions() {
        return INSTRUCTIONS;
    }

    @Override
    protected int addressModeFlips() {
        return get(MY_EOR) << 7 | get(MX_EOR) << 6 | get(MV_EOR) << 5 | get(BGR_EOR) << 3;
    }

    @Override
    protected boolean flipsInversion() {
        return !isSet(NORMALLY_WHITE);
    }

    /** The colours keep their order: Ucglib and LVGL set SS, and need the same BGR setting as without it. */
    @Override
    protected boolean reversesSources() {
        return isSet(SS);
    }

    @Override
    protected String overrides() {
        StringJoiner settings = new StringJoiner(" and ");
        if (flipsInversion() || isSet(SS) || isSet(GS)) {
            settings.add(settings(NORMALLY_WHITE, GS, SS) + " of command B6");
        }
        if (addressModeFlips() != 0) {
            settings.add("the bits " + hex(addressModeFlips()) + " of command F6");
        }
        return settings.toString();
    }

    @Override
    protected int lineOfGate(int gate) {
        return gates().lineOf(gate);
    }

    /** Assumed: GS reverses only the lines that NL counts. */
    private GateScan gates() {
        int all = Ili9341.SIZE.rows();
        int lines = get(GATES) == SCANNING ? Math.min(all, Byte.SIZE * (get(NL) + 1)) : 0;
        return new GateScan(all, 0, lines, isSet(GS) ? lines : 0, isSet(SM));
    }

    /** Section 8.3.28 allows this on parallel buses only. */
    @Override
    protected boolean isLittleEndian() {
        return isSet(LITTLE_ENDIAN) && !isOnSerialBus();
    }

    private boolean isOnSerialBus() {
        return isOn("spi") || isOn("spi3");
    }

    @Override
    protected boolean wrapsAtEnd() {
        return isSet(WRAPS);
    }

    @Override
    protected boolean hasFormat(int format) {
        return format != BITS_12 && super.hasFormat(format);
    }

    /** Section 8.2.2. */
    @Override
    protected boolean waitsAfterResetInSleep() {
        return false;
    }

    @Override
    protected List<Register> keptBySoftwareReset() {
        return List.of(BACKLIGHT.minimum());
    }

    @Override
    protected int reply(int command, int index) {
        if (command == 0xD3) {
            return deviceCode(index);
        }
        if (isSet(READS_BY_INDEX) && isOnSerialBus() && (get(READ_INDEX) != 0 || command == 0x09)) {
            return UNCERTAIN;
        }
        if (index == 0 && Backlight.answers(command)) {
            return BACKLIGHT.reply(this, command);
        }
        return super.reply(command, index) | doubtfulBits(command, index) << UNCERTAIN_SHIFT;
    }

    /** The datasheet gives scrolling and inversion as 0, but real chips report them, and then no normal mode. */
    private static int doubtfulBits(int command, int index) {
        return switch (command) {
            case 0x09 -> index == 1 ? 0x01 : index == 2 ? 0xA0 : 0;
            case 0x0A -> 0x08;
            case 0x0D -> 0xA0;
            default -> 0;
        };
    }

    /** On a serial bus, drivers get it only a byte at a time, by an index that counts the dummy too. */
    private int deviceCode(int index) {
        boolean indexed = isSet(READS_BY_INDEX);
        int position = indexed ? get(READ_INDEX) - 1 : index;
        if (position < 0 || position >= DEVICE_CODE.size() || (indexed && index > 0)) {
            return UNCERTAIN;
        }
        return DEVICE_CODE.get(position) | (!indexed && isOnSerialBus() ? UNCERTAIN : 0);
    }

    @Override
    public void review(Review review) {
        super.review(review);
        String setting = get(GATES) == SCANNING ? "Display Function Control (B6)" : "Entry Mode Set (B7)";
        gates().review(review, declared(GateScan.NOT_SCANNED), setting);
        if (isSet(LITTLE_ENDIAN) && !isOn("8080")) {
            review.assume("The little-endian setting of Interface Control (F6) acts only on a parallel bus, so it is "
                    + (isOnSerialBus() ? "ignored." : "followed here; give --bus if the bus is serial."));
        }
        if (isSet(RAM_ACCESS) || get(OPERATION) == 1) {
            review.assume("Interface Control (F6) selects the RGB interface, which is not modelled. The picture is what"
                    + " was written on this bus, which a real chip would not show.");
        }
    }
}
