package org.segcom.chipkit.oled;

import static org.segcom.chipkit.oled.WindowRegisters.AWAITS_REDRAW;
import static org.segcom.chipkit.oled.WindowRegisters.COLUMN;
import static org.segcom.chipkit.oled.WindowRegisters.COLUMN_REMAP;
import static org.segcom.chipkit.oled.WindowRegisters.COM_HALVES;
import static org.segcom.chipkit.oled.WindowRegisters.COM_SCAN;
import static org.segcom.chipkit.oled.WindowRegisters.COM_SPLIT;
import static org.segcom.chipkit.oled.WindowRegisters.CONTRAST;
import static org.segcom.chipkit.oled.WindowRegisters.CONTRAST_B;
import static org.segcom.chipkit.oled.WindowRegisters.CONTRAST_C;
import static org.segcom.chipkit.oled.WindowRegisters.DISPLAY;
import static org.segcom.chipkit.oled.WindowRegisters.DIVIDER;
import static org.segcom.chipkit.oled.WindowRegisters.DRAWN;
import static org.segcom.chipkit.oled.WindowRegisters.FIRST_COLUMN;
import static org.segcom.chipkit.oled.WindowRegisters.FIRST_ROW;
import static org.segcom.chipkit.oled.WindowRegisters.GREY_TABLE;
import static org.segcom.chipkit.oled.WindowRegisters.HELD;
import static org.segcom.chipkit.oled.WindowRegisters.LAST_COMMAND;
import static org.segcom.chipkit.oled.WindowRegisters.LOCKED;
import static org.segcom.chipkit.oled.WindowRegisters.MODE;
import static org.segcom.chipkit.oled.WindowRegisters.MODE_SET_LATER;
import static org.segcom.chipkit.oled.WindowRegisters.MULTIPLEX;
import static org.segcom.chipkit.oled.WindowRegisters.NIBBLE_REMAP;
import static org.segcom.chipkit.oled.WindowRegisters.OFFSET;
import static org.segcom.chipkit.oled.WindowRegisters.OFFSET_SET;
import static org.segcom.chipkit.oled.WindowRegisters.PART;
import static org.segcom.chipkit.oled.WindowRegisters.PHASE_1;
import static org.segcom.chipkit.oled.WindowRegisters.PHASE_2;
import static org.segcom.chipkit.oled.WindowRegisters.READS;
import static org.segcom.chipkit.oled.WindowRegisters.REMAP_SET;
import static org.segcom.chipkit.oled.WindowRegisters.ROW;
import static org.segcom.chipkit.oled.WindowRegisters.SCROLLING;
import static org.segcom.chipkit.oled.WindowRegisters.SHIFTS;
import static org.segcom.chipkit.oled.WindowRegisters.START_LINE;
import static org.segcom.chipkit.oled.WindowRegisters.VERTICAL;
import static org.segcom.chipkit.oled.WindowRegisters.WAS_ON;

import java.util.function.Supplier;
import org.osgi.annotation.versioning.ConsumerType;
import org.segcom.api.bus.CycleBatch;
import org.segcom.api.controller.ChipInfo;
import org.segcom.api.controller.ControllerContext;
import org.segcom.api.controller.Review;
import org.segcom.api.finding.Reporter;
import org.segcom.api.finding.Rule;
import org.segcom.api.panel.Drive;
import org.segcom.api.panel.PixelFormat;
import org.segcom.chipkit.CommonRules;
import org.segcom.chipkit.Model;
import org.segcom.chipkit.PictureRules;
import org.segcom.chipkit.Ram;
import org.segcom.chipkit.Register;

/**
 * A grey or colour OLED controller of Solomon Systech, whose RAM is reached through a window of columns and rows.
 *
 * <p>Assumed: as on the SSD1306, the re-maps of columns and nibbles act on later accesses. All else acts at once.
 *
 * @param <M> the subclass, on which the table's actions work
 */
@ConsumerType
public abstract class WindowModel<M extends WindowModel<M>> extends Model<M> {
    /** The strap of a module whose glass takes each line from two commons. */
    public static final String DUAL_COM_GLASS = "DUALCOM";

