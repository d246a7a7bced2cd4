package org.segcom.pictures.internal;

import java.util.Arrays;
import org.segcom.api.panel.Frame;
import org.segcom.api.picture.Painting;

/** The dots of a colour display over the rest of its module. They keep their exact colours, for a colour picker. */
final class ColourPainting implements Painting {
    /** At a smaller pitch, the lines between the dots would change the look of the colours. */
    private static final int MIN_GRID_PITCH = 6;

    private static final int NO_DOT = -1;

    private final Canvas module;
    private final Frame frame;
    private final int pitch;

    // The dot under each column and each row of pixels.
    private final int[] columns;
    private final int[] rows;

    ColourPainting(Canvas module, PictureGeometry geometry, Frame frame) {
        this.module = module;
        this.frame = frame;
        pitch = geometry.pitch();
        columns = new int[module.width()];
        rows = new int[module.height()];
        Arrays.fill(columns, NO_DOT);
        Arrays.fill(rows, NO_DOT);
        for (int x = 0; geometry.glass().matrixHeight() > 0 && x < frame.width(); x++) {
            Arrays.fill(columns, geometry.left(x), geometry.left(x) + pitch, x);
        }
        for (int y = 0; y < frame.height(); y++) {
            if (geometry.isMatrixRow(y)) {
                Arrays.fill(rows, geometry.top(y), geometry.top(y) + pitch, y);
            }
        }
    }

    @Override
    public int width() {
        return module.width();
    }

    @Override
    public int height() {
        return module.height();
    }

    @Override
    public int rgb(int x, int y) {
        if (columns[x] == NO_DOT || rows[y] == NO_DOT) {
            return module.rgb(x, y);
        }
        int colour = frame.levels(columns[x], rows[y]);
        boolean onGrid = pitch >= MIN_GRID_PITCH && (x % pitch == pitch - 1 || y % pitch == pitch - 1);
        return onGrid ? colour - (colour >> 2 & 0x3F3F3F) : colour;
    }
}
