package org.segcom.engine.internal.diagnosis;

import java.util.List;
import java.util.Optional;
import org.segcom.api.InputException;
import org.segcom.api.controller.Memory;
import org.segcom.api.panel.Drive;
import org.segcom.api.panel.LcdModule;
import org.segcom.api.panel.Panel;
import org.segcom.api.panel.Screen;
import org.segcom.api.session.ChipView;
import org.segcom.engine.internal.machine.Provenance;

/**
 * A module's glass and chips at one moment, as plain values that refer to no plug-in.
 *
 * @param crossings the lines that cross at each dot, row by row
 * @param provenance for each chip
 */
record ModuleSnapshot(
        LcdModule module,
        Screen screen,
        List<ChipView> chips,
        List<Optional<Panel.Crossing>> crossings,
        List<Provenance> provenance) {

    static ModuleSnapshot of(DrivenGlass glass) {
        List<Optional<Panel.Crossing>> crossings = glass.crossings();
        return new ModuleSnapshot(
                glass.machine().config().module(),
                glass.screen(),
                glass.chips(crossings),
                crossings,
                glass.machine().slots().stream()
                        .map(slot -> slot.provenance().copy())
                        .toList());
    }

    Drive drive(int chip) {
        return chips.get(chip).drive();
    }

    int masterOf(int chip) {
        return module.chips().get(chip).timingFrom();
    }

    /** Returns the RAM cell behind a crossing, or {@link Drive#NONE}. */
    int cellAt(Panel.Crossing lines) {
        return lines.row() == Drive.NONE ? Drive.NONE : drive(lines.chip()).cell(lines.segment(), lines.row());
    }

    Memory memoryOf(int chip, int cell) {
        for (Memory memory : chips.get(chip).state().memories()) {
            if (memory.holds(cell)) {
                return memory;
            }
        }
        throw new InputException(chips.get(chip).info().id() + " shows cell " + cell + ", which none of its RAM holds");
    }

    /** Returns a cell's byte, or {@link Memory#UNWRITTEN}. */
    int valueOf(int chip, int cell) {
        Memory memory = memoryOf(chip, cell);
        return memory.get(cell - memory.firstCell());
    }

    /** Returns what keeps RAM from deciding a dot, as a clause; empty if nothing does. */
    Optional<String> override(int x, int y, Panel.Crossing lines) {
        int commonChip = commonChipAt(x, y);
        for (int chip : new int[] {lines.chip(), commonChip, masterOf(lines.chip()), masterOf(commonChip)}) {
            if (drive(chip).mode() == Drive.Mode.POWER_SAVE) {
                return Optional.of(name(chip) + " is in power save");
            }
        }
        if (!drive(lines.chip()).isPowered()) {
            return Optional.of(name(lines.chip()) + " has no supply or clock for its outputs");
        }
        return switch (drive(lines.chip()).mode()) {
            case OFF -> Optional.of(name(lines.chip()) + " is switched off");
            case ALL_LIT -> Optional.of(name(lines.chip()) + " lights every dot");
            case ON, POWER_SAVE -> Optional.empty();
        };
    }

    /** Names a chip within a sentence. */
    String name(int chip) {
        return chips.size() == 1 ? "the display" : "chip " + (chip + 1);
    }

    static String capitalised(String text) {
        return Character.toUpperCase(text.charAt(0)) + text.substring(1);
    }

    private int commonChipAt(int shownX, int shownY) {
        int x = screen.mirror().flipsX() ? module.glass().width() - 1 - shownX : shownX;
        int y = screen.mirror().flipsY() ? module.glass().height() - 1 - shownY : shownY;
        for (LcdModule.Area area : module.areas()) {
            if (area.x().contains(x) && area.y().contains(y)) {
                return area.commonChip();
            }
        }
        return 0;
    }
}
