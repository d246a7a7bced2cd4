package org.segcom.chip.sharp.internal;

import static org.segcom.api.bus.Interval.CLOCK_HIGH;
import static org.segcom.api.bus.Interval.CLOCK_LOW;
import static org.segcom.api.bus.Interval.CLOCK_PERIOD;
import static org.segcom.api.bus.Interval.DATA_HOLD;
import static org.segcom.api.bus.Interval.DATA_SETUP;
import static org.segcom.api.bus.Interval.SELECT_HOLD;
import static org.segcom.api.bus.Interval.SELECT_IDLE;
import static org.segcom.api.bus.Interval.SELECT_SETUP;

import java.util.List;
import org.segcom.api.Time;
import org.segcom.api.bus.BusProfile;
import org.segcom.api.bus.Limit;
import org.segcom.api.bus.TransferEnds;
import org.segcom.api.controller.ChipInfo;
import org.segcom.api.controller.Rating;
import org.segcom.chipkit.AcTable;

/**
 * The figures by which memory LCDs differ, besides their size.
 *
 * @param source where the timing limits come from
 * @param borrowed true if they are another panel's, so that breaking one is only a hint
 * @param profile the bus with its limits
 * @param extcominHigh the shortest pulse on EXTCOMIN, in nanoseconds
 * @param extcominHertz its highest frequency
 * @param ratings the ranges besides the supply's
 */
record Specification(
        ChipInfo.Supply supply,
        String source,
        boolean borrowed,
        BusProfile profile,
        long extcominHigh,
        long extcominHertz,
        List<Rating> ratings) {
    private static final String TABLES_5V = "LS027B7DH01 6-3";
    private static final String TABLES_3V = "LS013B4DN04 6-3";

    static final Specification LS027B7DH01 = new Specification(
            new ChipInfo.Supply(4.8, 5, 5.5, "LS027B7DH01 6-1"),
            TABLES_5V,
            false,
            profile(AcTable.of(TABLES_5V)
                    .min("fSCLK", 500, CLOCK_PERIOD)
                    .min("twSCLKH", 200, CLOCK_HIGH)
                    .min("twSCLKL", 200, CLOCK_LOW)
                    .min("tsSI", 120, DATA_SETUP)
                    .min("thSI", 190, DATA_HOLD)
                    .min("tsSCS", 3000, SELECT_SETUP)
                    .min("thSCS", 1000, SELECT_HOLD)
                    .min("twSCSL", 1000, SELECT_IDLE)),
            1000,
            20,
            List.of(Rating.of(Rating.Quantity.TEMPERATURE, -20, 70, "LS027B7DH01 Table 5-1")));

    static final Specification LS013B4DN04 = new Specification(
            new ChipInfo.Supply(2.7, 3, 3.3, "LS013B4DN04 6-1"),
            TABLES_3V,
            false,
            at3V(AcTable.of(TABLES_3V).min("fSCLK", 1000, CLOCK_PERIOD)),
            2000,
            60,
            List.of(Rating.of(Rating.Quantity.TEMPERATURE, -10, 60, "LS013B4DN04 Table 5-1")));

    /** For the 3 V panels whose own sheets were not at hand. The dotnet/iot project gives their clock as 1.1 MHz. */
    static final Specification LIKE_LS013B4DN04 = new Specification(
            new ChipInfo.Supply(2.7, 3, 3.3, "assumed, as LS013B4DN04 6-1"),
            TABLES_3V,
            true,
            at3V(AcTable.of(TABLES_3V + ", with a clock of 1.1 MHz").advisory().min("fSCLK", 909, CLOCK_PERIOD)),
            LS013B4DN04.extcominHigh,
            LS013B4DN04.extcominHertz,
            List.of(Rating.of(Rating.Quantity.TEMPERATURE, -10, 60, "LS013B4DN04 Table 5-1")
                    .asAdvisory()));

    /** Returns the limits on EXTCOMIN. */
    Limit[] extcominLimits() {
        return new Limit[] {
            new Limit(CLOCK_HIGH, "twEXTCOMINH", extcominHigh * Time.NS, source, borrowed),
            new Limit(CLOCK_PERIOD, "fEXTCOMIN", 1_000_000 / extcominHertz * Time.US, source, borrowed)
        };
    }

    private static BusProfile at3V(AcTable clock) {
        return profile(clock.min("twSCLKH", 450, CLOCK_HIGH)
                .min("twSCLKL", 450, CLOCK_LOW)
                .min("tsSI", 380, DATA_SETUP)
                .min("thSI", 440, DATA_HOLD)
                .min("tsSCS", 6000, SELECT_SETUP)
                .min("thSCS", 2000, SELECT_HOLD)
                .min("twSCSL", 2000, SELECT_IDLE));
    }

    private static BusProfile profile(AcTable limits) {
        return limits.on("sharp-serial").writeOnly().withOption(new TransferEnds());
    }
}
