package org.segcom.chip.max7219.internal;

import java.util.stream.IntStream;
import org.segcom.api.controller.ControllerContext;
import org.segcom.api.controller.Instruction;
import org.segcom.api.controller.Review;
import org.segcom.api.finding.Rule;
import org.segcom.api.finding.Severity;
import org.segcom.api.panel.Drive;
import org.segcom.chipkit.CommonRules;
import org.segcom.chipkit.InstructionTable;
import org.segcom.chipkit.Layout;
import org.segcom.chipkit.Model;
import org.segcom.chipkit.Ram;
import org.segcom.chipkit.Register;

/**
 * One MAX7219. Its bytes are an address and a value by turns, whether they come as commands or as data. Segment n is
 * the line of data bit n, from G to DP, and common n is DIG n.
 */
final class Max7219Model extends Model<Max7219Model> {
    private static final int SIZE = 8;
    private static final int POINT = 0x80;
    private static final int NO_OP = 0x00;
    private static final int DECODE_MODE = 0x09;
    private static final int FIRST_UNLISTED = 0x0D;
    private static final int DISPLAY_TEST = 0x0F;

    private static final String CODE_B_TEXT = "0123456789-EHLP ";

    /** Table 5, with A in bit 6. */
    private static final int[] CODE_B = {
        0x7E, 0x30, 0x6D, 0x79, 0x33, 0x5B, 0x5F, 0x70, 0x7F, 0x7B, 0x01, 0x4F, 0x37, 0x0E, 0x67, 0x00
    };

    /** The values of {@link #LATE}. */
    private static final int NOT_ASKED = 0;

    private static final int FROM_START = 1;
    private static final int LATE_MATRIX = 2;
    private static final int LATE_DIGITS = 3;

    private static final Layout LAYOUT = new Layout(1);
    private static final Ram DIGITS = LAYOUT.ram("Digit registers", 1, SIZE);
    private static final Register DECODE = LAYOUT.add(Register.number("Decode mode", 0xFF));
    private static final Register INTENSITY = LAYOUT.add(Register.number("Intensity", 15));
    private static final Register SCAN_LIMIT = LAYOUT.add(Register.number("Scan limit", SIZE - 1));
    private static final Register OPERATION = LAYOUT.add(Register.choice("Mode", "shutdown", "normal operation"));
    private static final Register TEST = LAYOUT.add(Register.flag("Display test"));
    private static final Register SET_DECODE =
            LAYOUT.add(Register.flag("Decode mode was set").forHints());
    private static final Register SET_INTENSITY =
            LAYOUT.add(Register.flag("Intensity was set").forHints());
    private static final Register SET_SCAN_LIMIT =
            LAYOUT.add(Register.flag("Scan limit was set").forHints());
    private static final Register UNLISTED =
            LAYOUT.add(Register.flag("The address is unlisted").forHints());
    private static final Register LATE =
            LAYOUT.add(Register.number("Began late", LATE_DIGITS).forHints());

    static final InstructionTable<Max7219Model> TABLE = table();

    Max7219Model(ControllerContext context) {
        super(Max7219.INFO, LAYOUT, context);
    }

    /** Table 2. */
    private static InstructionTable<Max7219Model> table() {
        InstructionTable.Builder<Max7219Model> table = InstructionTable.<Max7219Model>builder()
                .row("0000 0000 **** ****", "No-Op", "Does nothing, so that a load can pass this chip by.");
        for (int index = 0; index < SIZE; index++) {
            int digit = index;
            String address = Integer.toBinaryString(0x100 + digit + 1).substring(1);
            table.row(address + " **** ****", "Digit " + digit, "Sets the LEDs of DIG " + digit + ".")
                    .sent(Instruction.Sent.AS_DATA)
                    .then(model -> model.storeDigit(digit));
        }
        return table.row("0000 1001 dddd dddd", "Decode Mode", "Selects Code B for each digit whose bit is set.")
                .loads(DECODE)
                .marks(Max7219Rules.DECODE_MODE)
                .setsUp()
                .then(model -> model.set(SET_DECODE, 1))
                .row("0000 1010 **** iiii", "Intensity", "Lights the LEDs for 1/32 (0) to 31/32 (15) of the time.")
                .loads(INTENSITY)
                .then(model -> model.set(SET_INTENSITY, 1))
                .row("0000 1011 **** *sss", "Scan Limit", "Scans the digits from 0 to this one.")
                .loads(SCAN_LIMIT)
                .marks(Max7219Rules.SCAN_LIMIT_LOW)
                .then(Max7219Model::scanLimitSet)
                .row("0000 1100 **** ***n", "Shutdown", "Blanks the LEDs (0), or selects normal operation (1).")
                .loads(OPERATION)
                .marks(Max7219Rules.SHUT_DOWN)
                .then(model -> model.context().switchedDisplay(model.isSet(OPERATION)))
                .row("0000 1111 **** ***t", "Display Test", "Lights every LED, even in shutdown.")
                .loads(TEST)
                .marks(Max7219Rules.TEST_ON)
                .setsUp()
                .build();
    }

