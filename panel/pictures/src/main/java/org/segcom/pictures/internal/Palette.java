package org.segcom.pictures.internal;

import org.segcom.api.panel.Glass;

/**
 * The 256 colours of a picture, so that a PNG and a GIF look the same. Most are one ramp of shades from dark, through
 * the colour of the glass, to light. The ink is one end of it, so more ink is a step along the ramp.
 */
final class Palette {
    static final int SIZE = 256;
    static final int MISSING = 252;
    static final int EXTRA = 253;
    static final int LABEL = 254;
    static final int TRANSPARENT = 255;

    /** Only a difference picture has this, and only a GIF has transparency. */
    static final int IGNORED = TRANSPARENT;

    static final int EXTRA_RGB = 0xE5281B;
    static final int IGNORED_RGB = 0xF7D070;
    static final int LABEL_RGB = 0xE6E8EB;

    private static final int STEPS_TO_INK = 140;
    private static final int STEPS_FROM_INK = 63;
    private static final int FIRST_GREY = STEPS_TO_INK + STEPS_FROM_INK + 1;
    private static final int GREYS = MISSING - FIRST_GREY;

    private final int[] colours = new int[SIZE];
    private final boolean darkInk;

    Palette(Glass glass) {
        darkInk = weight(glass.ink()) <= weight(glass.background());
        int opposite = darkInk ? mix(glass.background(), 0xFFFFF0, 0.6f) : 0x000000;
        for (int step = 0; step <= STEPS_TO_INK; step++) {
            colours[step] = mix(glass.ink(), glass.background(), (float) step / STEPS_TO_INK);
        }
        for (int step = 1; step <= STEPS_FROM_INK; step++) {
            colours[STEPS_TO_INK + step] = mix(glass.background(), opposite, (float) step / STEPS_FROM_INK);
        }
        for (int grey = 0; grey < GREYS; grey++) {
            colours[FIRST_GREY + grey] = mix(0x0A0B0D, 0x585C63, (float) grey / (GREYS - 1));
        }
        // Blue against red stays distinct under the common kinds of colour blindness.
        colours[MISSING] = 0x1565F0;
        colours[EXTRA] = EXTRA_RGB;
        colours[IGNORED] = IGNORED_RGB;
        colours[LABEL] = LABEL_RGB;
    }

    int rgb(int index) {
        return colours[index];
    }

    /** Returns the glass under light from -1, deep shadow, to 1. */
    int glass(float light) {
        float awayFromInk = Math.max(-1, Math.min(1, darkInk ? light : -light));
        return STEPS_TO_INK + Math.round(awayFromInk * (awayFromInk < 0 ? STEPS_TO_INK : STEPS_FROM_INK));
    }

    /** Returns a shade of the glass behind ink of an opacity from 0 to 1. */
    static int inked(int shade, float opacity) {
        return (int) (shade * (1 - opacity) + 0.5f);
    }

    /** Returns the bezel under light from 0 to 1. */
    static int bezel(float light) {
        return FIRST_GREY + Math.round(Math.max(0, Math.min(1, light)) * (GREYS - 1));
    }

    /** Returns how bright a colour looks, from 0 to 255. */
    static int brightness(int rgb) {
        return weight(rgb) / 10;
    }

    private static int weight(int rgb) {
        return 3 * (rgb >> 16 & 0xFF) + 6 * (rgb >> 8 & 0xFF) + (rgb & 0xFF);
    }

    static int mix(int from, int to, float share) {
        int mixed = 0;
        for (int shift = 0; shift < 24; shift += 8) {
            mixed |= Math.round((from >> shift & 0xFF) * (1 - share) + (to >> shift & 0xFF) * share) << shift;
        }
        return mixed;
    }
}
