package org.segcom.chipkit.dcs;

import static org.segcom.chipkit.dcs.DcsRegisters.AREAS;
import static org.segcom.chipkit.dcs.DcsRegisters.FIRST_ROW;

import java.util.Optional;
import java.util.stream.IntStream;
import org.segcom.chipkit.PictureRules;

/**
 * Notes where in the frame memory the firmware draws, and so where it takes the glass to be. A driver may send its
 * picture in one window, in tiles or in lines, and may turn it meanwhile, so there are three areas to judge by. Filling
 * all the memory says nothing about the glass, and empties them.
 */
final class DrawnAreas {
    /** An area of the memory, and the parameter of command 36 with which it was last drawn in. */
    record Drawn(Area area, int addressMode) {}

    private static final int LEFT = 0;
    private static final int TOP = 1;
    private static final int RIGHT = 2;
    private static final int BOTTOM = 3;
    private static final int MODE = 4;
    private static final int FIELDS = 5;

    /** All that was drawn in the present rotation. */
    private static final int THIS_ROTATION = 0;

    /** The last of the largest windows that were filled. */
    private static final int LARGEST_WINDOW = FIELDS;

    private static final int ALL_ROTATIONS = 2 * FIELDS;

    static final int REGISTERS = 3 * FIELDS;

    /** Added to each edge, since a mirrored address beyond the memory is negative. An edge of 0 marks an empty area. */
    private static final int BIAS = 0x10000;

    private final DcsModel<?> model;

    DrawnAreas(DcsModel<?> model) {
        this.model = model;
    }

    void startWrite() {
        if (coversMemory()) {
            set(THIS_ROTATION + LEFT, 0);
            set(LARGEST_WINDOW + LEFT, 0);
            set(ALL_ROTATIONS + LEFT, 0);
        }
    }

    /** Takes a whole row of the window, in the host's addresses. */
    void rowFilled(int firstColumn, int lastColumn, int row, boolean isLast) {
        if (((get(THIS_ROTATION + MODE) ^ model.addressMode()) & Orientation.ROTATION) != 0) {
            set(THIS_ROTATION + LEFT, 0);
        }
        include(THIS_ROTATION, firstColumn, row, lastColumn, row);
        include(ALL_ROTATIONS, firstColumn, row, lastColumn, row);
        int firstRow = model.value(FIRST_ROW);
        if (isLast && (lastColumn - firstColumn + 1L) * (row - firstRow + 1) >= dots(LARGEST_WINDOW)) {
            set(LARGEST_WINDOW + LEFT, 0);
            include(LARGEST_WINDOW, firstColumn, firstRow, lastColumn, row);
            model.markHere(PictureRules.WINDOW_OFFSET);
        }
    }

    /** Returns the most telling area that has the size of a glass. */
    Optional<Drawn> withSizeOf(Area glass) {
        return IntStream.of(THIS_ROTATION, LARGEST_WINDOW, ALL_ROTATIONS)
                .filter(at -> dots(at) > 0 && (at == THIS_ROTATION || !coversMemory()))
                .mapToObj(at -> new Drawn(area(at), get(at + MODE)))
                .filter(drawn -> drawn.area().hasSizeOf(glass))
                .findFirst();
    }

    private boolean coversMemory() {
        return dots(THIS_ROTATION) > 0
                && get(THIS_ROTATION + LEFT) <= BIAS
                && get(THIS_ROTATION + TOP) <= BIAS
                && get(THIS_ROTATION + RIGHT) >= BIAS + model.size().columns() - 1
                && get(THIS_ROTATION + BOTTOM) >= BIAS + model.size().rows() - 1;
    }

    private void include(int at, int left, int top, int right, int bottom) {
        includeDot(at, left, top);
        includeDot(at, right, bottom);
        set(at + MODE, model.addressMode());
    }

    private void includeDot(int at, int x, int y) {
        int column = BIAS + Orientation.column(model.mode(), model.size(), x, y);
        int row = BIAS + Orientation.row(model.mode(), model.size(), x, y);
        boolean isFirst = get(at + LEFT) == 0;
        set(at + LEFT, isFirst ? column : Math.min(column, get(at + LEFT)));
        set(at + TOP, isFirst ? row : Math.min(row, get(at + TOP)));
        set(at + RIGHT, isFirst ? column : Math.max(column, get(at + RIGHT)));
        set(at + BOTTOM, isFirst ? row : Math.max(row, get(at + BOTTOM)));
    }

    private long dots(int at) {
        return get(at + LEFT) == 0
                ? 0
                : (get(at + RIGHT) - get(at + LEFT) + 1L) * (get(at + BOTTOM) - get(at + TOP) + 1);
    }

    private Area area(int at) {
        return new Area(get(at + LEFT) - BIAS, get(at + TOP) - BIAS, get(at + RIGHT) - BIAS, get(at + BOTTOM) - BIAS);
    }

    private int get(int index) {
        return model.value(AREAS.get(index));
    }

    private void set(int index, int value) {
        model.load(AREAS.get(index), value);
    }
}
