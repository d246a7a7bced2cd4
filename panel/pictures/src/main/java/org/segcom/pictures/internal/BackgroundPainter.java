package org.segcom.pictures.internal;

import java.lang.ref.SoftReference;
import org.jspecify.annotations.Nullable;
import org.segcom.api.panel.Glass;

/** Paints a module with no dots: a black bezel and the glass in its window, lit from the upper left. */
final class BackgroundPainter {
    // In dot pitches.
    private static final float CORNER_RADIUS = 1.6f;
    private static final float BEVEL = 0.9f;
    private static final float SHADOW_DEPTH = 2.2f;
    private static final float SHADOW_OFFSET = 0.5f;

    private record Painted(Glass glass, int pitch, Canvas canvas) {
        boolean suits(PictureGeometry geometry) {
            return pitch == geometry.pitch()
                    && canvas.width() == geometry.width()
                    && canvas.height() == geometry.height()
                    && glass.equals(geometry.glass());
        }
    }

    /** A run of screens has one background, and painting it takes as long as all the rest of a PNG. */
    private static volatile SoftReference<@Nullable Painted> last = new SoftReference<>(null);

    private final PictureGeometry geometry;
    private final Canvas canvas;

    private BackgroundPainter(PictureGeometry geometry) {
        this.geometry = geometry;
        canvas = new Canvas(geometry.width(), geometry.height(), new Palette(geometry.glass()));
    }

    /** Returns a canvas that others may share, so it must not be drawn on. */
    static Canvas paint(PictureGeometry geometry) {
        Painted painted = last.get();
        if (painted == null || !painted.suits(geometry)) {
            painted = new Painted(geometry.glass(), geometry.pitch(), paintAnew(geometry));
            last = new SoftReference<>(painted);
        }
        return painted.canvas();
    }

    private static Canvas paintAnew(PictureGeometry geometry) {
        BackgroundPainter background = new BackgroundPainter(geometry);
        for (int y = 0; y < background.canvas.height(); y++) {
            for (int x = 0; x < background.canvas.width(); x++) {
                background.canvas.set(x, y, background.colourAt(x + 0.5f, y + 0.5f));
            }
        }
        return background.canvas;
    }

    private int colourAt(float x, float y) {
        float outside = beyondWindow(x, y);
        if (outside >= 0.5f) {
            return Palette.bezel(bezelLight(x, y, outside));
        }
        // The pixels that the window's edge cuts fade into the bezel.
        float inWindow = Math.min(1, 0.5f - outside);
        return canvas.palette().glass((glassLight(x, y) + 1) * inWindow - 1);
    }

    private float glassLight(float x, float y) {
        if (geometry.glass().emissive()) {
            return 0;
        }
        float across = 2 * x / canvas.width() - 0.8f;
        float down = 2 * y / canvas.height() - 0.8f;
        float backlight = 0.16f - 0.15f * across * across - 0.07f * down * down;
        float offset = SHADOW_OFFSET * geometry.pitch();
        float shadow = Math.max(0, 1 + beyondWindow(x - offset / 2, y - offset) / (SHADOW_DEPTH * geometry.pitch()));
        return backlight - 0.34f * shadow * shadow;
    }

    private float bezelLight(float x, float y, float outside) {
        float bevel = BEVEL * geometry.pitch();
        float face = 0.46f - 0.2f * y / canvas.height();
        if (outside < bevel) {
            // The slope down to the glass faces the light along the bottom and the right.
            float towardsLight = beyondWindow(x + 0.5f, y + 1) - outside;
            return 0.22f + 0.24f * towardsLight + 0.12f * outside / bevel;
        }
        float rim = Math.max(1, geometry.pitch() / 3f);
        if (x < rim || y < rim) {
            return face + 0.4f;
        }
        return canvas.width() - x < rim || canvas.height() - y < rim ? face - 0.22f : face;
    }

    /** Returns how far a point lies outside the window, a rectangle with round corners; negative inside it. */
    private float beyondWindow(float x, float y) {
        float radius = CORNER_RADIUS * geometry.pitch();
        float inset = geometry.bezel() + radius;
        float across = inset - Math.min(x, canvas.width() - x);
        float down = inset - Math.min(y, canvas.height() - y);
        boolean inCorner = across > 0 && down > 0;
        return (inCorner ? (float) Math.sqrt(across * across + down * down) : Math.max(across, down)) - radius;
    }
}
