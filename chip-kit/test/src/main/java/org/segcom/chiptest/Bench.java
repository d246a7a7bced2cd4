package org.segcom.chiptest;

import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import org.segcom.api.Time;
import org.segcom.api.capture.Source;
import org.segcom.api.controller.Chip;
import org.segcom.api.controller.Conditions;
import org.segcom.api.controller.Controller;
import org.segcom.api.controller.Memory;
import org.segcom.api.panel.Drive;
import org.segcom.api.panel.Frame;
import org.segcom.api.panel.LcdModule;

/**
 * One chip of a module, driven by bus cycles with no framework. Bytes are written as in a trace, such as {@code "AF
 * B8"} or {@code "00*61"}. Bytes take no time, the chip is never busy or in reset, and findings are the model's alone.
 */
public final class Bench {
    private final Chip chip;
    private final RecordingContext context;
    private @Nullable Controller model;
    private int[] units = {0};

    private Bench(Chip chip, LcdModule module, int slot) {
        this.chip = chip;
        context = new RecordingContext(chip.info(), module, slot);
    }

    /** Sets up the first chip of one of a chip's own modules. */
    public static Bench of(Chip chip, String moduleId) {
        for (LcdModule module : chip.modules()) {
            if (module.id().equals(moduleId)) {
                return of(chip, module, 0);
            }
        }
        throw new IllegalArgumentException(chip.info().partNumber() + " has no module " + moduleId);
    }

    /** Sets up a chip of any module, counted from 0. */
    public static Bench of(Chip chip, LcdModule module, int slot) {
        return new Bench(chip, module, slot);
    }

    /** Names the bus, which is otherwise unknown. */
    public Bench on(String bus) {
        context.setBus(bus);
        return this;
    }

    /** Sets a strap, in place of the module's level for it. Call it before the model is first used. */
    public Bench withStrap(String name, boolean high) {
        context.setStrap(name, high);
        return this;
    }

    public Bench under(Conditions conditions) {
        context.setConditions(conditions);
        return this;
    }

    /**
     * Supplies one of the chip's {@linkplain org.segcom.api.controller.ChipInfo#files() files}. Call it before the
     * model is first used.
     */
    public Bench withFile(String name, Source file) {
        context.addFile(name, file);
        return this;
    }

    /** Makes reviews take the traffic as having begun after initialisation. */
    public Bench beganLate() {
        context.setBeganLate();
        return this;
    }

    /** Chooses the units, from 0, that writes reach. Reads go to the first of them. */
    public Bench select(int... selected) {
        units = selected.clone();
        return this;
    }

    public Bench cmd(String bytes) {
        return send(bytes, (unit, value) -> model().command(unit, value));
    }

    public Bench data(String bytes) {
        return send(bytes, (unit, value) -> model().write(unit, value));
    }

    /** Runs steps between semicolons, such as {@code cmd B8 00; data FF*3; read 2; status; wait 1ms; end; reset}. */
    public Bench run(String steps) {
        for (String step : steps.split(";", -1)) {
            String[] words = step.strip().split(" +", 2);
            switch (words[0]) {
                case "cmd" -> cmd(words[1]);
                case "data" -> data(words[1]);
                case "read" -> read(Integer.parseInt(words[1]));
                case "status" -> status();
                case "wait" -> context.pass(Time.parse(words[1]));
                case "reset" -> reset();
                case "end" -> model().endTransfer(units[0]);
                default -> throw new IllegalArgumentException("There is no step " + words[0]);
            }
        }
        return this;
    }

    public Bench reset() {
        model().reset();
        return this;
    }

    /** Reads the status of a ready chip, and returns it in hex. */
    public String status() {
        return hex(model().status(units[0], Controller.Readiness.READY));
    }

    /** Reads data, and returns it in hex. A byte that a real chip may give otherwise has a question mark after it. */
    public String read(int count) {
        StringJoiner bytes = new StringJoiner(" ");
        for (int index = 0; index < count; index++) {
            bytes.add(hex(model().read(units[0])));
        }
        return bytes.toString();
    }