    static final int WRITE_RAM = 0x5C;
    static final int READ_RAM = 0x5D;
    static final int SET_COLUMNS = 0x15;
    static final int SET_ROWS = 0x75;
    private static final int SET_OFFSET = 0xA2;
    private static final int SET_LOCK = 0xFD;
    private static final int SET_REMAP = 0xA0;

    private final WindowDesign design;
    private final Ram ram;
    private final WindowScroller scroller;
    private final WindowPointer pointer;
    private final WindowWrites writes;

    @SuppressWarnings("this-escape") // Its parts do not use the model before the first command.
    protected WindowModel(ChipInfo info, WindowDesign design, ControllerContext context) {
        super(info, design.layout(), context);
        this.design = design;
        ram = design.ram();
        scroller = new WindowScroller(this, ram);
        pointer = new WindowPointer(this, design);
        writes = new WindowWrites(this, design, pointer);
    }

    @Override
    public void command(int unit, int value) {
        scroller.catchUp();
        int awaited = awaited(unit);
        if (awaited >= 0 && !design.takesParametersAsData()) {
            super.command(unit, value);
            return;
        }
        if (isSet(LOCKED) && value != SET_LOCK) {
            report(OledRules.ACCESS_WHILE_LOCKED, () -> "Command " + hex(value) + " is ignored after FD 16");
            return;
        }
        if (placesPicture(awaited) && !isSet(PART)) {
            report(
                    CommonRules.PARAMETER_AS_COMMAND,
                    () -> "Command " + hex(awaited) + " got no parameter: the next byte, " + hex(value)
                            + ", came with A0 (D/C) low, and was taken as a command");
        }
        if (awaited >= 0 && isSet(PART)) {
            cutShort(awaited);
        }
        endAccess();
        if (value == SET_COLUMNS || value == SET_ROWS || value == SET_REMAP) {
            writes.finish();
        }
        set(LAST_COMMAND, value + 1);
        super.command(unit, value);
    }

    @Override
    public String describe(int unit, int value) {
        boolean ignored = isSet(LOCKED) && value != SET_LOCK && !awaitsParameter(unit);
        return ignored ? "Ignored, as the chip is locked" : super.describe(unit, value);
    }

    @Override
    public void write(int unit, int value) {
        scroller.catchUp();
        if (isSet(READS)) {
            endAccess();
        }
        if (!goesToRam(unit, value)) {
            return;
        }
        beginDrawing();
        writes.count(1);
        int word = get(HELD) << Byte.SIZE | value;
        DotPacking packing = packing();
        if (get(PART) + 1 < packing.bytes()) {
            set(HELD, word);
            set(PART, get(PART) + 1);
            context().tookParameter();
            return;
        }
        if (get(COLUMN) < design.columns()) {
            for (int dot = 0; dot < packing.dots(); dot++) {
                store(cell(get(COLUMN), get(ROW), dot), packing.toCell(dot).applyAsInt(word), PixelFormat.FULL);
            }
        } else {
            report(CommonRules.WRITE_LOST, () -> "Data was written to a column past the last");
        }
        advance(1);
    }

    @Override
    public int writeRun(int unit, CycleBatch cycles, int from, int to) {
        boolean plain = isSet(DRAWN)
                && !(isSet(PART) || isSet(READS) || isSet(LOCKED) || isSet(SCROLLING) || isSet(AWAITS_REDRAW))
                && (design.takesParametersAsData() ? lastCommand() == WRITE_RAM : !awaitsParameter(unit));
        if (!plain || get(COLUMN) >= design.columns()) {
            return 0;
        }
        DotPacking packing = packing();
        int room = isSet(VERTICAL) ? pointer.lastRow() - get(ROW) : pointer.lastColumn() - get(COLUMN);
        int count = Math.min(room + 1, (to - from) / packing.bytes());
        if (count > 0) {
            writes.count(count * packing.bytes());
            int stride = isSet(VERTICAL) ? ram.columns() : isSet(COLUMN_REMAP) ? -packing.dots() : packing.dots();
            for (int dot = 0; dot < packing.dots(); dot++) {
                int first = cell(get(COLUMN), get(ROW), dot);
                storeRun(first, stride, cycles, from, count, packing.bytes(), packing.toCell(dot));
            }
            advance(count);
        }
        return count * packing.bytes();
    }

