package org.segcom.chipkit;

import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.IntUnaryOperator;
import java.util.function.Supplier;
import org.osgi.annotation.versioning.ConsumerType;
import org.segcom.api.bus.Cycle;
import org.segcom.api.bus.CycleBatch;
import org.segcom.api.controller.ChipInfo;
import org.segcom.api.controller.ChipState;
import org.segcom.api.controller.Controller;
import org.segcom.api.controller.ControllerContext;
import org.segcom.api.controller.Memory;
import org.segcom.api.controller.Review;
import org.segcom.api.finding.Rule;
import org.segcom.api.panel.Drive;

/**
 * A controller whose state is declared in a {@link Layout} and whose commands come from an {@link InstructionTable}. A
 * subclass keeps no state in fields of its own.
 *
 * <p>Rules are reported as the chip's {@link ChipInfo#rules()} declare them, matched by id. So shared code reports a
 * {@linkplain CommonRules common rule}, and the finding cites the chip's own datasheet.
 *
 * @param <M> the subclass, on which the table's actions work
 */
@ConsumerType
public abstract class Model<M extends Model<M>> implements Controller {
    private final ChipInfo info;
    private final Layout layout;
    private final ControllerContext context;
    private final Map<String, Rule> rules = new HashMap<>();
    private final int slots;
    private final int[] values;
    private final int[] cells;
    private final InstructionDecoder<M> decoder;

    @SuppressWarnings("this-escape") // The decoder does not use the model before the first command.
    protected Model(ChipInfo info, Layout declared, ControllerContext context) {
        this.info = info;
        decoder = new InstructionDecoder<>(this, info, declared);
        layout = decoder.layout();
        this.context = context;
        for (Rule rule : info.rules()) {
            rules.put(rule.id(), rule);
        }
        slots = layout.slots();
        values = new int[slots * info.units()];
        cells = new int[layout.cells()];
        Arrays.fill(cells, Memory.UNWRITTEN);
        resetState(Set.of());
    }

    /** Returns the table that is in force. */
    protected abstract InstructionTable<M> instructions();

    @Override
    public void command(int unit, int value) {
        decoder.command(unit, value);
    }

    @Override
    public String describe(int unit, int value) {
        return decoder.describeCommand(unit, value);
    }

    @Override
    public String describeWrite(int unit, int value) {
        return decoder.describeData(unit, value);
    }

    @Override
    public boolean awaitsParameter(int unit) {
        return awaited(unit) >= 0;
    }

    @Override
    public void reset() {
        resetState(info.resetKeeps());
    }

    @Override
    public final ChipState state() {
        return layout.save(values, cells);
    }

    @Override
    public final void restore(ChipState state) {
        layout.restore(state, values, cells);
    }

    /** Saves only the registers. A model whose reads store cells must override this. */
    @Override
    public Runnable undoOfRead() {
        int[] before = values.clone();
        return () -> System.arraycopy(before, 0, values, 0, values.length);
    }

    @Override
    public void review(Review review) {
        for (int unit = 0; unit < info.units(); unit++) {
            int awaited = awaited(unit);
            if (awaited >= 0) {
                review.report(
                        declared(CommonRules.PARAMETER_MISSING),
                        () -> "The traffic ends while command " + hex(awaited) + " waits for its parameter");
            }
        }
    }

    protected final ControllerContext context() {
        return context;
    }

    /** Returns the module's clock in hertz, or the chip's typical one if the module leaves it open. */
    protected final double clock(double typical) {
        return context.clock() > 0 ? context.clock() : typical;
    }

    /** Tells whether the bus is known to be the one with this id. */
    protected final boolean isOn(String bus) {
        return bus.equals(context.bus().orElse(null));
    }

    /** As {@link #reset}, for a reset command that keeps further registers. */
    protected final void resetKeeping(List<Register> registers) {
        Set<String> kept = new HashSet<>(info.resetKeeps());
        registers.forEach(register -> kept.add(register.name()));
        resetState(kept);
    }

    /** Returns the command that waits for its parameter, or -1. */
    protected final int awaited(int unit) {
        return get(Layout.AWAITED, unit) - 1;
    }

    /**
     * Offers a write to the instruction table. A chip that gets parameters with A0 high begins its {@link #write} with
     * this, and stores the byte only if it was not taken.
     */
    protected final boolean takenAsParameter(int unit, int value) {
        boolean taken = decoder.data(unit, value);
        if (taken) {
            context.tookParameter();
        }
        return taken;
    }

    /** Within an instruction's action: returns one of its parameters, from 0. */
    protected final int parameterByte(int index) {
        return decoder.operand(index);
    }

    protected final int get(Register register) {
        return values[register.slot()];
    }

    protected final int get(Register register, int unit) {
        return values[index(register, unit)];
    }

