package org.segcom.chipkit;

import static org.segcom.chipkit.Model.hex;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.segcom.api.controller.ChipInfo;
import org.segcom.api.controller.Instruction;

/** Collects a model's commands and their parameters, and executes or describes the rows of its table. */
final class InstructionDecoder<M extends Model<M>> {
    private final Model<M> model;
    private final ChipInfo info;
    private final Layout layout;
    private final boolean takesParametersFirst;

    /** The parameters so far, oldest first. */
    private final Register[] held;

    /** The number of parameters held, or their maximum plus one while data goes to RAM. Null if the chip holds none. */
    private final @Nullable Register count;

    /** The operands of the instruction that is running. */
    private final int[] operands;

    InstructionDecoder(Model<M> model, ChipInfo info, Layout declared) {
        this.model = model;
        this.info = info;
        int most = 1;
        boolean first = false;
        boolean asData = false;
        for (Instruction instruction : info.instructions()) {
            most = Math.max(most, instruction.parameters());
            first |= instruction.sent() == Instruction.Sent.FIRST;
            asData |= instruction.sent() == Instruction.Sent.AS_DATA || instruction.dataFollows();
        }
        takesParametersFirst = first;
        operands = new int[most];
        // A single parameter is used as it arrives, so the simplest chips need no further state.
        boolean holds = most > 1 || first || asData;
        layout = holds ? declared.copy() : declared;
        held = new Register[holds ? most : 0];
        Arrays.setAll(held, index -> hidden("Parameter " + (index + 1), 0xFF));
        count = holds ? hidden("Parameters held", most + 1) : null;
    }

    private Register hidden(String name, int maximum) {
        return layout.add(Register.number(name, maximum).forEachUnit().forHints());
    }

    /** Returns the chip's layout, with the registers that hold parameters. */
    Layout layout() {
        return layout;
    }

    int operand(int index) {
        return operands[index];
    }

    void command(int unit, int value) {
        InstructionRow<M> pending = pending(unit);
        if (pending != null && pending.instruction().sent() == Instruction.Sent.AS_COMMANDS) {
            parameter(pending, unit, value);
            return;
        }
        if (pending != null) {
            cutShort(pending, unit);
        }
        model.set(Layout.AWAITED, unit, 0);
        InstructionRow<M> row = model.instructions().row(value);
        if (row == null) {
            setCount(unit, 0);
            reportUnlisted(value);
        } else if (row.awaitsParameters()) {
            setCount(unit, 0);
            model.set(Layout.AWAITED, unit, value + 1);
            model.mark(CommonRules.PARAMETER_MISSING);
        } else {
            int received = isStreaming(unit) ? 0 : count(unit);
            if (received < row.instruction().parameters()) {
                reportMissing(row, received);
            }
            gather(row, unit, value, operands);
            execute(row, unit);
        }
    }

    /** Takes a write with A0 high, unless it is for RAM. */
    boolean data(int unit, int value) {
        if (isStreaming(unit)) {
            return false;
        }
        InstructionRow<M> pending = pending(unit);
        if (pending != null && pending.instruction().sent() == Instruction.Sent.AS_DATA) {
            parameter(pending, unit, value);
        } else if (takesParametersFirst) {
            for (int index = 1; index < held.length; index++) {
                model.set(held[index - 1], unit, model.get(held[index], unit));
            }
            model.set(held[held.length - 1], unit, value);
            setCount(unit, Math.min(count(unit) + 1, held.length));
        } else {
            model.report(
                    CommonRules.DATA_UNEXPECTED,
                    () -> "Data " + hex(value) + " came when no instruction was waiting for any");
        }
        return true;
    }

    String describeCommand(int unit, int value) {
        InstructionRow<M> pending = pending(unit);
        if (pending != null && pending.instruction().sent() == Instruction.Sent.AS_COMMANDS) {
            return describeParameter(pending, unit, value);
        }
        InstructionRow<M> row = model.instructions().row(value);
        if (row == null) {
            return "Unlisted command";
        }
        return row.awaitsParameters() ? row.instruction().name() : describe(row, unit, value);
    }

    String describeData(int unit, int value) {
        InstructionRow<M> pending = pending(unit);
        if (pending != null && pending.instruction().sent() == Instruction.Sent.AS_DATA) {
            return describeParameter(pending, unit, value);
        }
        return takesParametersFirst && !isStreaming(unit) ? "Parameter of the next command" : "";
    }

    private String describeParameter(InstructionRow<M> row, int unit, int value) {
        return isLast(row, unit)
                ? describe(row, unit, value)
                : row.instruction().name() + ", parameter " + (count(unit) + 1);
    }

    private String describe(InstructionRow<M> row, int unit, int last) {
        int[] bytes = new int[operands.length];
        gather(row, unit, last, bytes);
        return row.describe(bytes);
    }

    private @Nullable InstructionRow<M> pending(int unit) {
        int awaited = model.awaited(unit);
        return awaited < 0 ? null : model.instructions().row(awaited);
    }

    private void parameter(InstructionRow<M> row, int unit, int value) {
        if (row.oneByOne()) {
            load(row, unit, count(unit), value);
        }
        if (isLast(row, unit)) {
            gather(row, unit, value, operands);
            model.set(Layout.AWAITED, unit, 0);
            execute(row, unit);
        } else {
            model.set(held[count(unit)], unit, value);
            setCount(unit, count(unit) + 1);
        }
    }

