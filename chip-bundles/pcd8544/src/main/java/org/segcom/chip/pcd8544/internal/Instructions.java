package org.segcom.chip.pcd8544.internal;

import static org.segcom.chip.pcd8544.internal.Registers.BIAS;
import static org.segcom.chip.pcd8544.internal.Registers.COEFFICIENT;
import static org.segcom.chip.pcd8544.internal.Registers.EXTENDED;
import static org.segcom.chip.pcd8544.internal.Registers.INVERT;
import static org.segcom.chip.pcd8544.internal.Registers.POWER_DOWN;
import static org.segcom.chip.pcd8544.internal.Registers.SHOW_RAM;
import static org.segcom.chip.pcd8544.internal.Registers.VERTICAL;
import static org.segcom.chip.pcd8544.internal.Registers.VOP;
import static org.segcom.chip.pcd8544.internal.Registers.X;
import static org.segcom.chip.pcd8544.internal.Registers.Y;

import java.util.List;
import java.util.stream.Stream;
import org.segcom.api.controller.Instruction;
import org.segcom.chipkit.CommonRules;
import org.segcom.chipkit.InstructionTable;

/** Table 1 of the datasheet. Its reserved codes are left unlisted. */
final class Instructions {
    static final String H_1 = "H = 1";

    static final InstructionTable<Pcd8544Model> BASIC_SET = inEitherSet("H = 0")
            .row("0000 1d0e", "Display Control", "Selects blank (08), all on (09), normal (0C) or inverse (0D).")
            .loads(SHOW_RAM, INVERT)
            .marks(CommonRules.ALL_LIT)
            .then(Pcd8544Model::displayControlled)
            .row("0100 0yyy", "Set Y Address", "Selects the bank, from 0 to 5.")
            .loads(Y)
            .then(Pcd8544Model::checkY)
            .row("1xxx xxxx", "Set X Address", "Selects the column, from 0 to 83.")
            .loads(X)
            .then(Pcd8544Model::checkX)
            .build();

    static final InstructionTable<Pcd8544Model> EXTENDED_SET = inEitherSet(H_1)
            .row("0000 01tt", "Temperature Control", "Makes VLCD fall by 1, 9, 17 or 24 mV for each kelvin.")
            .loads(COEFFICIENT)
            .setsUp()
            .then(Pcd8544Model::checkVlcd)
            .row("0001 0bbb", "Bias System", "Selects a bias from 1/11 (10) to 1/4 (17).")
            .loads(BIAS)
            .setsUp()
            .row("1vvv vvvv", "Set VOP", "Sets VLCD to 3.06 V and 0.06 V a step; 80 stops the generator.")
            .loads(VOP)
            .marks(Pcd8544Rules.VOP_TOO_LOW)
            .then(Pcd8544Model::vopSet)
            .build();

    static final List<Instruction> ALL = Stream.of(BASIC_SET, EXTENDED_SET)
            .flatMap(table -> table.instructions().stream())
            .toList();

    private Instructions() {}

    private static InstructionTable.Builder<Pcd8544Model> inEitherSet(String set) {
        return InstructionTable.<Pcd8544Model>builder(set)
                .row("0000 0000", "NOP", "Does nothing.")
                .row("0010 0pvh", "Function Set", "Selects power-down (4), vertical addressing (2) and H (1).")
                .loads(POWER_DOWN, VERTICAL, EXTENDED)
                .then(Pcd8544Model::functionSet);
    }
}
