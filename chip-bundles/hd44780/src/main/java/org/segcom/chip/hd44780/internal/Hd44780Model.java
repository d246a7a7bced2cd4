package org.segcom.chip.hd44780.internal;

import static org.segcom.chip.hd44780.internal.Registers.ADDRESS;
import static org.segcom.chip.hd44780.internal.Registers.CGRAM;
import static org.segcom.chip.hd44780.internal.Registers.CHARACTERS;
import static org.segcom.chip.hd44780.internal.Registers.DATA;
import static org.segcom.chip.hd44780.internal.Registers.DDRAM;
import static org.segcom.chip.hd44780.internal.Registers.DISPLAY;
import static org.segcom.chip.hd44780.internal.Registers.EIGHT_BITS;
import static org.segcom.chip.hd44780.internal.Registers.ENTRY_SHIFT;
import static org.segcom.chip.hd44780.internal.Registers.FETCHED;
import static org.segcom.chip.hd44780.internal.Registers.FUNCTION_SET;
import static org.segcom.chip.hd44780.internal.Registers.INCREMENT;
import static org.segcom.chip.hd44780.internal.Registers.IN_CGRAM;
import static org.segcom.chip.hd44780.internal.Registers.LAYOUT;
import static org.segcom.chip.hd44780.internal.Registers.SHIFT;
import static org.segcom.chip.hd44780.internal.Registers.START_UP_STEP;
import static org.segcom.chip.hd44780.internal.Registers.STEP_TIME;
import static org.segcom.chip.hd44780.internal.Registers.TALL_FONT;
import static org.segcom.chip.hd44780.internal.Registers.TWO_LINES;

import java.util.Optional;
import java.util.OptionalDouble;
import org.segcom.api.Time;
import org.segcom.api.bus.Interval;
import org.segcom.api.bus.Limit;
import org.segcom.api.controller.Analogue;
import org.segcom.api.controller.ControllerContext;
import org.segcom.api.controller.Review;
import org.segcom.api.panel.Drive;
import org.segcom.chipkit.InstructionTable;
import org.segcom.chipkit.Ladder;
import org.segcom.chipkit.Model;
import org.segcom.chipkit.character.Font;

/** The HD44780's commands, reads and writes. It gets whole bytes even on four data lines; {@link Scan} draws. */
final class Hd44780Model extends Model<Hd44780Model> {
    private static final long HOME_TIME = 1520 * Time.US;
    private static final int FUNCTION_SET_8_BITS = 0x3;
    private static final int[] START_UP_WAITS_US = {0, 4100, 100, 0};

    /** The supply that the usual glass of a 5 V module is made for; the datasheet allows 3 to 11 V. */
    private static final double TYPICAL_VLCD = 4.5;

    private final Font font;
    private final Limit execution;

    Hd44780Model(ControllerContext context, Font font) {
        super(Hd44780.INFO, LAYOUT, context);
        this.font = font;
        execution = new Limit(
                Interval.EXECUTION,
                "execution time",
                atThisClock(Hd44780.EXECUTION_TIME),
                Hd44780Rules.INSTRUCTIONS,
                false);
    }

    @Override
    protected InstructionTable<Hd44780Model> instructions() {
        return Instructions.TABLE;
    }

    @Override
    public void command(int unit, int value) {
        checkStartUp(value >> 4 == FUNCTION_SET_8_BITS);
        context().executes(execution, Hd44780Rules.ACCESS_WHILE_BUSY);
        super.command(unit, value);
    }

    @Override
    public void write(int unit, int value) {
        store(accessedCell(), value, 0xFF);
        set(DATA, value);
        set(FETCHED, 0);
        step(direction());
        if (isSet(ENTRY_SHIFT) && !isSet(IN_CGRAM)) {
            shiftLeft(direction());
        }
    }

    @Override
    public int read(int unit) {
        boolean isKnown = isWritten(accessedCell()) && isSet(FETCHED);
        if (!isSet(FETCHED)) {
            report(
                    Hd44780Rules.READ_WITHOUT_ADDRESS,
                    () -> "Data was read with no address set since the last write or reset");
        }
        int result = get(DATA) | (isKnown ? 0 : UNCERTAIN);
        moveCursor(direction());
        return result;
    }

    @Override
    public int status(int unit, Readiness readiness) {
        return (readiness == Readiness.READY ? 0 : Hd44780.BUSY_FLAG) | get(ADDRESS);
    }

    @Override
    public void assumeDisplayOn() {
        set(DISPLAY, 1);
    }

    @Override
    public Drive drive(boolean blinkPhase) {
        return new Scan(this::get, this::content, font, lineMode(), blinkPhase)
                .drive(settings(TWO_LINES, TALL_FONT, SHIFT));
    }

    @Override
    public Optional<Analogue> analogue() {
        return Optional.of(new Ladder(lineMode().bias(), TYPICAL_VLCD)
                .analogue(
                        context().conditions(),
                        clock(Hd44780.TYPICAL_CLOCK) / lineMode().clocksEachFrame(),
                        OptionalDouble.empty(),
                        "The chip reverses its drive within each row; the waveforms here reverse it each frame."));
    }

