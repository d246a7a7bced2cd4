package org.segcom.chipkit.dcs;

import static org.segcom.chipkit.dcs.DcsRegisters.ASLEEP_SINCE;
import static org.segcom.chipkit.dcs.DcsRegisters.AWAKE;
import static org.segcom.chipkit.dcs.DcsRegisters.DISPLAY;
import static org.segcom.chipkit.dcs.DcsRegisters.DRAWN;
import static org.segcom.chipkit.dcs.DcsRegisters.WAS_RESET;
import static org.segcom.chipkit.dcs.DcsRegisters.WOKEN;

import org.segcom.api.Time;
import org.segcom.api.bus.Interval;
import org.segcom.api.bus.Limit;
import org.segcom.api.controller.Review;
import org.segcom.api.finding.Rule;
import org.segcom.chipkit.PictureRules;

/** Sleep, the display switch, and the waits that go with them. */
final class PowerModes {
    /** Coarse enough for two days to fit a register. */
    private static final long TICK = 100 * Time.US;

    private final DcsModel<?> model;
    private final Limit afterSoftwareReset;
    private final Limit afterSleepOut;
    private final Limit afterSleepIn;
    private final long beforeSleepOut;

    PowerModes(DcsModel<?> model, DcsChip.Waits waits) {
        this.model = model;
        afterSoftwareReset = limit("Software Reset (01)", waits.softwareReset(), waits);
        afterSleepOut = limit("Sleep Out (11)", waits.sleepOut(), waits);
        afterSleepIn = limit("Sleep In (10)", waits.sleepIn(), waits);
        beforeSleepOut = waits.beforeSleepOut() * Time.MS;
    }

    private static Limit limit(String command, int milliseconds, DcsChip.Waits waits) {
        return new Limit(Interval.EXECUTION, command, milliseconds * Time.MS, waits.source(), false);
    }

    void resetByPin() {
        model.load(WAS_RESET, 1);
        delaySleepOut();
    }

    void resetByCommand(boolean delaysSleepOut) {
        model.load(WAS_RESET, 1);
        model.surroundings().resetByCommand();
        model.surroundings().switchedDisplay(false);
        await(afterSoftwareReset, DcsRules.AFTER_SOFTWARE_RESET);
        if (delaysSleepOut && afterSoftwareReset.minimum() < beforeSleepOut) {
            delaySleepOut();
        }
    }

    void sleepIn() {
        if (model.is(AWAKE)) {
            model.load(AWAKE, 0);
            await(afterSleepIn, DcsRules.AFTER_SLEEP_IN);
            if (afterSleepIn.minimum() < beforeSleepOut) {
                delaySleepOut();
            }
        }
    }

    void sleepOut() {
        if (!model.is(AWAKE)) {
            checkTimeAsleep();
            model.load(ASLEEP_SINCE, 0);
            model.load(AWAKE, 1);
            model.load(WOKEN, 1);
            if (model.is(DISPLAY)) {
                switched();
            }
            await(afterSleepOut, DcsRules.AFTER_SLEEP_OUT);
        }
    }

    /** Some drivers send Display On before each frame, so alone it must not pass for an initialisation. */
    void switched() {
        if (model.is(WOKEN) || model.is(WAS_RESET) || !model.is(DISPLAY)) {
            model.surroundings().switchedDisplay(model.is(DISPLAY));
        }
    }

    private void delaySleepOut() {
        model.load(ASLEEP_SINCE, (int) Math.min(model.surroundings().time() / TICK + 1, Integer.MAX_VALUE));
    }

    private void checkTimeAsleep() {
        long waited = model.surroundings().time() - (model.value(ASLEEP_SINCE) - 1) * TICK;
        if (model.is(ASLEEP_SINCE) && waited < beforeSleepOut) {
            String cause = model.is(WOKEN) ? "Sleep In" : "the reset";
            model.note(
                    DcsRules.SLEEP_OUT_EARLY,
                    () -> "Sleep Out (11) came " + (waited < Time.MS ? "less than 1" : waited / Time.MS) + " ms after "
                            + cause + ", and was executed; the datasheet asks for a wait of "
                            + Time.format(beforeSleepOut));
        }
    }

    private void await(Limit time, Rule rule) {
        model.surroundings().nextCommandWaits(time, model.rule(rule));
    }

    /** A chip that was sent to sleep is left to the session, which reports its power save. */
    void review(Review review) {
        if (!model.is(AWAKE) && !model.is(WOKEN) && (model.is(DISPLAY) || model.is(DRAWN))) {
            review.report(
                    model.rule(PictureRules.ASLEEP),
                    () -> "The screen is blank: the chip is still asleep, as "
                            + (model.is(WAS_RESET) ? "no Sleep Out followed the last reset" : "it got no Sleep Out")
                            + ": send 11 and wait " + Time.format(afterSleepOut.minimum())
                            + (model.is(DISPLAY) ? " before 29" : ", then send 29"));
        }
    }
}
