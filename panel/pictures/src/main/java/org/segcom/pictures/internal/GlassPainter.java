package org.segcom.pictures.internal;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.segcom.api.panel.Dot;
import org.segcom.api.panel.Frame;
import org.segcom.api.panel.PixelFormat;
import org.segcom.api.panel.Shape;
import org.segcom.api.picture.Painting;

/**
 * Paints frames on one glass. An LCD has faint clear dots, dark dots, and the shadow that they cast on the reflector
 * behind. An OLED has lit dots, and the glow around them. Shapes are painted like dots, and a grey dot as one that is partly on.
 */
final class GlassPainter {
    private static final float DARKEST = 0.95f;
    private static final float FAINTEST = 0.03f;
    private static final float CLEAR_AT_IDEAL = 0.085f;
    private static final float SHADOW_OPACITY = 0.2f;
    private static final float UNLIT = 0.025f;
    private static final float GLOW_OPACITY = 0.1f;
    private static final float UNLIT_SHAPE = 0.09f;
    private static final float SHAPE_GLOW_OPACITY = 0.4f;

    /** How bright a dot looks at no current. On real modules it stays dimly lit, from the pre-charge alone. */
    private static final float DIMMEST = 0.25f;

    // In dot pitches.
    private static final float GLOW_REACH = 0.8f;
    private static final float DOT_SIZE = 0.9f;
    private static final float LED_RADIUS = 0.4f;
    private static final float SHADOW_OFFSET = 0.3f;
    private static final float SHADOW_BLUR = 0.45f;
    private static final float SHAPE_SHADOW_OFFSET = 0.5f;
    private static final float SHAPE_SHADOW_BLUR = 0.25f;
    private static final float SHAPE_GLOW_BLUR = 1.2f;

    private final PictureGeometry geometry;
    private final Canvas background;
    private final float[] dotProfile;
    private final float[] shadowProfile;
    private final float[] glowProfile;
    private final int glowReach;

    GlassPainter(PictureGeometry geometry) {
        this.geometry = geometry;
        background = BackgroundPainter.paint(geometry);
        int pitch = geometry.pitch();
        dotProfile = profile(0, DOT_SIZE * pitch, 1);
        shadowProfile = profile(SHADOW_OFFSET * pitch, pitch, Math.max(1, SHADOW_BLUR * pitch));
        glowReach = Math.round(GLOW_REACH * pitch);
        glowProfile = profile(glowReach, DOT_SIZE * pitch, Math.max(1, 2 * glowReach));
    }

    /** Returns how much of each pixel a bar covers, with edges that take {@code blur} pixels to fade. */
    private static float[] profile(float start, float size, float blur) {
        float[] cover = new float[(int) Math.ceil(start + size + (blur - 1) / 2)];
        for (int pixel = 0; pixel < cover.length; pixel++) {
            float centre = pixel + 0.5f;
            cover[pixel] = clamp(Math.min(centre - start, start + size - centre) / blur + 0.5f);
        }
        return cover;
    }

    /** Paints a frame of any format. */
    Painting painting(Frame frame, double contrast) {
        Canvas canvas = paint(frame, contrast);
        return frame.format() == PixelFormat.COLOUR ? new ColourPainting(canvas, geometry, frame) : canvas;
    }

    /** Paints all that the palette can show, which is not the dots of a colour frame. */
    Canvas paint(Frame frame, double contrast) {
        if (frame.width() != geometry.glass().width()
                || frame.height() != geometry.glass().height()) {
            throw new IllegalArgumentException("The frame is not the size of the glass");
        }
        boolean emissive = geometry.glass().emissive();
        float dark = emissive ? litOpacity((float) contrast) : darkOpacity((float) contrast);
        float clear = emissive ? UNLIT : clearOpacity((float) contrast);
        Canvas canvas = background.copy();
        for (int y = 0; frame.format() != PixelFormat.COLOUR && y < frame.height(); y++) {
            for (int x = 0; geometry.isMatrixRow(y) && x < frame.width(); x++) {
                float on = (frame.levels(x, y) & 0xFF) / 255f;
                int left = geometry.left(x);
                int top = geometry.top(y);
                if (geometry.glass().leds()) {
                    led(canvas, left, top, on * dark + (1 - on) * UNLIT_SHAPE, SHAPE_GLOW_OPACITY * dark * on);
                    continue;
                }
                stamp(canvas, left, top, dotProfile, on * dark + (1 - on) * clear);
                if (on > 0 && emissive) {
                    stamp(canvas, left - glowReach, top - glowReach, glowProfile, GLOW_OPACITY * dark * on);
                } else if (on > 0) {
                    stamp(canvas, left, top, shadowProfile, SHADOW_OPACITY * (dark - clear) * on);
                }
            }
        }
        if (geometry.glass().hasShapes()) {
            paintShapes(canvas, frame, dark, emissive ? UNLIT_SHAPE : clear);
        }
        return canvas;
    }

