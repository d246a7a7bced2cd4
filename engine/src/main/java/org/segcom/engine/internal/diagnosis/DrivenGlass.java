package org.segcom.engine.internal.diagnosis;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.Stream;
import org.segcom.api.InputException;
import org.segcom.api.controller.Analogue;
import org.segcom.api.controller.Controller;
import org.segcom.api.panel.Drive;
import org.segcom.api.panel.Frame;
import org.segcom.api.panel.LcdModule;
import org.segcom.api.panel.Panel;
import org.segcom.api.panel.Screen;
import org.segcom.api.session.ChipView;
import org.segcom.engine.internal.machine.ChipSlot;
import org.segcom.engine.internal.machine.Machine;
import org.segcom.engine.internal.machine.MachineConfig;

/** What a machine drives onto its glass at one moment. */
public final class DrivenGlass {
    private final Machine machine;
    private final MachineConfig config;
    private final List<Drive> drives;
    private final List<Optional<Analogue>> analogue;

    /**
     * Looks at a machine. If the traffic began late, it looks at a copy whose display is on until it is told otherwise.
     */
    public DrivenGlass(Machine running, boolean beganLate) {
        machine = beganLate ? running.copy() : running;
        if (beganLate) {
            machine.slots().stream()
                    .filter(slot -> !slot.provenance().wasSwitched())
                    .forEach(slot -> slot.run(Controller::assumeDisplayOn));
        }
        config = machine.config();
        drives = drives(false);
        analogue = call(model -> model.analogue().map(this::asProbed));
    }

    /**
     * Checks that a fresh machine can be looked at.
     *
     * @throws InputException if the module bonds lines that its chips do not have, or a plug-in fails
     */
    public static void verify(Machine machine) {
        DrivenGlass glass = new DrivenGlass(machine, false);
        LcdModule module = glass.config.module();
        for (LcdModule.Area area : module.areas()) {
            int master = module.chips().get(area.commonChip()).timingFrom();
            Drive segments = glass.drives.get(area.segmentChip());
            int commons = Math.min(segments.rows(), glass.drives.get(master).rows());
            requireLines(module, area.segmentChip(), "segment", area.segments().highest() + 1, segments.segments());
            requireLines(module, area.commonChip(), "common", area.commons().highest() + 1, commons);
        }
        glass.screen();
    }

    private static void requireLines(LcdModule module, int chip, String kind, int needed, int present) {
        if (needed > present) {
            throw new InputException("Module " + module.id() + " bonds " + kind + " " + (needed - 1) + " of chip "
                    + (chip + 1) + ", whose last " + kind + " is " + (present - 1));
        }
    }

    public Screen screen() {
        Frame steady = frame(drives);
        long interval = config.firstChip().info().blinkInterval();
        Frame other = interval == 0 ? steady : frame(drives(true));
        return new Screen(
                config.module().glass(),
                config.options().mirror(),
                steady,
                other,
                interval,
                config.module().glass().emissive()
                        ? Analogue.IDEAL_CONTRAST * drives.get(0).brightness()
                        : analogue.get(0).map(Analogue::contrast).orElse(Analogue.IDEAL_CONTRAST),
                config.panel().call(panel -> panel.text(config.module(), drives)),
                config.panel().call(panel -> panel.characters(config.module(), drives)));
    }

    Machine machine() {
        return machine;
    }

    /** Returns the lines that cross at each dot, row by row. */
    List<Optional<Panel.Crossing>> crossings() {
        return config.panel()
                .call(panel -> List.copyOf(
                        panel.crossings(config.module(), config.options().mirror(), drives)));
    }

    List<ChipView> chips(List<Optional<Panel.Crossing>> crossings) {
        List<BitSet> shown = Stream.generate(BitSet::new).limit(drives.size()).toList();
        for (Optional<Panel.Crossing> crossing : crossings) {
            crossing.ifPresent(lines -> markCells(drives.get(lines.chip()), lines, shown.get(lines.chip())));
        }
        List<ChipView> views = new ArrayList<>();
        for (ChipSlot slot : machine.slots()) {
            int chip = views.size();
            views.add(new ChipView(
                    slot.chip().info(),
                    slot.chip().provider().version(),
                    slot.call(Controller::state),
                    drives.get(chip),
                    analogue.get(chip),
                    shown.get(chip)));
        }
        return List.copyOf(views);
    }

    private static void markCells(Drive drive, Panel.Crossing lines, BitSet shown) {
        if (lines.row() != Drive.NONE) {
            mark(drive.cell(lines.segment(), lines.row()), shown);
            mark(drive.companion(lines.segment(), lines.row()), shown);
        }
    }

    private static void mark(int cell, BitSet shown) {
        if (cell != Drive.NONE) {
            shown.set(cell);
        }
    }

    private List<Drive> drives(boolean blinkPhase) {
        boolean canDrive = machine.probes().canDrive(machine.place().time());
        return call(model ->
                canDrive ? model.drive(blinkPhase) : model.drive(blinkPhase).unpowered());
    }

    private Analogue asProbed(Analogue model) {
        OptionalDouble probed = machine.probes().frameRate();
        return probed.isEmpty()
                ? model
                : model.withFrameRate(probed.getAsDouble(), "The frame rate is the one that the capture shows.");
    }

    private Frame frame(List<Drive> phase) {
        return config.panel()
                .call(panel -> panel.frame(config.module(), config.options().mirror(), phase));
    }

    private <R> List<R> call(Function<Controller, R> query) {
        return machine.slots().stream().map(slot -> slot.call(query)).toList();
    }
}