    @Override
    protected InstructionTable<Max7219Model> instructions() {
        return TABLE;
    }

    @Override
    public void command(int unit, int value) {
        if (awaitsDigit()) {
            takenAsParameter(unit, value);
        } else if (awaitsParameter(unit)) {
            set(UNLISTED, 0);
            super.command(unit, value);
        } else {
            address(unit, value);
        }
    }

    @Override
    public void write(int unit, int value) {
        context().tookParameter();
        command(unit, value);
    }

    private void address(int unit, int value) {
        int address = value & 0x0F;
        if (value != address) {
            report(CommonRules.IGNORED_BITS, () -> "The address " + hex(value) + " is taken as " + hex(address));
        }
        if (isUnlisted(address)) {
            report(CommonRules.UNLISTED_COMMAND, address, () -> "The MAX7219 has no register " + hex(address));
        }
        set(UNLISTED, isUnlisted(address) ? 1 : 0);
        // Assumed: a write to a register that does not exist does nothing.
        super.command(unit, isUnlisted(address) ? NO_OP : address);
    }

    private static boolean isUnlisted(int address) {
        return address >= FIRST_UNLISTED && address < DISPLAY_TEST;
    }

    private boolean awaitsDigit() {
        return awaited(0) > NO_OP && awaited(0) < DECODE_MODE;
    }

    @Override
    public String describe(int unit, int value) {
        if (awaitsDigit()) {
            int digit = awaited(unit) - 1;
            return (decodedDigits() >> digit & 1) == 0
                    ? "Its LEDs"
                    : "Code B: '" + CODE_B_TEXT.charAt(value & 0x0F) + ((value & POINT) == 0 ? "'" : ".'");
        }
        if (awaited(unit) == DECODE_MODE) {
            return "Decode Mode: " + (value == 0 ? "none" : value == 0xFF ? "Code B" : "Code B on some digits");
        }
        if (isSet(UNLISTED)) {
            return "Unlisted register";
        }
        return super.describe(unit, awaitsParameter(unit) ? value : value & 0x0F);
    }

    @Override
    public String describeWrite(int unit, int value) {
        return describe(unit, value);
    }

    private void storeDigit(int digit) {
        if (get(LATE) == NOT_ASKED) {
            set(
                    LATE,
                    context()
                            .assumeInitialised("Until the capture sets them, a MAX7219 is taken to scan all eight"
                                    + " digits, at full intensity.")
                            .map(module -> module.glass().hasShapes() ? LATE_DIGITS : LATE_MATRIX)
                            .orElse(FROM_START));
        }
        store(DIGITS.cell(0, digit), parameterByte(0), 0xFF);
    }

    /** No driver changes the scan limit once it runs, so this alone shows the initialisation. */
    private void scanLimitSet() {
        set(SET_SCAN_LIMIT, 1);
        context().resetByCommand();
    }

    /** The chip has no output but DOUT. */
    @Override
    public int status(int unit, Readiness readiness) {
        return UNCERTAIN;
    }

    @Override
    public int read(int unit) {
        return UNCERTAIN;
    }

    @Override
    public void assumeDisplayOn() {
        set(OPERATION, 1);
    }

    @Override
    public Drive drive(boolean blinkPhase) {
        Drive.Mode mode = isSet(TEST) ? Drive.Mode.ALL_LIT : isSet(OPERATION) ? Drive.Mode.ON : Drive.Mode.OFF;
        Drive.Builder drive = Drive.builder(SIZE, SIZE, mode);
        int decoded = decodedDigits();
        for (int digit = 0; digit < SIZE; digit++) {
            int cell = DIGITS.cell(0, digit);
            boolean isCode = (decoded >> digit & 1) != 0;
            int lit = lit(digit, isCode);
            for (int bit = 0; bit < SIZE; bit++) {
                drive.dot(bit, digit, (lit >> bit & 1) != 0, cell, isCode && 1 << bit != POINT ? 0 : bit);
            }
            if (digit > scanLimit() && !isSet(TEST)) {
                drive.common(digit, Drive.NONE);
            }
        }
        int intensity = isSet(TEST) || isGuessed(SET_INTENSITY) ? INTENSITY.maximum() : get(INTENSITY);
        return drive.brightness((2 * intensity + 1) / 32.0)
                .settings("Scan limit " + scanLimit() + ", Decode mode " + hex(decoded)
                        + (decoded == 0 ? "" : " (Code B)"))
                .build();
    }

