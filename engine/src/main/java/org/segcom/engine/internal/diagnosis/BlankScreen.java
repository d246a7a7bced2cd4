package org.segcom.engine.internal.diagnosis;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.segcom.api.Place;
import org.segcom.api.controller.Analogue;
import org.segcom.api.controller.Memory;
import org.segcom.api.panel.Drive;
import org.segcom.api.session.ChipView;
import org.segcom.engine.internal.machine.FindingLog;
import org.segcom.engine.internal.machine.Machine;
import org.segcom.engine.internal.machine.MachineConfig;

/** Finds why a screen, or a chip's part of it, shows nothing. */
final class BlankScreen {
    private static final double INVISIBLE_BELOW = 0.1;
    private static final double ALL_DARK_ABOVE = 0.9;

    private final MachineConfig config;
    private final ModuleSnapshot snapshot;
    private final Place end;
    private final FindingLog log;

    BlankScreen(MachineConfig config, ModuleSnapshot snapshot, Place end, FindingLog log) {
        this.config = config;
        this.snapshot = snapshot;
        this.end = end;
        this.log = log;
    }

    void check() {
        List<Integer> asleep = chipsIn(Drive.Mode.POWER_SAVE);
        List<Integer> off = chipsIn(Drive.Mode.OFF);
        for (int chip : asleep) {
            log.add(
                    ScreenRules.POWER_SAVE,
                    chip,
                    ModuleSnapshot.capitalised(snapshot.name(chip)) + " is left in power save",
                    end);
        }
        if (off.size() == snapshot.chips().size()) {
            allOff();
            return;
        }
        for (int chip : off) {
            String how = switchedOn(chip).isEmpty() ? " was never switched on" : " is left off";
            log.add(ScreenRules.CHIP_OFF, chip, "Chip " + (chip + 1) + how + ", so its columns are blank", end);
        }
        if (asleep.isEmpty()
                && snapshot.chips().stream().allMatch(chip -> chip.drive().isPowered())) {
            contrast();
            if (snapshot.screen().frame().darkDots() == 0) {
                nothingDrawn();
            }
        }
    }

    private void allOff() {
        Optional<Place> on = IntStream.range(0, snapshot.chips().size())
                .mapToObj(this::switchedOn)
                .flatMap(Optional::stream)
                .max(Comparator.comparingLong(Place::step));
        if (on.isPresent()) {
            log.add(
                    ScreenRules.LEFT_OFF,
                    0,
                    "The screen is blank: the display was switched on at " + on.get() + ", but is off at the end",
                    end);
        } else {
            log.add(ScreenRules.NEVER_ON, 0, "The screen is blank: the display was never switched on", end);
        }
    }

    private void contrast() {
        snapshot.chips().get(0).analogue().ifPresent(analogue -> {
            String drive = String.format(Locale.ROOT, "A drive of %.2f V at 1/%s bias", analogue.vop(), bias(analogue));
            if (analogue.contrast() < INVISIBLE_BELOW) {
                log.add(
                        ScreenRules.CONTRAST_LOW,
                        0,
                        drive + " gives far too little contrast: the glass looks blank",
                        end);
            } else if (analogue.contrast() > ALL_DARK_ABOVE) {
                log.add(
                        ScreenRules.CONTRAST_HIGH,
                        0,
                        drive + " gives far too much contrast: the glass looks dark",
                        end);
            }
        });
    }

    private static String bias(Analogue analogue) {
        return BigDecimal.valueOf(analogue.bias()).stripTrailingZeros().toPlainString();
    }

    private void nothingDrawn() {
        for (int chip = 0; chip < snapshot.chips().size(); chip++) {
            Optional<Place> hidden = firstHiddenDrawing(chip);
            if (hidden.isPresent() || snapshot.provenance().get(chip).lostData()) {
                log.add(
                        ScreenRules.OFF_GLASS,
                        0,
                        "The screen is blank: all the drawing went to addresses that are off the glass",
                        hidden.orElse(end));
                return;
            }
        }
        log.add(ScreenRules.RAM_BLANK, 0, "The screen is blank: the display is on, but " + ramContent(), end);
    }

    /** Finds hidden RAM that holds something other than zero and other than the blanks on show. */
    private Optional<Place> firstHiddenDrawing(int chip) {
        ChipView view = snapshot.chips().get(chip);
        Set<Integer> blanks = new HashSet<>(Set.of(0, (int) Memory.UNWRITTEN));
        view.shownCells().forEach(cell -> blanks.add(snapshot.valueOf(chip, cell)));
        // On a character display, RAM of which nothing is on show holds glyphs that are not in use.
        boolean characters = snapshot.module().glass().cellWidth() > 0;
        return cells(view)
                .filter(cell ->
                        !characters || view.shownCells().stream().anyMatch(snapshot.memoryOf(chip, cell)::holds))
                .filter(cell -> !blanks.contains(snapshot.valueOf(chip, cell)))
                .mapToObj(cell -> snapshot.provenance().get(chip).lastWrite(cell))
                .flatMap(Optional::stream)
                .min(Comparator.comparingLong(Place::step));
    }

    private String ramContent() {
        int highest = IntStream.range(0, snapshot.chips().size())
                .flatMap(chip -> cells(snapshot.chips().get(chip)).map(cell -> snapshot.valueOf(chip, cell)))
                .max()
                .orElse(Memory.UNWRITTEN);
        if (highest == Memory.UNWRITTEN) {
            return "nothing was written to its RAM";
        }
        return highest == 0 ? "its RAM is all zero" : "its RAM holds only blanks";
    }

    private static IntStream cells(ChipView chip) {
        return chip.state().memories().stream()
                .flatMapToInt(memory -> IntStream.range(memory.firstCell(), memory.firstCell() + memory.size()));
    }

    private Optional<Place> switchedOn(int chip) {
        return snapshot.provenance().get(chip).switchedOn();
    }

    /** A chip that is in power save from reset has no other way to be off, and its user thinks of it as off. */
    private Drive.Mode modeOf(int chip) {
        Drive.Mode mode = snapshot.drive(chip).mode();
        boolean merelyOff = mode == Drive.Mode.POWER_SAVE
                && new Machine(config)
                                .slots()
                                .get(chip)
                                .call(model -> model.drive(false))
                                .mode()
                        == mode;
        return merelyOff ? Drive.Mode.OFF : mode;
    }

    private List<Integer> chipsIn(Drive.Mode mode) {
        return IntStream.range(0, snapshot.chips().size())
                .filter(chip -> modeOf(chip) == mode)
                .boxed()
                .toList();
    }
}
