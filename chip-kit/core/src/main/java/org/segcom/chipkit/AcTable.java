package org.segcom.chipkit;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.segcom.api.Time;
import org.segcom.api.bus.BusProfile;
import org.segcom.api.bus.Interval;
import org.segcom.api.bus.Limit;
import org.segcom.api.bus.OutputHold;

/** Collects the minima of one of a datasheet's AC tables, in nanoseconds, into a {@link BusProfile}. */
public final class AcTable {
    private static final double LOWEST_5V_SUPPLY = 4.5;

    private final String source;
    private final boolean lowSupply;
    private final List<Limit> limits = new ArrayList<>();
    private boolean advisory;
    private Optional<OutputHold> hold = Optional.empty();

    private AcTable(String source, boolean lowSupply) {
        this.source = source;
        this.lowSupply = lowSupply;
    }

    /** Tells whether a datasheet's figures for 3 V hold at a supply, rather than those for 5 V. */
    public static boolean isLowSupply(double vdd) {
        // Assumed: the datasheets leave the range between their two tables open.
        return vdd < LOWEST_5V_SUPPLY;
    }

    /** Starts a table that holds at every supply, given its part number and section. */
    public static AcTable of(String source) {
        return new AcTable(source, false);
    }

    /** Starts a pair of tables, of which the one for 3 V holds below 4.5 V. */
    public static AcTable bySupply(double vdd, String sourceAt5V, String sourceAt3V) {
        boolean low = isLowSupply(vdd);
        return new AcTable(low ? sourceAt3V : sourceAt5V, low);
    }

    /** Says that the limits that follow are not the chip's own, so that breaking one is only a hint. */
    public AcTable advisory() {
        advisory = true;
        return this;
    }

    /** Sets the minimum of the intervals that a symbol stands for. */
    public AcTable min(String symbol, long nanoseconds, Interval... intervals) {
        for (Interval interval : intervals) {
            limits.add(new Limit(interval, symbol, nanoseconds * Time.NS, source, advisory));
        }
        return this;
    }

    /** Sets a minimum that depends on the supply. */
    public AcTable min(String symbol, long at5V, long at3V, Interval... intervals) {
        return min(symbol, lowSupply ? at3V : at5V, intervals);
    }

    /** Sets how long the chip keeps the data of a read after the strobe, at least. */
    public AcTable outputHold(String symbol, long at5V, long at3V) {
        hold = Optional.of(new OutputHold(symbol, (lowSupply ? at3V : at5V) * Time.NS));
        return this;
    }

    /** Returns the profile of a bus with these limits. */
    public BusProfile on(String bus) {
        BusProfile profile = BusProfile.of(bus, limits);
        return hold.map(profile::withOption).orElse(profile);
    }
}
