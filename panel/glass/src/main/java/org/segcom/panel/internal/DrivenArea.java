package org.segcom.panel.internal;

import java.util.List;
import java.util.Map;
import org.segcom.api.panel.Drive;
import org.segcom.api.panel.Drive.Mode;
import org.segcom.api.panel.LcdModule;
import org.segcom.api.panel.LcdModule.Area;

/** An area of the glass, with what its chips drive at the moment. */
final class DrivenArea {
    private final Area area;
    private final Drive segments;
    private final Drive scan;
    private final boolean scanned;

    DrivenArea(LcdModule module, Area area, List<Drive> drives) {
        this.area = area;
        segments = drives.get(area.segmentChip());
        scan = drives.get(module.chips().get(area.commonChip()).timingFrom());
        scanned = runs(module, drives, area.segmentChip()) && runs(module, drives, area.commonChip());
    }

    /** Assumed: a slave in power save blanks the rows of its commons across the whole glass. */
    private static boolean runs(LcdModule module, List<Drive> drives, int chip) {
        int master = module.chips().get(chip).timingFrom();
        return drives.get(chip).mode() != Mode.POWER_SAVE && drives.get(master).mode() != Mode.POWER_SAVE;
    }

    Drive segments() {
        return segments;
    }

    /** Tells whether the chips of both its segments and its commons are being scanned. */
    boolean isScanned() {
        return scanned;
    }

    boolean showsRam() {
        return scanned && segments.mode() == Mode.ON && segments.isPowered();
    }

    /** Returns the row in which one of its commons, counted from its first, is selected; or {@link Drive#NONE}. */
    int row(int common) {
        int row = scan.rowOf(area.commons().at(common));
        // Assumed: the master's duty rules. A master of another kind may scan rows for which the segment chip has no
        // dots.
        return row < segments.rows() ? row : Drive.NONE;
    }

    /**
     * Places a line of text on the glass: each character goes to the x that its middle segment is bonded to. The
     * padding of a double-width character is left out.
     */
    void deal(String line, Map<Integer, String> byColumn) {
        int[] characters = line.codePoints().toArray();
        for (int across = 0; across < area.x().count(); across++) {
            int segment = area.segments().at(across);
            int first = nearestBoundary(segment, characters.length);
            int count = nearestBoundary(segment + 1, characters.length) - first;
            byColumn.put(
                    area.x().at(across),
                    showsRam() ? new String(characters, first, count).replace("\0", "") : " ".repeat(count));
        }
    }

    private int nearestBoundary(int segment, int characters) {
        return Math.round((float) segment * characters / segments.segments());
    }
}
