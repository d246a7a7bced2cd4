package org.segcom.pictures.internal;

/** Paints a module with no dots: a black bezel and the glass in its window, lit from the upper left. */
final class Backdrop {
    // In dot pitches.
    private static final float CORNER_RADIUS = 1.6f;
    private static final float BEVEL = 0.9f;
    private static final float SHADOW_DEPTH = 2.2f;
    private static final float SHADOW_OFFSET = 0.5f;

    private final Layout layout;
    private final Canvas canvas;

    private Backdrop(Layout layout) {
        this.layout = layout;
        canvas = new Canvas(layout.width(), layout.height(), new Palette(layout.glass()));
    }

    static Canvas paint(Layout layout) {
        Backdrop backdrop = new Backdrop(layout);
        for (int y = 0; y < layout.height(); y++) {
            for (int x = 0; x < layout.width(); x++) {
                backdrop.canvas.set(x, y, backdrop.colourAt(x + 0.5f, y + 0.5f));
            }
        }
        return backdrop.canvas;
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
        if (layout.glass().emissive()) {
            return 0;
        }
        float across = 2 * x / canvas.width() - 0.8f;
        float down = 2 * y / canvas.height() - 0.8f;
        float backlight = 0.16f - 0.15f * across * across - 0.07f * down * down;
        float offset = SHADOW_OFFSET * layout.pitch();
        float shadow = Math.max(0, 1 + beyondWindow(x - offset / 2, y - offset) / (SHADOW_DEPTH * layout.pitch()));
        return backlight - 0.34f * shadow * shadow;
    }

    private float bezelLight(float x, float y, float outside) {
        float bevel = BEVEL * layout.pitch();
        float face = 0.46f - 0.2f * y / canvas.height();
        if (outside < bevel) {
            // The slope down to the glass faces the light along the bottom and the right.
            float towardsLight = beyondWindow(x + 0.5f, y + 1) - outside;
            return 0.22f + 0.24f * towardsLight + 0.12f * outside / bevel;
        }
        float rim = Math.max(1, layout.pitch() / 3f);
        if (x < rim || y < rim) {
            return face + 0.4f;
        }
        return canvas.width() - x < rim || canvas.height() - y < rim ? face - 0.22f : face;
    }

    /** Returns how far a point lies outside the window, a rectangle with round corners; negative inside it. */
    private float beyondWindow(float x, float y) {
        float radius = CORNER_RADIUS * layout.pitch();
        float inset = layout.bezel() + radius;
        float across = inset - Math.min(x, canvas.width() - x);
        float down = inset - Math.min(y, canvas.height() - y);
        boolean inCorner = across > 0 && down > 0;
        return (inCorner ? (float) Math.sqrt(across * across + down * down) : Math.max(across, down)) - radius;
    }
}
