package org.segcom.chip.st7565.internal;

import static org.segcom.api.bus.Interval.ADDRESS_HOLD;
import static org.segcom.api.bus.Interval.ADDRESS_SETUP;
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
import static org.segcom.api.bus.Interval.WRITE_IDLE;
import static org.segcom.api.bus.Interval.WRITE_PULSE;

/**
 * The AC limits that the ST7565 and the ST7567 have alike. Each has three columns, of which the last is for 1.8 V.
 *
 * @param source the part number and section
 * @param middle the supply of the second column; the first is for 3.3 V
 */
record SitronixTiming(String source, double vdd, double middle) {
    /** Returns all limits of the 8080 bus but the holds. */
    SupplyTable intel() {
        return table().min("tCYC8", CYCLE, 240, 400, 640)
                .min("tCCLW", WRITE_PULSE, 80, 220, 360)
                .min("tCCHW", WRITE_IDLE, 80, 180, 280)
                .min("tCCLR", READ_PULSE, 140, 220, 360)
                .min("tCCHR", READ_IDLE, 80, 180, 280)
                .min("tAW8", ADDRESS_SETUP, 0, 0, 0)
                .min("tDS8", DATA_SETUP, 40, 40, 80)
                .min("tACC8", READ_ACCESS, 70, 140, 240)
                .outputHold("tOH8", 5, 10, 10);
    }

    /** Returns all limits of the 6800 bus but the holds. Assumed: tEWL is E low, as the rows say and a note denies. */
    SupplyTable motorola() {
        return table().min("tCYC6", CYCLE, 240, 400, 640)
                .min("tEWHW", WRITE_PULSE, 80, 180, 280)
                .min("tEWLW", WRITE_IDLE, 80, 220, 360)
                .min("tEWHR", READ_PULSE, 140, 180, 280)
                .min("tEWLR", READ_IDLE, 80, 220, 360)
                .min("tAW6", ADDRESS_SETUP, 0, 0, 0)
                .min("tDS6", DATA_SETUP, 40, 40, 80)
                .min("tACC6", READ_ACCESS, 70, 140, 240)
                .outputHold("tOH6", 5, 10, 10);
    }

    SupplyTable threeLine() {
        return table().min("tSCYC", CLOCK_PERIOD, 50, 100, 200)
                .min("tSHW", CLOCK_HIGH, 25, 50, 80)
                .min("tSLW", CLOCK_LOW, 25, 50, 80)
                .min("tSDS", DATA_SETUP, 20, 30, 60)
                .min("tSDH", DATA_HOLD, 10, 20, 30)
                .min("tCSS", SELECT_SETUP, 20, 30, 40)
                .min("tCSH", SELECT_HOLD, 40, 60, 100);
    }

    SupplyTable fourLine() {
        return threeLine().min("tSAS", ADDRESS_SETUP, 20, 30, 60).min("tSAH", ADDRESS_HOLD, 10, 20, 30);
    }

    private SupplyTable table() {
        return new SupplyTable(source, vdd, 3.3, middle);
    }
}
