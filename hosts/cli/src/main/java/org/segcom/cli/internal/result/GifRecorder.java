package org.segcom.cli.internal.result;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import org.segcom.api.Time;
import org.segcom.api.panel.Screen;
import org.segcom.api.picture.Animation;
import org.segcom.api.session.History;
import org.segcom.api.session.Snapshot;

/** The screen over time, written as it happens to each GIF that was asked for. */
public final class GifRecorder {
    /** The shortest delay that GIF viewers honour. */
    private static final long FRAME_INTERVAL = 20 * Time.MS;

    private final List<Animation> animations;
    private long last = -Time.MAX;

    GifRecorder(List<Animation> animations) {
        this.animations = List.copyOf(animations);
    }

    /** Returns the simulated time between the screens that it wants, or 0 if it wants none. */
    public long interval() {
        return animations.isEmpty() ? 0 : FRAME_INTERVAL;
    }

    public void show(long time, Screen screen) {
        last = Math.max(last, time);
        try {
            for (Animation animation : animations) {
                animation.show(last, screen);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Shows the screens of traffic that has already been applied. */
    public void showHistory(History history) {
        long position = 0;
        while (interval() > 0 && position < history.length()) {
            long time = history.steps(position, 1).get(0).place().time();
            long end = (Math.floorDiv(time, FRAME_INTERVAL) + 1) * FRAME_INTERVAL;
            position = Math.max(position + 1, history.positionAt(end));
            show(end, history.at(position).screen());
        }
    }

    void finish(Snapshot snapshot) throws IOException {
        show(snapshot.place().time(), snapshot.screen());
        for (Animation animation : animations) {
            animation.finish(last);
        }
    }
}
