package org.segcom.chiptest;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Supplier;
import org.segcom.api.Time;
import org.segcom.api.bus.Limit;
import org.segcom.api.capture.Source;
import org.segcom.api.controller.ChipInfo;
import org.segcom.api.controller.Conditions;
import org.segcom.api.controller.Controller;
import org.segcom.api.controller.ControllerContext;
import org.segcom.api.controller.Review;
import org.segcom.api.finding.Rule;
import org.segcom.api.panel.Drive;
import org.segcom.api.panel.Frame;
import org.segcom.api.panel.Glass;
import org.segcom.api.panel.LcdModule;

/** Stands in for a session: it gives a model its module, and records its findings and events. */
final class RecordingContext implements ControllerContext {
    private interface DotVisitor {
        void visit(int x, int y, int segment, int row);
    }

    private final LcdModule module;
    private final int slot;
    private final Map<String, Source> files = new HashMap<>();
    private final Map<String, Boolean> straps;
    private final List<String> findings = new ArrayList<>();
    private final List<String> events = new ArrayList<>();
    private final Set<Rule> rulesUsed = new HashSet<>();
    private final BitSet stored = new BitSet();
    private Optional<String> bus = Optional.empty();
    private Conditions conditions;
    private boolean beganLate;
    private long time;

    RecordingContext(ChipInfo info, LcdModule module, int slot) {
        this.module = module;
        this.slot = slot;
        straps = new HashMap<>(module.chips().get(slot).straps());
        conditions = new Conditions(info.supply().typical(), Conditions.ROOM_TEMPERATURE, OptionalDouble.empty());
    }

    @Override
    public Optional<String> bus() {
        return bus;
    }

    @Override
    public boolean strap(String name) {
        return straps.getOrDefault(name, false);
    }

    @Override
    public boolean isStrapped(String name) {
        return straps.containsKey(name);
    }

    @Override
    public Conditions conditions() {
        return conditions;
    }

    @Override
    public double clock() {
        return conditions.clock().orElse(module.clock());
    }

    @Override
    public Optional<Source> file(String name) {
        return Optional.ofNullable(files.get(name));
    }

    @Override
    public void stored(int cell) {
        stored.set(cell);
    }

    @Override
    public void storedRun(int firstCell, int stride, int count) {
        for (int index = 0; index < count; index++) {
            stored(firstCell + index * stride);
        }
    }

    @Override
    public void rotated(int firstCell, int count, int distance) {
        BitSet before = stored.get(firstCell, firstCell + count);
        for (int index = 0; index < count; index++) {
            stored.set(firstCell + Math.floorMod(index + distance, count), before.get(index));
        }
    }

    @Override
    public long time() {
        return time;
    }

    @Override
    public void executes(Limit limit, Rule rule) {
        rulesUsed.add(rule);
        events.add("executes " + Time.format(limit.minimum()));
    }

    @Override
    public Optional<LcdModule> assumeInitialised(String assumption) {
        return beganLate ? Optional.of(module) : Optional.empty();
    }

    @Override
    public void busyFor(long duration, Rule rule) {
        rulesUsed.add(rule);
        events.add("busy " + Time.format(duration));
    }

    @Override
    public void switchedDisplay(boolean on) {
        events.add(on ? "on" : "off");
    }

    @Override
    public void resetByCommand() {
        events.add("reset");
    }

    @Override
    public void mark(Rule rule) {
        rulesUsed.add(rule);
    }

    @Override
    public void report(Rule rule, int subject, Supplier<String> message) {
        findings.add(note(rule, message));
    }

    void setBus(String id) {
        bus = Optional.of(id);
    }

    void setStrap(String name, boolean high) {
        straps.put(name, high);
    }

    void setConditions(Conditions conditions) {
        this.conditions = conditions;
    }

    void pass(long duration) {
        time += duration;
    }

    void setBeganLate() {
        beganLate = true;
    }

    void addFile(String name, Source file) {
        files.put(name, file);
    }

    List<String> events() {
        return List.copyOf(events);
    }

    Set<Rule> rulesUsed() {
        return Set.copyOf(rulesUsed);
    }

    BitSet storedCells() {
        return (BitSet) stored.clone();
    }

    /** Forgets the findings and events so far. */
    void forget() {
        findings.clear();
        events.clear();
    }

    /** Returns the findings so far, followed by those of a review. */
    List<String> findings(Controller model) {
        List<String> all = new ArrayList<>(findings);
        review(model, all, new ArrayList<>());
        return all;
    }

    List<String> assumptions(Controller model) {
        List<String> assumptions = new ArrayList<>();
        review(model, new ArrayList<>(), assumptions);
        return assumptions;
    }

    private void review(Controller model, List<String> found, List<String> assumed) {
        Drive drive = model.drive(false);
        BitSet shown = new BitSet();
        forEachDot(drive, (x, y, segment, row) -> {
            shown.set(drive.cell(segment, row) - Drive.NONE);
            shown.set(drive.companion(segment, row) - Drive.NONE);
        });
        model.review(new Review() {
            @Override
            public LcdModule module() {
                return module;
            }

            @Override
            public boolean isShown(int cell) {
                return shown.get(cell - Drive.NONE);
            }

            @Override
            public boolean beganLate() {
                return beganLate;
            }

            @Override
            public void report(Rule rule, int subject, Supplier<String> message) {
                found.add(note(rule, message));
            }

            @Override
            public void assume(String assumption) {
                assumed.add(assumption);
            }
        });
    }

    Frame frame(Drive drive) {
        Glass glass = module.glass();
        int[] levels = new int[glass.width() * glass.height()];
        forEachDot(drive, (x, y, segment, row) -> levels[y * glass.width() + x] = glass.levels(drive, segment, row));
        return new Frame(glass.width(), glass.height(), drive.format(), levels);
    }

    private void forEachDot(Drive drive, DotVisitor visitor) {
        for (LcdModule.Area area : module.areas()) {
            for (int common = 0; common < area.commons().count() && area.segmentChip() == slot; common++) {
                int row = drive.rowOf(area.commons().at(common));
                for (int segment = 0; segment < area.segments().count() && row != Drive.NONE; segment++) {
                    visitor.visit(
                            area.xAt(segment, common),
                            area.yAt(segment, common),
                            area.segments().at(segment),
                            row);
                }
            }
        }
    }

    private String note(Rule rule, Supplier<String> message) {
        rulesUsed.add(rule);
        return rule.severity().label() + " " + rule.id() + ": " + message.get();
    }
}
