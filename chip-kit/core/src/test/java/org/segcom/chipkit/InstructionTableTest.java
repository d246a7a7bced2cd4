package org.segcom.chipkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.segcom.api.controller.Instruction;

class InstructionTableTest {
    private final InstructionTable.Builder<Object> table = InstructionTable.builder("normal");

    @Test
    void bitsGiveCodeMaskAndParameters() {
        table.row("1100 -yx0", "Flip", "Flips.").row("1000 0001 --ee eeee", "Level", "Sets.");
        assertThat(table.build().instructions())
                .containsExactly(
                        new Instruction("normal", "Flip", 0xC0, 0xF1, 0, "Flips."),
                        new Instruction("normal", "Level", 0x81, 0xFF, 1, "Sets."));
    }

    @Test
    void overlapsAreRefused() {
        table.row("1011 pppp", "Page", "").row("10-1 1111", "Other", "");
        assertThatThrownBy(table::build).hasMessage("Page and Other both take the command BF");
    }

    @Test
    void rowsOfTheWrongLengthAreRefused() {
        assertThatThrownBy(() -> table.row("1011 ppp", "Page", "")).hasMessageContaining("not 7");
    }

    @Test
    void fieldsMustFitTheirRegisters() {
        table.row("1011 0ppp", "Page", "");
        assertThatThrownBy(() -> table.loads(Register.number("Page", 6))).hasMessageContaining("do not fit");
        assertThatThrownBy(table::loads).hasMessageContaining("do not fit");
        assertThat(table.loads(Register.number("Page", 7)).build().row(0xB5).describe(new int[] {0xB5}))
                .isEqualTo("Page 5");
    }
}
