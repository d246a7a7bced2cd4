package org.segcom.chipkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.segcom.api.controller.ChipState;

class LayoutTest {
    private final Layout layout = new Layout(1);
    private final Register page =
            layout.add(Register.number("Page", 3).resetTo(3).forEachUnit());

    @Test
    void namesAreUnique() {
        assertThatThrownBy(() -> layout.add(Register.flag("Page"))).hasMessageContaining("Page");
    }

    @Test
    void extendingLeavesTheOriginalAlone() {
        Layout extended = layout.extend(1).resetting(page, 1);
        extended.add(Register.flag("Extra"));
        assertThat(shown(fresh(extended, 1))).containsExactly("Page 1", "Extra off");
        assertThat(shown(fresh(layout, 2))).containsExactly("Page (E1) 3", "Page (E2) 3");
    }

    @Test
    void registersAreRestoredByNameWhateverTheirOrder() {
        Layout other = new Layout(1);
        other.add(Register.flag("Since removed"));
        other.add(Register.number("Page", 3).resetTo(2));
        int[] values = new int[layout.slots()];
        layout.restore(fresh(other, 1), values, new int[0]);
        assertThat(values[page.slot()]).isEqualTo(2);
    }

    @Test
    void aStateThatDoesNotFitChangesNothing() {
        Layout tooLarge = new Layout(1);
        tooLarge.add(Register.number("Page", 7).resetTo(4));
        Layout withRam = layout.extend(1);
        withRam.ram("RAM", 1, 1);
        for (Layout other : List.of(tooLarge, withRam, new Layout(1), layout.extend(2))) {
            int[] values = new int[layout.slots()];
            assertThatThrownBy(() -> layout.restore(fresh(other, 1), values, new int[0]))
                    .isInstanceOf(IllegalArgumentException.class);
            assertThat(values).containsOnly(0);
        }
    }

    private static ChipState fresh(Layout layout, int units) {
        int[] values = new int[layout.slots() * units];
        layout.reset(values, Set.of());
        return layout.save(values, new int[layout.cells()]);
    }

    private static List<String> shown(ChipState state) {
        return state.registers().stream()
                .filter(register -> !register.internal())
                .map(register -> register.name() + " " + register.text())
                .toList();
    }
}
