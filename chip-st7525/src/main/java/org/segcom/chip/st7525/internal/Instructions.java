package org.segcom.chip.st7525.internal;

import java.util.HashSet;
import java.util.Set;
import org.segcom.api.controller.Instruction;
import org.segcom.chipkit.CommonRules;
import org.segcom.chipkit.InstructionTable;
import org.segcom.chipkit.PagedModel;

/** The ST7525's instruction tables (section 9-1). */
final class Instructions {
    static final int READ_STATUS = 0xFE;
    static final int READ_DATA = 0xFF;

    static final InstructionTable<St7525Model> TABLE = InstructionTable.<St7525Model>builder()
            .row("0000 cccc", "Set Column Address LSB", "Loads the low four bits of the column.")
            .does((model, unit, nibble) -> model.setColumn(0x0F, nibble))
            .row("0001 cccc", "Set Column Address MSB", "Loads the high four bits of the column.")
            .does((model, unit, nibble) -> model.setColumn(0xF0, nibble << 4))
            .row("01ll llll", "Set Scroll Line", "Selects the RAM line that the first row shows.")
            .does((model, unit, line) -> model.scrollTo(line))
            .row("1011 pppp", "Set Page Address", "Selects the page, from 0 to 7, or 8 for the icons.")
            .loads(PagedModel.PAGE)
            .then(St7525Model::pageSet)
            .row("1000 0001  eeee eeee", "Set Contrast", "Sets EV, which raises Vop.")
            .setsUp()
            .loads(Registers.CONTRAST)
            .then(St7525Model::checkVop)
            .row("1000 010p", "Set Partial Screen Mode", "Blanks the rows outside the partial start and end.")
            .loads(Registers.PARTIAL)
            .then(St7525Model::checkPartial)
            .row(
                    "1000 1uow",
                    "Set RAM Address Control",
                    "Sets the page direction, which counter steps first, and whether it wraps.")
            .setsUp()
            .loads(Registers.UPWARD, Registers.PAGE_FIRST, Registers.WRAP)
            .row("1010 00ff", "Set Frame Rate", "Selects 76, 95, 132 or 168 Hz.")
            .setsUp()
            .loads(Registers.FRAME_RATE)
            .row("1010 010a", "Set All Pixel ON", "Darkens every driven dot.")
            .setsUp()
            .loads(Registers.ALL_ON)
            .marks(CommonRules.ALL_LIT)
            .row("1010 011i", "Set Inverse Display", "Inverts every driven dot.")
            .loads(Registers.INVERSE)
            .row("1010 111d", "Set Display Enable", "Shows the RAM, or powers the drive down.")
            .loads(PagedModel.DISPLAY)
            .then(St7525Model::displayEnabled)
            .row(
                    "1100 0yx0",
                    "Scan Direction",
                    "MY flips the rows at once; MX makes later accesses use the cell 191 - column.")
            .setsUp()
            .loads(Registers.MY, Registers.MX)
            .row("1110 0010", "Software Reset", "Selects column 0, page 0 and address control 1.")
            .then(St7525Model::softwareReset)
            .row("1110 0011", "NOP", "Does nothing.")
            .row("1110 10bb", "Set Bias", "Selects a bias from 1/6 to 1/9, which also scales Vop.")
            .setsUp()
            .loads(Registers.BIAS)
            .then(St7525Model::checkVop)
            .row("1111 0001  --cc cccc", "Set COM End", "Sets the last row that is driven, from 8 to 63.")
            .setsUp()
            .loads(Registers.COM_END)
            .then(St7525Model::comEndSet)
            .row("1111 0010  --ss ssss", "Set Partial Start Address", "Sets the first row that partial mode shows.")
            .loads(Registers.PARTIAL_START)
            .then(St7525Model::checkPartial)
            .row("1111 0011  --ee eeee", "Set Partial End Address", "Sets the last row that partial mode shows.")
            .loads(Registers.PARTIAL_END)
            .then(St7525Model::checkPartial)
            .row("1111 0000  ---- --tt", "Test Control", "Selects the maker's test commands, which are not modelled.")
            .then(St7525Model::testControl)
            .row("1111 1110", "Read Status Byte", "On SPI only: the chip then sends its two status bytes.")
            .then(St7525Model::checkSerialRead)
            .row("1111 1111", "Read Data", "On SPI only: the chip then sends RAM data, the dummy first.")
            .then(St7525Model::checkSerialRead)
            .foreign("0010 01--", "UC1609", "Set Temperature Compensation")
            .foreign("0010 1---", "UC1609", "Set Power Control")
            .foreign("0011 000-", "UC1609", "Set Advanced Program Control")
            .foreign("1100 0--1", "UC1609", "Set LCD Mapping Control")
            .foreign("0010 0---", "ST7565", "Set Resistor Ratio")
            .foreign("0010 1---", "ST7565", "Set Power Control")
            .foreign("1010 110-", "ST7565", "Static Indicator")
            .foreign("1100 1---", "ST7565", "COM Output Reverse")
            .foreign("1110 0000", "ST7565", "Read Modify Write")
            .foreign("1110 1110", "ST7565", "End")
            .foreign("1111 1000", "ST7565", "Set Booster Ratio")
            .foreign("1010 1000", "SSD1306", "Set Multiplex Ratio")
            .foreign("1101 0101", "SSD1306", "Set Display Clock")
            .foreign("0011 1000", "HD44780", "Function Set")
            .build();

    private Instructions() {}

    static Set<Integer> withParameter() {
        Set<Integer> commands = new HashSet<>();
        for (Instruction instruction : TABLE.instructions()) {
            if (instruction.parameters() > 0) {
                commands.add(instruction.code());
            }
        }
        return commands;
    }
}
