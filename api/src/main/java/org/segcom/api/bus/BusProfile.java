package org.segcom.api.bus;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * How a chip uses one bus at one supply voltage. A transport works from this alone, so a chip gets decoding and timing
 * checks without writing any. Start with {@link #of}.
 *
 * @param bus the id of a transport, such as {@code 6800}
 * @param readable false if the chip cannot answer on this bus
 * @param resetIdlesHigh the level of the reset pin while the chip is in use
 * @param turnaround how reads share the data line, on a bus that has only one
 * @param addressing which addresses the chip answers, on a bus that has them
 * @param commands the command bytes that the chip lists, from which a transport can tell a wrong bit order; empty if
 *     they are not known. A session fills them in from the chip's instruction table.
 * @param options whatever else the bus has to know of the chip, one of each type
 */
public record BusProfile(
        String bus,
        List<Limit> limits,
        boolean readable,
        boolean resetIdlesHigh,
        Optional<Turnaround> turnaround,
        Optional<Addressing> addressing,
        Set<Integer> commands,
        Set<Option> options) {

    /** A trait that only some buses care about. It is an immutable value, and a bus may declare types of its own. */
    public interface Option {}

    /**
     * Commands after which the chip drives the data line, until the select ends.
     *
     * @param statusCommand is followed by {@code statusBytes} status bytes
     * @param readCommand is followed by RAM data while A0 is high
     * @param commandsWithParameter commands whose next command byte is a parameter, and so turns nothing around
     */
    public record Turnaround(int statusCommand, int statusBytes, int readCommand, Set<Integer> commandsWithParameter) {
        public Turnaround {
            commandsWithParameter = Set.copyOf(commandsWithParameter);
        }
    }

    /**
     * A chip's 7-bit addresses.
     *
     * @param base the address for commands with every strap low
     * @param dataMask the address bit that stands for A0; or 0 if the chip takes {@link ControlBytes}
     * @param strapMasks the address bit that each strap sets
     * @param spike pulses no longer than this, in picoseconds, are ignored
     */
    public record Addressing(int base, int dataMask, Map<String, Integer> strapMasks, long spike) {
        public Addressing {
            strapMasks = Map.copyOf(strapMasks);
        }
    }

    public BusProfile {
        limits = List.copyOf(limits);
        commands = Set.copyOf(commands);
        options = Set.copyOf(options);
    }

    /** Makes a profile with no options. */
    public BusProfile(
            String bus,
            List<Limit> limits,
            boolean readable,
            boolean resetIdlesHigh,
            Optional<Turnaround> turnaround,
            Optional<Addressing> addressing,
            Set<Integer> commands) {
        this(bus, limits, readable, resetIdlesHigh, turnaround, addressing, commands, Set.of());
    }

    /** Returns the profile of a readable chip whose reset pin idles high. */
    public static BusProfile of(String bus, List<Limit> limits) {
        return new BusProfile(bus, limits, true, true, Optional.empty(), Optional.empty(), Set.of());
    }

    public BusProfile writeOnly() {
        return new BusProfile(bus, limits, false, resetIdlesHigh, turnaround, addressing, commands, options);
    }

    public BusProfile withResetIdlingLow() {
        return new BusProfile(bus, limits, readable, false, turnaround, addressing, commands, options);
    }

    public BusProfile with(Turnaround turnaround) {
        return new BusProfile(
                bus, limits, readable, resetIdlesHigh, Optional.of(turnaround), addressing, commands, options);
    }

    public BusProfile with(Addressing addressing) {
        return new BusProfile(
                bus, limits, readable, resetIdlesHigh, turnaround, Optional.of(addressing), commands, options);
    }

    public BusProfile withCommands(Set<Integer> commands) {
        return new BusProfile(bus, limits, readable, resetIdlesHigh, turnaround, addressing, commands, options);
    }

    public BusProfile withLimits(List<Limit> limits) {
        return new BusProfile(bus, limits, readable, resetIdlesHigh, turnaround, addressing, commands, options);
    }

    /** Adds an option, in place of any other of its type. */
    public BusProfile withOption(Option option) {
        Set<Option> all = new HashSet<>(options);
        all.removeIf(option.getClass()::isInstance);
        all.add(option);
        return new BusProfile(bus, limits, readable, resetIdlesHigh, turnaround, addressing, commands, all);
    }

    public <T extends Option> Optional<T> option(Class<T> type) {
        return options.stream().filter(type::isInstance).map(type::cast).findFirst();
    }

    public Optional<Limit> limit(Interval interval) {
        return limits.stream().filter(limit -> limit.interval() == interval).findFirst();
    }
}
