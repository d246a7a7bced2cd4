package org.segcom.chip.uc1609.internal;

import static org.segcom.chipkit.uc16xx.Uc16xxRegisters.BIAS;
import static org.segcom.chipkit.uc16xx.Uc16xxRegisters.COM_END;
import static org.segcom.chipkit.uc16xx.Uc16xxRegisters.MX;
import static org.segcom.chipkit.uc16xx.Uc16xxRegisters.MY;
import static org.segcom.chipkit.uc16xx.Uc16xxRegisters.PARTIAL;
import static org.segcom.chipkit.uc16xx.Uc16xxRegisters.PARTIAL_END;
import static org.segcom.chipkit.uc16xx.Uc16xxRegisters.PARTIAL_START;

import org.segcom.chipkit.InstructionTable;
import org.segcom.chipkit.uc16xx.Uc16xxModel;

/** The command tables. The rows that address and show the RAM are those of the family. */
final class Instructions {
    static final InstructionTable<UltraChipModel> UC1609 = both().row(
                    "0010 01tt", "Set Temperature Compensation", "Lowers VLCD by 0, 0.05, 0.10 or 0.15% a kelvin.")
            .setsUp()
            .loads(Registers.UC1609_COMPENSATION)
            .then(UltraChipModel::checkSupply)
            .row("0010 1pcc", "Set Power Control", "Selects an external VLCD or the charge pump, and its current.")
            .setsUp()
            .loads(Registers.PUMP, Registers.PUMP_CURRENT)
            .marks(UltraChipRules.CHARGE_PUMP_OFF)
            .then(UltraChipModel::checkSupply)
            .row("0011 00rr  aaaa aaaa", "Set Advanced Program Control", "Is for the maker only, and not modelled.")
            .then(UltraChipModel::makersCommand)
            .row("1010 00ff", "Set Frame Rate", "Selects 76, 95, 132 or 168 Hz.")
            .setsUp()
            .loads(Registers.UC1609_FRAME_RATE)
            .row("1110 0010", "System Reset", "Selects column 0, page 0 and address control 1.")
            .then(UltraChipModel::systemReset)
            .row("1111 1000  ---u eccc", "Set MTP Operation Control", "Reads, erases or programs the offset of PM.")
            .does((model, unit, control) -> ((Uc1609Model) model).controlMtp(control))
            .row("1111 1001  --mm mmmm", "Set MTP Write Mask", "Selects the bits of the offset to work on.")
            .loads(Registers.MTP_MASK)
            .row("1111 0100  vvvv vvvv", "Set VMTP1 Potentiometer", "Sets the voltage for reading the offset.")
            .row("1111 0101  vvvv vvvv", "Set VMTP2 Potentiometer", "Sets the voltage for erasing and programming.")
            .row("1111 0110  tttt tttt", "Set MTP Write Timer", "Sets the time for erasing and programming.")
            .row("1111 0111  tttt tttt", "Set MTP Read Timer", "Sets the time for reading the offset.")
            .row("1111 1110", "Get Status", "On SPI only: the chip then sends its two status bytes.")
            .then(UltraChipModel::checkSerialRead)
            .row("1111 1111", "Read Data", "On SPI only: the chip then sends RAM data, the dummy first.")
            .then(UltraChipModel::checkSerialRead)
            .build();

    static final InstructionTable<UltraChipModel> UC1601 = both().row(
                    "0010 00mm", "Set Multiplex Rate", "Is not on the UC1601S. The model always scans up to COM End.")
            .setsUp()
            .loads(Registers.MULTIPLEX)
            .row("0010 01tt", "Set Temperature Compensation", "Lowers VLCD by 0.05, 0.10, 0.15 or 0% a kelvin.")
            .setsUp()
            .loads(Registers.UC1601_COMPENSATION)
            .row("0010 1p*l", "Set Power Control", "Selects an external VLCD or the charge pump, and the panel's load.")
            .setsUp()
            .loads(Registers.PUMP, Registers.LOADING)
            .marks(UltraChipRules.CHARGE_PUMP_OFF)
            .row("0011 000r  aaaa aaaa", "Set Advanced Program Control", "Is for the maker only, and not modelled.")
            .then(UltraChipModel::makersCommand)
            .row("1010 000f", "Set Frame Rate", "Selects 80 or 100 Hz.")
            .setsUp()
            .loads(Registers.UC1601_FRAME_RATE)
            .row("1110 0010", "System Reset", "Resets every register, and keeps the RAM.")
            .then(UltraChipModel::systemReset)
            .build();

    private Instructions() {}

    private static InstructionTable.Builder<UltraChipModel> both() {
        return Uc16xxModel.<UltraChipModel>familyInstructions()
                .row("1000 0001  pppp pppp", "Set VBIAS Potentiometer", "Sets the contrast PM, which raises VLCD.")
                .setsUp()
                .loads(Registers.CONTRAST)
                .then(UltraChipModel::checkSupply)
                .row("1000 010p", "Set Partial Display Control", "Scans only the rows from partial start to end.")
                .loads(PARTIAL)
                .then(UltraChipModel::checkPartial)
                .row(
                        "1100 0yx-",
                        "Set LCD Mapping Control",
                        "MY flips the rows at once; MX makes later accesses count from the last column.")
                .setsUp()
                .loads(MY, MX)
                .then(UltraChipModel::mappingSet)
                .row("1110 01tt  tttt tttt", "Set Test Control", "Is for the maker only, and not modelled.")
                .then(UltraChipModel::makersCommand)
                .row("1110 10bb", "Set LCD Bias Ratio", "Selects a bias from 1/6 to 1/9, which also scales VLCD.")
                .setsUp()
                .loads(BIAS)
                .then(UltraChipModel::checkSupply)
                .row("1111 0001  --cc cccc", "Set COM End", "Sets the last row that is driven.")
                .setsUp()
                .loads(COM_END)
                .then(UltraChipModel::checkPartial)
                .row("1111 0010  --ss ssss", "Set Partial Display Start", "Sets the first row of a partial display.")
                .loads(PARTIAL_START)
                .then(UltraChipModel::checkPartial)
                .row("1111 0011  --ee eeee", "Set Partial Display End", "Sets the last row of a partial display.")
                .loads(PARTIAL_END)
                .then(UltraChipModel::checkPartial);
    }
}
