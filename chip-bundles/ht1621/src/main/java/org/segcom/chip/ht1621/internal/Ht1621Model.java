package org.segcom.chip.ht1621.internal;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.segcom.api.controller.Analogue;
import org.segcom.api.controller.Conditions;
import org.segcom.api.controller.ControllerContext;
import org.segcom.api.controller.Review;
import org.segcom.api.panel.Drive;
import org.segcom.chipkit.DriveVoltage;
import org.segcom.chipkit.InstructionTable;
import org.segcom.chipkit.Layout;
import org.segcom.chipkit.Model;
import org.segcom.chipkit.Ram;
import org.segcom.chipkit.Register;

/** One HT1621. Address n holds SEG n, with COM m in bit m. */
final class Ht1621Model extends Model<Ht1621Model> {
    private static final int SEGMENTS = 32;
    private static final int MOST_COMMONS = 4;
    private static final int NIBBLE = 0x0F;
    private static final double LCD_CLOCK = 256;

    /** The values of {@link #SOURCE}. */
    private static final int CRYSTAL = 1;

    private static final int EXTERNAL = 2;

    /** The values of {@link #MODE}. */
    private static final int WRITING = 1;

    private static final int READING = 2;

    private static final Layout LAYOUT = new Layout(1);
    private static final Ram RAM = LAYOUT.ram("Display RAM", 1, SEGMENTS, MOST_COMMONS);
    private static final Register OSCILLATOR = LAYOUT.add(Register.flag("Oscillator"));
    private static final Register LCD = LAYOUT.add(Register.flag("LCD"));
    private static final Register SOURCE =
            LAYOUT.add(Register.choice("Clock source", "RC oscillator", "crystal", "external"));

    /** Assumed: a bias of 1/3 and four commons until they are set. */
    private static final Register COMMONS =
            LAYOUT.add(Register.choice("Commons", "2", "3", "4", "undefined").resetTo(2));

    private static final Register BIAS =
            LAYOUT.add(Register.choice("Bias", "1/2", "1/3").resetTo(1));
    private static final Register TIMER = LAYOUT.add(Register.flag("Time base output"));
    private static final Register WATCHDOG = LAYOUT.add(Register.flag("Watchdog output"));
    private static final Register TONE = LAYOUT.add(Register.flag("Tone"));
    private static final Register PITCH = LAYOUT.add(Register.choice("Tone frequency", "4 kHz", "2 kHz"));
    private static final Register IRQ = LAYOUT.add(Register.flag("IRQ output"));
    private static final Register RATE =
            LAYOUT.add(Register.choice("Time base", "1 Hz", "2 Hz", "4 Hz", "8 Hz", "16 Hz", "32 Hz", "64 Hz", "128 Hz")
                    .resetTo(7));
    private static final Register TEST = LAYOUT.add(Register.flag("Test mode"));
    private static final Register MODE = LAYOUT.add(Register.choice("Mode", "command", "write", "read"));
    private static final Register ADDRESS = LAYOUT.add(Register.number("Address", 63));
    private static final Register CLOCK_SET =
            LAYOUT.add(Register.flag("Oscillator was set").forHints());
    private static final Register BIAS_SET =
            LAYOUT.add(Register.flag("Bias was set").forHints());

