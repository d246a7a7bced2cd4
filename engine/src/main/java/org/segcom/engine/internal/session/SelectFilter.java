package org.segcom.engine.internal.session;

import org.segcom.api.bus.Cycle;
import org.segcom.api.session.SessionOptions;

/** Takes one display's cycles from a stream that addresses several. Those for the others become waits. */
final class SelectFilter {
    private static final int ALL_SELECTS = Cycle.of(0, 0xFF, 0);

    private final int firstSelect;
    private int selection = 1;
    private boolean leftOut;

    SelectFilter(int firstSelect) {
        this.firstSelect = firstSelect;
    }

    /** Says how to choose, to a user who has not, and whose stream has a mask of selects that the module lacks. */
    static String advice(int lacked) {
        String option = "--map " + SessionOptions.SELECT + "=";
        return "; if that is a second display, choose one with " + option + 1 + " or " + option
                + (Integer.SIZE - Integer.numberOfLeadingZeros(lacked));
    }

    /** Returns the next cycle as a module with so many selects gets it. */
    int apply(int cycle, int moduleSelects) {
        int kind = Cycle.kind(cycle);
        if (kind == Cycle.SELECT) {
            selection = Cycle.selects(cycle);
            return Cycle.of(Cycle.SELECT, 1, 0);
        }
        if (!Cycle.isAccess(cycle) && kind != Cycle.END) {
            return cycle;
        }
        int named = Cycle.selects(cycle) == Cycle.CURRENT_SELECTS ? selection : Cycle.selects(cycle);
        int own = named >> (firstSelect - 1) & ~(-1 << moduleSelects);
        leftOut = own == 0;
        return leftOut ? Cycle.of(Cycle.WAIT, 0, 0) : (cycle & ~ALL_SELECTS) | Cycle.of(0, own, 0);
    }

    /** Tells whether the last access was for another display. */
    boolean leftOutLast() {
        return leftOut;
    }
}
