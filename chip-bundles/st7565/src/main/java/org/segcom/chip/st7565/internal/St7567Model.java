package org.segcom.chip.st7565.internal;

import java.util.List;
import java.util.OptionalDouble;
import org.segcom.api.controller.Analogue;
import org.segcom.api.controller.ControllerContext;
import org.segcom.api.controller.Instruction;
import org.segcom.api.controller.Review;
import org.segcom.chipkit.DriveVoltage;
import org.segcom.chipkit.InstructionTable;
import org.segcom.chipkit.Layout;
import org.segcom.chipkit.Register;

/** One ST7567. It adds serial reads, and the ST7567A's extension set with its duty, bias and frame rate. */
final class St7567Model extends FamilyModel<St7567Model> {
    /** What the codes of section 9-2-29 stand for; 0 where none is listed. */
    private static final int[] ROWS = {0, 0, 0, 0, 64, 48, 32, 54, 0, 0, 8, 0, 0, 0, 16, 0};

    private static final int[] BIASES = {9, 7, 0, 5, 8, 6, 4, 0};
    private static final int[] FRAME_RATES = {75, 110, 150, 190, 220, 250, 300, 0};
    private static final int[] FRAME_RATES_UP_TO_16_ROWS = {70, 105, 140, 175, 195, 230, 275, 0};

    private static final Layout LAYOUT = Registers.layout(1);
    private static final Register BOOSTER = LAYOUT.add(Register.choice("Booster", "4x", "5x", "6x", "undefined"));
    private static final Register N_LINE = LAYOUT.add(Register.flag("N-line inversion"));
    private static final Register N_LINES =
            LAYOUT.add(Register.number("N-line code", 31).resetTo(12));
    private static final Register EXTENDED = LAYOUT.add(Register.flag("Extension set"));
    private static final Register HIGH_POWER = LAYOUT.add(Register.flag("High power mode"));
    private static final Register SETTING_MODE = LAYOUT.add(Register.flag("Display setting mode"));
    private static final Register DUTY_CODE = LAYOUT.add(Register.number("Duty code", 15));
    private static final Register BIAS_CODE = LAYOUT.add(Register.number("Bias code", 7));
    private static final Register RATE_CODE = LAYOUT.add(Register.number("Frame rate code", 7));

    static final InstructionTable<St7567Model> BASIC = withSettings(Instructions.<St7567Model>shared()
            .row("1111 1000 ---- --bb", "Set Booster", "Selects 4 (00), 5 (01) or, on the ST7567, 6 (02) times VDD2.")
            .setsUp()
            .loads(BOOSTER)
            .row("1000 0101 ---n nnnn", "Set N-Line", "Reverses the drive after each 1 to 32 lines.")
            .loads(N_LINES)
            .then(model -> model.set(N_LINE, 1))
            .row("1000 0100", "Release N-Line", "Reverses the drive after each frame.")
            .then(model -> model.set(N_LINE, 0))
            .row("1111 1100", "SPI Read Status", "The chip answers with the status, on the data line.")
            .then(St7567Model::checkSerialRead)
            .row("1111 1101", "SPI Read DDRAM", "The chip answers with RAM data, on the data line.")
            .then(St7567Model::checkSerialRead));

    static final InstructionTable<St7567Model> EXTENSION =
            withSettings(InstructionTable.<St7567Model>builder("extension set")
                    .row("0110 1011", "High Power Mode On", "Lets VG exceed VDD2.")
                    .then(model -> model.set(HIGH_POWER, 1))
                    .row("0110 0100", "High Power Mode Off", "Keeps VG below VDD2.")
                    .then(model -> model.set(HIGH_POWER, 0))
                    .row("0111 **d0", "Display Setting Mode", "Lets commands set the duty, bias and frame rate.")
                    .loads(SETTING_MODE));

    private static final boolean[] IN_EXTENSION = new boolean[256];

    static {
        for (int command = 0; command < IN_EXTENSION.length; command++) {
            for (Instruction instruction : EXTENSION.instructions()) {
                IN_EXTENSION[command] |= instruction.matches(command);
            }
        }
    }

    St7567Model(ControllerContext context) {
        super(St7567.INFO, LAYOUT, St7567.REGULATOR, context);
    }

