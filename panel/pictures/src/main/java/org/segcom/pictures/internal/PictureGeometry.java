package org.segcom.pictures.internal;

import java.util.Collection;
import org.segcom.api.InputException;
import org.segcom.api.panel.Glass;
import org.segcom.api.panel.Mirror;
import org.segcom.api.panel.Outline.Point;
import org.segcom.api.panel.PixelFormat;
import org.segcom.api.panel.Screen;
import org.segcom.api.panel.Shape;

/** Where the bezel, the window in it, the dots and the shapes lie in a picture, in pixels. */
final class PictureGeometry {
    static final int MAX_PIXELS = 12_000_000;

    private static final int MAX_PITCH = 64;
    private static final int MAX_FILE_PITCH = 12;
    private static final int MAX_LED_PITCH = 24;
    private static final int MIN_FILE_PITCH = 4;
    private static final int FILE_WIDTH = 1200;
    // In dot pitches.
    private static final int BEZEL = 4;
    private static final int MARGIN = 4;
    private static final int BORDER = BEZEL + MARGIN;
    private static final int ARTWORK_WIDTH = 128;
    private static final int ARTWORK_HEIGHT = 80;

    private final Glass glass;
    private final Mirror mirror;
    private final GlassLayout layout;
    private final int pitch;

    private PictureGeometry(Glass glass, Mirror mirror, int pitch) {
        if (Math.max(glass.width(), glass.height()) > Glass.MAX_SIZE) {
            throw new InputException("A glass of " + glass.width() + " x " + glass.height()
                    + " dots is beyond the limit for pictures, " + Glass.MAX_SIZE + " dots each way");
        }
        if (pitch < 1) {
            throw new IllegalArgumentException("The pitch must be at least 1 pixel");
        }
        this.glass = glass;
        this.mirror = mirror;
        this.pitch = Math.min(pitch, MAX_PITCH);
        layout = new GlassLayout(glass, mirror, ARTWORK_WIDTH, ARTWORK_HEIGHT);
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
    static PictureGeometry forFile(Glass glass, Mirror mirror, PixelFormat format) {
        PictureGeometry dots = new PictureGeometry(glass, mirror, 1);
        int filling = Math.round((float) FILE_WIDTH / Math.max(dots.width(), dots.height()));
        int pitch = Math.min(glass.leds() ? MAX_LED_PITCH : MAX_FILE_PITCH, filling);
        // Dots of colour need no gaps and shadows to tell them apart, and each pixel costs three times as much.
        return atMost(
                glass,
                mirror,
                format == PixelFormat.COLOUR ? Math.max(2, pitch * 3 / 4) : Math.max(MIN_FILE_PITCH, pitch));
    }

    static PictureGeometry forFile(Screen screen) {
        return forFile(screen.glass(), screen.mirror(), screen.frame().format());
    }

    Glass glass() {
        return glass;
    }

    Mirror mirror() {
        return mirror;
    }

    int pitch() {
        return pitch;
    }

    /** Returns the thickness of the bezel. */
    int bezel() {
        return BEZEL * pitch;
    }

    int width() {
        return (layout.width() + 2 * BORDER) * pitch;
    }

    int height() {
        return (layout.height() + 2 * BORDER) * pitch;
    }

    /** Tells whether a row of the frame is drawn as dots, and so has a {@link #top}. */
    boolean isMatrixRow(int y) {
        return layout.isMatrixRow(y);
    }

    int left(int x) {
        return (BORDER + layout.left(x)) * pitch;
    }

    int top(int y) {
        return (BORDER + layout.top(y)) * pitch;
    }

    /** Returns the pixels under a rectangle of the matrix's dots. */
    Bounds pixels(Bounds dots) {
        return new Bounds(
                left(dots.left()), top(dots.top()), left(dots.right()) + pitch - 1, top(dots.bottom()) + pitch - 1);
    }

    Coverage cover(Collection<Shape> shapes) {
        Coverage coverage = new Coverage(width(), height());
        shapes.forEach(shape -> coverage.add(shape.outline(), this::pixel));
        return coverage;
    }

    private Point pixel(Point point) {
        Point placed = layout.place(point);
        return new Point((BORDER + placed.x()) * pitch, (BORDER + placed.y()) * pitch);
    }
}