    /** The Command Summary, without the ninth bit of each command. The last two rows are the bus's data modes. */
    static final InstructionTable<Ht1621Model> TABLE = InstructionTable.<Ht1621Model>builder()
            .row("0000 0000", "SYS DIS", "Stops the oscillator and the LCD bias, unless the clock is external.")
            .marks(Ht1621Rules.OSCILLATOR_OFF)
            .then(Ht1621Model::powerDown)
            .row("0000 0001", "SYS EN", "Starts the oscillator.")
            .setsUp()
            .then(model -> model.setOscillator(1))
            .row("0000 0010", "LCD OFF", "Switches the LCD bias off.")
            .then(model -> model.switchLcd(false))
            .row("0000 0011", "LCD ON", "Switches the LCD bias on.")
            .then(model -> model.switchLcd(true))
            .row("0000 0100", "TIMER DIS", "Disables the time base output.")
            .then(model -> model.set(TIMER, 0))
            .row("0000 0101", "WDT DIS", "Disables the watchdog's output.")
            .then(model -> model.set(WATCHDOG, 0))
            .row("0000 0110", "TIMER EN", "Connects the time base to IRQ, in place of the watchdog.")
            .then(model -> model.connectToIrq(TIMER, WATCHDOG))
            .row("0000 0111", "WDT EN", "Connects the watchdog to IRQ, in place of the time base.")
            .then(model -> model.connectToIrq(WATCHDOG, TIMER))
            .row("0000 1000", "TONE OFF", "Stops the tone.")
            .then(model -> model.set(TONE, 0))
            .row("0000 1001", "TONE ON", "Starts the tone.")
            .then(model -> model.set(TONE, 1))
            .row("0000 110*", "CLR TIMER", "Clears the time base.")
            .row("0000 111*", "CLR WDT", "Clears the watchdog and the time base.")
            .row("0001 01**", "XTAL 32K", "Takes the clock from a crystal.")
            .marks(Ht1621Rules.CLOCK_SOURCE)
            .setsUp()
            .then(model -> model.set(SOURCE, CRYSTAL))
            .row("0001 10**", "RC 256K", "Takes the clock from the chip's own oscillator.")
            .setsUp()
            .then(model -> model.set(SOURCE, 0))
            .row("0001 11**", "EXT 256K", "Takes the clock from OSCI.")
            .marks(Ht1621Rules.CLOCK_SOURCE)
            .setsUp()
            .then(model -> model.set(SOURCE, EXTERNAL))
            .row("0010 cc*b", "BIAS", "Selects 2 (20), 3 (24) or 4 (28) commons, and a bias of 1/3 (1) or else 1/2.")
            .loads(COMMONS, BIAS)
            .setsUp()
            .then(Ht1621Model::biasSet)
            .row("01f* ****", "TONE", "Selects a tone of 4 kHz (40) or 2 kHz (60).")
            .loads(PITCH)
            .row("100* i***", "IRQ", "Disables (80) or enables (88) the IRQ output.")
            .loads(IRQ)
            .row("101* *fff", "F1 to F128", "Sets the time base, from 1 Hz (A0) to 128 Hz (A7).")
            .loads(RATE)
            .row("1110 0000", "TEST", "Enters the maker's test mode.")
            .then(Ht1621Model::enterTest)
            .row("1110 0011", "NORMAL", "Leaves the test mode.")
            .then(model -> model.set(TEST, 0))
            .row("1111 0101 --aa aaaa", "WRITE", "Stands for the mode ID 101 and an address. Reads do not advance it.")
            .dataFollows()
            .loads(ADDRESS)
            .then(model -> model.set(MODE, WRITING))
            .row("1111 0110 --aa aaaa", "READ", "Stands for the mode ID 110 and an address.")
            .dataFollows()
            .loads(ADDRESS)
            .then(model -> model.set(MODE, READING))
            .build();

    Ht1621Model(ControllerContext context) {
        super(Ht1621.INFO, LAYOUT, context);
    }

    @Override
    protected InstructionTable<Ht1621Model> instructions() {
        return TABLE;
    }

    @Override
    public void command(int unit, int value) {
        set(MODE, 0);
        super.command(unit, value);
    }

    private void powerDown() {
        if (get(SOURCE) != EXTERNAL) {
            setOscillator(0);
            switchLcd(false);
        }
    }

    private void switchLcd(boolean on) {
        set(LCD, on ? 1 : 0);
        context().switchedDisplay(on);
        if (!isSet(CLOCK_SET)
                && context()
                        .assumeInitialised("The HT1621's oscillator is taken to be running.")
                        .isPresent()) {
            setOscillator(1);
        }
    }

    private void setOscillator(int level) {
        set(OSCILLATOR, level);
        set(CLOCK_SET, 1);
    }

    private void connectToIrq(Register output, Register other) {
        set(output, 1);
        set(other, 0);
    }

    private void biasSet() {
        set(BIAS_SET, 1);
        if (get(COMMONS) == COMMONS.maximum()) {
            report(Ht1621Rules.COMMONS_UNDEFINED, () -> "BIAS has ab = 11, which is no number of commons");
        }
    }

