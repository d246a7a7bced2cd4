package org.segcom.chipkit;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import org.segcom.api.controller.ChipInfo;
import org.segcom.api.controller.Instruction;
import org.segcom.api.finding.Rule;

/**
 * A chip's commands. The one table drives execution, the comments of a decoded trace, and the reference page. Immutable.
 *
 * <p>A row's bits are written as a datasheet draws them: {@code 0} and {@code 1} must match, {@code -} is ignored with a hint and {@code *} without, and
 * each run of one letter is a field. Spaces do not count. Each further eight bits are a parameter, and the fields of a
 * row that has parameters are theirs. A field may run on into the next byte, up to 16 bits.
 *
 * <pre>{@code
 * InstructionTable.<MyModel>builder()
 *         .row("1011 1ppp", "Set Page", "Selects the page that data goes to.").loads(PAGE)
 *         .row("1110 0010", "Reset", "Returns to page 0.").then(MyModel::home)
 *         .build();
 * }</pre>
 *
 * @param <M> the model that its actions work on
 */
public final class InstructionTable<M> {
    /** What an instruction does beyond loading registers. */
    @FunctionalInterface
    public interface Action<M> {
        /** Acts on a model. The operand is all the fields of the instruction, as one number. */
        void run(M model, int unit, int operand);
    }

    private record Foreign(BitPattern bits, String chip, String name) {}

    private final List<Instruction> instructions = new ArrayList<>();
    private final List<@Nullable InstructionRow<M>> byCommand = new ArrayList<>(Collections.nCopies(256, null));
    private final List<Foreign> foreign;

    private InstructionTable(Builder<M> builder) {
        foreign = List.copyOf(builder.foreign);
        for (Draft<M> draft : builder.rows) {
            InstructionRow<M> row = draft.row();
            instructions.add(row.instruction());
            for (int command = row.instruction().code(); command < byCommand.size(); command++) {
                if (row.instruction().matches(command)) {
                    claim(command, row);
                }
            }
        }
    }

    public static <M> Builder<M> builder() {
        return new Builder<>("");
    }

    /** Starts one of the tables of a chip that has several instruction sets. */
    public static <M> Builder<M> builder(String set) {
        return new Builder<>(set);
    }

    /** Returns the rows, for {@link ChipInfo#instructions()}. */
    public List<Instruction> instructions() {
        return List.copyOf(instructions);
    }

    /** Returns the row that takes a command. */
    public Optional<Instruction> instruction(int command) {
        return Optional.ofNullable(row(command)).map(InstructionRow::instruction);
    }

    @Nullable
    InstructionRow<M> row(int command) {
        return byCommand.get(command);
    }

    /** Says what related chips do with a command, such as {@code Set Bias on the ST7565}; empty if none lists it. */
    String elsewhere(int command) {
        StringJoiner meanings = new StringJoiner(", and ");
        for (Foreign other : foreign) {
            if (other.bits().wrongBits(0, command) == 0) {
                meanings.add(other.name() + " on the " + other.chip());
            }
        }
        return meanings.toString();
    }

    private void claim(int command, InstructionRow<M> row) {
        InstructionRow<M> other = byCommand.set(command, row);
        if (other != null) {
            throw new IllegalArgumentException(other.instruction().name() + " and "
                    + row.instruction().name() + " both take the command " + Model.hex(command));
        }
    }

    /** A row that is still being declared. */
    private static final class Draft<M> {
        Instruction instruction;
        final BitPattern operands;
        final boolean oneByOne;
        final List<InstructionRow.Range> ranges = new ArrayList<>();
        List<Register> targets = List.of();
        boolean setsUp;
        int optional;

        @Nullable
        Rule mark;

        @Nullable
        Action<M> action;

        Draft(Instruction instruction, BitPattern operands, boolean oneByOne) {
            this.instruction = instruction;
            this.operands = operands;
            this.oneByOne = oneByOne;
        }

        InstructionRow<M> row() {
            return new InstructionRow<>(
                    instruction, operands, targets, mark, action, setsUp, oneByOne, optional, List.copyOf(ranges));
        }
    }

    /** Collects rows. What follows {@link #row} applies to that row, and runs in the order: loads, marks, action. */
    public static final class Builder<M> {
        private final String set;
        private final List<Draft<M>> rows = new ArrayList<>();
        private final List<Foreign> foreign = new ArrayList<>();
        private boolean oneByOne;

        private Builder(String set) {
            this.set = set;
        }

        /**
         * Says of all further rows that their parameters are sent as data, and that each is loaded as it comes. A
         * command may then cut them short, which leaves the others as they were and does not run the action.
         */
        public Builder<M> parametersOneByOne() {
            oneByOne = true;
            return this;
        }

