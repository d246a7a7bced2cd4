package org.segcom.engine.internal.diagnosis;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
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
import org.segcom.engine.internal.machine.Machine;
import org.segcom.engine.internal.machine.Setup;
import org.segcom.engine.internal.machine.Socket;

/** What a machine drives onto its glass at one moment. */
public final class Display {
    private final Machine machine;
    private final Setup setup;
    private final List<Drive> drives;
    private final List<Optional<Analogue>> analogue;

    /** Looks at a machine. If the traffic began late, it looks at a copy whose display is switched on. */
    public Display(Machine running, boolean beganLate) {
        machine = beganLate ? running.copy() : running;
        if (beganLate) {
            machine.sockets().forEach(socket -> socket.tell(Controller::assumeDisplayOn));
        }
        setup = machine.setup();
        drives = ask(model -> model.drive(false));
        analogue = ask(Controller::analogue);
    }

    /**
     * Checks that a fresh machine can be looked at.
     *
     * @throws InputException if the module bonds lines that its chips do not have, or a plug-in fails
     */
    public static void verify(Machine machine) {
        Display display = new Display(machine, false);
        LcdModule module = display.setup.module();
        for (LcdModule.Area area : module.areas()) {
            int master = module.chips().get(area.commonChip()).timingFrom();
            Drive segments = display.drives.get(area.segmentChip());
            int commons = Math.min(segments.rows(), display.drives.get(master).rows());
            requireLines(module, area.segmentChip(), "segment", area.segments().highest() + 1, segments.segments());
            requireLines(module, area.commonChip(), "common", area.commons().highest() + 1, commons);
        }
        display.screen();
    }

    private static void requireLines(LcdModule module, int chip, String kind, int needed, int present) {
        if (needed > present) {
            throw new InputException("Module " + module.id() + " bonds " + kind + " " + (needed - 1) + " of chip "
                    + (chip + 1) + ", whose last " + kind + " is " + (present - 1));
        }
    }

    public Screen screen() {
        Frame steady = frame(drives);
        long interval = setup.lead().info().blinkInterval();
        Frame other = interval == 0 ? steady : frame(ask(model -> model.drive(true)));
        return new Screen(
                setup.module().glass(),
                setup.options().mirror(),
                steady,
                other,
                interval,
                setup.module().glass().emissive()
                        ? Analogue.IDEAL_CONTRAST * drives.get(0).brightness()
                        : analogue.get(0).map(Analogue::contrast).orElse(Analogue.IDEAL_CONTRAST),
                setup.panel().ask(panel -> panel.text(setup.module(), drives)),
                setup.panel().ask(panel -> panel.characters(setup.module(), drives)));
    }

    Machine machine() {
        return machine;
    }

    /** Returns the lines that cross at each dot, row by row. */
    List<Optional<Panel.Crossing>> crossings() {
        return setup.panel()
                .ask(panel -> List.copyOf(
                        panel.crossings(setup.module(), setup.options().mirror(), drives)));
    }

    List<ChipView> chips(List<Optional<Panel.Crossing>> crossings) {
        List<BitSet> shown = Stream.generate(BitSet::new).limit(drives.size()).toList();
        for (Optional<Panel.Crossing> crossing : crossings) {
            crossing.ifPresent(lines -> markCells(drives.get(lines.chip()), lines, shown.get(lines.chip())));
        }
        List<ChipView> views = new ArrayList<>();
        for (Socket socket : machine.sockets()) {
            int chip = views.size();
            views.add(new ChipView(
                    socket.part().info(),
                    socket.part().provider().version(),
                    socket.ask(Controller::state),
                    drives.get(chip),
                    analogue.get(chip),
                    shown.get(chip).stream().boxed().collect(Collectors.toSet())));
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

    private Frame frame(List<Drive> phase) {
        return setup.panel()
                .ask(panel -> panel.frame(setup.module(), setup.options().mirror(), phase));
    }

    private <R> List<R> ask(Function<Controller, R> question) {
        return machine.sockets().stream().map(socket -> socket.ask(question)).toList();
    }
}
