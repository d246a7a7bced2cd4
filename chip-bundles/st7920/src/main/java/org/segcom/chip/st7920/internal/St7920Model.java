package org.segcom.chip.st7920.internal;

import static org.segcom.chip.st7920.internal.Registers.ADDRESS;
import static org.segcom.chip.st7920.internal.Registers.AFTER_ADDRESS;
import static org.segcom.chip.st7920.internal.Registers.CGRAM;
import static org.segcom.chip.st7920.internal.Registers.CHANGED_AT_ONCE;
import static org.segcom.chip.st7920.internal.Registers.DDRAM;
import static org.segcom.chip.st7920.internal.Registers.DISPLAY;
import static org.segcom.chip.st7920.internal.Registers.EIGHT_BITS;
import static org.segcom.chip.st7920.internal.Registers.ENTRY_SHIFT;
import static org.segcom.chip.st7920.internal.Registers.EVER_GRAPHICS;
import static org.segcom.chip.st7920.internal.Registers.EXTENDED;
import static org.segcom.chip.st7920.internal.Registers.GDRAM;
import static org.segcom.chip.st7920.internal.Registers.GRAPHICS;
import static org.segcom.chip.st7920.internal.Registers.HORIZONTAL_DUE;
import static org.segcom.chip.st7920.internal.Registers.INCREMENT;
import static org.segcom.chip.st7920.internal.Registers.LAYOUT;
import static org.segcom.chip.st7920.internal.Registers.LOW_BYTE;
import static org.segcom.chip.st7920.internal.Registers.READS;
import static org.segcom.chip.st7920.internal.Registers.REVERSE;
import static org.segcom.chip.st7920.internal.Registers.SCROLL;
import static org.segcom.chip.st7920.internal.Registers.SCROLL_SELECTED;
import static org.segcom.chip.st7920.internal.Registers.SELECTED_RAM;
import static org.segcom.chip.st7920.internal.Registers.SET_KNOWN;
import static org.segcom.chip.st7920.internal.Registers.SHIFT;
import static org.segcom.chip.st7920.internal.Registers.STANDBY;
import static org.segcom.chip.st7920.internal.Registers.VERTICAL;
import static org.segcom.chip.st7920.internal.Registers.WORDS;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.segcom.api.Time;
import org.segcom.api.bus.Interval;
import org.segcom.api.bus.Limit;
import org.segcom.api.controller.Analogue;
import org.segcom.api.controller.Conditions;
import org.segcom.api.controller.ControllerContext;
import org.segcom.api.controller.Review;
import org.segcom.api.panel.Drive;
import org.segcom.chipkit.CommonRules;
import org.segcom.chipkit.DriveVoltage;
import org.segcom.chipkit.InstructionTable;
import org.segcom.chipkit.Ladder;
import org.segcom.chipkit.Model;
import org.segcom.chipkit.Ram;
import org.segcom.chipkit.character.Font;

/** The ST7920's commands, reads and writes. It gets whole bytes on every bus; {@link Scan} draws. */
final class St7920Model extends Model<St7920Model> {
    private static final List<Ram> RAMS = List.of(DDRAM, CGRAM, GDRAM);
    private static final long CLEAR_TIME = 1600 * Time.US;
    private static final int CLOCKS_EACH_FRAME = 300 * Scan.DUTY;
    private static final int SET_ADDRESS = 0x80;

    /** The supply that the usual glass of a 5 V module is made for; the datasheet allows 3 to 7 V. */
    private static final Ladder LADDER = new Ladder(5, 4.5);

    private final Font font;
    private final Limit execution;
    private final Limit clearing;

    St7920Model(ControllerContext context, Font font) {
        super(St7920.INFO, LAYOUT, context);
        this.font = font;
        execution = atThisClock("execution time", St7920.EXECUTION_TIME);
        clearing = atThisClock("time of Display Clear", CLEAR_TIME);
    }

    @Override
    protected InstructionTable<St7920Model> instructions() {
        return isSet(EXTENDED) ? Instructions.EXTENDED_SET : Instructions.BASIC;
    }

    @Override
    public void command(int unit, int value) {
        // The rest of the command may follow its lone first strobe at once.
        if (!isLoneStrobe(value)) {
            context().executes(execution, St7920Rules.ACCESS_WHILE_BUSY);
        }
        if (value < SET_ADDRESS) {
            endAddress();
        } else if (isSet(AFTER_ADDRESS) && value < SET_ADDRESS + WORDS && assumeGraphics()) {
            selectGraphics(get(ADDRESS));
        }
        set(STANDBY, 0);
        int extended = get(EXTENDED);
        int others = get(EIGHT_BITS) << 1 | get(GRAPHICS);
        super.command(unit, isLoneStrobe(value) ? value & 0xF0 : value);
        if (extended != get(EXTENDED) && others != (get(EIGHT_BITS) << 1 | get(GRAPHICS))) {
            set(CHANGED_AT_ONCE, 1);
            mark(St7920Rules.AT_ONCE);
        }
    }

