package org.segcom.transportkit;

/** For each select of a module, the pin that does one job for it, such as E1 and E2. */
final class PinsBySelect {
    private final int[] pins;
    private final boolean distinct;

    /**
     * Takes the bit for each select, or 0 where there is none.
     *
     * @param distinct whether they tell the selects apart
     */
    PinsBySelect(int[] pins, boolean distinct) {
        this.pins = pins;
        this.distinct = distinct;
    }

    boolean distinct() {
        return distinct;
    }

    int of(int select) {
        return pins[select];
    }

    /** Returns its bits for a mask of selects. */
    int ofAll(int selects) {
        int bits = 0;
        for (int select = 0; select < pins.length; select++) {
            bits |= (selects >> select & 1) * pins[select];
        }
        return bits;
    }

    int all() {
        return ofAll(~0);
    }

    /** Returns the mask of the selects whose pin is among some. */
    int selectsWith(int bits) {
        int selects = 0;
        for (int select = 0; select < pins.length; select++) {
            selects |= (pins[select] & bits) == 0 ? 0 : 1 << select;
        }
        return selects;
    }

    /** Returns the mask of the selects that have the pin. */
    int selects() {
        return selectsWith(~0);
    }
}
