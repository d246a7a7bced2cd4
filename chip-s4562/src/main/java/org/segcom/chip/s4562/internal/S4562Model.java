package org.segcom.chip.s4562.internal;

import static org.segcom.chip.s4562.internal.Registers.ADDRESS;
import static org.segcom.chip.s4562.internal.Registers.BIAS;
import static org.segcom.chip.s4562.internal.Registers.COEFFICIENT;
import static org.segcom.chip.s4562.internal.Registers.CONTRAST;
import static org.segcom.chip.s4562.internal.Registers.DDRAM;
import static org.segcom.chip.s4562.internal.Registers.DISPLAY;
import static org.segcom.chip.s4562.internal.Registers.ENTRY_SHIFT;
import static org.segcom.chip.s4562.internal.Registers.EXPANDED;
import static org.segcom.chip.s4562.internal.Registers.H;
import static org.segcom.chip.s4562.internal.Registers.HOLDER;
import static org.segcom.chip.s4562.internal.Registers.HOLDS_WRITE;
import static org.segcom.chip.s4562.internal.Registers.ICONS_ONLY;
import static org.segcom.chip.s4562.internal.Registers.INCREMENT;
import static org.segcom.chip.s4562.internal.Registers.N;
import static org.segcom.chip.s4562.internal.Registers.RAMS;
import static org.segcom.chip.s4562.internal.Registers.SELECTED_RAM;
import static org.segcom.chip.s4562.internal.Registers.SHIFT;

import java.util.Optional;
import org.segcom.api.Time;
import org.segcom.api.controller.Analogue;
import org.segcom.api.controller.ControllerContext;
import org.segcom.api.controller.Review;
import org.segcom.api.panel.Drive;
import org.segcom.chipkit.CommonRules;
import org.segcom.chipkit.InstructionTable;
import org.segcom.chipkit.Model;
import org.segcom.chipkit.Ram;
import org.segcom.chipkit.character.Font;

/** The S-4562A's commands, reads and writes. Where its datasheet is silent, it is assumed to do as the HD44780 does. */
final class S4562Model extends Model<S4562Model> {
    /** Two modules that differ only in the order of their commons. */
    private static final String PLAIN_GLASS = "s4562-12x4";

    private static final String ZIGZAG_GLASS = "s4562-12x4-zigzag";

    private static final int SPACE = 0x20;
    private static final int CLEAR_CLOCKS = 67;
    private static final int STATUS_BUSY = 0x80;
    private static final int FIVE_DOTS = 0x1F;
    private static final int HD44780_FUNCTION_SET = 0x38;
    private static final int HD44780_SECOND_LINE = 0xC0;
    /** Assumed, for the clock that the datasheet gives with each duty. */
    private static final double NOMINAL_FRAME_RATE = 70;

    private final Font font;

    S4562Model(ControllerContext context, Font font) {
        super(S4562.INFO, Registers.LAYOUT, context);
        this.font = font;
    }

    @Override
    protected InstructionTable<S4562Model> instructions() {
        return isSet(EXPANDED) ? Instructions.EXPANDED : Instructions.NORMAL;
    }

    /** Every command of an HD44780 driver is legal here, but two of them are typical enough for a hint. */
    @Override
    public void command(int unit, int value) {
        if (value == HD44780_FUNCTION_SET) {
            report(
                    CommonRules.RELATED_CHIP,
                    () -> "Command 38 selects 8 bits and 2 lines on the HD44780; here it selects 2 lines of 12");
        } else if (value >= HD44780_SECOND_LINE && !isSet(EXPANDED)) {
            report(
                    CommonRules.RELATED_CHIP,
                    1,
                    () -> "Command " + hex(value) + " addresses line 2 or 4 on the HD44780; here bit 6 is ignored, and"
                            + " line 2 begins with command "
                            + hex(0x80 + arrangement().lineLength()));
        }
        super.command(unit, value);
    }

    @Override
    public void write(int unit, int value) {
        boolean isText = isDdramSelected();
        store(addressedCell(), value, isText ? 0xFF : FIVE_DOTS);
        set(HOLDER, value);
        set(HOLDS_WRITE, 1);
        step(direction());
        if (isText && isSet(ENTRY_SHIFT)) {
            shiftLeft(direction());
        }
    }

    @Override
    public int read(int unit) {
        if (isSet(HOLDS_WRITE)) {
            report(S4562Rules.READ_AFTER_WRITE, () -> "Data was read after a write, with no address set between them");
        }
        int result = get(HOLDER) | (isSet(HOLDS_WRITE) || !isWritten(addressedCell()) ? UNCERTAIN : 0);
        moveCursor(direction());
        return result;
    }

    @Override
    public int status(int unit, Readiness readiness) {
        return (readiness == Readiness.READY ? 0 : STATUS_BUSY) | get(ADDRESS);
    }

    @Override
    public void assumeDisplayOn() {
        set(DISPLAY, 1);
    }

