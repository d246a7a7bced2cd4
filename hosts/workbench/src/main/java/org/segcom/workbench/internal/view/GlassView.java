package org.segcom.workbench.internal.view;

import java.util.List;
import org.segcom.api.panel.Box;
import org.segcom.api.panel.Dot;
import org.segcom.api.panel.Glass;
import org.segcom.api.panel.Screen;
import org.segcom.api.panel.Shape;

/** A {@link Glass}, with all its shapes in one list. */
record GlassView(
        int width,
        int height,
        int matrixHeight,
        int cellWidth,
        int cellHeight,
        boolean iconRow,
        boolean iconsOnTop,
        boolean emissive,
        boolean leds,
        int background,
        int ink,
        List<ShapeView> shapes) {

    /** A shape, and the x and y of its dot on the screen. Its path and bounds are not mirrored. */
    record ShapeView(String name, int x, int y, String path, boolean evenOdd, Box bounds) {}

    static GlassView of(Screen screen) {
        Glass glass = screen.glass();
        return new GlassView(
                glass.width(),
                glass.height(),
                glass.matrixHeight(),
                glass.cellWidth(),
                glass.cellHeight(),
                glass.iconRow(),
                glass.iconsOnTop(),
                glass.emissive(),
                glass.leds(),
                glass.background(),
                glass.ink(),
                glass.artwork().allShapes().stream()
                        .map(shape -> view(shape, screen.dotOf(shape)))
                        .toList());
    }

    private static ShapeView view(Shape shape, Dot dot) {
        return new ShapeView(
                shape.name(),
                dot.x(),
                dot.y(),
                shape.outline().path(),
                shape.outline().evenOdd(),
                shape.outline().bounds());
    }
}