    @Override
    public String describe(int unit, int value) {
        if (isSet(EXTENDED) && value >= SET_ADDRESS) {
            return "Set GDRAM Address, "
                    + (isSet(HORIZONTAL_DUE) ? "word " + value % WORDS : "row " + value % GDRAM.rows());
        }
        return super.describe(unit, isLoneStrobe(value) ? value & 0xF0 : value);
    }

    @Override
    public void write(int unit, int value) {
        endReads();
        store(accessedCell(), value, 0xFF);
        if (step() && isSet(ENTRY_SHIFT) && DDRAM.equals(selected())) {
            shiftLeft(direction());
        }
    }

    /** Assumed: the dummy read only fetches, and does not step the address. */
    @Override
    public int read(int unit) {
        int cell = accessedCell();
        boolean isDummy = !isSet(READS);
        set(READS, isDummy ? 1 : 2);
        if (isDummy) {
            mark(CommonRules.DUMMY_READ_MISSING);
            return UNCERTAIN;
        }
        step();
        return content(cell) | (isWritten(cell) ? 0 : UNCERTAIN);
    }

    @Override
    public int status(int unit, Readiness readiness) {
        // The datasheet does not say which part of a GDRAM address the counter shows.
        int uncertain = GDRAM.equals(selected()) ? 0x7F << UNCERTAIN_SHIFT : 0;
        return (readiness == Readiness.READY ? 0 : St7920.BUSY_FLAG) | get(ADDRESS) | uncertain;
    }

    @Override
    public void assumeDisplayOn() {
        set(DISPLAY, 1);
    }

    @Override
    public Drive drive(boolean blinkPhase) {
        return new Scan(this::get, this::content, glyphs(), blinkPhase)
                .drive(settings(GRAPHICS, SCROLL, SHIFT, REVERSE));
    }

    @Override
    public Optional<Analogue> analogue() {
        Conditions conditions = context().conditions();
        double vlcd = conditions.vlcd().orElse(LADDER.typicalVlcd());
        return Optional.of(new DriveVoltage(vlcd, conditions.bias().orElse(LADDER.bias()))
                .aboveGround(
                        clock(St7920.TYPICAL_CLOCK) / CLOCKS_EACH_FRAME,
                        OptionalDouble.empty(),
                        Ladder.contrast(vlcd / LADDER.typicalVlcd()),
                        List.of(
                                LADDER.describeBias(conditions),
                                "The glass is taken to suit a V0 of " + LADDER.typicalVlcd() + " V.")));
    }

    @Override
    public void review(Review review) {
        super.review(review);
        if (get(READS) == 1) {
            review.report(declared(CommonRules.DUMMY_READ_MISSING), St7920Model::loneRead);
        }
        if (isSet(CHANGED_AT_ONCE) && !review.beganLate()) {
            review.report(St7920Rules.AT_ONCE, () -> "RE changed together with DL or G; both are taken to have acted");
        }
        boolean drawn = IntStream.range(0, GDRAM.size()).anyMatch(index -> content(GDRAM.firstCell() + index) != 0);
        if (drawn && !isSet(EVER_GRAPHICS)) {
            review.report(St7920Rules.GRAPHICS_OFF, () -> "Graphics were drawn, but never switched on");
        }
        if (isSet(DISPLAY)) {
            glyphs().review(review);
            reviewGuesses(review);
        }
    }

    private void reviewGuesses(Review review) {
        if (isSet(GRAPHICS) && isSet(SHIFT)) {
            review.assume("The display shift is taken to move the text, and not the graphics.");
        }
        if (isSet(SCROLL) && !isSet(SCROLL_SELECTED)) {
            review.assume("The scroll address is taken to stay in force after SR is cleared.");
        }
        if (isSet(REVERSE)) {
            review.assume("Only the line that the last Reverse named is taken to be reversed.");
        }
    }

    void clear() {
        clearText();
        set(INCREMENT, 1);
        home();
        context().busyAtWorst(clearing, St7920Rules.ACCESS_DURING_CLEAR);
    }

    void home() {
        set(SHIFT, 0);
        select(DDRAM, 0);
    }

    void displaySwitched() {
        set(SET_KNOWN, 1);
        context().switchedDisplay(isSet(DISPLAY));
    }

    void selectSet(boolean extended) {
        if (extended && isSet(GRAPHICS) && hasText()) {
            assumeGraphics();
        } else if (extended == isSet(EXTENDED)) {
            set(CHANGED_AT_ONCE, 0);
        }
        set(EXTENDED, extended ? 1 : 0);
        set(SET_KNOWN, 1);
        set(EVER_GRAPHICS, get(EVER_GRAPHICS) | get(GRAPHICS));
    }

    void standBy() {
        set(STANDBY, 1);
    }

    void toggleReverse() {
        set(REVERSE, get(REVERSE) ^ 1);
    }

