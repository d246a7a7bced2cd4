package org.segcom.chip.sh1106.internal;

import static org.segcom.api.bus.Interval.ADDRESS_HOLD;
import static org.segcom.api.bus.Interval.ADDRESS_SETUP;
import static org.segcom.api.bus.Interval.BUS_FREE;
import static org.segcom.api.bus.Interval.CLOCK_HIGH;
import static org.segcom.api.bus.Interval.CLOCK_LOW;
import static org.segcom.api.bus.Interval.CLOCK_PERIOD;
import static org.segcom.api.bus.Interval.CYCLE;
import static org.segcom.api.bus.Interval.DATA_HOLD;
import static org.segcom.api.bus.Interval.DATA_SETUP;
import static org.segcom.api.bus.Interval.READ_ACCESS;
import static org.segcom.api.bus.Interval.READ_IDLE;
import static org.segcom.api.bus.Interval.READ_PULSE;
import static org.segcom.api.bus.Interval.SELECT_HOLD;
import static org.segcom.api.bus.Interval.SELECT_SETUP;
import static org.segcom.api.bus.Interval.START_HOLD;
import static org.segcom.api.bus.Interval.START_SETUP;
import static org.segcom.api.bus.Interval.STOP_SETUP;
import static org.segcom.api.bus.Interval.WRITE_IDLE;
import static org.segcom.api.bus.Interval.WRITE_PULSE;

import java.util.List;
import java.util.Map;
import org.segcom.api.bus.BusProfile;
import org.segcom.api.bus.ControlBytes;
import org.segcom.chipkit.AcTable;

/** The AC tables, which are the same in both datasheets from 2.4 V up. Below that, most times are twice as long. */
final class Buses {
    private static final double LOWEST_FAST_SUPPLY = 2.4;

    private Buses() {}

    /**
     * Returns the profiles of a chip.
     *
     * @param strobesSlowDown whether the strobes, and the data's setup and output hold, double below 2.4 V as well
     */
    static List<BusProfile> of(String part, double vdd, boolean strobesSlowDown) {
        String table = part + " AC Characteristics ";
        long times = vdd < LOWEST_FAST_SUPPLY ? 2 : 1;
        long strobeTimes = strobesSlowDown ? times : 1;
        return List.of(
                parallel(table + "(1)", "8", times, strobeTimes)
                        .min("tCCLW", 100 * strobeTimes, WRITE_PULSE)
                        .min("tCCLR", 120 * strobeTimes, READ_PULSE)
                        .min("tCCHW", 100 * strobeTimes, WRITE_IDLE)
                        .min("tCCHR", 100 * strobeTimes, READ_IDLE)
                        .outputHold("tCH8", 10 * strobeTimes, 10 * strobeTimes)
                        .on("8080"),
                parallel(table + "(2)", "6", times, strobeTimes)
                        .min("tEWHW", 100 * strobeTimes, WRITE_PULSE)
                        .min("tEWHR", 120 * strobeTimes, READ_PULSE)
                        .min("tEWLW", 100 * strobeTimes, WRITE_IDLE)
                        .min("tEWLR", 100 * strobeTimes, READ_IDLE)
                        .outputHold("tOH6", 10 * strobeTimes, 10 * strobeTimes)
                        .on("6800"),
                serial(table + "(3)", times)
                        .min("tSAS", 150 * times, ADDRESS_SETUP)
                        .min("tSAH", 150 * times, ADDRESS_HOLD)
                        .on("spi")
                        .writeOnly(),
                serial(table + "(4)", times).on("spi3").writeOnly(),
                AcTable.of(table + "(5)")
                        .min("fSCL", 2500, CLOCK_PERIOD)
                        .min("TLOW", 1300, CLOCK_LOW)
                        .min("THIGH", 600, CLOCK_HIGH)
                        .min("TSU:DATA", 100, DATA_SETUP)
                        .min("THD:DATA", 0, DATA_HOLD)
                        .min("TSU:START", 600, START_SETUP)
                        .min("THD:START", 600, START_HOLD)
                        .min("TSU:STOP", 600, STOP_SETUP)
                        .min("TBUF", 1300, BUS_FREE)
                        .on("i2c")
                        .with(new BusProfile.Addressing(0x3C, 0, Map.of("SA0", 1), 0))
                        .withOption(ControlBytes.USUAL));
    }

    private static AcTable parallel(String source, String suffix, long times, long strobeTimes) {
        return AcTable.of(source)
                .min("tCYC" + suffix, 300 * strobeTimes, CYCLE)
                .min("tAS" + suffix, 0, ADDRESS_SETUP)
                .min("tAH" + suffix, 0, ADDRESS_HOLD)
                .min("tDS" + suffix, 40 * strobeTimes, DATA_SETUP)
                .min("tDH" + suffix, 15 * times, DATA_HOLD)
                .min("tACC" + suffix, 140 * times, READ_ACCESS);
    }

    private static AcTable serial(String source, long times) {
        return AcTable.of(source)
                .min("tSCYC", 250 * times, CLOCK_PERIOD)
                .min("tSHW", 100 * times, CLOCK_HIGH)
                .min("tSLW", 100 * times, CLOCK_LOW)
                .min("tCSS", 120 * times, SELECT_SETUP)
                .min("tCSH", 60 * times, SELECT_HOLD)
                .min("tSDS", 100 * times, DATA_SETUP)
                .min("tSDH", 100 * times, DATA_HOLD);
    }
}
