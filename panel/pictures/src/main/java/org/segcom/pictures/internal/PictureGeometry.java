package org.segcom.pictures.internal;

import org.segcom.api.InputException;
import org.segcom.api.panel.Glass;
import org.segcom.api.panel.Mirror;

/** Where the bezel, the window in it and the dots lie in a picture, in pixels. */
final class PictureGeometry {
    static final int MAX_PIXELS = 12_000_000;

    private static final int MAX_PITCH = 64;
    private static final int MAX_FILE_PITCH = 12;
    private static final int MIN_FILE_PITCH = 4;
    private static final int FILE_WIDTH = 1200;
    // In dot pitches.
    private static final int BEZEL = 4;
    private static final int MARGIN = 4;
    private static final int ICON_GAP = 2;

    private final Glass glass;
    private final int pitch;
    private final int[] lefts;
    private final int[] tops;

    private PictureGeometry(Glass glass, Mirror mirror, int pitch) {
        if (Math.max(glass.width(), glass.height()) > Glass.MAX_SIZE) {
            throw new InputException("A glass of " + glass.width() + " x " + glass.height()
                    + " dots is beyond the limit for pictures, " + Glass.MAX_SIZE + " dots each way");
        }
        if (pitch < 1) {
            throw new IllegalArgumentException("The pitch must be at least 1 pixel");
        }
        this.glass = glass;
        this.pitch = Math.min(pitch, MAX_PITCH);
        lefts = starts(glass.width(), glass.cellWidth(), false, mirror.flipsX());
        tops = starts(glass.height(), glass.cellHeight(), glass.iconRow(), mirror.flipsY() != glass.iconsOnTop());
    }

    /** Returns the geometry at a pitch, or at the largest smaller one that keeps within {@link #MAX_PIXELS}. */
    static PictureGeometry atMost(Glass glass, Mirror mirror, int pitch) {
        PictureGeometry geometry = new PictureGeometry(glass, mirror, pitch);
        while ((long) geometry.width() * geometry.height() > MAX_PIXELS) {
            geometry = new PictureGeometry(glass, mirror, geometry.pitch - 1);
        }
        return geometry;
    }

    /** Returns the geometry for a picture file, which should fill a good part of a monitor whatever the glass. */
    static PictureGeometry forFile(Glass glass, Mirror mirror) {
        PictureGeometry dots = new PictureGeometry(glass, mirror, 1);
        int pitch = Math.round((float) FILE_WIDTH / Math.max(dots.width(), dots.height()));
        return atMost(glass, mirror, Math.max(MIN_FILE_PITCH, Math.min(MAX_FILE_PITCH, pitch)));
    }

    private int[] starts(int dots, int cell, boolean iconsLast, boolean flipped) {
        int[] starts = new int[dots];
        starts[0] = (BEZEL + MARGIN) * pitch;
        for (int shown = 1; shown < dots; shown++) {
            // The gaps belong to the glass, so they turn with it.
            int afterGap = flipped ? dots - shown : shown;
            int gap = cell > 0 && afterGap % cell == 0 ? 1 : 0;
            if (iconsLast && afterGap == dots - 1) {
                gap = ICON_GAP;
            }
            starts[shown] = starts[shown - 1] + (1 + gap) * pitch;
        }
        return starts;
    }

    Glass glass() {
        return glass;
    }

    int pitch() {
        return pitch;
    }

    /** Returns the thickness of the bezel. */
    int bezel() {
        return BEZEL * pitch;
    }

    int width() {
        return lefts[lefts.length - 1] + pitch + lefts[0];
    }

    int height() {
        return tops[tops.length - 1] + pitch + tops[0];
    }

    int left(int x) {
        return lefts[x];
    }

    int top(int y) {
        return tops[y];
    }

    /** Returns the pixels under a rectangle of dots. */
    Bounds pixels(Bounds dots) {
        return new Bounds(
                lefts[dots.left()], tops[dots.top()], lefts[dots.right()] + pitch - 1, tops[dots.bottom()] + pitch - 1);
    }
}
