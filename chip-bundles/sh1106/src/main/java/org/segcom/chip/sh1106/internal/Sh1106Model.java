package org.segcom.chip.sh1106.internal;

import static org.segcom.chipkit.Register.choice;
import static org.segcom.chipkit.Register.flag;
import static org.segcom.chipkit.Register.number;
import static org.segcom.chipkit.oled.OledRegisters.CHARGE_PUMP;
import static org.segcom.chipkit.oled.OledRegisters.COM_HALVES;
import static org.segcom.chipkit.oled.OledRegisters.COM_SCAN;
import static org.segcom.chipkit.oled.OledRegisters.CONTRAST;
import static org.segcom.chipkit.oled.OledRegisters.DRAWN;
import static org.segcom.chipkit.oled.OledRegisters.INVERSE;
import static org.segcom.chipkit.oled.OledRegisters.OFFSET;
import static org.segcom.chipkit.oled.OledRegisters.OSCILLATOR;
import static org.segcom.chipkit.oled.OledRegisters.PHASE_1;
import static org.segcom.chipkit.oled.OledRegisters.PHASE_2;
import static org.segcom.chipkit.oled.OledRegisters.READ_MODIFY_WRITE;
import static org.segcom.chipkit.oled.OledRegisters.SEGMENT_REMAP;
import static org.segcom.chipkit.oled.OledRegisters.VCOMH;

import org.segcom.api.controller.ControllerContext;
import org.segcom.api.controller.Review;
import org.segcom.api.panel.Drive;
import org.segcom.chipkit.InstructionTable;
import org.segcom.chipkit.Layout;
import org.segcom.chipkit.Ram;
import org.segcom.chipkit.Register;
import org.segcom.chipkit.oled.OledModel;
import org.segcom.chipkit.oled.OledRegisters;

/** One SH1106 or SH1107. */
final class Sh1106Model extends OledModel<Sh1106Model> {
    private static final int STATUS_BUSY = 0x80;

    /** The two chips' reset values are alike, but for the multiplex ratio. */
    private static final Layout LAYOUT = OledRegisters.without(OledRegisters.layout(1), COM_HALVES)
            .resetting(CONTRAST, 0x80)
            .resetting(CHARGE_PUMP, 1)
            .resetting(OSCILLATOR, 5)
            .resetting(VCOMH, 0x35);

    static final Register VERTICAL = LAYOUT.add(choice("Addressing", "page", "vertical"));

    /** The rest are not the chip's registers. They record the traffic so far, for hints. */
    private static final Register RUN =
            LAYOUT.add(number("Writes since the address was set", 0xFF).forHints());

    private static final Register AT_WRAP =
            LAYOUT.add(flag("The column has just wrapped").forHints());
    private static final Register WRAPPED =
            LAYOUT.add(flag("Written after a wrap").forHints());
    private static final Register DRAWN_REMAPPED =
            LAYOUT.add(flag("Remapped at the last write").forHints());

    private final FamilyChip chip;
    private final Ram ram;

    Sh1106Model(FamilyChip chip, ControllerContext context) {
        super(chip.info(), chip.layout, chip.outputs, context);
        this.chip = chip;
        ram = chip.ram;
    }

    /** Starts the layout of one of the two chips. */
    static Layout sharedLayout() {
        return LAYOUT.extend(1);
    }

    @Override
    protected InstructionTable<Sh1106Model> instructions() {
        return chip.table;
    }

    @Override
    public void write(int unit, int value) {
        if (get(RUN) < ram.columns()) {
            set(RUN, get(RUN) + 1);
        } else if (!isSet(VERTICAL)) {
            report(
                    Sh1106Rules.PAGE_OVERWRITTEN,
                    () -> "More than " + ram.columns() + " bytes came with no new address, and overwrote page "
                            + get(PAGE));
        }
        set(WRAPPED, get(WRAPPED) | get(AT_WRAP));
        super.write(unit, value);
        set(DRAWN_REMAPPED, get(SEGMENT_REMAP));
    }

    @Override
    public int status(int unit, Readiness readiness) {
        return (readiness == Readiness.READY ? 0 : STATUS_BUSY) | (isSet(DISPLAY) ? 0 : STATUS_OFF) | chip.identity();
    }

    @Override
    public void review(Review review) {
        super.review(review);
        if (isSet(WRAPPED) && !chip.isTransposed()) {
            review.assume("Data ran past column 131. The datasheet does not say what follows; the column is taken to"
                    + " wrap to 0, in the same page.");
        }
        if (isSet(DRAWN) && get(DRAWN_REMAPPED) != get(SEGMENT_REMAP)) {
            review.assume("The segment re-map changed after the last write, and is taken to "
                    + (chip.isTransposed() ? "turn over" : "leave alone") + " what was drawn.");
        }
    }

    @Override
    protected int addressedCell() {
        boolean reversed = isSet(SEGMENT_REMAP) && !chip.isTransposed();
        return ram.cell(get(PAGE), reversed ? ram.columns() - 1 - get(COLUMN) : get(COLUMN));
    }

    /** Assumed: the SH1106 wraps as the SH1107 does, and from beyond its RAM when its eight bits overflow. */
    @Override
    protected void advance() {
        if (isSet(VERTICAL)) {
            set(PAGE, (get(PAGE) + 1) % ram.rows());
        } else if (get(COLUMN) == ram.columns() - 1 || get(COLUMN) == COLUMN.maximum()) {
            set(COLUMN, 0);
            set(AT_WRAP, 1);
        } else {
            set(COLUMN, get(COLUMN) + 1);
        }
    }

    @Override
    protected void draw(Drive.Builder drive) {
        int segments = chip.outputs.segments();
        for (int row = 0; row < chip.outputs.commons(); row++) {
            int line = (row + get(START_LINE)) % chip.outputs.commons();
            for (int segment = 0; segment < segments; segment++) {
                if (chip.isTransposed()) {
                    int bit = isSet(SEGMENT_REMAP) ? segments - 1 - segment : segment;
                    drawDot(drive, segment, row, ram.cell(bit / Byte.SIZE, line), bit % Byte.SIZE);
                } else {
                    drawDot(drive, segment, row, ram.cell(line / Byte.SIZE, segment), line % Byte.SIZE);
                }
            }
        }
        drive.settings(settings(START_LINE, OFFSET, SEGMENT_REMAP, COM_SCAN, INVERSE));
    }

    void setColumnBits(int mask, int bits) {
        set(COLUMN, (get(COLUMN) & ~mask) | bits);
        set(AT_WRAP, 0);
        addressed();
    }

    void addressed() {
        set(RUN, 0);
    }

    void end() {
        if (READ_MODIFY_WRITE.isOn(this, 0)) {
            set(AT_WRAP, 0);
            addressed();
        }
        endReadModifyWrite(/* restorePage= */ isSet(VERTICAL));
    }

    void converterSet() {
        configured();
        if (isSet(DISPLAY)) {
            report(
                    Sh1106Rules.CONVERTER_SET_WHILE_ON,
                    () -> "AD " + hex(parameterByte(0)) + " came while the display was on");
        }
    }

    void checkPeriods(int leastPrecharge) {
        if (!isSet(PHASE_1) || get(PHASE_2) < leastPrecharge) {
            reportInvalid(0xD9, () -> "D9 " + hex(parameterByte(0)) + " sets a period of 0 clocks, which is invalid");
        }
    }
}