    void scrollTo(int row) {
        if (isSet(SCROLL_SELECTED)) {
            set(SCROLL, row);
        }
    }

    void shiftLeft(int words) {
        set(SHIFT, Math.floorMod(get(SHIFT) + words, WORDS));
    }

    void moveCursor(int words) {
        select(selected(), addressAfter(words));
    }

    void selectText(int address) {
        select(DDRAM, address);
        set(AFTER_ADDRESS, 1);
    }

    void selectGlyph(int address) {
        if (isSet(SCROLL_SELECTED)) {
            report(
                    St7920Rules.SCROLL_NOT_LEFT,
                    () -> "The CGRAM address was set while SR was 1; it is taken to have acted");
        }
        select(CGRAM, address);
    }

    void selectGraphics(int address) {
        if (!isSet(HORIZONTAL_DUE)) {
            set(VERTICAL, address);
        } else if (address >= WORDS) {
            report(
                    CommonRules.IGNORED_BITS,
                    SET_ADDRESS,
                    () -> "GDRAM word " + address + " is taken as " + address % WORDS);
        }
        select(GDRAM, (isSet(HORIZONTAL_DUE) ? address : get(ADDRESS)) % WORDS);
        set(HORIZONTAL_DUE, get(HORIZONTAL_DUE) ^ 1);
    }

    /** On four data lines the others float high, which must not be taken to switch graphics on. */
    private static boolean isLoneStrobe(int command) {
        return command == 0x2F || command == 0x3F;
    }

    /** For a late capture that turns out to be drawing graphics: what it wrote so far was no text. */
    private boolean assumeGraphics() {
        boolean isLate = !isSet(SET_KNOWN)
                && context()
                        .assumeInitialised("The capture begins while graphics are being drawn, so the extended set is"
                                + " taken to be selected and graphics to be on. Data before that is left out.")
                        .isPresent();
        if (isLate) {
            clearText();
            set(GRAPHICS, 1);
            set(SET_KNOWN, 1);
            selectSet(/* extended= */ true);
        }
        return isLate;
    }

    private boolean hasText() {
        for (int index = 0; index < DDRAM.size(); index++) {
            if (content(DDRAM.firstCell() + index) != ' ') {
                return true;
            }
        }
        return false;
    }

    private void clearText() {
        for (int index = 0; index < DDRAM.size(); index++) {
            store(DDRAM.firstCell() + index, ' ', 0xFF);
        }
    }

    private void select(Ram ram, int address) {
        endReads();
        set(SELECTED_RAM, RAMS.indexOf(ram));
        set(ADDRESS, address);
        set(LOW_BYTE, 0);
        set(AFTER_ADDRESS, 0);
    }

    /** Assumed: anything but its second byte ends a GDRAM address, which then keeps the word that it had. */
    private void endAddress() {
        if (isSet(HORIZONTAL_DUE)) {
            report(St7920Rules.ADDRESS_CUT_SHORT, () -> "Set GDRAM Address got row " + get(VERTICAL) + ", but no word");
        }
        set(HORIZONTAL_DUE, 0);
        set(AFTER_ADDRESS, 0);
    }

    private void endReads() {
        if (get(READS) == 1) {
            report(CommonRules.DUMMY_READ_MISSING, St7920Model::loneRead);
        }
        set(READS, 0);
    }

    /** Makes the checks that data reads and writes share, and returns the addressed cell. */
    private int accessedCell() {
        context().executes(execution, St7920Rules.ACCESS_WHILE_BUSY);
        endAddress();
        set(STANDBY, 0);
        int firstRow = GDRAM.equals(selected()) ? get(VERTICAL) : 0;
        return selected().cell(firstRow, 0) + 2 * get(ADDRESS) + get(LOW_BYTE);
    }

    /** Goes on to the next byte, and tells whether that is in another word. */
    private boolean step() {
        set(LOW_BYTE, get(LOW_BYTE) ^ 1);
        if (!isSet(LOW_BYTE)) {
            set(ADDRESS, addressAfter(direction()));
        }
        return !isSet(LOW_BYTE);
    }

    private int addressAfter(int words) {
        return Math.floorMod(get(ADDRESS) + words, GDRAM.equals(selected()) ? WORDS : ADDRESS.maximum() + 1);
    }

    private Ram selected() {
        return RAMS.get(get(SELECTED_RAM));
    }

    private int direction() {
        return isSet(INCREMENT) ? 1 : -1;
    }

    private Glyphs glyphs() {
        return new Glyphs(this::content, font, context().strap(St7920.BIG5) ? "Big5" : "GB2312");
    }

    private Limit atThisClock(String name, long time) {
        long scaled = Math.round(time * St7920.TYPICAL_CLOCK / clock(St7920.TYPICAL_CLOCK));
        return new Limit(Interval.EXECUTION, name, scaled, St7920Rules.INSTRUCTIONS, false);
    }

    private static String loneRead() {
        return "A lone read follows an address set or a write, so it was the dummy and did not return RAM";
    }
}