        /** Adds an instruction, with its datasheet name and its effect as a sentence. */
        public Builder<M> row(String bits, String name, String effect) {
            String packed = bits.replace(" ", "");
            if (packed.isEmpty() || packed.length() % Byte.SIZE != 0) {
                throw new IllegalArgumentException(name + " must have whole bytes, not " + packed.length() + " bits");
            }
            int parameters = packed.length() / Byte.SIZE - 1;
            BitPattern command = new BitPattern(packed.substring(0, Byte.SIZE));
            Instruction instruction = new Instruction(set, name, command.code(), command.mask(), parameters, effect);
            BitPattern operands = parameters == 0 ? command : new BitPattern(packed.substring(Byte.SIZE));
            rows.add(new Draft<>(instruction, operands, oneByOne && parameters > 0));
            return last().oneByOne ? sent(Instruction.Sent.AS_DATA) : this;
        }

        /** Takes out the rows of some commands, which a chip lacks or has in another form than its family. */
        public Builder<M> without(int... commands) {
            for (int command : commands) {
                rows.removeIf(row -> row.instruction.matches(command));
            }
            return this;
        }

        /** Says how the parameters are sent, if not as commands; see {@link Model#takenAsParameter}. */
        public Builder<M> sent(Instruction.Sent sent) {
            return redeclare(sent, last().instruction.dataFollows());
        }

        /** Says that the data after the instruction goes to RAM, up to the next command. */
        public Builder<M> dataFollows() {
            return redeclare(last().instruction.sent(), true);
        }

        /** Names the register that each field goes to, from the left. */
        public Builder<M> loads(Register... targets) {
            Draft<M> row = last();
            boolean fit = targets.length == row.operands.fields();
            for (int index = 0; fit && index < targets.length; index++) {
                fit = (1 << row.operands.width(index)) - 1 <= targets[index].maximum();
            }
            if (!fit) {
                throw new IllegalArgumentException(
                        "The fields of " + row.instruction.name() + " do not fit its registers");
            }
            row.targets = List.of(targets);
            return this;
        }

        /** Says how many of its last {@linkplain #parametersOneByOne parameters} may be left out with no hint. */
        public Builder<M> optional(int parameters) {
            last().optional = parameters;
            return this;
        }

        /** Gives the range of a field, counted from 0. Any other value is {@link CommonRules#INVALID_PARAMETER}. */
        public Builder<M> allows(int field, int least, int most) {
            return allows(field, value -> value >= least && value <= most, least + " to " + most);
        }

        /** As {@link #allows(int, int, int)}, with a test and the values in words, such as {@code 1, 2 or 4}. */
        public Builder<M> allows(int field, IntPredicate test, String values) {
            if (field < 0 || field >= last().operands.fields()) {
                throw new IllegalArgumentException(last().instruction.name() + " has no field " + field);
            }
            last().ranges.add(new InstructionRow.Range(field, test, values));
            return this;
        }

        /** Makes a finding of this rule, if the model's review gives one later, point to this instruction. */
        public Builder<M> marks(Rule rule) {
            last().mark = rule;
            return this;
        }

        /** Says that the instruction belongs to the initialisation; see {@code ControllerContext.setsUp}. */
        public Builder<M> setsUp() {
            last().setsUp = true;
            return this;
        }

        /** Gives the instruction an action that needs its unit or operand. */
        public Builder<M> does(Action<M> action) {
            last().action = action;
            return this;
        }

        /** Gives the instruction an action that needs only the model. */
        public Builder<M> then(Consumer<M> action) {
            return does((model, unit, operand) -> action.accept(model));
        }

        /**
         * Says what a related chip does with commands that this one does not list, so that a hint can name it.
         *
         * @deprecated sessions find related chips among those that are installed
         */
        @Deprecated
        public Builder<M> foreign(String bits, String chip, String name) {
            foreign.add(new Foreign(new BitPattern(bits.replace(" ", "")), chip, name));
            return this;
        }

        /**
         * Makes the table.
         *
         * @throws IllegalArgumentException if two rows take the same command
         */
        public InstructionTable<M> build() {
            return new InstructionTable<>(this);
        }

        private Builder<M> redeclare(Instruction.Sent sent, boolean dataFollows) {
            Instruction was = last().instruction;
            last().instruction = new Instruction(
                    set, was.name(), was.code(), was.mask(), was.parameters(), was.effect(), sent, dataFollows);
            return this;
        }

        private Draft<M> last() {
            return rows.get(rows.size() - 1);
        }
    }
}
