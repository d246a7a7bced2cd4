package org.segcom.api.picture;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.segcom.api.InputException;
import org.segcom.api.panel.Frame;
import org.segcom.api.panel.Glass;
import org.segcom.api.panel.Screen;

/** The parts of a glass that a comparison leaves out, such as a clock. */
public record Mask(List<Mask.Rectangle> rectangles) {
    public static final Mask NONE = new Mask(List.of());

    /** A rectangle of dots, counted from 0,0 at the top left of the picture. */
    public record Rectangle(int x, int y, int width, int height) {
        /** Returns {@code X,Y,W,H}. */
        @Override
        public String toString() {
            return x + "," + y + "," + width + "," + height;
        }
    }

    /** Refuses a rectangle that is empty or starts before the glass, with an {@link InputException}. */
    public Mask {
        rectangles = List.copyOf(rectangles);
        for (Rectangle rectangle : rectangles) {
            if (Math.min(rectangle.x, rectangle.y) < 0 || Math.min(rectangle.width, rectangle.height) < 1) {
                throw new InputException("cannot ignore " + rectangle + ": X and Y count from 0, and W and H from 1");
            }
        }
    }

    /** Returns this mask with one more rectangle. */
    public Mask and(int x, int y, int width, int height) {
        List<Rectangle> more = new ArrayList<>(rectangles);
        more.add(new Rectangle(x, y, width, height));
        return new Mask(more);
    }

    /**
     * Returns a frame that is dark at each dot of a screen that is left out. A rectangle may reach over the edge.
     *
     * @throws InputException if a rectangle lies outside the glass, or no dot is left to compare
     */
    public Frame dots(Screen screen) {
        Glass glass = screen.glass();
        int width = glass.width();
        BitSet dots = new BitSet();
        for (Rectangle rectangle : rectangles) {
            if (rectangle.x >= width || rectangle.y >= glass.height()) {
                throw new InputException("cannot ignore " + rectangle + ": it lies outside the glass of " + width
                        + " x " + glass.height() + " dots");
            }
            for (int down = 0; down < Math.min(rectangle.height, glass.height() - rectangle.y); down++) {
                int first = (rectangle.y + down) * width + rectangle.x;
                dots.set(first, first + Math.min(rectangle.width, width - rectangle.x));
            }
        }
        if (hidesAll(dots, screen)) {
            throw new InputException("the whole glass is ignored, so nothing would be compared");
        }
        return new Frame(width, glass.height(), dots);
    }

    /** On segment glass, a dot of the frame need not stand for anything. */
    private static boolean hidesAll(BitSet dots, Screen screen) {
        Glass glass = screen.glass();
        int first = (screen.mirror().flipsY() ? glass.artwork().rows() : 0) * glass.width();
        return dots.nextClearBit(first) >= first + glass.matrixHeight() * glass.width()
                && glass.artwork().allShapes().stream()
                        .map(screen::dotOf)
                        .allMatch(dot -> dots.get(dot.y() * glass.width() + dot.x()));
    }
}
