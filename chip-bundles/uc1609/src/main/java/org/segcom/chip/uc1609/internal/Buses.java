package org.segcom.chip.uc1609.internal;

import static org.segcom.api.bus.Interval.ADDRESS_HOLD;
import static org.segcom.api.bus.Interval.ADDRESS_SETUP;
import static org.segcom.api.bus.Interval.BUS_FREE;
import static org.segcom.api.bus.Interval.CLOCK_HIGH;
import static org.segcom.api.bus.Interval.CLOCK_LOW;
import static org.segcom.api.bus.Interval.CLOCK_PERIOD;
import static org.segcom.api.bus.Interval.CYCLE;
import static org.segcom.api.bus.Interval.DATA_HOLD;
import static org.segcom.api.bus.Interval.DATA_SETUP;
import static org.segcom.api.bus.Interval.READ_IDLE;
import static org.segcom.api.bus.Interval.READ_PULSE;
import static org.segcom.api.bus.Interval.SELECT_HOLD;
import static org.segcom.api.bus.Interval.SELECT_SETUP;
import static org.segcom.api.bus.Interval.START_HOLD;
import static org.segcom.api.bus.Interval.START_SETUP;
import static org.segcom.api.bus.Interval.STOP_SETUP;
import static org.segcom.api.bus.Interval.WRITE_IDLE;
import static org.segcom.api.bus.Interval.WRITE_PULSE;

import java.util.Map;
import org.segcom.api.bus.BusProfile;
import org.segcom.api.bus.SecondSelect;
import org.segcom.chipkit.AcTable;

/**
 * The UC1609's buses (AC Characteristics). Where a cycle or a serial clock has a limit for reads and one for writes,
 * that for writes is taken, which is the shorter.
 *
 * @param borrowed true for the UC1601, on which the limits are only advice
 */
record Buses(double vdd, boolean borrowed) {
    private static final double LOWEST_FAST_SUPPLY = 2.5;
    private static final SecondSelect CS1 = new SecondSelect("CS1");

    /** The 8080 and 6800 buses have the same figures, and their symbols end in 80 or 68. */
    BusProfile parallel(String bus, int figure) {
        String end = bus.substring(0, 2);
        return table(figure)
                .min("tCY" + end, ns(110, 190), CYCLE)
                .min("tPWW" + end, ns(40, 80), WRITE_PULSE)
                .min("tPWR" + end, ns(70, 120), READ_PULSE)
                .min("tHPW" + end, ns(40, 80), WRITE_IDLE)
                .min("tHPW" + end, ns(70, 120), READ_IDLE)
                .min("tAS" + end, 5, ADDRESS_SETUP)
                .min("tAH" + end, 10, ADDRESS_HOLD)
                .min("tCSH" + end, 5, SELECT_HOLD)
                .min("tDS" + end, ns(35, 60), DATA_SETUP)
                .min("tDH" + end, 5, DATA_HOLD)
                .on(bus)
                .withOption(CS1);
    }

    BusProfile spi() {
        return serial(17, "S8")
                .min("tDHS8", 10, DATA_HOLD)
                .min("tASS8", 5, ADDRESS_SETUP)
                .min("tAHS8", 10, ADDRESS_HOLD)
                .on("spi")
                .withOption(CS1);
    }

    BusProfile spi3() {
        return serial(18, "S9")
                .min("tDHS9", ns(10, 15), DATA_HOLD)
                .on("spi3")
                .withOption(CS1)
                .writeOnly();
    }

    BusProfile i2c() {
        return table(19)
                .min("tCYI2C", ns(305, 360), CLOCK_PERIOD)
                .min("tLPWI2C", ns(165, 200), CLOCK_LOW)
                .min("tHPWI2C", ns(110, 130), CLOCK_HIGH)
                .min("tSDAI2C", ns(40, 80), DATA_SETUP)
                .min("tHDAI2C", 11, DATA_HOLD)
                .min("tSSTAI2C", ns(28, 33), START_SETUP)
                .min("tHSTAI2C", ns(55, 80), START_HOLD)
                .min("tSSTOI2C", ns(28, 33), STOP_SETUP)
                .min("tBUF", ns(165, 220), BUS_FREE)
                .on("i2c")
                .with(new BusProfile.Addressing(0x38, 1, Map.of("A2", 2, "A3", 4), 0));
    }

    private AcTable serial(int figure, String end) {
        return table(figure)
                .min("tCY" + end, ns(80, 110), CLOCK_PERIOD)
                .min("tLPW" + end, ns(25, 40), CLOCK_LOW)
                .min("tHPW" + end, ns(25, 40), CLOCK_HIGH)
                .min("tCSSA" + end, 10, SELECT_SETUP)
                .min("tCSH" + end, 10, SELECT_HOLD)
                .min("tDS" + end, ns(25, 24), DATA_SETUP);
    }

    private AcTable table(int figure) {
        String source = "UC1609 Figure " + figure;
        return borrowed ? AcTable.of(source + ", borrowed for the UC1601").advisory() : AcTable.of(source);
    }

    private long ns(long fast, long slow) {
        return vdd < LOWEST_FAST_SUPPLY ? slow : fast;
    }
}
