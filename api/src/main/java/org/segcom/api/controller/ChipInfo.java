package org.segcom.api.controller;

import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.segcom.api.bus.Cycle;
import org.segcom.api.bus.Interval;
import org.segcom.api.bus.Limit;
import org.segcom.api.finding.Rule;

/** What a chip declares about itself. Hosts, checks and reference pages are built from it. Immutable. */
public final class ChipInfo {
    /** How the reset pin acts. */
    public enum ResetPin {
        /** There is none; a trace's {@code reset} stands for the power-on reset. */
        NONE,
        /** The chip is held in reset while the pin is away from its idle level. */
        LEVEL,
        /** Either edge resets the chip, and the level selects the interface. */
        EITHER_EDGE
    }

    /** The logic supply in volts, and the datasheet section that gives its range. */
    public record Supply(double minimum, double typical, double maximum, String source) {}

    private final String id;
    private final String partNumber;
    private final int units;
    private final Supply supply;
    private final ResetPin resetPin;
    private final List<Limit> resetLimits;
    private final Map<Integer, Rule> exclusiveAccesses;
    private final Map<String, String> straps;
    private final Map<String, String> files;
    private final long blinkInterval;
    private final List<Instruction> instructions;
    private final List<Integer> startUp;
    private final List<Rule> rules;
    private final boolean takesEarlyAccesses;
    private final long deafTime;
    private final Map<String, Integer> resetFills;
    private final Set<String> resetKeeps;
    private final long executionTime;
    private final int busyFlag;
    private final List<Rating> ratings;
    private final List<Probe> probes;

    private ChipInfo(Builder builder) {
        id = builder.id;
        partNumber = builder.partNumber;
        units = builder.units;
        supply = builder.supply;
        resetPin = builder.resetPin;
        resetLimits = builder.resetLimits;
        exclusiveAccesses = Map.copyOf(builder.exclusiveAccesses);
        straps = Collections.unmodifiableMap(new TreeMap<>(builder.straps));
        files = Collections.unmodifiableMap(new TreeMap<>(builder.files));
        blinkInterval = builder.blinkInterval;
        instructions = builder.instructions;
        startUp = builder.startUp;
        rules = builder.rules;
        takesEarlyAccesses = builder.takesEarlyAccesses;
        deafTime = builder.deafTime;
        resetFills = Map.copyOf(builder.resetFills);
        resetKeeps = builder.resetKeeps;
        executionTime = builder.executionTime;
        busyFlag = builder.busyFlag;
        ratings = builder.ratings;
        probes = builder.probes;
    }

    public static Builder builder(String id, String partNumber, Supply supply) {
        return new Builder(id, partNumber, supply);
    }

    /** Returns the id that modules name it by. */
    public String id() {
        return id;
    }

    public String partNumber() {
        return partNumber;
    }

    /** Returns how many enable lines it has. Each is one select of a module. */
    public int units() {
        return units;
    }

    public Supply supply() {
        return supply;
    }

    /** Returns the ranges of its other conditions. Of two for one quantity, the wider comes first. */
    public List<Rating> ratings() {
        return ratings;
    }

    /** Returns the pins outside the bus that a capture may hold, at most one in each role but {@code INPUT}. */
    public List<Probe> probes() {
        return probes;
    }

    public ResetPin resetPin() {
        return resetPin;
    }

    /** Returns its limits on {@link Interval#RESET_PULSE} and {@link Interval#RESET_RECOVERY}, where it has them. */
    public List<Limit> resetLimits() {
        return resetLimits;
    }

    /**
     * Tells whether an access within the reset time is executed, though reported, since real chips are ready sooner.
     */
    public boolean takesEarlyAccesses() {
        return takesEarlyAccesses;
    }

    /** Returns for how long after a reset, in picoseconds, even a chip that takes early accesses drops them. */
    public long deafTime() {
        return deafTime;
    }

    /**
     * Returns the byte that power-on and a reset fill a RAM with, by its name. Any other starts unwritten and is kept.
     */
    public Map<String, Integer> resetFills() {
        return resetFills;
    }

    /** Returns the names of the registers that only power-on sets, and that a reset leaves as they are. */
    public Set<String> resetKeeps() {
        return resetKeeps;
    }

