package org.segcom.chipkit.dcs;

import static org.segcom.chipkit.dcs.DcsRegisters.ADDRESS_MODE;
import static org.segcom.chipkit.dcs.DcsRegisters.AWAKE;
import static org.segcom.chipkit.dcs.DcsRegisters.BGR;
import static org.segcom.chipkit.dcs.DcsRegisters.COLOUR_TABLE;
import static org.segcom.chipkit.dcs.DcsRegisters.COMMAND;
import static org.segcom.chipkit.dcs.DcsRegisters.DISPLAY;
import static org.segcom.chipkit.dcs.DcsRegisters.DRAWN;
import static org.segcom.chipkit.dcs.DcsRegisters.FORMAT;
import static org.segcom.chipkit.dcs.DcsRegisters.FORMAT_SENT;
import static org.segcom.chipkit.dcs.DcsRegisters.GOT_PARAMETER;
import static org.segcom.chipkit.dcs.DcsRegisters.INVERSION;
import static org.segcom.chipkit.dcs.DcsRegisters.INVERSION_SENT;
import static org.segcom.chipkit.dcs.DcsRegisters.INVERTED_LATER;
import static org.segcom.chipkit.dcs.DcsRegisters.LAST_COLUMN;
import static org.segcom.chipkit.dcs.DcsRegisters.LAST_ROW;
import static org.segcom.chipkit.dcs.DcsRegisters.MH;
import static org.segcom.chipkit.dcs.DcsRegisters.ML;
import static org.segcom.chipkit.dcs.DcsRegisters.MODE_SENT;
import static org.segcom.chipkit.dcs.DcsRegisters.MV;
import static org.segcom.chipkit.dcs.DcsRegisters.MX;
import static org.segcom.chipkit.dcs.DcsRegisters.MY;
import static org.segcom.chipkit.dcs.DcsRegisters.PARTIAL;
import static org.segcom.chipkit.dcs.DcsRegisters.PARTIAL_END;
import static org.segcom.chipkit.dcs.DcsRegisters.SCROLLED;
import static org.segcom.chipkit.dcs.DcsRegisters.SCROLLING;
import static org.segcom.chipkit.dcs.DcsRegisters.SCROLL_AREA;
import static org.segcom.chipkit.dcs.DcsRegisters.SCROLL_START;
import static org.segcom.chipkit.dcs.DcsRegisters.STREAM;
import static org.segcom.chipkit.dcs.DcsRegisters.TABLE_LOADED;
import static org.segcom.chipkit.dcs.DcsRegisters.TEARING;
import static org.segcom.chipkit.dcs.DcsRegisters.TOP_AREA;
import static org.segcom.chipkit.dcs.DcsRegisters.TRANSFERRED;
import static org.segcom.chipkit.dcs.DcsRegisters.WIDENED;
import static org.segcom.chipkit.dcs.DcsRegisters.WRITING;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.function.Supplier;
import org.osgi.annotation.versioning.ConsumerType;
import org.segcom.api.bus.CycleBatch;
import org.segcom.api.controller.Controller;
import org.segcom.api.controller.ControllerContext;
import org.segcom.api.controller.Review;
import org.segcom.api.finding.Rule;
import org.segcom.api.panel.Drive;
import org.segcom.api.panel.PixelFormat;
import org.segcom.chipkit.CommonRules;
import org.segcom.chipkit.Layout;
import org.segcom.chipkit.Model;
import org.segcom.chipkit.PictureRules;
import org.segcom.chipkit.Ram;
import org.segcom.chipkit.Register;

/**
 * The model of a {@link DcsChip}: its frame memory, windows, pixel formats, display modes, waits and reads. A subclass
 * returns a table that begins as {@link DcsInstructions#standard()}, and overrides what its own registers change.
 *
 * @param <M> the subclass
 */
@ConsumerType
public abstract class DcsModel<M extends DcsModel<M>> extends Model<M> {
    static final int NOWHERE = 0;
    static final int TO_MEMORY = 1;
    static final int TO_TABLE = 2;
    static final int FROM_MEMORY = 3;

    /** More surplus bytes than any related chip has parameters are taken for dots that lack their command. */
    private static final int MOST_SURPLUS = 64;

    private final DcsChip chip;
    private final DcsChip.Size size;
    private final Ram ram;
    private final FrameMemory memory;
    private final PowerModes power;
    private final WriteCheck writes;
    private final DrawnAreas areas;
    private final LateStart late;

    /** Makes a model, whose layout begins as {@link DcsRegisters#layout}. */
    @SuppressWarnings("this-escape") // The parts do not use the model before the first access.
    protected DcsModel(DcsChip chip, Layout layout, ControllerContext context) {
        super(chip.info(), withMemory(layout, chip.memorySize(context::strap)), context);
        this.chip = chip;
        size = chip.memorySize(context::strap);
        ram = addMemory(new Layout(0), size);
        areas = new DrawnAreas(this);
        memory = new FrameMemory(this, areas);
        power = new PowerModes(this, chip.waits());
        late = new LateStart(this, memory);
        writes = new WriteCheck(this, memory, late);
    }