    private void enterTest() {
        set(TEST, 1);
        report(Ht1621Rules.TEST_MODE, () -> "TEST selects the test mode");
    }

    @Override
    public void write(int unit, int value) {
        int address = get(ADDRESS);
        if (get(MODE) != WRITING) {
            context().tookParameter();
            report(Ht1621Rules.DATA_UNEXPECTED, () -> "Data " + hex(value) + " came outside the write mode");
            return;
        }
        if (address < SEGMENTS) {
            store(RAM.cell(0, address), value, NIBBLE);
        } else if (value == 0) {
            // Many drivers clear all 64 addresses, or pad a transfer to whole bytes.
            context().tookParameter();
        } else {
            report(Ht1621Rules.WRITE_LOST, () -> "A nibble is written to address " + address + ", but the last is 31");
        }
        advance();
    }

    /** Assumed: the counter has six bits, and the addresses from 32 to 63 reach no RAM. */
    private void advance() {
        set(ADDRESS, (get(ADDRESS) + 1) & ADDRESS.maximum());
    }

    @Override
    public int status(int unit, Readiness readiness) {
        return UNCERTAIN;
    }

    @Override
    public int read(int unit) {
        int cell = get(MODE) == 0 ? Drive.NONE : RAM.cell(0, get(ADDRESS));
        if (get(MODE) == READING) {
            advance();
        }
        return isWritten(cell) ? content(cell) : UNCERTAIN;
    }

    @Override
    public void assumeDisplayOn() {
        set(OSCILLATOR, 1);
        set(LCD, 1);
    }

    private int commons() {
        return Math.min(get(COMMONS) + 2, MOST_COMMONS);
    }

    private boolean hasClock() {
        return isSet(OSCILLATOR) || get(SOURCE) == EXTERNAL;
    }

    @Override
    public Drive drive(boolean blinkPhase) {
        Drive.Builder drive = Drive.builder(SEGMENTS, MOST_COMMONS, isSet(LCD) ? Drive.Mode.ON : Drive.Mode.OFF);
        for (int common = 0; common < MOST_COMMONS; common++) {
            for (int segment = 0; segment < SEGMENTS; segment++) {
                int cell = RAM.cell(0, segment);
                drive.dot(segment, common, (content(cell) >> common & 1) != 0, cell, common);
            }
            if (common >= commons()) {
                drive.common(common, Drive.NONE);
            }
        }
        return drive.duty(commons())
                .powered(hasClock())
                .settings(settings(COMMONS))
                .build();
    }

    @Override
    public Optional<Analogue> analogue() {
        Conditions conditions = context().conditions();
        return Optional.of(new DriveVoltage(conditions.vlcd().orElse(conditions.vdd()), get(BIAS) + 2)
                .aboveGround(
                        LCD_CLOCK / commons(),
                        OptionalDouble.empty(),
                        Analogue.IDEAL_CONTRAST,
                        List.of("VLCD is taken to be VDD unless it is given, and the glass to suit it and the bias.")));
    }

    @Override
    public void review(Review review) {
        super.review(review);
        if (!hasClock()) {
            review.report(
                    Ht1621Rules.OSCILLATOR_OFF,
                    () -> "The screen is blank: the system oscillator is off, for want of SYS EN");
        } else if (isSet(SOURCE)) {
            review.report(
                    Ht1621Rules.CLOCK_SOURCE,
                    () -> "The picture needs " + (get(SOURCE) == CRYSTAL ? "a crystal" : "a clock") + " on OSCI");
        }
        if (!isSet(BIAS_SET)) {
            review.assume("No BIAS command comes, so the HT1621 is taken to scan four commons at a bias of 1/3.");
            if (!review.beganLate()) {
                review.report(Ht1621Rules.BIAS_NOT_SET, () -> "No BIAS command sets the bias and the commons");
            }
        }
        Conditions conditions = context().conditions();
        if (conditions.vlcd().orElse(0) > conditions.vdd()) {
            review.report(Ht1621Rules.VLCD_ABOVE_SUPPLY, () -> "VLCD is above VDD");
        }
    }
}
