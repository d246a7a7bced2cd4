package org.segcom.chipkit.oled;

import static org.segcom.chipkit.oled.WindowRegisters.DISPLAY;
import static org.segcom.chipkit.oled.WindowRegisters.DIVIDER;
import static org.segcom.chipkit.oled.WindowRegisters.FIRST_COLUMN;
import static org.segcom.chipkit.oled.WindowRegisters.FIRST_ROW;
import static org.segcom.chipkit.oled.WindowRegisters.GPIO;
import static org.segcom.chipkit.oled.WindowRegisters.GREY_TABLE;
import static org.segcom.chipkit.oled.WindowRegisters.LAST_COLUMN;
import static org.segcom.chipkit.oled.WindowRegisters.LAST_ROW;
import static org.segcom.chipkit.oled.WindowRegisters.LOCKED;
import static org.segcom.chipkit.oled.WindowRegisters.MASTER_CURRENT;
import static org.segcom.chipkit.oled.WindowRegisters.MULTIPLEX;
import static org.segcom.chipkit.oled.WindowRegisters.MULTIPLEX_SET;
import static org.segcom.chipkit.oled.WindowRegisters.OSCILLATOR;
import static org.segcom.chipkit.oled.WindowRegisters.PHASE_1;
import static org.segcom.chipkit.oled.WindowRegisters.PHASE_2;
import static org.segcom.chipkit.oled.WindowRegisters.PRECHARGE_LEVEL;
import static org.segcom.chipkit.oled.WindowRegisters.SECOND_PRECHARGE;
import static org.segcom.chipkit.oled.WindowRegisters.VCOMH;

import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.segcom.chipkit.InstructionTable;
import org.segcom.chipkit.Register;

/**
 * Builds the table of a {@link WindowModel}. It starts with the rows that all such chips have.
 *
 * @param <M> the model that its actions work on
 */
public final class WindowInstructions<M extends WindowModel<M>> {
    private final InstructionTable.Builder<M> table = InstructionTable.builder();
    private final WindowDesign design;
    private final Set<Integer> restricted;

    /** Starts a table in which some commands, by code, take their parameters and do nothing. */
    public WindowInstructions(WindowDesign design, Set<Integer> restricted) {
        this.design = design;
        this.restricted = restricted;
        if (design.takesParametersAsData()) {
            table.parametersOneByOne();
        }
        addressing();
        scanning();
    }

    /** Adds an instruction, as {@link InstructionTable.Builder#row} does, with the register that each field loads. */
    public WindowInstructions<M> row(
            int code, String parameters, String name, String effect, Consumer<M> action, Register... targets) {
        table.row(bits(code) + parameters, name, effect);

        if (restricted.contains(code)) {
            table.then(model -> model.refuseRestricted(code, name));
        } else if (targets.length > 0) {
            table.loads(targets).then(action);
        } else {
            table.then(action);
        }
        return this;
    }

    /** Adds an instruction that only loads registers. */
    public WindowInstructions<M> row(int code, String parameters, String name, String effect, Register... targets) {
        return row(code, parameters, name, effect, model -> {}, targets);
    }

    /** Says that the last instruction belongs to the initialisation. */
    public WindowInstructions<M> setsUp() {
        table.setsUp();
        return this;
    }

    /** Gives the range of a field of the last instruction, as {@link InstructionTable.Builder#allows} does. */
    public WindowInstructions<M> allows(int field, IntPredicate test, String values) {
        table.allows(field, test, values);
        return this;
    }

    public WindowInstructions<M> allows(int field, int least, int most) {
        table.allows(field, least, most);
        return this;
    }

    public WindowInstructions<M> noOperation(int... codes) {
        for (int code : codes) {
            row(code, "", "NOP", "Does nothing.");
        }
        return this;
    }

    /** Adds FD, for a chip that has just the one lock. */
    public WindowInstructions<M> lock() {
        return row(0xFD, "0001 0l10", "Set Command Lock", "With 16, ignores all but FD; with 12, obeys again.", LOCKED)
                .setsUp();
    }

    /** Adds B1, given the lowest valid setting of each phase. */
    public WindowInstructions<M> phases(int lowestPhase1, int lowestPhase2) {
        return row(
                        0xB1,
                        "bbbb aaaa",
                        "Set Phase Length",
                        "Sets phase 2, from " + lowestPhase2 + " to 15, and phase 1, from " + lowestPhase1 + " to 15.",
                        PHASE_2,
                        PHASE_1)
                .allows(0, lowestPhase2, 15)
                .allows(1, lowestPhase1, 15)
                .setsUp();
    }

    /** Adds B3, given the highest valid setting of the divider. */
    public WindowInstructions<M> clock(int highestDivider) {
        return row(
                        0xB3,
                        "oooo dddd",
                        "Set Display Clock",
                        "Sets the oscillator, and the divider from 0 to " + highestDivider + ".",
                        OSCILLATOR,
                        DIVIDER)
                .allows(1, 0, highestDivider)
                .setsUp();
    }