    private static Layout withMemory(Layout declared, DcsChip.Size size) {
        Layout layout = declared.copy()
                .resetting(LAST_COLUMN, size.columns() - 1)
                .resetting(LAST_ROW, size.rows() - 1)
                .resetting(PARTIAL_END, size.rows() - 1)
                .resetting(SCROLL_AREA, size.rows());
        addMemory(layout, size);
        return layout;
    }

    private static Ram addMemory(Layout layout, DcsChip.Size size) {
        return layout.ram("Frame memory", size.rows(), size.columns(), 3 * Byte.SIZE);
    }

    /** Returns the bits of command 36 that the chip's own registers turn over. By default there are none. */
    protected int addressModeFlips() {
        return 0;
    }

    /** Tells whether the chip's own registers turn the inversion setting over. */
    protected boolean flipsInversion() {
        return false;
    }

    /** Tells whether the first source output shows the last column. */
    protected boolean reversesSources() {
        return false;
    }

    /** Returns the line of the display that a gate output shows, or {@link Drive#NONE}. By default it is its own. */
    protected int lineOfGate(int gate) {
        return gate;
    }

    /**
     * Names the chip's own settings that mirror the picture or change its colours, if they are not as after a reset,
     * such as {@code C0 0C}. Findings about the glass mention them. By default the text is empty.
     */
    protected String overrides() {
        return "";
    }

    /** Tells whether the low byte of a 16-bit dot comes first. */
    protected boolean isLittleEndian() {
        return false;
    }

    /** Tells whether data goes on at the start of a window that is full, as by default, or is ignored. */
    protected boolean wrapsAtEnd() {
        return true;
    }

    /** Tells whether the chip has a value of {@link DcsRegisters#FORMAT}. By default these are 3, 5 and 6. */
    protected boolean hasFormat(int format) {
        return format == Formats.BITS_12 || format == Formats.BITS_16 || format == Formats.BITS_18;
    }

    /** Tells whether Sleep Out has its long wait after a Software Reset that came in sleep mode too, as by default. */
    protected boolean waitsAfterResetInSleep() {
        return true;
    }

    /** Returns the chip's own registers that Software Reset leaves as they are. */
    protected List<Register> keptBySoftwareReset() {
        return List.of();
    }

    /**
     * Returns a byte of the answer to a read command, counted from 0 after any dummy, with its {@linkplain
     * Controller#UNCERTAIN_SHIFT uncertain bits}. By default, the IDs and all unknown answers are uncertain. Command 04
     * asks for DA, DB and DC.
     */
    protected int reply(int command, int index) {
        return Replies.of(this, command, index);
    }

    /** Returns the parameter of command 36 as it was sent. */
    protected final int addressMode() {
        return get(MY) << 7 | get(MX) << 6 | get(MV) << 5 | get(ML) << 4 | get(BGR) << 3 | get(MH) << 2;
    }

    @Override
    public void command(int unit, int value) {
        int awaited = awaited(unit);
        if (WriteCheck.endsWrite(awaited) && !isSet(GOT_PARAMETER)) {
            report(
                    CommonRules.PARAMETER_AS_COMMAND,
                    () -> "Command " + hex(awaited) + " got no parameter: the next byte, " + hex(value)
                            + ", came with A0 (D/C) low, and was taken as a command");
        }
        memory.dropStartOfDot();
        if (WriteCheck.endsWrite(value)) {
            writes.finish();
        }
        set(STREAM, NOWHERE);
        set(TRANSFERRED, 0);
        set(GOT_PARAMETER, 0);
        set(COMMAND, value + 1);
        // Assumed: these two commands alone set their modes, as drivers leave out their last parameter.
        if (value == 0x35) {
            set(TEARING, 1);
        }
        if (value == 0x37 && !isSet(PARTIAL)) {
            set(SCROLLING, 1);
        }
        super.command(unit, value);
    }

    @Override
    public void write(int unit, int value) {
        if (get(STREAM) == TO_MEMORY) {
            if (late.doubtsFormat()) {
                late.widenDots();
            }
            memory.write(value);
        } else if (awaitsParameter(unit)) {
            set(GOT_PARAMETER, 1);
            takenAsParameter(unit, value);
        } else {
            context().tookParameter();
            int index = countTransfer();
            if (get(STREAM) == TO_TABLE && index < COLOUR_TABLE.size()) {
                set(COLOUR_TABLE.get(index), (value & 0x3F) + 1);
                set(TABLE_LOADED, 1);
            } else {
                reportSurplus(get(STREAM) == TO_TABLE ? index - COLOUR_TABLE.size() : index);
            }
        }
    }