    private void paintShapes(Canvas canvas, Frame frame, float dark, float clear) {
        Map<Boolean, List<Shape>> byState = geometry.glass().artwork().allShapes().stream()
                .collect(Collectors.groupingBy(shape -> {
                    Dot dot = shape.dot().mirrored(geometry.glass(), geometry.mirror());
                    return frame.isDark(dot.x(), dot.y());
                }));
        Coverage on = geometry.cover(byState.getOrDefault(true, List.of()));
        Coverage off = geometry.cover(byState.getOrDefault(false, List.of()));
        boolean emissive = geometry.glass().emissive();
        Coverage halo = on.blurred(Math.round((emissive ? SHAPE_GLOW_BLUR : SHAPE_SHADOW_BLUR) * geometry.pitch()));
        float haloOpacity = emissive ? SHAPE_GLOW_OPACITY * dark : SHADOW_OPACITY * (dark - clear);
        int offset = emissive ? 0 : Math.round(SHAPE_SHADOW_OFFSET * geometry.pitch());
        for (int y = geometry.bezel(); y < canvas.height() - geometry.bezel(); y++) {
            for (int x = geometry.bezel(); x < canvas.width() - geometry.bezel(); x++) {
                float through = (1 - dark * on.at(x, y))
                        * (1 - clear * off.at(x, y))
                        * (1 - haloOpacity * halo.at(x - offset, y - offset));
                canvas.set(x, y, Palette.inked(canvas.get(x, y), 1 - through));
            }
        }
    }

    /** An LED of a matrix is round, and its glow fades out towards the middle of the next. */
    private void led(Canvas canvas, int left, int top, float opacity, float glow) {
        int pitch = geometry.pitch();
        for (int down = -glowReach; down < pitch + glowReach; down++) {
            for (int across = -glowReach; across < pitch + glowReach; across++) {
                float distance = (float) Math.hypot(across + 0.5 - pitch / 2.0, down + 0.5 - pitch / 2.0);
                float near = clamp(1 - distance / pitch);
                float through = (1 - opacity * clamp(LED_RADIUS * pitch - distance + 0.5f)) * (1 - glow * near * near);
                canvas.set(
                        left + across, top + down, Palette.inked(canvas.get(left + across, top + down), 1 - through));
            }
        }
    }

    private static void stamp(Canvas canvas, int left, int top, float[] profile, float opacity) {
        for (int down = 0; down < profile.length; down++) {
            float rowOpacity = opacity * profile[down];
            for (int across = 0; across < profile.length; across++) {
                int shade = canvas.get(left + across, top + down);
                canvas.set(left + across, top + down, Palette.inked(shade, rowOpacity * profile[across]));
            }
        }
    }

    /** The eye's response is near the square root of the current. */
    private static float litOpacity(float contrast) {
        return DIMMEST + (1 - DIMMEST) * (float) Math.sqrt(clamp(2 * contrast));
    }

    /** Dark dots grow darker as the drive voltage rises to its ideal. */
    private static float darkOpacity(float contrast) {
        float rise = clamp(2 * contrast);
        return FAINTEST + (DARKEST - FAINTEST) * rise * rise * (3 - 2 * rise);
    }

    /** Clear dots darken too once the drive voltage passes its ideal. */
    private static float clearOpacity(float contrast) {
        float rise = clamp(2 * contrast);
        float excess = clamp(2 * contrast - 1);
        return FAINTEST + (CLEAR_AT_IDEAL - FAINTEST) * rise * rise + (DARKEST - CLEAR_AT_IDEAL) * excess * excess;
    }

    private static float clamp(float share) {
        return Math.max(0, Math.min(1, share));
    }
}
