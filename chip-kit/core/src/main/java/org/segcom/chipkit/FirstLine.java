package org.segcom.chipkit;

import org.segcom.api.panel.Drive;
import org.segcom.api.panel.Glass;
import org.segcom.api.panel.LcdModule;
import org.segcom.api.panel.Run;

/** Finds where the first lines of a RAM appear, since some glasses are bonded for a start line other than 0. */
final class FirstLine {
    private FirstLine() {}

    /** Tells whether the RAM's lines run inwards from line 0 at one edge of the glass. */
    static boolean isAtEdge(LcdModule module, Drive drive, Ram ram) {
        Glass glass = module.glass();
        boolean transposed = module.matrixAreas().stream().anyMatch(LcdModule.Area::transposed);
        int last = transposed ? glass.width() - 1 : glass.matrixHeight() - (glass.iconRow() ? 2 : 1);
        return (shows(module, drive, ram, 0, 0) && shows(module, drive, ram, 1, 1))
                || (shows(module, drive, ram, last, 0) && shows(module, drive, ram, last - 1, 1));
    }

    private static boolean shows(LcdModule module, Drive drive, Ram ram, int position, int line) {
        for (LcdModule.Area area : module.matrixAreas()) {
            Run positions = area.commonPositions();
            if (positions.contains(position)) {
                int common = area.commons().at((position - positions.first()) / positions.step());
                int segment = area.segments().first();
                int row = common < drive.rows() && segment < drive.segments() ? drive.rowOf(common) : Drive.NONE;
                int column = row == Drive.NONE ? -1 : drive.cell(segment, row) - ram.firstCell();
                if (area.transposed()) {
                    return column >= 0 && column % ram.columns() == line;
                }
                return column >= 0 && column < ram.columns() && drive.bit(segment, row) == line;
            }
        }
        return false;
    }
}