    /** Returns the model, which is made on first use. */
    public Controller model() {
        if (model == null) {
            model = chip.create(context);
        }
        return model;
    }

    /** Returns the value of a register as people read it. */
    public String register(String name) {
        return model().state().registers().stream()
                .filter(register -> register.name().equals(name))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("There is no register " + name))
                .text();
    }

    /** Returns the cells that have been written in the memory with this index, such as {@code 3,79=FF}: row, column. */
    public List<String> written(int memoryIndex) {
        Memory memory = model().state().memories().get(memoryIndex);
        List<String> cells = new ArrayList<>();
        for (int index = 0; index < memory.size(); index++) {
            if (memory.get(index) != Memory.UNWRITTEN) {
                cells.add(index / memory.columns() + "," + index % memory.columns() + "="
                        + memory.hex(memory.get(index)));
            }
        }
        return cells;
    }

    public Drive drive() {
        return model().drive(false);
    }

    /** Returns this chip's part of the glass in one phase of blinking, as if it were its own timing master. */
    public Frame frame(boolean blinkPhase) {
        return context.frame(model().drive(blinkPhase));
    }

    /** Returns the dark dots of the steady phase, such as {@code 60,15}: x, then y; row by row. */
    public List<String> darkDots() {
        Frame frame = frame(false);
        List<String> dots = new ArrayList<>();
        for (int dot = 0; dot < frame.width() * frame.height(); dot++) {
            if (frame.isDark(dot % frame.width(), dot / frame.width())) {
                dots.add(dot % frame.width() + "," + dot / frame.width());
            }
        }
        return dots;
    }

    /** Returns the {@linkplain Frame#levels levels} of a dot of the glass, such as {@code FF8000}. */
    public String levels(int x, int y) {
        return "%06X".formatted(frame(false).levels(x, y));
    }

    /** Returns each occurrence so far, then those of a review, as {@code warning rule-id: message}. */
    public List<String> findings() {
        return context.findings(model());
    }

    /** Returns the ids of the rules in {@link #findings}, once each. */
    public List<String> rules() {
        return findings().stream()
                .map(finding -> finding.substring(finding.indexOf(' ') + 1, finding.indexOf(':')))
                .distinct()
                .toList();
    }

    /**
     * Returns what else the model told its context, in order: {@code on}, {@code off}, {@code reset}, {@code busy 1
     * ms}, {@code executes 37 us}.
     */
    public List<String> events() {
        return context.events();
    }

    /** Returns the guesses that a review lists. */
    public List<String> assumptions() {
        return context.assumptions(model());
    }

    /** Returns the limits on the bus that was {@linkplain #on named}, such as {@code tCYC6=1000}: in nanoseconds. */
    public List<String> limits(double vdd) {
        String bus = context.bus().orElseThrow();
        return chip.profiles(vdd).stream()
                .filter(profile -> profile.bus().equals(bus))
                .flatMap(profile -> profile.limits().stream())
                .map(limit -> limit.symbol() + "=" + limit.minimum() / Time.NS)
                .distinct()
                .toList();
    }

    RecordingContext context() {
        return context;
    }

    private Bench send(String bytes, ByteAccess access) {
        for (String word : bytes.strip().split(" +", -1)) {
            String[] parts = word.split("\\*", -1);
            int count = parts.length > 1 ? Integer.parseInt(parts[1]) : 1;
            for (int index = 0; index < count; index++) {
                for (int unit : units) {
                    access.write(unit, HexFormat.fromHexDigits(parts[0]));
                }
            }
        }
        return this;
    }

    private static String hex(int result) {
        return String.format(Locale.ROOT, "%02X%s", result & 0xFF, (result & Controller.UNCERTAIN) == 0 ? "" : "?");
    }

    private interface ByteAccess {
        void write(int unit, int value);
    }
}
