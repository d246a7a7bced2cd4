package org.segcom.pictures.internal;

import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.segcom.api.Time;
import org.segcom.api.panel.Frame;
import org.segcom.api.panel.PixelFormat;
import org.segcom.api.panel.Screen;
import org.segcom.api.picture.Animation;

/** Turns screens over simulated time into the pictures of a GIF: it adds blinking, merges repeats and shortens pauses. */
final class GifAnimation implements Animation {
    private static final long CENTISECOND = 10 * Time.MS;
    /** Viewers show anything briefer for a tenth of a second instead. */
    private static final long SHORTEST = 2 * CENTISECOND;

    private static final long LONGEST_PAUSE = 10 * Time.S;
    private static final long FINAL_HOLD = 2 * Time.S;

    private record Appearance(Frame frame, double contrast) {}

    /** The screen on show, and what paints it. */
    private record ShownScreen(Screen screen, long since, GifPictures painter) {}

    private final GifWriter gif;
    private @Nullable ShownScreen shown;
    private @Nullable Appearance pending;
    private long pendingFor;
    private long roundingError;
    private List<String> notes = List.of();

    GifAnimation(GifWriter gif) {
        this.gif = gif;
    }

    @Override
    public void show(long time, Screen screen) throws IOException {
        ShownScreen last = shown;
        if (last == null) {
            PictureGeometry geometry = PictureGeometry.forFile(screen);
            GifPictures painter = screen.frame().format() == PixelFormat.COLOUR
                    ? new ColourGifPictures(gif, geometry.pitch())
                    : new GlassGifPictures(gif, geometry);
            shown = new ShownScreen(screen, time, painter);
            return;
        }
        if (time < last.since()) {
            throw new IllegalArgumentException("The time of an animation must not fall");
        }
        if (!screen.glass().equals(last.screen().glass())) {
            throw new IllegalArgumentException("The glass of an animation must not change");
        }
        play(last, time - last.since());
        shown = new ShownScreen(screen, time, last.painter());
    }

    @Override
    public void finish(long time) throws IOException {
        ShownScreen last = shown;
        if (last == null) {
            throw new IllegalStateException("The animation has no screen to end on");
        }
        long interval = blinkInterval(last.screen());
        long hold = Math.max(time - last.since(), Math.max(FINAL_HOLD, 4 * Math.min(interval, LONGEST_PAUSE)));
        // It ends with a whole cycle of blinking, so that the rhythm holds when the GIF starts again.
        play(last, interval == 0 ? hold : hold + Math.floorMod(-(last.since() + hold), 2 * interval));
        writePending(last.painter());
        gif.finish();
        notes = last.painter().notes();
        shown = null;
    }

    @Override
    public List<String> notes() {
        return notes;
    }

    private void play(ShownScreen played, long duration) throws IOException {
        Screen screen = played.screen();
        long interval = blinkInterval(screen);
        long end = played.since() + Math.min(duration, LONGEST_PAUSE);
        for (long time = played.since(); time < end; ) {
            long phase = interval == 0 ? 0 : Math.floorDiv(time, interval);
            long phaseEnd = interval == 0 ? end : Math.min(end, (phase + 1) * interval);
            Appearance appearance =
                    new Appearance((phase & 1) == 0 ? screen.frame() : screen.blinkFrame(), screen.contrast());
            if (!appearance.equals(pending)) {
                writePending(played.painter());
                pending = appearance;
            }
            pendingFor = Math.min(LONGEST_PAUSE, pendingFor + phaseEnd - time);
            time = phaseEnd;
        }
    }

    private static long blinkInterval(Screen screen) {
        boolean blinks = screen.blinkInterval() > 0 && !screen.frame().equals(screen.blinkFrame());
        return blinks ? Math.max(SHORTEST, screen.blinkInterval()) : 0;
    }

    private void writePending(GifPictures painter) throws IOException {
        if (pending == null) {
            return;
        }
        long due = Math.max(SHORTEST, pendingFor + roundingError);
        long centiseconds = (due + CENTISECOND / 2) / CENTISECOND;
        roundingError = due - centiseconds * CENTISECOND;
        painter.add(pending.frame(), pending.contrast(), (int) centiseconds);
        pendingFor = 0;
    }
}
