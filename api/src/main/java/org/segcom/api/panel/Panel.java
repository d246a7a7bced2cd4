package org.segcom.api.panel;

import java.util.List;
import java.util.Optional;
import org.osgi.annotation.versioning.ConsumerType;

/** Works out the picture from what a module's chips drive. Register one as a service. Stateless and thread-safe. */
@ConsumerType
public interface Panel {
    /**
     * The lines that cross at a dot.
     *
     * @param chip the chip that drives the segment, from 0
     * @param row the row in which the common is selected, or {@link Drive#NONE} if it is masked or not scanned
     */
    record Crossing(int chip, int segment, int common, int row) {}

    /** Returns the dots, given one drive for each chip of the module. */
    Frame frame(LcdModule module, Mirror mirror, List<Drive> drives);

    /** Returns the lines that cross at each dot, row by row; empty where the dot is not bonded. Ignores the modes. */
    List<Optional<Crossing>> crossings(LcdModule module, Mirror mirror, List<Drive> drives);

    /** Returns the lines of text that reach the glass, top first, and then those that its digits show. */
    List<String> text(LcdModule module, List<Drive> drives);

    /**
     * Returns every row of a character glass, top first and as wide as the glass, with a space wherever nothing is on
     * show. User-defined character n is U+2400 + n. The lines of any digits follow. Empty for a graphic glass.
     */
    default List<String> characters(LcdModule module, List<Drive> drives) {
        return text(module, drives);
    }
}
