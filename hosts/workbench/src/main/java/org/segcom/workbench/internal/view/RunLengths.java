package org.segcom.workbench.internal.view;

import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** Shortens a list of dots or cells, which may be 76,800 long and mostly repeats itself. */
final class RunLengths {
    private RunLengths() {}

    /** Returns values of -1 or more as they are, but a number -n below that for n more of the value before it. */
    static List<Integer> of(int count, IntUnaryOperator values) {
        IntStream.Builder runs = IntStream.builder();
        for (int index = 0; index < count; ) {
            int value = values.applyAsInt(index++);
            int start = index;
            while (index < count && values.applyAsInt(index) == value) {
                index++;
            }
            runs.add(value);
            if (index > start) {
                runs.add(index - start == 1 ? value : start - index);
            }
        }
        return runs.build().boxed().toList();
    }
}
