package org.segcom.api.session;

import java.util.Optional;
import org.osgi.annotation.versioning.ProviderType;
import org.segcom.api.Place;
import org.segcom.api.controller.Memory;

/**
 * How a dot came to be as it is.
 *
 * @param explanation the lines, the RAM bit, the write and the settings, as sentences
 * @param cell the RAM behind the dot, if any is
 * @param write the write that last set that RAM, if any did
 */
@ProviderType
public record Why(int x, int y, boolean dark, String explanation, Optional<Cell> cell, Optional<Place> write) {
    /**
     * A bit of RAM; or, for a dot with levels, a whole cell.
     *
     * @param chip from 0
     * @param value the cell's content, or {@link Memory#UNWRITTEN}
     */
    public record Cell(int chip, String memory, int row, int column, int bit, int value) {}
}
