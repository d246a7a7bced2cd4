package org.segcom.chipkit.oled;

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

import java.util.Map;
import org.segcom.api.bus.BusProfile;
import org.segcom.api.bus.ControlBytes;
import org.segcom.chipkit.AcTable;

/** Solomon Systech's AC tables. Each chip passes the figures, in nanoseconds, in which the datasheets differ. */
public final class SolomonBuses {
    private SolomonBuses() {}

    /** Starts the table of a parallel bus. */
    public static AcTable parallel(String source, int tcycle, int tAS, int tAH, int tDSW, int tDHW) {
        return AcTable.of(source)
                .min("tcycle", tcycle, CYCLE)
                .min("tAS", tAS, ADDRESS_SETUP)
                .min("tAH", tAH, ADDRESS_HOLD)
                .min("tDSW", tDSW, DATA_SETUP)
                .min("tDHW", tDHW, DATA_HOLD);
    }

    /** Adds the strobes of the 8080 bus to a {@link #parallel} table. */
    public static AcTable intel(AcTable parallel, int tPWLR) {
        return parallel.min("tPWLW", 60, WRITE_PULSE)
                .min("tPWLR", tPWLR, READ_PULSE)
                .min("tPWHW", 60, WRITE_IDLE)
                .min("tPWHR", 60, READ_IDLE)
                .min("tCSF", 20, SELECT_HOLD);
    }

    public static AcTable intel(String source, int tAS, int tDHW, int tPWLR) {
        return intel(parallel(source, 300, tAS, 0, 40, tDHW), tPWLR);
    }

    public static AcTable motorola(String source, int tAS, int tDHW, int readPulse) {
        return parallel(source, 300, tAS, 0, 40, tDHW)
                .min("PWCSL (write)", 60, WRITE_PULSE)
                .min("PWCSL (read)", readPulse, READ_PULSE)
                .min("PWCSH", 60, WRITE_IDLE, READ_IDLE);
    }

    /** Adds the times of the chip's outputs to a parallel bus. */
    public static AcTable withReads(int tACC, AcTable bus) {
        return bus.min("tACC", tACC, READ_ACCESS).outputHold("tDHR", 20, 20);
    }

    /** Starts the table of a serial bus. */
    public static AcTable serial(
            String source, int tcycle, int tCLKL, int tCLKH, int tCSS, int tCSH, int tDSW, int tDHW) {
        return AcTable.of(source)
                .min("tcycle", tcycle, CLOCK_PERIOD)
                .min("tCLKL", tCLKL, CLOCK_LOW)
                .min("tCLKH", tCLKH, CLOCK_HIGH)
                .min("tCSS", tCSS, SELECT_SETUP)
                .min("tCSH", tCSH, SELECT_HOLD)
                .min("tDSW", tDSW, DATA_SETUP)
                .min("tDHW", tDHW, DATA_HOLD);
    }

    /** Adds the D/C# pin, whose setup and hold times are alike, to a {@link #serial} table. */
    public static BusProfile spi(AcTable serial, int tAS) {
        return serial.min("tAS", tAS, ADDRESS_SETUP)
                .min("tAH", tAS, ADDRESS_HOLD)
                .on("spi")
                .writeOnly();
    }

    public static BusProfile spi(String source, int tCLKL, int tCLKH, int tCSH, int tDHW) {
        return spi(serial(source, 100, tCLKL, tCLKH, 20, tCSH, 15, tDHW), 15);
    }

    public static BusProfile spi3(AcTable serial) {
        return serial.on("spi3").writeOnly();
    }

    public static BusProfile spi3(String source, int tCLKL, int tCLKH, int tCSH, int tDHW) {
        return spi3(serial(source, 100, tCLKL, tCLKH, 20, tCSH, 15, tDHW));
    }

    /** The chip declares the strap {@code SA0}. */
    public static BusProfile i2c(String source) {
        return AcTable.of(source)
                .min("tcycle", 2500, CLOCK_PERIOD)
                .min("tHSTART", 600, START_HOLD)
                .min("tHD", 300, DATA_HOLD)
                .min("tSD", 100, DATA_SETUP)
                .min("tSSTART", 600, START_SETUP)
                .min("tSSTOP", 600, STOP_SETUP)
                .min("tIDLE", 1300, BUS_FREE)
                .on("i2c")
                .with(new BusProfile.Addressing(0x3C, 0, Map.of("SA0", 1), 0))
                .withOption(ControlBytes.USUAL);
    }
}