    @Override
    public void review(Review review) {
        super.review(review);
        int wired = review.module().duty();
        if (isSet(DISPLAY) && wired > 0 && lineMode().duty() != wired && (isSet(FUNCTION_SET) || !review.beganLate())) {
            review.report(
                    Hd44780Rules.MODE_MISMATCH,
                    () -> "The chip is set to " + (lineMode() == LineMode.TWO ? "two lines" : "one line") + " (duty 1/"
                            + lineMode().duty() + "), but the glass is wired for duty 1/" + wired
                            + (lineMode().duty() < wired
                                    ? ", so part of it stays blank"
                                    : ", so it is paler than it should be"));
        }
    }

    void clear() {
        for (int index = 0; index < CHARACTERS; index++) {
            store(DDRAM.firstCell() + index, ' ', 0xFF);
        }
        set(INCREMENT, 1);
        home();
    }

    /** Table 6 leaves the time of Clear Display blank, so it is taken to be that of Return Home. */
    void home() {
        set(SHIFT, 0);
        select(/* cgram= */ false, 0);
        context().busyFor(atThisClock(HOME_TIME), Hd44780Rules.ACCESS_DURING_CLEAR);
    }

    void displaySwitched() {
        context().switchedDisplay(isSet(DISPLAY));
    }

    /** It opens every initialisation, and is never needed again. */
    void functionSet() {
        context().resetByCommand();
        set(FUNCTION_SET, 1);
    }

    void select(boolean cgram, int address) {
        set(IN_CGRAM, cgram ? 1 : 0);
        set(ADDRESS, address);
        fetch();
    }

    void moveCursor(int steps) {
        step(steps);
        fetch();
    }

    /** The shift is kept modulo 80, which also serves for lines of 40. */
    void shiftLeft(int characters) {
        set(SHIFT, Math.floorMod(get(SHIFT) + characters, CHARACTERS));
    }

    /** Checks the waits between the start-up's three Function Sets. A chip in 4-bit mode takes the first two as one. */
    private void checkStartUp(boolean isStep) {
        int step = get(START_UP_STEP);
        int now = (int) (context().time() / Time.US) & Integer.MAX_VALUE;
        int waited = (now - get(STEP_TIME)) & Integer.MAX_VALUE;
        // Each time is cut to a whole microsecond.
        if (isStep && waited + 1 < START_UP_WAITS_US[step]) {
            report(
                    Hd44780Rules.START_UP_WAIT,
                    step,
                    () -> "Function Set " + (step + 1) + " of the start-up came " + Time.format(waited * Time.US)
                            + " after the one before, and not " + Time.format(START_UP_WAITS_US[step] * Time.US));
        }
        int next = isSet(EIGHT_BITS) ? Math.min(step + 1, START_UP_STEP.maximum()) : 2;
        set(START_UP_STEP, isStep ? next : 0);
        set(STEP_TIME, isStep ? now : 0);
    }

    /** Makes the checks that data reads and writes share, and returns the addressed cell. */
    private int accessedCell() {
        checkStartUp(false);
        context().executes(execution, Hd44780Rules.ACCESS_WHILE_BUSY);
        if (!isSet(FUNCTION_SET)) {
            context()
                    .assumeInitialised(
                            "The capture has data before any Function Set, so the chip is taken to be set up for"
                                    + " the lines of the glass, and to have been cleared.")
                    .ifPresent(module -> set(TWO_LINES, module.duty() == LineMode.TWO.duty() ? 1 : 0));
        }
        int address = get(ADDRESS);
        LineMode lineMode = lineMode();
        if (!isSet(IN_CGRAM) && !lineMode.has(address)) {
            report(
                    Hd44780Rules.ADDRESS_OUT_OF_RANGE,
                    address,
                    () -> "There is no DDRAM address " + hex(address) + " with "
                            + (lineMode == LineMode.TWO ? "two lines" : "one line") + "; it is taken as "
                            + hex(lineMode.address(lineMode.index(address))));
        }
        return addressedCell();
    }

    private int addressedCell() {
        return isSet(IN_CGRAM)
                ? CGRAM.firstCell() + get(ADDRESS)
                : DDRAM.firstCell() + lineMode().index(get(ADDRESS));
    }

    private void step(int steps) {
        set(
                ADDRESS,
                isSet(IN_CGRAM)
                        ? Math.floorMod(get(ADDRESS) + steps, CGRAM.size())
                        : lineMode().step(get(ADDRESS), steps));
    }

    private void fetch() {
        set(DATA, content(addressedCell()));
        set(FETCHED, 1);
    }

    private int direction() {
        return isSet(INCREMENT) ? 1 : -1;
    }

    private LineMode lineMode() {
        if (isSet(TWO_LINES)) {
            return LineMode.TWO;
        }
        return isSet(TALL_FONT) ? LineMode.ONE_TALL : LineMode.ONE;
    }

    private long atThisClock(long time) {
        return Math.round(time * Hd44780.TYPICAL_CLOCK / clock(Hd44780.TYPICAL_CLOCK));
    }
}
