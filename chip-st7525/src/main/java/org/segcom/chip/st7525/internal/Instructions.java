package org.segcom.chip.st7525.internal;

import static org.segcom.chipkit.uc16xx.Uc16xxRegisters.BIAS;
import static org.segcom.chipkit.uc16xx.Uc16xxRegisters.COM_END;
import static org.segcom.chipkit.uc16xx.Uc16xxRegisters.MX;
import static org.segcom.chipkit.uc16xx.Uc16xxRegisters.MY;
import static org.segcom.chipkit.uc16xx.Uc16xxRegisters.PARTIAL;
import static org.segcom.chipkit.uc16xx.Uc16xxRegisters.PARTIAL_END;
import static org.segcom.chipkit.uc16xx.Uc16xxRegisters.PARTIAL_START;

import org.segcom.chipkit.InstructionTable;
import org.segcom.chipkit.uc16xx.Uc16xxModel;

/** The ST7525's instruction tables (section 9-1). The rows that address and show the RAM are those of its family. */
final class Instructions {
    static final InstructionTable<St7525Model> TABLE = Uc16xxModel.<St7525Model>familyInstructions()
            .row("1000 0001  eeee eeee", "Set Contrast", "Sets EV, which raises Vop.")
            .setsUp()
            .loads(St7525Model.CONTRAST)
            .then(St7525Model::checkSupply)
            .row("1000 010p", "Set Partial Screen Mode", "Blanks the rows outside the partial start and end.")
            .loads(PARTIAL)
            .then(St7525Model::checkPartial)
            .row("1010 00ff", "Set Frame Rate", "Selects 76, 95, 132 or 168 Hz.")
            .setsUp()
            .loads(St7525Model.FRAME_RATE)
            .row(
                    "1100 0yx0",
                    "Scan Direction",
                    "MY flips the rows at once; MX makes later accesses use the cell 191 - column.")
            .setsUp()
            .loads(MY, MX)
            .row("1110 0010", "Software Reset", "Selects column 0, page 0 and address control 1.")
            .then(St7525Model::softwareReset)
            .row("1110 10bb", "Set Bias", "Selects a bias from 1/6 to 1/9, which also scales Vop.")
            .setsUp()
            .loads(BIAS)
            .then(St7525Model::checkSupply)
            .row("1111 0001  --cc cccc", "Set COM End", "Sets the last row that is driven, from 8 to 63.")
            .setsUp()
            .loads(COM_END)
            .then(St7525Model::comEndSet)
            .row("1111 0010  --ss ssss", "Set Partial Start Address", "Sets the first row that partial mode shows.")
            .loads(PARTIAL_START)
            .then(St7525Model::checkPartial)
            .row("1111 0011  --ee eeee", "Set Partial End Address", "Sets the last row that partial mode shows.")
            .loads(PARTIAL_END)
            .then(St7525Model::checkPartial)
            .row("1111 0000  ---- --tt", "Test Control", "Selects the maker's test commands, which are not modelled.")
            .then(St7525Model::testControl)
            .row("1111 1110", "Read Status Byte", "On SPI only: the chip then sends its two status bytes.")
            .then(St7525Model::checkSerialRead)
            .row("1111 1111", "Read Data", "On SPI only: the chip then sends RAM data, the dummy first.")
            .then(St7525Model::checkSerialRead)
            .build();

    private Instructions() {}
}
