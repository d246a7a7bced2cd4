package org.segcom.chipkit.oled;

import java.util.function.ObjIntConsumer;
import java.util.function.ToIntFunction;
import org.segcom.api.Time;
import org.segcom.chipkit.Layout;
import org.segcom.chipkit.Register;

/** A moment of simulated time to the nanosecond, which takes two registers to hold. */
public record TimeRegisters(Register high, Register low) {
    private static final int LOW_BITS = Integer.SIZE - 1;

    /** Adds the pair to a layout, given what happened then, such as {@code the last step}. */
    public static TimeRegisters of(Layout layout, String event) {
        return new TimeRegisters(half(layout, event + ", high"), half(layout, event + ", low"));
    }

    public long get(ToIntFunction<Register> registers) {
        return ((long) registers.applyAsInt(high) << LOW_BITS | registers.applyAsInt(low)) * Time.NS - Time.MAX;
    }

    public void set(ObjIntConsumer<Register> registers, long time) {
        long nanoseconds = (time + Time.MAX) / Time.NS;
        registers.accept(high, (int) (nanoseconds >> LOW_BITS));
        registers.accept(low, (int) (nanoseconds & Integer.MAX_VALUE));
    }

    private static Register half(Layout layout, String name) {
        return layout.add(Register.number("Time of " + name, Integer.MAX_VALUE).forHints());
    }
}
