package org.segcom.chipkit;

import java.util.List;
import java.util.StringJoiner;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import org.segcom.api.controller.Instruction;
import org.segcom.api.finding.Rule;

/**
 * One instruction of an {@link InstructionTable}.
 *
 * @param operands the pattern of its parameters, or of the command if it has none
 * @param targets the register that each field loads; empty if the action deals with the operand
 * @param setsUp true if it belongs to the initialisation
 * @param oneByOne true if each parameter is loaded as it comes
 * @param optional how many of the last parameters may be left out with no hint
 */
record InstructionRow<M>(
        Instruction instruction,
        BitPattern operands,
        List<Register> targets,
        @Nullable Rule mark,
        InstructionTable.@Nullable Action<M> action,
        boolean setsUp,
        boolean oneByOne,
        int optional,
        List<Range> ranges) {

    /** The values that a field may have, as a test and in words. */
    record Range(int field, IntPredicate allows, String text) {}

    /** Tells whether parameters follow the command. */
    boolean awaitsParameters() {
        return instruction.parameters() > 0 && instruction.sent() != Instruction.Sent.FIRST;
    }

    /** Says what the instruction does, given the bytes of its operands. */
    String describe(int[] bytes) {
        String name = instruction.name();
        if (operands.fields() == 0) {
            return name;
        }
        boolean oneNumber = targets.isEmpty()
                ? operands.bytes() == 1
                : targets.size() == 1 && targets.get(0).texts().isEmpty();
        if (oneNumber) {
            return name + " " + operands.operand(bytes);
        }
        StringJoiner text = new StringJoiner(", ", name + ": ", "");
        for (int index = 0; index < operands.fields(); index++) {
            int value = operands.field(index, bytes);
            if (targets.isEmpty()) {
                text.add(Integer.toString(value));
            } else {
                text.add((targets.size() > 1 ? targets.get(index).name() + " " : "")
                        + targets.get(index).text(value));
            }
        }
        return text.toString();
    }
}
