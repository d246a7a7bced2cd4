package org.segcom.chipkit.sed1520;

import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.osgi.annotation.versioning.ConsumerType;
import org.segcom.api.Time;
import org.segcom.api.bus.Interval;
import org.segcom.api.bus.Limit;
import org.segcom.api.controller.Analogue;
import org.segcom.api.controller.ChipInfo;
import org.segcom.api.controller.Conditions;
import org.segcom.api.controller.ControllerContext;
import org.segcom.api.controller.Probe;
import org.segcom.api.panel.Drive;
import org.segcom.api.panel.Glass;
import org.segcom.api.panel.LcdModule;
import org.segcom.api.transport.Pin;
import org.segcom.chipkit.InstructionTable;
import org.segcom.chipkit.Ladder;
import org.segcom.chipkit.Layout;
import org.segcom.chipkit.Ram;
import org.segcom.chipkit.Register;

/**
 * A member of the family with 80 cells a page and 16 commons, whose duty is chosen by command. A master and a slave
 * together drive 32 rows.
 */
@ConsumerType
public abstract class CascadeModel extends FamilyModel {
    /** How many segments such a chip usually has. */
    public static final int SEGMENTS = 61;

    /** How many commons it has. */
    public static final int COMMONS = 16;

    /** Half-way between the 2 kHz and the 18 kHz types, by ratio. */
    private static final double FASTEST_ROW_CLOCK = 6000;

    private static final int CLOCKS_PER_FRAME = 256;

    private static final Layout LAYOUT = familyLayout(1);
    private static final Register DUTY =
            LAYOUT.add(Register.choice("Duty", "1/16", "1/32").resetTo(1));
    private static final Ram RAM = LAYOUT.ram("Display RAM", LINES / Byte.SIZE, COLUMNS);

    private final int segments;

    protected CascadeModel(ChipInfo info, ControllerContext context, int segments) {
        super(info, LAYOUT, context);
        this.segments = segments;
    }

    /** Makes the model of a chip whose reset pin selects another page than 3. */
    protected CascadeModel(ChipInfo info, ControllerContext context, int segments, int resetPage) {
        super(info, LAYOUT.extend(1).resetting(PAGE, resetPage), context);
        this.segments = segments;
    }

    /** Returns the table of such a chip, given what {@link #familyInstructions} needs. */
    protected static InstructionTable<FamilyModel> cascadeInstructions(String allLitName, String resetEffect) {
        return familyInstructions(allLitName, resetEffect)
                .row("1011 10pp", "Page Address Set", "Selects the page, from 0 to 3.")
                .loads(PAGE)
                .row("1010 100d", "Duty Select", "Scans 16 or 32 rows.")
                .setsUp()
                .loads(DUTY)
                .build();
    }

    /**
     * Returns the probes of CL and FR, on a chip with an external clock of about 2 kHz. Assumed: a CL that rests for
     * four of its typical periods has stopped.
     *
     * @param source the part number and section of their timing
     * @param symbol how the symbols of the pulse widths begin, before LCL and HCL
     * @param shortestPulse of CL, in nanoseconds
     */
    public static Probe[] clockProbes(String source, String symbol, long shortestPulse) {
        return new Probe[] {
            Probe.of(
                            Probe.Role.CLOCK,
                            Pin.of("CL"),
                            source,
                            Limit.ns(Interval.CLOCK_LOW, symbol + "LCL", shortestPulse, source),
                            Limit.ns(Interval.CLOCK_HIGH, symbol + "HCL", shortestPulse, source))
                    .within(2 * Time.MS),
            Probe.of(Probe.Role.FRAME, Pin.of("FR"), source).within(2 * Time.US)
        };
    }

    /** Returns a module of one master, with the id {@code CHIP-61x16}. */
    public static LcdModule single(String chip, String partNumber, double clock) {
        return new LcdModule(
                chip + "-61x16",
                "One " + partNumber + ", 61 x 16 dots",
                List.of(new LcdModule.Slot(chip, Map.of(), 0)),
                Glass.of(SEGMENTS, COMMONS),
                COMMONS,
                clock,
                List.of(quarter(0, 0)));
    }

    /** Returns a module of a master on the left and its slave, with the id {@code CHIP-122x32}. */
    public static LcdModule pair(String chip, String partNumber, double clock) {
        LcdModule.Slot slot = new LcdModule.Slot(chip, Map.of(), 0);
        return new LcdModule(
                chip + "-122x32",
                "Two " + partNumber + "s, master on the left, 122 x 32 dots",
                List.of(slot, slot),
                Glass.of(2 * SEGMENTS, LINES),
                LINES,
                clock,
                List.of(quarter(0, 0), quarter(1, 0), quarter(0, 1), quarter(1, 1)));
    }

    @Override
    public final Drive drive(boolean blinkPhase) {
        Drive.Builder drive = startDrive(segments, LINES).duty(duty()).settings(settings(START_LINE, ADC, DUTY));
        // Assumed: at 1/16 duty a slave's commons repeat its master's.
        for (int common = duty(); common < LINES; common++) {
            drive.common(common, common - COMMONS);
        }
        drawUnit(drive, 0, 0, segments);
        return drive.build();
    }

    /** Returns N, for the duty of 1/N at which it scans. */
    protected final int duty() {
        int selected = isSet(DUTY) ? LINES : COMMONS;
        return ignoresDutySelect() ? context().masterDuty().orElse(selected) : selected;
    }

    /**
     * Returns the drive of a chip that is made in two types, given its oscillator's typical rates in kilohertz. One
     * type scans a row with each clock of about 2 kHz, and the other a frame with 256 of about 18 kHz. Assumed: the
     * clock tells which it is; and 5 V and the bias of SED1520 section 2.3.12.1 for this duty, unless they are given.
     */
    protected final Analogue analogueOfEitherType(double at5V, double at3V) {
        Ladder ladder = new Ladder(duty() == COMMONS ? 5 : 6, 5);
        double clock = context().clock();
        if (clock <= 0 || clock > FASTEST_ROW_CLOCK) {
            return oscillatorAnalogue(ladder, CLOCKS_PER_FRAME, at5V, at3V);
        }
        Conditions conditions = context().conditions();
        return ladder.analogue(
                conditions,
                clock / duty(),
                OptionalDouble.empty(),
                ladder.describeBias(conditions),
                "The clock is slow, so the chip is taken to be of the 2 kHz type.");
    }

    /** Tells whether the chip takes its duty from its master's frame signal, whatever its own register holds. */
    protected boolean ignoresDutySelect() {
        return false;
    }

    @Override
    protected final Ram ram(int unit) {
        return RAM;
    }

    private static LcdModule.Bond quarter(int segmentChip, int commonChip) {
        int y = commonChip * COMMONS;
        return new LcdModule.Bond(segmentChip * SEGMENTS, y, SEGMENTS, COMMONS, segmentChip, 0, commonChip, y);
    }
}