    /** Returns how long a host waits after an ordinary instruction, in picoseconds; or 0. */
    public long executionTime() {
        return executionTime;
    }

    /** Returns the mask of the busy flag in the status, or 0. Where a capture shows that flag, it decides. */
    public int busyFlag() {
        return busyFlag;
    }

    /** Returns, by {@link Cycle} kind, the rule that an access breaks when it reaches more than one select. */
    public Map<Integer, Rule> exclusiveAccesses() {
        return exclusiveAccesses;
    }

    /** Returns what each strap pin means, by name. */
    public Map<String, String> straps() {
        return straps;
    }

    /** Returns what each file that a user may supply holds, by name, such as {@code rom}. */
    public Map<String, String> files() {
        return files;
    }

    /** Returns how long each phase of blinking lasts in picoseconds, or 0 if nothing blinks. */
    public long blinkInterval() {
        return blinkInterval;
    }

    public List<Instruction> instructions() {
        return instructions;
    }

    /** Returns the command bytes of a typical initialisation, which help to recognise the chip's traffic. */
    public List<Integer> startUp() {
        return startUp;
    }

    /** Returns every rule that is the chip's own. */
    public List<Rule> rules() {
        return rules;
    }

    /** Starts as a chip with one unit, a level reset that needs no time, and nothing else. */
    public static final class Builder {
        private final String id;
        private final String partNumber;
        private final Supply supply;
        private int units = 1;
        private ResetPin resetPin = ResetPin.LEVEL;
        private List<Limit> resetLimits = List.of();
        private final Map<Integer, Rule> exclusiveAccesses = new HashMap<>();
        private final Map<String, String> straps = new HashMap<>();
        private final Map<String, String> files = new HashMap<>();
        private long blinkInterval;
        private List<Instruction> instructions = List.of();
        private List<Integer> startUp = List.of();
        private List<Rule> rules = List.of();
        private boolean takesEarlyAccesses;
        private long deafTime;
        private final Map<String, Integer> resetFills = new HashMap<>();
        private Set<String> resetKeeps = Set.of();
        private long executionTime;
        private int busyFlag;
        private List<Rating> ratings = List.of();
        private List<Probe> probes = List.of();

        private Builder(String id, String partNumber, Supply supply) {
            this.id = id;
            this.partNumber = partNumber;
            this.supply = supply;
        }

        public Builder ratings(Rating... ratings) {
            this.ratings = List.of(ratings);
            return this;
        }

        public Builder probes(Probe... probes) {
            this.probes = List.of(probes);
            return this;
        }

        public Builder units(int units) {
            this.units = units;
            return this;
        }

        public Builder reset(ResetPin pin, Limit... limits) {
            resetPin = pin;
            resetLimits = List.of(limits);
            return this;
        }

        public Builder takesEarlyAccesses() {
            takesEarlyAccesses = true;
            return this;
        }

        public Builder takesEarlyAccessesAfter(long time) {
            deafTime = time;
            return takesEarlyAccesses();
        }

        public Builder resetFills(String memory, int value) {
            resetFills.put(memory, value);
            return this;
        }

        public Builder resetKeeps(Collection<String> registers) {
            resetKeeps = Set.copyOf(registers);
            return this;
        }

        public Builder executionTime(long time) {
            executionTime = time;
            return this;
        }

        public Builder busyFlag(int mask) {
            busyFlag = mask;
            return this;
        }

        public Builder exclusive(Rule rule, int... cycleKinds) {
            for (int kind : cycleKinds) {
                exclusiveAccesses.put(kind, rule);
            }
            return this;
        }

        public Builder strap(String name, String meaning) {
            straps.put(name, meaning);
            return this;
        }

        public Builder file(String name, String meaning) {
            files.put(name, meaning);
            return this;
        }

        public Builder blinkInterval(long interval) {
            blinkInterval = interval;
            return this;
        }

        public Builder instructions(List<Instruction> instructions) {
            this.instructions = List.copyOf(instructions);
            return this;
        }

        public Builder startUp(int... commands) {
            startUp = Arrays.stream(commands).boxed().toList();
            return this;
        }

        public Builder rules(List<Rule> rules) {
            this.rules = List.copyOf(rules);
            return this;
        }

        public ChipInfo build() {
            return new ChipInfo(this);
        }
    }
}