    /** Adds the rows of both sets. The datasheet has the settings in the extension set, but drivers end that first. */
    private static InstructionTable<St7567Model> withSettings(InstructionTable.Builder<St7567Model> table) {
        return table.row("1111 111m", "Extension Command Set", "Enters the extension set (FF), or ends it (FE).")
                .loads(EXTENDED)
                .row("1101 dddd", "Set Duty", "Selects 1/65 (4), 1/49 (5), 1/33 (6), 1/55 (7), 1/9 (A) or 1/17 (E).")
                .does((model, unit, code) -> model.setting(DUTY_CODE, ROWS, code))
                .row("1001 0bbb", "Set Bias Ratio", "Selects 1/9 (0), 1/7 (1), 1/5 (3), 1/8 (4), 1/6 (5) or 1/4 (6).")
                .does((model, unit, code) -> model.setting(BIAS_CODE, BIASES, code))
                .row("1001 1fff", "Set Frame Rate", "Selects from 75 Hz (0) to 300 Hz (6).")
                .does((model, unit, code) -> model.setting(RATE_CODE, FRAME_RATES, code))
                .build();
    }

    @Override
    protected InstructionTable<St7567Model> instructions() {
        return isSet(EXTENDED) ? EXTENSION : BASIC;
    }

    /** Assumed: any other command ends the extension set, as NOP and Reset end the first ST7567's test mode. */
    @Override
    public void command(int unit, int value) {
        if (endsExtension(value)) {
            report(
                    St7567.WRONG_INSTRUCTION_SET,
                    () -> "Command " + hex(value) + " is not in the extension set, which FF entered; it is taken to"
                            + " end that set, and is executed");
            set(EXTENDED, 0);
        }
        super.command(unit, value);
    }

    @Override
    public String describe(int unit, int value) {
        return endsExtension(value) ? "A basic command, within the extension set" : super.describe(unit, value);
    }

    /** Assumed: FC and FD, which begin a read on SPI, do not overwrite the bus holder. */
    @Override
    protected boolean passesHolder(int command) {
        return awaited(0) >= 0 || (command != 0xFC && command != 0xFD);
    }

    @Override
    public int status(int unit, Readiness readiness) {
        // I2C has no status read, and working drivers read the RAM straight after a command.
        if (isOn("i2c")) {
            return readiness == Readiness.READY ? read(unit) : UNCERTAIN;
        }
        int idPins = isOn("spi") ? 0x0F << UNCERTAIN_SHIFT : 0;
        return get(Registers.SEG_DIRECTION) << 6
                | (isSet(DISPLAY) ? 0 : 0x20)
                | (readiness == Readiness.READY ? 0 : 0x10)
                | idPins;
    }

    /** On SPI the dummy is one bit and not a byte, so a real chip's bytes lie across those of the bus. */
    @Override
    public int read(int unit) {
        return super.read(unit) | (isOn("spi") ? UNCERTAIN : 0);
    }

    @Override
    public void review(Review review) {
        super.review(review);
        reviewBooster(review, Math.min(4 + get(BOOSTER), 6));
        if (isSet(Registers.OVERRAN)) {
            review.assume("Data past column 131 is taken to wrap to column 0, as on the ST7567S and ST7567A. The first"
                    + " ST7567's datasheet says both that it wraps and that it stops.");
        }
    }

    @Override
    int strappedRows() {
        return rowsByStraps("SEL2", "SEL1");
    }

    /** Assumed: the straps hold until a duty is set, since the code after a reset is not listed. */
    @Override
    int commons() {
        int rows = isSet(SETTING_MODE) ? ROWS[get(DUTY_CODE)] : 0;
        return rows == 0 ? strappedRows() : rows;
    }

    @Override
    int bias() {
        int bias = isSet(SETTING_MODE) ? BIASES[get(BIAS_CODE)] : 0;
        return bias == 0 ? super.bias() : bias;
    }

    @Override
    double frameRate() {
        return (rows() <= 16 ? FRAME_RATES_UP_TO_16_ROWS : FRAME_RATES)[isSet(SETTING_MODE) ? get(RATE_CODE) : 0];
    }

    @Override
    boolean wraps() {
        return true;
    }

    @Override
    Analogue levels(DriveVoltage drive, double contrast, List<String> notes) {
        return drive.aroundGround(frameRate(), OptionalDouble.of(temperatureCoefficient()), contrast, notes);
    }

    private boolean endsExtension(int command) {
        return isSet(EXTENDED) && !IN_EXTENSION[command];
    }

    private void setting(Register register, int[] meanings, int code) {
        if (!isSet(SETTING_MODE)) {
            report(
                    St7567.WRONG_INSTRUCTION_SET,
                    1,
                    () -> register.name() + " " + code + " is set outside display setting mode, and is ignored");
        } else if (meanings[code] == 0) {
            report(St7567.INVALID_PARAMETER, register.slot(), () -> register.name() + " " + code + " is not listed");
        } else {
            set(register, code);
        }
    }

    private void checkSerialRead() {
        if (isOn("8080") || isOn("6800") || isOn("i2c")) {
            report(
                    St7567.READ_ON_WRONG_BUS,
                    () -> "FC or FD was sent on " + context().bus().orElseThrow() + ", but only SPI has them");
        }
    }
}
