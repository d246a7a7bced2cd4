package org.segcom.panel.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.segcom.api.panel.Drive;
import org.segcom.api.panel.Drive.Mode;
import org.segcom.api.panel.Frame;
import org.segcom.api.panel.Glass;
import org.segcom.api.panel.LcdModule;
import org.segcom.api.panel.LcdModule.Area;
import org.segcom.api.panel.LcdModule.Bond;
import org.segcom.api.panel.LcdModule.Slot;
import org.segcom.api.panel.Mirror;
import org.segcom.api.panel.Panel;
import org.segcom.api.panel.Panel.Crossing;
import org.segcom.api.panel.Run;

class BondedPanelTest {
    /** Master on the left with the upper commons, slave on the right with the lower ones. */
    private static final LcdModule PAIR = module(
            Glass.of(4, 2),
            2,
            new Bond(0, 0, 2, 1, 0, 0, 0, 0),
            new Bond(2, 0, 2, 1, 1, 0, 0, 0),
            new Bond(0, 1, 2, 1, 0, 0, 1, 1),
            new Bond(2, 1, 2, 1, 1, 0, 1, 1));

    private static final LcdModule FOLDED = module(
            Glass.of(20, 16),
            1,
            new Bond(10, 8, 10, 8, 0, 0, 0, 24),
            new Bond(10, 0, 10, 8, 0, 0, 0, 8),
            new Bond(0, 0, 10, 8, 0, 0, 0, 0),
            new Bond(0, 8, 10, 8, 0, 0, 0, 16));

    private final Panel panel = new BondedPanel();

    @ParameterizedTest
    @CsvSource({"NONE, #.../..##", "X, ...#/##..", "Y, ..##/#...", "XY, ##../...#"})
    void mirrorFlipsTheWholeGlass(Mirror mirror, String expected) {
        List<Drive> drives = List.of(
                drive(Mode.ON, "#.", "..").build(), drive(Mode.ON, "..", "##").build());

        assertThat(rows(panel.frame(PAIR, mirror, drives))).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource({
        "ON, ON, #.#./#.#.",
        "OFF, ON, ..#./..#.",
        "ON, OFF, #.../#...",
        "ON, ALL_LIT, #.##/#.##",
        "POWER_SAVE, ALL_LIT, ..../....",
        "ALL_LIT, POWER_SAVE, ##../...."
    })
    void modesActOnTheLinesOfTheirChip(Mode master, Mode slave, String expected) {
        List<Drive> drives = List.of(
                drive(master, "#.", "#.").build(), drive(slave, "#.", "#.").build());

        assertThat(rows(panel.frame(PAIR, Mirror.NONE, drives))).isEqualTo(expected);
    }

    @Test
    void theMastersScanRulesTheSlavesCommons() {
        List<Drive> drives = List.of(
                drive(Mode.ON, "#.", "..").common(1, 0).build(),
                drive(Mode.ON, ".#", "##").build());

        assertThat(rows(panel.frame(PAIR, Mirror.NONE, drives))).isEqualTo("#..#/#..#");
    }

    @Test
    void unscannedRowsStayClearEvenWhenAllIsLit() {
        Drive masked = drive(Mode.ALL_LIT, "..", "..").common(0, Drive.NONE).build();
        Drive shorter = drive(Mode.ALL_LIT, "..").build();

        assertThat(rows(panel.frame(PAIR, Mirror.NONE, List.of(masked, shorter))))
                .isEqualTo("..../##..");
    }

    @Test
    void crossingsFollowTheMirrorAndIgnoreTheMode() {
        LcdModule module = module(Glass.of(2, 2), 1, new Bond(0, 0, 1, 2, 0, 1, 0, 0));
        Drive drive = drive(Mode.POWER_SAVE, "..", "..").common(1, Drive.NONE).build();

        assertThat(panel.crossings(module, Mirror.XY, List.of(drive)))
                .containsExactly(
                        Optional.empty(),
                        Optional.of(new Crossing(0, 1, 1, Drive.NONE)),
                        Optional.empty(),
                        Optional.of(new Crossing(0, 1, 0, 0)));
    }

    @Test
    void theHalvesOfAFoldedGlassMakeOneLine() {
        assertThat(panel.text(FOLDED, List.of(text(Mode.ON)))).containsExactly("a bc", "defg");
    }

    @Test
    void onlyBondedCharactersAreText() {
        LcdModule module = module(Glass.of(5, 8), 1, new Bond(0, 0, 5, 8, 0, 5, 0, 8));

        assertThat(panel.text(module, List.of(text(Mode.ON)))).containsExactly("c");
    }

    @ParameterizedTest
    @EnumSource(names = {"OFF", "ALL_LIT", "POWER_SAVE"})
    void thereIsNoTextUnlessTheDisplayIsOn(Mode mode) {
        assertThat(panel.text(FOLDED, List.of(text(mode)))).isEmpty();
    }

    @Test
    void aTransposedAreaHasItsSegmentsOnTheRows() {
        Area area = new Area(Run.of(0, 1), Run.of(0, 2), 0, Run.of(0, 2), 0, Run.of(0, 1), true);
        LcdModule module = new LcdModule(
                "test", "", List.of(new Slot("chip", Map.of(), 0)), Glass.of(2, 3), 2, 0, List.of(area), false);
        List<Drive> drives = List.of(drive(Mode.ON, "##.", "..#").text(0, "a").build());

        assertThat(rows(panel.frame(module, Mirror.NONE, drives))).isEqualTo("#./#./.#");
        assertThat(panel.crossings(module, Mirror.NONE, drives).get(5)).contains(new Crossing(0, 2, 1, 1));
        assertThat(panel.text(module, drives)).isEmpty();
    }

    private static Drive text(Mode mode) {
        return Drive.builder(10, 32, mode)
                .text(0, "a ")
                .text(8, "bc")
                .text(16, "de")
                .text(24, "fg")
                .build();
    }

    private static Drive.Builder drive(Mode mode, String... rows) {
        Drive.Builder drive = Drive.builder(rows[0].length(), rows.length, mode);
        for (int row = 0; row < rows.length; row++) {
            for (int segment = 0; segment < rows[row].length(); segment++) {
                drive.dot(segment, row, rows[row].charAt(segment) == '#', Drive.NONE, 0);
            }
        }
        return drive;
    }

    private static LcdModule module(Glass glass, int chips, Bond... bonds) {
        List<Slot> slots = Collections.nCopies(chips, new Slot("chip", Map.of(), 0));
        return new LcdModule("test", "", slots, glass, glass.height(), 0, List.of(bonds));
    }

    private static String rows(Frame frame) {
        return frame.toString().strip().replace('\n', '/');
    }
}