    /** Assumed: the dummy read leaves the address where it is. */
    @Override
    public int read(int unit) {
        scroller.catchUp();
        if (isSet(LOCKED)) {
            report(OledRules.ACCESS_WHILE_LOCKED, () -> "A read is ignored after FD 16");
            return UNCERTAIN;
        }
        if (design.takesParametersAsData() && lastCommand() != READ_RAM) {
            report(WindowRules.RAM_NOT_OPENED, READ_RAM, () -> "The RAM is read, but the last command was not 5D");
            return UNCERTAIN;
        }
        if (!isSet(READS)) {
            endAccess();
            set(READS, 1);
            mark(CommonRules.DUMMY_READ_MISSING);
            return UNCERTAIN;
        }
        set(READS, 2);
        DotPacking packing = packing();
        int word = 0;
        boolean known = true;
        for (int dot = 0; dot < packing.dots(); dot++) {
            int cell = cell(get(COLUMN), get(ROW), dot);
            word |= packing.wordOf(dot, content(cell));
            known &= isWritten(cell);
        }
        int bytesLeft = packing.bytes() - 1 - get(PART);
        if (bytesLeft > 0) {
            set(PART, get(PART) + 1);
        } else {
            advance(1);
        }
        int unusedBits = packing.bytes() == 3 ? ~packing.wordOf(0, PixelFormat.FULL) : 0;
        int uncertain = known ? unusedBits >> (Byte.SIZE * bytesLeft) & 0xFF : 0xFF;
        return (word >> (Byte.SIZE * bytesLeft) & 0xFF) | (uncertain << UNCERTAIN_SHIFT);
    }

    /** The datasheets allow the read, but define none of its bits. */
    @Override
    public int status(int unit, Readiness readiness) {
        return UNCERTAIN;
    }

    @Override
    public void assumeDisplayOn() {
        set(DISPLAY, 1);
    }

    @Override
    public boolean isMoving() {
        return isSet(SCROLLING) && isSet(DISPLAY);
    }

    @Override
    public final Drive drive(boolean blinkPhase) {
        return new WindowScan(this, ram).drive(settings(START_LINE, OFFSET, COLUMN_REMAP, COM_SCAN));
    }

    @Override
    public void review(Review review) {
        super.review(review);
        if (get(READS) == 1) {
            review.report(declared(CommonRules.DUMMY_READ_MISSING), WindowModel::loneRead);
        }
        new WindowReview(this, design, review).check(writes.review(review));
    }

    /** Tells whether a row of the scan shows RAM, as by default all do. */
    protected boolean showsRow(int row) {
        return true;
    }

    /** Returns the contrast that is in force; on a colour chip, that of its strongest colour. */
    protected int contrast() {
        return Math.max(get(CONTRAST), Math.max(get(CONTRAST_B), get(CONTRAST_C)));
    }

    protected final WindowScroller scroller() {
        return scroller;
    }

    /** Returns the frames a second, given the typical clock and the clocks of a row beyond its two phases. */
    protected final double frameRate(double typicalClock, int pulseClocks) {
        return clock(typicalClock)
                / ((get(DIVIDER) + 1) * (get(PHASE_1) + get(PHASE_2) + pulseClocks) * (get(MULTIPLEX) + 1));
    }

    /** Returns the cell of one of the dots at an address, or {@link Drive#NONE}. */
    protected final int cell(int column, int row, int dot) {
        int dots = design.dotsInColumn();
        boolean remapped = isSet(COLUMN_REMAP);
        boolean reversed = isSet(NIBBLE_REMAP) != (remapped && design.remap().mirrorsDots());
        return ram.cell(
                row, (remapped ? design.columns() - 1 - column : column) * dots + (reversed ? dots - 1 - dot : dot));
    }

