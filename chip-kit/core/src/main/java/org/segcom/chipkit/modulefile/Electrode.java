package org.segcom.chipkit.modulefile;

import org.segcom.api.panel.Dot;
import org.segcom.api.panel.LcdModule.Area;
import org.segcom.api.panel.Run;

/** The segment and the common that a shape is wired to. Chips count from 0. */
record Electrode(int segmentChip, int segment, int commonChip, int common) {
    /** Returns the lines of an area's first dot. */
    static Electrode of(Area area) {
        return new Electrode(
                area.segmentChip(),
                area.segments().first(),
                area.commonChip(),
                area.commons().first());
    }

    Area bondedTo(Dot dot) {
        return new Area(one(dot.x()), one(dot.y()), segmentChip, one(segment), commonChip, one(common));
    }

    boolean isIn(Area area) {
        return area.segmentChip() == segmentChip
                && area.commonChip() == commonChip
                && area.segments().contains(segment)
                && area.commons().contains(common);
    }

    /** Returns it as a module file writes it. */
    @Override
    public String toString() {
        return prefix(segmentChip) + segment + "/" + prefix(commonChip) + common;
    }

    private static String prefix(int chip) {
        return chip == 0 ? "" : (chip + 1) + ":";
    }

    private static Run one(int number) {
        return Run.of(number, number);
    }
}