    protected final boolean isSet(Register register) {
        return get(register) != 0;
    }

    protected final boolean isSet(Register register, int unit) {
        return get(register, unit) != 0;
    }

    protected final void set(Register register, int value) {
        values[register.slot()] = value;
    }

    protected final void set(Register register, int unit, int value) {
        values[index(register, unit)] = value;
    }

    /** Returns the names and values of registers, such as {@code Start line 3, ADC forward}. */
    protected final String settings(Register... registers) {
        StringJoiner text = new StringJoiner(", ");
        for (Register register : registers) {
            StringJoiner each = new StringJoiner(" and ", register.name() + " ", "");
            for (int unit = 0; unit < (register.perUnit() ? info.units() : 1); unit++) {
                each.add(register.text(get(register, unit)));
            }
            text.add(each.toString());
        }
        return text.toString();
    }

    /** Tells whether there is such a cell, and it has been written. */
    protected final boolean isWritten(int cell) {
        return cell != Drive.NONE && cells[cell] != Memory.UNWRITTEN;
    }

    /** Returns the content of a cell. Assumed: it is 0 if it was never written, or is {@link Drive#NONE}. */
    protected final int content(int cell) {
        return isWritten(cell) ? cells[cell] : 0;
    }

    /** Writes a cell that keeps only some bits, and hints at any others that are set. */
    protected final void store(int cell, int value, int keptBits) {
        if ((value & ~keptBits) != 0) {
            report(CommonRules.IGNORED_BITS, -1, () -> "Data has bits set that this part of the RAM does not keep");
        }
        cells[cell] = value & keptBits;
        context.stored(cell);
    }

    /** Writes the whole bytes of some cycles to cells that are a stride apart, for {@link #writeRun}. */
    protected final void storeRun(int firstCell, int stride, CycleBatch cycles, int from, int count) {
        for (int index = 0; index < count; index++) {
            cells[firstCell + index * stride] = Cycle.value(cycles.cycle(from + index));
        }
        context.storedRun(firstCell, stride, count);
    }

    /**
     * As {@link #storeRun}, where each cell is made from the bytes of several cycles, joined with the first highest. For
     * two cells in a byte, call it once for each, with twice the stride.
     */
    protected final void storeRun(
            int firstCell, int stride, CycleBatch cycles, int from, int count, int bytes, IntUnaryOperator toContent) {
        for (int index = 0, next = from; index < count; index++) {
            int word = 0;
            for (int part = 0; part < bytes; part++) {
                word = word << Byte.SIZE | Cycle.value(cycles.cycle(next++));
            }
            cells[firstCell + index * stride] = toContent.applyAsInt(word);
        }
        context.storedRun(firstCell, stride, count, bytes);
    }

    /** Moves the cells of one row of a RAM up by a distance, round to its start, whether or not they were written. */
    protected final void rotateRamRow(Ram ram, int row, int distance) {
        int first = ram.cell(row, 0);
        int[] before = Arrays.copyOfRange(cells, first, first + ram.columns());
        for (int column = 0; column < before.length; column++) {
            cells[first + Math.floorMod(column + distance, before.length)] = before[column];
        }
        context.rotated(first, before.length, distance);
    }

    /** Reports a finding at the present cycle. */
    protected final void report(Rule rule, Supplier<String> message) {
        report(rule, 0, message);
    }

    /** Reports a finding at the present cycle, which is counted as a repeat only of those with the same subject. */
    protected final void report(Rule rule, int subject, Supplier<String> message) {
        context.report(declared(rule), subject, message);
    }

    /** Makes a finding of this rule, if a review gives one later, point to the present cycle. */
    protected final void mark(Rule rule) {
        context.mark(declared(rule));
    }

    /** Returns a rule as this chip declares it. */
    protected final Rule declared(Rule rule) {
        return rules.getOrDefault(rule.id(), rule);
    }

    /** Writes a byte as a trace does, such as {@code 2E}. */
    public static String hex(int value) {
        return HexFormat.of().withUpperCase().toHexDigits((byte) value);
    }

    Layout layout() {
        return layout;
    }

    /** Returns how many enable lines the chip has. */
    protected final int units() {
        return info.units();
    }

    private int index(Register register, int unit) {
        return register.perUnit() ? register.slot() + unit * slots : register.slot();
    }

    boolean declares(Rule rule) {
        return rules.containsKey(rule.id());
    }

    private void resetState(Set<String> kept) {
        layout.reset(values, kept);
        for (Ram ram : layout.rams()) {
            Integer fill = info.resetFills().get(ram.name());
            if (fill != null) {
                Arrays.fill(cells, ram.firstCell(), ram.firstCell() + ram.size(), fill);
            }
        }
    }
}