    /** Call it before any write to the RAM. A capture that began late gets its missing set-up here. */
    protected final void beginDrawing() {
        set(AWAITS_REDRAW, 0);
        if (!isSet(DRAWN)) {
            set(DRAWN, 1);
            LateSetUp.assume(this, design, context());
        }
    }

    /** Says that a capture began late, and that the chip has been given the set-up that its glass needs. */
    protected void assumedSetUp() {}

    /** The action of an instruction that loads {@link WindowRegisters#DISPLAY}. */
    protected void displaySwitched() {
        context().switchedDisplay(isSet(DISPLAY));
        set(WAS_ON, get(WAS_ON) | get(DISPLAY));
    }

    /** The action of A0, once its registers are loaded. */
    protected void remapSet() {
        set(REMAP_SET, 1);
        mark(OledRules.COM_LAYOUT);
        mark(packing().format() == PixelFormat.GREY ? WindowRules.NIBBLE_ORDER : PictureRules.RED_AND_BLUE);
    }

    final void columnsSet() {
        pointer.columnsSet(parameterByte(1));
    }

    final void rowsSet() {
        pointer.rowsSet(parameterByte(1));
    }

    final void startLineSet() {
        shift(START_LINE);
    }

    final void offsetSet() {
        if (isSet(OFFSET_SET) || lineParameter() != 0) {
            shift(OFFSET);
        }
        set(OFFSET, lineParameter());
        set(OFFSET_SET, 1);
    }

    final void modeSet(int mode) {
        set(MODE, mode);
        set(MODE_SET_LATER, get(DISPLAY) & get(DRAWN));
        mark(CommonRules.ALL_LIT);
        mark(WindowRules.ENTIRE_DISPLAY_OFF);
        mark(PictureRules.NEGATIVE);
        mark(PictureRules.LEFT_INVERTED);
    }

    final void loadGreyTable(int entries, int mask, int widest) {
        set(GREY_TABLE, 1);
        for (int entry = 0; entry < entries; entry++) {
            int width = parameterByte(entry) & mask;
            int least = entry == 0 ? 0 : (parameterByte(entry - 1) & mask) + 1;
            if (width < least || width > widest) {
                int number = entry + 1;
                report(
                        CommonRules.INVALID_PARAMETER,
                        0xB8,
                        () -> "Entry " + number + " of the grey table is " + width + ", but its " + entries
                                + " entries must rise, to at most " + widest
                                + (design.takesParametersAsData()
                                        ? ""
                                        : "; if fewer were sent, the commands after them were taken as the rest"));
                return;
            }
        }
    }

    /** Only an offset that is refused moves the picture; the other restricted commands set the drive. */
    final void refuseRestricted(int command, String name) {
        boolean moves = command == SET_OFFSET && lineParameter() != get(OFFSET);
        report(
                moves ? OledRules.ACCESS_WHILE_LOCKED : WindowRules.SETTING_LOCKED,
                command,
                () -> name + " (" + hex(command) + ") is ignored until FD B1 is sent"
                        + (moves ? ", so the offset stays " + hex(get(OFFSET)) : ""));
    }

    final ComLayout comLayout() {
        PinOrder order = new PinOrder(isSet(COM_SPLIT), isSet(COM_HALVES));
        return new ComLayout(ram.rows(), get(MULTIPLEX) + 1, get(OFFSET), isSet(COM_SCAN), order);
    }

    final DotPacking packing() {
        Register depth = design.depth();
        return design.packings().get(depth == null ? 0 : get(depth));
    }

    /** Returns the command A0 that is in force, but for one field. */
    final String remapWith(Register field, int value) {
        return design.remap().command(register -> register.equals(field) ? value : get(register));
    }

    final int value(Register register) {
        return get(register);
    }

    final boolean is(Register register) {
        return isSet(register);
    }

    final void load(Register register, int value) {
        set(register, value);
    }