    @Override
    public Drive drive(boolean blinkPhase) {
        return new Scan(this::get, this::isWritten, this::content, font, arrangement(), blinkPhase)
                .drive(arrangement().label() + ", "
                        + settings(
                                Registers.WIDE_FONT,
                                SHIFT,
                                Registers.SCROLL_LINES,
                                Registers.SCROLL_CHARACTERS,
                                Registers.SCROLL_DOTS));
    }

    @Override
    public Optional<Analogue> analogue() {
        double usual = arrangement().clock();
        return Optional.of(powerSupply().analogue(NOMINAL_FRAME_RATE * clock(usual) / usual, get(CONTRAST)));
    }

    @Override
    public void review(Review review) {
        super.review(review);
        LineArrangement suited = LineArrangement.forGlassOf(review.module());
        boolean canJudge = !review.beganLate() && review.module().glass().matrixHeight() > 0;
        if (arrangement() != suited && canJudge) {
            review.report(
                    S4562Rules.MODE_MISMATCH,
                    () -> "The chip is set to " + arrangement().label() + ", but the glass is wired for "
                            + suited.label() + " (Function Set " + hex(suited.functionSet()) + ")");
        }
        if (arrangement() != LineArrangement.TWO_BY_12 && canJudge) {
            reviewCommons(review);
        }
        if (isSet(DISPLAY) && !isSet(Registers.POWER_SAVE)) {
            powerSupply().review(review);
        }
        if (isSet(ICONS_ONLY) && isSet(DISPLAY)) {
            review.report(S4562Rules.ICONS_ONLY, () -> "Icon Only Display is in force, so the text is blank");
        }
    }

    private void reviewCommons(Review review) {
        boolean zigzag = isSet(Registers.ZIGZAG);
        if (zigzag != LineArrangement.isZigzag(review.module())) {
            review.report(
                    S4562Rules.COMMONS_MISMATCH,
                    () -> zigzag
                            ? "TC selects zig-zag commons, but the glass is wired in plain order, so its rows are scrambled"
                            : "The glass is wired for zig-zag commons, but TC is clear, so its rows are scrambled");
            if (review.module().id().equals(zigzag ? PLAIN_GLASS : ZIGZAG_GLASS)) {
                review.suggest(S4562Rules.COMMONS_MISMATCH, "module", zigzag ? ZIGZAG_GLASS : PLAIN_GLASS);
            }
        }
        if (zigzag) {
            review.assume("Zig-zag commons are taken to scan COM1, COM17, COM2, COM18 and so on.");
        }
    }

    /** The action of Function Set. */
    void functionSet() {
        mark(S4562Rules.COMMONS_MISMATCH);
    }

    void clear() {
        for (int index = 0; index < DDRAM.size(); index++) {
            store(DDRAM.firstCell() + index, SPACE, 0xFF);
        }
        set(INCREMENT, 1);
        home();
        long duration = Math.round(CLEAR_CLOCKS * Time.S / clock(arrangement().clock()));
        context().busyFor(duration, S4562Rules.ACCESS_DURING_CLEAR);
    }

    void home() {
        set(SHIFT, 0);
        select(DDRAM, 0);
    }

    /** Assumed, from the name Cursor Return. */
    void returnToLineStart() {
        select(
                DDRAM,
                isDdramSelected() ? get(ADDRESS) - get(ADDRESS) % arrangement().lineLength() : 0);
    }

    void displaySwitched() {
        context().switchedDisplay(isSet(DISPLAY));
    }

    void select(Ram ram, int address) {
        set(SELECTED_RAM, RAMS.indexOf(ram));
        set(ADDRESS, address);
        fetch();
    }

    void moveCursor(int cells) {
        step(cells);
        fetch();
    }

    /** The shift is kept modulo 32, which also serves for lines of 16. */
    void shiftLeft(int characters) {
        set(SHIFT, Math.floorMod(get(SHIFT) + characters, SHIFT.maximum() + 1));
    }

    private PowerSupply powerSupply() {
        return new PowerSupply(context().conditions(), PowerSupply.boost(context()), get(BIAS), isSet(COEFFICIENT));
    }

    private LineArrangement arrangement() {
        if (isSet(H)) {
            return LineArrangement.TWO_BY_12;
        }
        return isSet(N) ? LineArrangement.TWO_BY_24 : LineArrangement.FOUR_BY_12;
    }

    private boolean isDdramSelected() {
        return !isSet(SELECTED_RAM);
    }

    private int direction() {
        return isSet(INCREMENT) ? 1 : -1;
    }

    private int addressedCell() {
        return RAMS.get(get(SELECTED_RAM)).firstCell() + get(ADDRESS);
    }

    /** The size of each RAM is a power of two. */
    private void step(int cells) {
        set(ADDRESS, (get(ADDRESS) + cells) & (RAMS.get(get(SELECTED_RAM)).size() - 1));
    }

    private void fetch() {
        set(HOLDER, content(addressedCell()));
        set(HOLDS_WRITE, 0);
    }
}