    private void reportSurplus(int index) {
        int command = get(COMMAND) - 1;
        if (command < 0) {
            if (context().assumeInitialised(LateStart.DATA_FIRST).isEmpty()) {
                report(CommonRules.DATA_UNEXPECTED, command, () -> "Data came before any command, and was ignored");
            }
        } else if (index == MOST_SURPLUS) {
            report(
                    CommonRules.DATA_UNEXPECTED,
                    command,
                    () -> "More than " + MOST_SURPLUS + " bytes of data followed command " + hex(command)
                            + ", and were ignored: send 2C before the dots");
        } else if (index == 0) {
            instructions()
                    .instruction(command)
                    .ifPresent(row -> report(
                            DcsRules.PARAMETERS_SURPLUS,
                            command,
                            () -> row.name() + " (" + hex(command) + ") got more parameters than the "
                                    + chip.info().partNumber() + " takes, and ignored them"));
        }
    }

    @Override
    public int writeRun(int unit, CycleBatch cycles, int from, int to) {
        return get(STREAM) == TO_MEMORY && !late.doubtsFormat() ? memory.writeRun(cycles, from, to) : 0;
    }

    /** The first read is a dummy. A serial bus makes one of the clocks before the answer, however few they are. */
    @Override
    public int read(int unit) {
        int index = countTransfer();
        if (index == 0) {
            return UNCERTAIN;
        }
        return get(STREAM) == FROM_MEMORY ? memory.read() : reply(get(COMMAND) - 1, index - 1);
    }

    @Override
    public int status(int unit, Readiness readiness) {
        return UNCERTAIN;
    }

    private int countTransfer() {
        int index = get(TRANSFERRED);
        set(TRANSFERRED, Math.min(index + 1, TRANSFERRED.maximum()));
        return index;
    }

    @Override
    public void reset() {
        writes.finish();
        super.reset();
        power.resetByPin();
    }

    @Override
    public void assumeDisplayOn() {
        set(AWAKE, 1);
        set(DISPLAY, 1);
    }

    @Override
    public Drive drive(boolean blinkPhase) {
        return new Scan(this).drive();
    }

    @Override
    public void review(Review review) {
        super.review(review);
        power.review(review);
        new Scan(this).review(review);
        new GlassCheck(this, areas, review).check(writes.review(review));
    }

    void softwareReset() {
        List<Register> kept = new ArrayList<>(keptBySoftwareReset());
        kept.addAll(ADDRESS_MODE);
        kept.addAll(COLOUR_TABLE);
        kept.addAll(List.of(MODE_SENT, FORMAT, FORMAT_SENT, TABLE_LOADED, WIDENED, COMMAND));
        boolean waits = isSet(AWAKE) || waitsAfterResetInSleep();
        resetKeeping(kept);
        set(LAST_COLUMN, Orientation.hostColumns(mode(), size) - 1);
        set(LAST_ROW, Orientation.hostRows(mode(), size) - 1);
        power.resetByCommand(waits);
    }

    void showPartly(boolean partial) {
        set(PARTIAL, partial ? 1 : 0);
        set(SCROLLING, 0);
    }

    void scroll() {
        if (isSet(SCROLLING) && get(SCROLL_START) != get(TOP_AREA)) {
            set(SCROLLED, 1);
        }
    }

    void invert(int on) {
        if (on != get(INVERSION)) {
            set(INVERTED_LATER, get(DRAWN) & get(DISPLAY) & get(AWAKE));
            mark(PictureRules.LEFT_INVERTED);
        }
        set(INVERSION, on);
        set(INVERSION_SENT, 1);
        mark(PictureRules.NEGATIVE);
    }

    void startWrite() {
        late.beforeWrite();
        set(DRAWN, 1);
        set(WRITING, 1);
        set(WIDENED, get(WIDENED) | (get(FORMAT) < Formats.BITS_18 ? 1 : 0));
        set(STREAM, TO_MEMORY);
        areas.startWrite();
        memory.toStartOfWindow();
    }

    void startRead() {
        set(STREAM, FROM_MEMORY);
        memory.toStartOfWindow();
    }

    /** Returns the bits of command 36 as they act. */
    int mode() {
        return addressMode() ^ addressModeFlips();
    }

    boolean inverts() {
        return isSet(INVERSION) != flipsInversion();
    }

    DcsChip chip() {
        return chip;
    }

    DcsChip.Size size() {
        return size;
    }

    Ram ram() {
        return ram;
    }

    PowerModes power() {
        return power;
    }

    // The parts of the model reach what it inherits through the methods below.

    int value(Register register) {
        return get(register);
    }

    boolean is(Register register) {
        return isSet(register);
    }

    void load(Register register, int value) {
        set(register, value);
    }

    int levels(int cell) {
        return content(cell);
    }

    boolean holds(int cell) {
        return isWritten(cell);
    }

    void put(int cell, int levels) {
        store(cell, levels, PixelFormat.FULL);
    }

    void putRun(int first, int stride, CycleBatch cycles, int from, int count, int bytes, IntUnaryOperator toLevels) {
        storeRun(first, stride, cycles, from, count, bytes, toLevels);
    }

    String describe(Register... registers) {
        return settings(registers);
    }

    ControllerContext surroundings() {
        return context();
    }

    Rule rule(Rule rule) {
        return declared(rule);
    }

    void note(Rule rule, Supplier<String> message) {
        report(rule, message);
    }

    void markHere(Rule rule) {
        mark(rule);
    }
}