    /** Adds the rows of the supplies and currents, for a chip that takes its parameters as data. */
    public WindowInstructions<M> supplies(int lowestSecondPrecharge) {
        return phases(2, 3)
                .clock(10)
                .row(0xB5, "**** gggg", "Set GPIO", "Makes each of the two pins float, or drives it low or high.", GPIO)
                .row(
                        0xB6,
                        "**** pppp",
                        "Set Second Pre-charge Period",
                        "Sets phase 3, from " + lowestSecondPrecharge + " to 15 clocks.",
                        SECOND_PRECHARGE)
                .allows(0, lowestSecondPrecharge, 15)
                .setsUp()
                .row(0xBB, "---v vvvv", "Set Pre-charge Voltage", "Selects from 0.20 to 0.60 of VCC.", PRECHARGE_LEVEL)
                .setsUp()
                .row(0xBE, "---- -vvv", "Set VCOMH Voltage", "Selects from 0.72 to 0.86 of VCC.", VCOMH)
                .setsUp()
                .row(0xC7, "**** mmmm", "Master Current Control", "Scales the current, in sixteenths.", MASTER_CURRENT);
    }

    /** Adds B8 and B9, given how many pulse widths the table has, how many bits each, and the widest that is valid. */
    public WindowInstructions<M> greyTable(int entries, int bits, int widest) {
        String pattern = IntStream.range(0, entries)
                .mapToObj(entry -> field(entry % 2 == 0 ? "a" : "b", bits))
                .collect(Collectors.joining());
        return row(
                        0xB8,
                        pattern,
                        "Set Gray Scale Table",
                        "Takes " + entries + " rising pulse widths of up to " + widest + " clocks.",
                        model -> model.loadGreyTable(entries, (1 << bits) - 1, widest))
                .row(
                        0xB9,
                        "",
                        "Use Linear Gray Scale Table",
                        "Returns to the table that a reset gives.",
                        model -> model.load(GREY_TABLE, 0));
    }

    public InstructionTable<M> build() {
        return table.build();
    }

    private void addressing() {
        int columnBits = bitsFor(design.columns());
        int rowBits = bitsFor(design.ram().rows());
        row(
                0x15,
                field("s", columnBits) + field("e", columnBits),
                "Set Column Address",
                "Takes the first and last column of the window, from 0 to " + (design.columns() - 1)
                        + ", and goes to the first.",
                WindowModel::columnsSet,
                FIRST_COLUMN,
                LAST_COLUMN);
        row(
                0x75,
                field("s", rowBits) + field("e", rowBits),
                "Set Row Address",
                "Takes the first and last row of the window, and goes to the first.",
                WindowModel::rowsSet,
                FIRST_ROW,
                LAST_ROW);
        if (design.takesParametersAsData()) {
            row(WindowModel.WRITE_RAM, "", "Write RAM", "Sends the data that follows to the RAM.");
            table.dataFollows();
            row(WindowModel.READ_RAM, "", "Read RAM", "Lets the RAM be read, after a dummy.");
        }
        row(
                0xA0,
                design.remap().bits(),
                "Set Re-map",
                design.remap().fields().stream()
                        .map(Register::name)
                        .collect(Collectors.joining(", ", "Sets, from the top bit: ", ".")),
                WindowModel::remapSet,
                design.remap().fields().toArray(Register[]::new));
    }

    private void scanning() {
        String line = field("l", bitsFor(design.ram().rows()));
        row(
                0xA1,
                line,
                "Set Display Start Line",
                "Selects the RAM row that the first row shows.",
                WindowModel::startLineSet);
        row(0xA2, line, "Set Display Offset", "Moves the scanned rows across the commons.", WindowModel::offsetSet);
        row(
                        design.multiplex(),
                        line,
                        "Set Multiplex Ratio",
                        "Scans one row more than the parameter, from 16 to "
                                + design.ram().rows() + ".",
                        model -> model.load(MULTIPLEX_SET, 1),
                        MULTIPLEX)
                .allows(0, 15, design.ram().rows() - 1)
                .setsUp();
        mode(design.normalMode(), WindowRegisters.NORMAL, "Normal Display", "Shows the RAM as it is.");
        mode(0xA5, WindowRegisters.ALL_ON, "Entire Display On", "Lights every dot fully.");
        mode(design.normalMode() ^ 2, WindowRegisters.ALL_OFF, "Entire Display Off", "Lights no dot.");
        mode(0xA7, WindowRegisters.INVERSE, "Inverse Display", "Shows the negative of the RAM.");
        table.row("1010 111d", "Set Display On/Off", "Shows the RAM, or sleeps.")
                .loads(DISPLAY)
                .then(WindowModel::displaySwitched);
    }

    private void mode(int code, int mode, String name, String effect) {
        row(code, "", name, effect, model -> model.modeSet(mode));
    }

    /** Returns a byte whose low bits are a field. Drivers often set the others, as in a last column of 7F. */
    private static String field(String letter, int bits) {
        return "*".repeat(Byte.SIZE - bits) + letter.repeat(bits);
    }

    private static int bitsFor(int values) {
        return Integer.SIZE - Integer.numberOfLeadingZeros(values - 1);
    }

    private static String bits(int code) {
        return Integer.toBinaryString(0x100 | code).substring(1);
    }
}