    /** Assumed: a digit that was never written is dark, in Code B too. */
    private int lit(int digit, boolean isCode) {
        int cell = DIGITS.cell(0, digit);
        int value = content(cell);
        return isCode && isWritten(cell) ? (value & POINT) | CODE_B[value & 0x0F] : value;
    }

    private boolean isGuessed(Register wasSet) {
        return get(LATE) >= LATE_MATRIX && !isSet(wasSet);
    }

    private int scanLimit() {
        return isGuessed(SET_SCAN_LIMIT) ? SIZE - 1 : get(SCAN_LIMIT);
    }

    private int decodedDigits() {
        return guessesDecoding() && holdsOnlyCodes() ? 0xFF : get(DECODE);
    }

    private boolean guessesDecoding() {
        return get(LATE) == LATE_DIGITS && !isSet(SET_DECODE);
    }

    /** The pattern of every figure has segment A, B or C, whose bits Code B leaves clear. */
    private boolean holdsOnlyCodes() {
        int bits = 0;
        for (int digit = 0; digit < SIZE; digit++) {
            bits |= content(DIGITS.cell(0, digit));
        }
        return (bits & 0x70) == 0 && (bits & 0x0F) != 0;
    }

    @Override
    public void review(Review review) {
        super.review(review);
        if (isSet(TEST)) {
            review.report(Max7219Rules.TEST_ON, () -> "Every LED of a chip is lit: its display test is left on");
            return;
        }
        if (!isSet(OPERATION)) {
            review.report(
                    Max7219Rules.SHUT_DOWN,
                    () -> "The LEDs of a chip are blank: it is in shutdown (register 0C is 00)");
        }
        reviewScanLimit(review);
        reviewDecoding(review);
    }

    /** A limit that was chosen, and hides nothing, may be meant: it makes the other digits brighter. */
    private void reviewScanLimit(Review review) {
        int last = review.module().areas().stream()
                .mapToInt(area -> area.commons().highest())
                .max()
                .orElse(0);
        boolean hides = IntStream.rangeClosed(scanLimit() + 1, Math.min(last, SIZE - 1))
                .anyMatch(digit -> lit(digit, (decodedDigits() >> digit & 1) != 0) != 0);
        if (hides || (scanLimit() < last && !isSet(SET_SCAN_LIMIT) && !review.beganLate())) {
            review.report(
                    hides
                            ? Max7219Rules.SCAN_LIMIT_LOW
                            : Max7219Rules.SCAN_LIMIT_LOW.graded(Severity.INFO, Rule.SUSPECT),
                    () -> "The scan limit " + (isSet(SET_SCAN_LIMIT) ? "is " : "was never set, and is ") + scanLimit()
                            + ", so DIG " + (scanLimit() + 1)
                            + (scanLimit() + 1 == last ? " stays" : " to " + last + " stay") + " dark");
        }
    }

    private void reviewDecoding(Review review) {
        boolean hasDigits = !review.module().glass().artwork().digits().isEmpty();
        if (guessesDecoding()) {
            review.assume("The capture does not set the decode mode. By their values, the digits are taken to be "
                    + (holdsOnlyCodes() ? "Code B." : "patterns of segments."));
        } else if (!review.module().glass().hasShapes() && isSet(DECODE)) {
            review.report(
                    Max7219Rules.DECODE_MODE,
                    () -> "The decode mode is " + hex(get(DECODE)) + ", but Code B is for digits and not for a matrix");
        } else if (hasDigits && !isSet(SET_DECODE) && holdsOnlyCodes()) {
            review.report(
                    Max7219Rules.DECODE_MODE,
                    () -> "The digits hold what looks like Code B, but the decode mode was never set");
        } else if (hasDigits && IntStream.range(0, SIZE).anyMatch(this::decodesPattern)) {
            review.report(
                    Max7219Rules.DECODE_MODE,
                    () -> "The digits hold what looks like patterns of segments, but the decode mode is "
                            + hex(get(DECODE)));
        }
    }

    /** Neither an ASCII figure nor a blank of all ones counts, since Code B shows those as they are meant. */
    private boolean decodesPattern(int digit) {
        int value = content(DIGITS.cell(0, digit)) & ~POINT;
        return (get(DECODE) >> digit & 1) != 0 && value >= 0x40 && value != 0x7F;
    }
}