    private void load(InstructionRow<M> row, int unit, int index, int value) {
        for (int field = 0; field < row.targets().size(); field++) {
            Register target = row.targets().get(field);
            model.set(target, unit, row.operands().withByte(field, model.get(target, unit), index, value));
        }
    }

    /** Checks the parameters that a row got before a command cut it short. */
    private void cutShort(InstructionRow<M> row, int unit) {
        int received = count(unit);
        if (!row.oneByOne() || received == 0) {
            reportMissing(row, received);
            return;
        }
        for (int index = 0; index < row.operands().bytes(); index++) {
            operands[index] = index < received ? model.get(held[index], unit) : 0;
        }
        check(row, received);
        note(row);
        if (received + row.optional() >= row.instruction().parameters()) {
            return;
        }
        model.report(
                CommonRules.PARAMETERS_LEFT_OUT,
                row.instruction().code(),
                () -> nameOf(row) + " got " + received + " of its "
                        + row.instruction().parameters() + " parameters, so the others stay as they were");
    }

    private boolean isLast(InstructionRow<M> row, int unit) {
        return count(unit) + 1 >= row.instruction().parameters();
    }

    /** Puts together the operands of an instruction whose last byte has come. */
    private void gather(InstructionRow<M> row, int unit, int last, int[] bytes) {
        int size = row.operands().bytes();
        boolean cameFirst = row.instruction().parameters() > 0 && !row.awaitsParameters();
        for (int index = 0; index < size; index++) {
            if (cameFirst) {
                bytes[index] = model.get(held[held.length - size + index], unit);
            } else {
                bytes[index] = index == size - 1 ? last : model.get(held[index], unit);
            }
        }
    }

    @SuppressWarnings("unchecked") // M is the model's own class.
    private void execute(InstructionRow<M> row, int unit) {
        setCount(unit, row.instruction().dataFollows() ? held.length + 1 : 0);
        BitPattern pattern = row.operands();
        check(row, pattern.bytes());
        for (int field = 0; field < row.targets().size(); field++) {
            model.set(row.targets().get(field), unit, pattern.field(field, operands));
        }
        note(row);
        if (row.action() != null) {
            row.action().run((M) model, unit, pattern.operand(operands));
        }
    }

    private void note(InstructionRow<M> row) {
        if (row.setsUp()) {
            model.context().setsUp(row.instruction().code());
        }
        if (row.mark() != null) {
            model.mark(row.mark());
        }
    }

    private void check(InstructionRow<M> row, int bytes) {
        for (int index = 0; index < bytes; index++) {
            checkBits(row, index, operands[index]);
        }
        for (int index = 0; index < row.ranges().size(); index++) {
            InstructionRow.Range range = row.ranges().get(index);
            if (row.operands().lastByte(range.field()) < bytes) {
                checkRange(row, range, row.operands().field(range.field(), operands));
            }
        }
    }

    private void checkRange(InstructionRow<M> row, InstructionRow.Range range, int value) {
        if (!range.allows().test(value)) {
            String what = row.targets().isEmpty()
                    ? "a field of parameter " + (row.operands().lastByte(range.field()) + 1)
                    : row.targets().get(range.field()).name();
            model.report(
                    CommonRules.INVALID_PARAMETER,
                    row.instruction().code(),
                    () -> nameOf(row) + " sets " + what + " to " + value + ", where the datasheet allows "
                            + range.text());
        }
    }

    private void checkBits(InstructionRow<M> row, int index, int value) {
        int ignored = row.operands().ignoredBits(index, value);
        if (ignored != 0) {
            model.report(
                    CommonRules.IGNORED_BITS,
                    row.instruction().code(),
                    () -> (row.oneByOne()
                                    ? "Parameter " + (index + 1) + " of " + nameOf(row) + " is " + hex(value)
                                    : hex(value) + " is taken as " + row.describe(operands))
                            + "; its bits " + hex(ignored) + " are ignored");
        }
        int wrong = row.operands().wrongBits(index, value);
        if (wrong != 0 && model.declares(CommonRules.RESERVED_BITS)) {
            model.report(
                    CommonRules.RESERVED_BITS,
                    row.instruction().code(),
                    () -> row.instruction().name() + " has the parameter " + hex(value) + ", where the datasheet gives "
                            + hex(value ^ wrong));
        }
    }

    private static String nameOf(InstructionRow<?> row) {
        return row.instruction().name() + " (" + hex(row.instruction().code()) + ")";
    }

    private boolean isStreaming(int unit) {
        return count(unit) > held.length;
    }

    private int count(int unit) {
        return count == null ? 0 : model.get(count, unit);
    }

    private void setCount(int unit, int value) {
        if (count != null) {
            model.set(count, unit, value);
        }
    }

    private void reportMissing(InstructionRow<M> row, int received) {
        model.report(
                CommonRules.PARAMETERS_SHORT,
                row.instruction().code(),
                () -> row.instruction().name() + " got " + received + " of its "
                        + row.instruction().parameters() + " parameters");
    }

    /** Assumed: such a command is one byte long, and changes no register. */
    private void reportUnlisted(int command) {
        model.report(
                CommonRules.UNLISTED_COMMAND,
                command,
                () -> "Command " + hex(command) + " is not in the " + info.partNumber() + "'s instruction table");
        String elsewhere = model.instructions().elsewhere(command);
        if (!elsewhere.isEmpty()) {
            model.report(CommonRules.RELATED_CHIP, command, () -> "Command " + hex(command) + " is " + elsewhere);
        }
    }
}
