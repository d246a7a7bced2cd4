package org.segcom.pictures.internal;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.segcom.api.panel.Frame;
import org.segcom.api.panel.Screen;
import org.segcom.api.panel.Shape;

/** Segment glass in plain dots, for a terminal. */
final class ShapeSketch {
    private static final int MAX_WIDTH = 76;
    private static final int MAX_HEIGHT = 48;

    private static final float THINNEST_STROKE = 0.2f;

    private ShapeSketch() {}

    /** Draws the shapes that are on, within a size. A dot matrix keeps its dots, whatever the size. */
    static Frame draw(Screen screen, int maxWidth, int maxHeight) {
        GlassLayout layout = new GlassLayout(
                screen.glass(),
                screen.mirror(),
                Math.max(1, Math.min(MAX_WIDTH, maxWidth)),
                Math.max(1, Math.min(MAX_HEIGHT, maxHeight)));
        Coverage shapes = new Coverage(layout.width(), layout.height());
        screen.glass().artwork().allShapes().stream()
                .filter(screen::isOn)
                .forEach(shape -> shapes.add(shape.outline(), layout::place));
        BitSet dark = new BitSet();
        for (int dot = 0; dot < layout.width() * layout.height(); dot++) {
            dark.set(dot, isDark(shapes, dot % layout.width(), dot / layout.width()));
        }
        for (int y = 0; y < screen.frame().height(); y++) {
            for (int x = 0; layout.isMatrixRow(y) && x < screen.frame().width(); x++) {
                if (screen.frame().isDark(x, y)) {
                    dark.set(layout.top(y) * layout.width() + layout.left(x));
                }
            }
        }
        return new Frame(layout.width(), layout.height(), dark);
    }

    /** A stroke that is thinner than a dot shows in the dots that have most of it. */
    private static boolean isDark(Coverage shapes, int x, int y) {
        float cover = shapes.at(x, y);
        return cover > 0.5f
                || isRidge(shapes.at(x - 1, y), cover, shapes.at(x + 1, y))
                || isRidge(shapes.at(x, y - 1), cover, shapes.at(x, y + 1));
    }

    private static boolean isRidge(float before, float cover, float after) {
        return cover >= THINNEST_STROKE
                && cover > before
                && cover >= after
                && Math.min(before, after) < THINNEST_STROKE / 2;
    }

    /** Names the shapes that are on, since an icon is only a blot at this size. */
    static Optional<String> caption(Screen screen) {
        List<String> names = screen.glass().artwork().shapes().stream()
                .filter(screen::isOn)
                .map(Shape::name)
                .toList();
        return names.isEmpty() ? Optional.empty() : Optional.of("On: " + String.join(", ", names));
    }
}