    final boolean hasCell(int cell) {
        return isWritten(cell);
    }

    final int contentOf(int cell) {
        return content(cell);
    }

    final void rotate(Ram cells, int distance) {
        rotateRamRow(cells, 0, distance);
    }

    final Reporter surroundings() {
        return context();
    }

    final long now() {
        return context().time();
    }

    final boolean hasDualComGlass() {
        return context().strap(DUAL_COM_GLASS);
    }

    final void warn(Rule rule, int subject, Supplier<String> message) {
        report(rule, subject, message);
    }

    final void markHere(Rule rule) {
        mark(rule);
    }

    final Rule asDeclared(Rule rule) {
        return declared(rule);
    }

    /** Deals with a write that is a parameter, or is refused. */
    private boolean goesToRam(int unit, int value) {
        int awaited = awaited(unit);
        if (awaited >= 0 && design.takesParametersAsData()) {
            set(PART, 1);
            return !takenAsParameter(unit, value);
        }
        if (isSet(LOCKED)) {
            report(OledRules.ACCESS_WHILE_LOCKED, () -> "Data is ignored after FD 16");
            return false;
        }
        if (awaited >= 0) {
            report(
                    CommonRules.COMMAND_CUT_SHORT,
                    () -> "Data " + hex(value) + " went to the RAM while command " + hex(awaited)
                            + " waited for its parameter, which this chip takes with A0 (D/C) low");
        }
        if (!design.takesParametersAsData() || lastCommand() == WRITE_RAM) {
            return true;
        }
        if (lastCommand() < 0
                && context()
                        .assumeInitialised("The capture begins with data, which is taken to follow Write RAM (5C).")
                        .isPresent()) {
            command(unit, WRITE_RAM);
            return true;
        }
        if (lastCommand() == SET_COLUMNS || lastCommand() == SET_ROWS) {
            report(
                    WindowRules.RAM_NOT_OPENED,
                    WRITE_RAM,
                    () -> "Data follows the window with no Write RAM (5C) before it, and is ignored");
            return false;
        }
        return !takenAsParameter(unit, value);
    }

    /** Assumed: the bytes of an address that is not complete are dropped. */
    private void endAccess() {
        if (get(READS) == 1) {
            report(CommonRules.DUMMY_READ_MISSING, WindowModel::loneRead);
        }
        if (isSet(PART) && !isSet(READS) && (!design.takesParametersAsData() || lastCommand() == WRITE_RAM)) {
            report(
                    PictureRules.DOT_INCOMPLETE,
                    () -> "The data stops after " + get(PART) + " of the "
                            + packing().bytes() + " bytes of a column address");
        }
        set(READS, 0);
        set(HELD, 0);
        set(PART, 0);
    }

    private void advance(int addresses) {
        set(HELD, 0);
        set(PART, 0);
        pointer.advance(addresses);
    }

    /** Assumed: the first of two parameters acts as it does with the second. */
    private void cutShort(int command) {
        switch (command) {
            case SET_COLUMNS -> set(COLUMN, get(FIRST_COLUMN));
            case SET_ROWS -> set(ROW, get(FIRST_ROW));
            case SET_REMAP -> remapSet();
            default -> {}
        }
    }

    private void shift(Register register) {
        if (lineParameter() != get(register)) {
            set(register, lineParameter());
            set(SHIFTS, Math.min(get(SHIFTS) + 1, SHIFTS.maximum()));
            mark(CommonRules.START_LINE_SHIFT);
        }
    }

    private int lineParameter() {
        return parameterByte(0) % ram.rows();
    }

    private int lastCommand() {
        return get(LAST_COMMAND) - 1;
    }

    private boolean placesPicture(int command) {
        return switch (command) {
            case SET_COLUMNS, SET_ROWS, SET_REMAP, 0xA1, SET_OFFSET, SET_LOCK -> true;
            default -> command == design.multiplex();
        };
    }

    private static String loneRead() {
        return "A lone read follows a command or a write, so it was the dummy and did not return RAM";
    }
}
