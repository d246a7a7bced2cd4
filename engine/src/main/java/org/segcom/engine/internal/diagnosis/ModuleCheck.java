package org.segcom.engine.internal.diagnosis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.segcom.api.Place;
import org.segcom.api.controller.Memory;
import org.segcom.api.controller.Review;
import org.segcom.api.finding.Finding;
import org.segcom.api.finding.Rule;
import org.segcom.api.finding.Severity;
import org.segcom.api.panel.Drive;
import org.segcom.api.panel.LcdModule;
import org.segcom.api.panel.Mirror;
import org.segcom.api.panel.Panel;
import org.segcom.engine.internal.machine.ChipSlot;
import org.segcom.engine.internal.machine.CycleText;
import org.segcom.engine.internal.machine.FindingLog;
import org.segcom.engine.internal.machine.Machine;
import org.segcom.engine.internal.machine.Provenance;

/** Checks the final state of a module against what its chips and glass need. */
final class ModuleCheck {
    private final Machine machine;
    private final ModuleSnapshot snapshot;
    private final boolean beganLate;
    private final Place end;
    private final FindingLog log = new FindingLog();
    private final List<String> assumptions = new ArrayList<>();
    private final List<Mirror> scans = new ArrayList<>();

    private ModuleCheck(Machine machine, ModuleSnapshot snapshot, boolean beganLate) {
        this.machine = machine;
        this.snapshot = snapshot;
        this.beganLate = beganLate;
        end = machine.place();
    }

    static ModuleCheck of(Machine machine, ModuleSnapshot snapshot, boolean beganLate) {
        ModuleCheck check = new ModuleCheck(machine, snapshot, beganLate);
        check.all();
        return check;
    }

    List<Finding> findings() {
        return Stream.concat(log.findings().stream(), mirrorHint().stream()).toList();
    }

    List<String> assumptions() {
        return assumptions;
    }

    private void all() {
        assumptions.addAll(ConditionCheck.check(machine.config(), log));
        if (machine.connection().filter(pins -> !pins.resolution().timed()).isPresent()) {
            log.add(ScreenRules.UNTIMED, 0, ScreenRules.UNTIMED.summary(), Place.START);
        }
        machine.probes().review(machine.config().firstChip().info(), end, beganLate, log);
        if (machine.addressed() == 0) {
            log.add(ScreenRules.NO_TRAFFIC, 0, "The screen is blank: no byte reached any chip", end);
            return;
        }
        beginning();
        unusedSelects();
        unwrittenRam();
        new BlankScreen(machine.config(), snapshot, end, log).check();
        for (int chip = 0; chip < snapshot.chips().size(); chip++) {
            duty(chip);
            ChipSlot slot = machine.slots().get(chip);
            ChipReview review = new ChipReview(chip, slot.provenance());
            slot.run(model -> model.review(review));
        }
    }

    private void beginning() {
        boolean switched = snapshot.provenance().stream().anyMatch(Provenance::wasSwitched);
        if (beganLate) {
            String message = (machine.config().options().beganLate().isPresent()
                            ? "The traffic is said to have begun late"
                            : "The capture holds no reset and no initialisation, so it may have begun late")
                    + ": the display is assumed to be on from the start, with every other register as after a reset"
                    + (machine.assumptions().isEmpty() ? "." : " or as guessed for the glass.")
                    + (switched ? "" : " If this is all that the firmware sent, the screen would be blank.");
            assumptions.add(message);
            log.add(
                    switched ? ScreenRules.BEGAN_LATE.graded(Severity.INFO, Rule.REMARK) : ScreenRules.BEGAN_LATE,
                    0,
                    message,
                    Place.START);
        } else if (machine.isTakenAsFromStart() && !switched) {
            assumptions.add(
                    "The capture holds the initialisation, so it did not begin late; --began-late yes overrules that.");
        }
    }

    /** Only a picture that all chips flip alike can be put right by flipping the whole glass, and no shapes. */
    private Optional<Finding> mirrorHint() {
        if (scans.size() < snapshot.chips().size()
                || snapshot.module().glass().hasShapes()
                || Set.copyOf(scans).size() > 1
                || scans.get(0) == Mirror.NONE
                || snapshot.screen().mirror() != Mirror.NONE
                || snapshot.screen().frame().darkDots() == 0) {
            return Optional.empty();
        }
        Mirror flip = scans.get(0);
        String how = switch (flip) {
            case X -> "columns run in reverse for this glass, so the picture is mirrored left to right";
            case Y -> "rows run in reverse for this glass, so the picture is mirrored top to bottom";
            default -> "rows and columns run in reverse for this glass, so the picture is upside down";
        };
        return Optional.of(Finding.of(ScreenRules.SCAN_REVERSED, "The " + how, end)
                .suggesting("mirror", flip.name().toLowerCase(Locale.ROOT)));
    }

    private void unusedSelects() {
        int unused =
                ~machine.addressed() & ((1 << machine.config().moduleInterface().selects()) - 1);
        if (unused != 0) {
            boolean chips = snapshot.chips().size()
                    == machine.config().moduleInterface().selects();
            String numbers = CycleText.selects(unused).replace(" ", ", ");
            String subject = Integer.bitCount(unused) == 1
                    ? (chips ? "Chip " : "Half ") + numbers + " was"
                    : (chips ? "Chips " : "Halves ") + numbers + " were";
            log.add(ScreenRules.SELECT_UNUSED, 0, subject + " never addressed", end);
        }
    }

