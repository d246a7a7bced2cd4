package org.segcom.chip.st7735.internal;

import static org.segcom.chipkit.Register.flag;
import static org.segcom.chipkit.Register.number;

import org.segcom.api.controller.ControllerContext;
import org.segcom.chipkit.InstructionTable;
import org.segcom.chipkit.Layout;
import org.segcom.chipkit.Register;
import org.segcom.chipkit.dcs.DcsInstructions;
import org.segcom.chipkit.dcs.DcsModel;
import org.segcom.chipkit.dcs.DcsRegisters;

/**
 * The ST7735's own commands (section 10.2). Only the IDs have an effect here. Bits that are 0 in its datasheet, but
 * that drivers for the ST7735R and ST7735S set, are taken without a hint.
 */
final class St7735Model extends DcsModel<St7735Model> {
    private static final Layout LAYOUT = DcsRegisters.layout(1);
    private static final Register ID2 = LAYOUT.add(number("ID2", 0x7F));
    private static final Register ID2_WRITTEN = LAYOUT.add(flag("ID2 written").forHints());
    private static final Register USE_OFFSET = LAYOUT.add(flag("VMF_EN"));
    private static final Register USE_ID2 = LAYOUT.add(flag("ID2_EN"));

    private static final String FRAME_RATE = " ----rrrr --ffffff --bbbbbb";
    private static final String TAKES_FRAME_RATE = "Takes the line period and the front and back porch in ";
    private static final String POWER = " *****aaa *****ddd";
    private static final String TAKES_POWER = "Takes the amplifier current and the booster's cycle in ";
    private static final String GAMMA = " --gggggg".repeat(16);

    static final InstructionTable<St7735Model> INSTRUCTIONS = DcsInstructions.<St7735Model>withByteAddresses()
            .without(0x3C, 0x3E)
            .row("1011 0001" + FRAME_RATE, "Frame Rate Control 1", TAKES_FRAME_RATE + "normal mode.")
            .setsUp()
            .allows(2, 1, 63)
            .row("1011 0010" + FRAME_RATE, "Frame Rate Control 2", TAKES_FRAME_RATE + "idle mode.")
            .setsUp()
            .allows(2, 1, 63)
            .row(
                    "1011 0011" + FRAME_RATE + FRAME_RATE,
                    "Frame Rate Control 3",
                    TAKES_FRAME_RATE + "partial mode, for line and then for frame inversion.")
            .setsUp()
            .allows(2, 1, 63)
            .allows(5, 1, 63)
            .row(
                    "1011 0100 0000 0abc",
                    "Display Inversion Control",
                    "Selects line or frame inversion of the drive in normal, idle and partial mode.")
            .setsUp()
            .row(
                    "1011 0110 00nn ssee 0000 ggpp",
                    "Display Function Set 5",
                    "Sets the timing of the outputs, and their levels outside the partial area.")
            .row(
                    "1100 0000 ***v vvvv **ii **** **** ****",
                    "Power Control 1",
                    "Sets GVDD and the bias current. Only the ST7735R and ST7735S have the third parameter.")
            .optional(1)
            .setsUp()
            .row("1100 0001 **** *bbb", "Power Control 2", "Sets the gate voltages VGH and VGL.")
            .setsUp()
            .row("1100 0010" + POWER, "Power Control 3", TAKES_POWER + "normal mode.")
            .allows(0, 0, 5)
            .row("1100 0011" + POWER, "Power Control 4", TAKES_POWER + "idle mode.")
            .allows(0, 0, 5)
            .row("1100 0100" + POWER, "Power Control 5", TAKES_POWER + "partial mode.")
            .allows(0, 0, 5)
            .row(
                    "1100 0101 -hhh hhhh -lll llll",
                    "VCOM Control 1",
                    "Sets VCOMH and VCOML. The ST7735R and ST7735S have one parameter.")
            .optional(1)
            .setsUp()
            .allows(0, 0, 100)
            .allows(1, 4, 100)
            .row("1100 0111 ***f ffff", "VCOM Offset Control", "Shifts VCOM, against flicker.")
            .row("1101 0001 *iii iiii", "Write ID2", "Sets the ID of the module's version.")
            .loads(ID2)
            .then(model -> model.set(ID2_WRITTEN, 1))
            .row("1101 0010 iiii iiii", "Write ID3", "Sets the ID of the module, to be saved in the EEPROM.")
            .row("1101 1001 0*vi 0000", "EEPROM Control Status", "Uses the values of C7 and D1, and not the EEPROM's.")
            .loads(USE_OFFSET, USE_ID2)
            .row("1101 1110 1010 0101", "EEPROM Read", "Loads the settings from the EEPROM.")
            .row("1101 1111 aaaa aaaa cccc cccc 0101 1010", "EEPROM Write", "Programs (3A) or erases (C5) a setting.")
            .allows(1, command -> command == 0x3A || command == 0xC5, "58 (3A) or 197 (C5)")
            .row("1110 0000" + GAMMA, "Positive Gamma Correction", "Sets 16 points of the curve.")
            .setsUp()
            .row("1110 0001" + GAMMA, "Negative Gamma Correction", "Sets 16 points of the curve.")
            .setsUp()
            .row("1111 0000 0000 000e", "Extension Command Control", "Enables the commands from B0 on.")
            .row(
                    "1111 1100 -aaa -bbb -ccc -ddd",
                    "Power Control 6",
                    "Takes the amplifier currents and the booster's cycle in partial and idle mode together.")
            .row("1111 1111 bbbb aaaa ---- cccc 0001 1010", "VCOM 4 Level Control", "Sets three delays of VCOM.")
            .build();

    St7735Model(St7735 chip, ControllerContext context) {
        super(chip, LAYOUT, context);
    }

    @Override
    protected InstructionTable<St7735Model> instructions() {
        return INSTRUCTIONS;
    }

    /** The IDs are in the module's EEPROM, and so are not known; but the top bit of ID2 is always 1. */
    @Override
    protected int reply(int command, int index) {
        if (command == 0xDB && index == 0) {
            return 0x80 | (isSet(USE_ID2) && isSet(ID2_WRITTEN) ? get(ID2) : 0x7F << UNCERTAIN_SHIFT);
        }
        return super.reply(command, index);
    }
}
