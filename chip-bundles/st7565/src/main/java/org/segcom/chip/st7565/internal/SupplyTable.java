package org.segcom.chip.st7565.internal;

import java.util.Arrays;
import org.segcom.api.bus.BusProfile;
import org.segcom.api.bus.Interval;
import org.segcom.chipkit.AcTable;

/** An AC table that has a column of figures for each of several supplies. */
final class SupplyTable {
    private final AcTable table;
    private final int column;

    /** Takes the lowest supply of each column but the last, from the highest down. */
    SupplyTable(String source, double vdd, double... lowestSupplies) {
        table = AcTable.of(source);
        column = (int)
                Arrays.stream(lowestSupplies).filter(lowest -> vdd < lowest).count();
    }

    /** Sets the minimum of an interval, in nanoseconds for each column. */
    SupplyTable min(String symbol, Interval interval, long... figures) {
        table.min(symbol, figures[column], interval);
        return this;
    }

    SupplyTable outputHold(String symbol, long... figures) {
        table.outputHold(symbol, figures[column], figures[column]);
        return this;
    }

    BusProfile on(String bus) {
        return table.on(bus);
    }
}