    private void unwrittenRam() {
        if (snapshot.chips().stream().noneMatch(chip -> chip.drive().mode() == Drive.Mode.ON)) {
            return;
        }
        int width = snapshot.screen().frame().width();
        int dots = 0;
        boolean allShowRam = snapshot.chips().stream()
                .allMatch(chip ->
                        chip.drive().mode() == Drive.Mode.ON && chip.drive().isPowered());
        int first = 0;
        for (int dot = 0; dot < snapshot.crossings().size(); dot++) {
            Panel.Crossing lines = snapshot.crossings().get(dot).orElse(null);
            if (lines != null
                    && isUnwritten(lines)
                    && (allShowRam
                            || snapshot.override(dot % width, dot / width, lines)
                                    .isEmpty())
                    && dots++ == 0) {
                first = dot;
            }
        }
        if (dots == 0) {
            return;
        }
        Place switchedOn = snapshot.provenance().stream()
                .flatMap(chip -> chip.switchedOn().stream())
                .max(Comparator.comparingLong(Place::step))
                .orElse(end);
        log.add(
                beganLate ? ScreenRules.UNWRITTEN.graded(Severity.INFO, Rule.REMARK) : ScreenRules.UNWRITTEN,
                0,
                "RAM that " + (beganLate ? "the capture never writes" : "was never written") + " decides " + dots
                        + (dots == 1 ? " dot" : " dots") + " of the picture, the first at " + first % width + ","
                        + first / width
                        + snapshot.screen()
                                .shapeAt(first % width, first / width)
                                .map(shape -> " (" + shape.name() + ")")
                                .orElse(""),
                switchedOn);
    }

    private boolean isUnwritten(Panel.Crossing lines) {
        int cell = snapshot.cellAt(lines);
        return cell != Drive.NONE && snapshot.valueOf(lines.chip(), cell) == Memory.UNWRITTEN;
    }

    private void duty(int chip) {
        Drive drive = snapshot.drive(chip);
        boolean scans = drive.mode() != Drive.Mode.OFF && drive.mode() != Drive.Mode.POWER_SAVE;
        if (beganLate || !scans || drive.duty() == 0) {
            return;
        }
        int master = snapshot.masterOf(chip);
        int meant = master == chip ? dutyOfGlass(drive) : snapshot.drive(master).duty();
        // Some chips always scan an icon row, whether or not the glass has one.
        boolean unbondedIcons = master == chip && !snapshot.module().glass().iconRow() && drive.duty() == meant + 1;
        if (drive.duty() != meant && !unbondedIcons && !scansJustItsOled(drive)) {
            log.add(
                    master == chip ? ScreenRules.DUTY_MISFIT : ScreenRules.DUTY_DIFFERS,
                    chip,
                    ModuleSnapshot.capitalised(snapshot.name(chip)) + " runs at 1/" + drive.duty() + " duty, but "
                            + (master == chip ? "the glass is made for" : "its master at") + " 1/" + meant,
                    snapshot.provenance().get(chip).switchedOn().orElse(end));
        }
    }

    /** A glass that names no duty takes any that reaches all its commons. */
    private int dutyOfGlass(Drive drive) {
        if (snapshot.module().duty() > 0) {
            return snapshot.module().duty();
        }
        return snapshot.crossings().stream()
                .flatMap(Optional::stream)
                .filter(lines -> lines.row() == Drive.NONE)
                .mapToInt(lines -> lines.common() + 1)
                .reduce(drive.duty(), Math::max);
    }

    /** An OLED's duty sets only its brightness, so it may also be scanned in just as many rows as it has commons. */
    private boolean scansJustItsOled(Drive drive) {
        if (!snapshot.module().glass().emissive()) {
            return false;
        }
        Set<Integer> rows = snapshot.crossings().stream()
                .flatMap(Optional::stream)
                .map(Panel.Crossing::row)
                .collect(Collectors.toSet());
        return rows.size() == drive.duty() && !rows.contains(Drive.NONE);
    }

    private final class ChipReview implements Review {
        private final int chip;
        private final Provenance provenance;

        ChipReview(int chip, Provenance provenance) {
            this.chip = chip;
            this.provenance = provenance;
        }

        @Override
        public LcdModule module() {
            return snapshot.module();
        }

        @Override
        public boolean isShown(int cell) {
            return snapshot.chips().get(chip).shownCells().contains(cell);
        }

        @Override
        public boolean beganLate() {
            return beganLate;
        }

        @Override
        public void suggest(Rule rule, String option, String value) {
            log.suggest(rule, option, value);
        }

        @Override
        public void scansInReverse(boolean segments, boolean commons) {
            module().areas().stream()
                    .filter(area -> area.segmentChip() == chip)
                    .findFirst()
                    .ifPresent(area -> {
                        boolean bySegments = segments
                                != (area.segments().step()
                                                * area.segmentPositions().step()
                                        < 0);
                        boolean byCommons = commons
                                != (area.commons().step()
                                                * area.commonPositions().step()
                                        < 0);
                        boolean x = area.transposed() ? byCommons : bySegments;
                        boolean y = area.transposed() ? bySegments : byCommons;
                        scans.add(x ? (y ? Mirror.XY : Mirror.X) : (y ? Mirror.Y : Mirror.NONE));
                    });
        }

        @Override
        public void assume(String assumption) {
            assumptions.add(assumption);
        }

        @Override
        public void report(Rule rule, int subject, Supplier<String> message) {
            log.entry(rule, subject, message, () -> provenance.markOf(rule).orElse(end))
                    .add(1);
        }
    }
}
