package org.segcom.chipkit.uc16xx;

import org.segcom.chipkit.Layout;
import org.segcom.chipkit.PagedModel;
import org.segcom.chipkit.Register;

/** The family's state beyond that of every paged chip, with its reset values. */
public final class Uc16xxRegisters {
    /** How many pages the RAM has, with that of the icons. */
    public static final int PAGES = 9;

    private static final Layout LAYOUT = PagedModel.layout(1);

    public static final Register WRAP = LAYOUT.add(Register.flag("Wrap (AC0)").resetTo(1));
    public static final Register PAGE_FIRST = LAYOUT.add(Register.choice("Order (AC1)", "column first", "page first"));
    public static final Register UPWARD = LAYOUT.add(Register.choice("Page step (AC2)", "+1", "-1"));
    public static final Register MX = LAYOUT.add(Register.choice("MX", "normal", "reverse"));
    public static final Register MY = LAYOUT.add(Register.choice("MY", "normal", "reverse"));
    public static final Register ALL_ON = LAYOUT.add(Register.flag("All pixels"));
    public static final Register INVERSE = LAYOUT.add(Register.flag("Inverse"));
    public static final Register COM_END =
            LAYOUT.add(Register.number("COM end", 63).resetTo(63));
    public static final Register PARTIAL = LAYOUT.add(Register.flag("Partial mode"));
    public static final Register PARTIAL_START = LAYOUT.add(Register.number("Partial start", 63));
    public static final Register PARTIAL_END =
            LAYOUT.add(Register.number("Partial end", 63).resetTo(63));
    public static final Register BIAS =
            LAYOUT.add(Register.choice("Bias", "1/6", "1/7", "1/8", "1/9").resetTo(3));

    static final Register STATUS_BYTE = LAYOUT.add(Register.choice("Next status byte", "first", "second"));

    /** Set when a counter has refused to step, so that the next write hits the same cell. */
    static final Register STOPPED = LAYOUT.add(Register.flag("Counter stopped").forHints());

    /** The column that was last set, and whether the counter has wrapped since. */
    static final Register RUN_START =
            LAYOUT.add(Register.number("Run start", 255).forHints());

    static final Register RUN_WRAPPED = LAYOUT.add(Register.flag("Run wrapped").forHints());

    private Uc16xxRegisters() {}

    /** Starts a layout that has these registers. The chip adds its own, and a RAM of {@link #PAGES} pages. */
    public static Layout layout(int version) {
        return LAYOUT.extend(version);
    }
}
