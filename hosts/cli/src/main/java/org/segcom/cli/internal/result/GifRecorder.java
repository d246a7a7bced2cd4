package org.segcom.cli.internal.result;

import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.segcom.api.picture.Animation;
import org.segcom.api.session.ScreenWatch;
import org.segcom.api.session.Session;
import org.segcom.api.session.Snapshot;
import org.segcom.cli.internal.io.StandardStreams;

/** Writes each finished picture of a session, as it comes, to the GIFs that were asked for. */
public final class GifRecorder {
    private final List<Animation> animations;
    private final StandardStreams streams;
    private @Nullable ScreenWatch watch;

    private volatile @Nullable IOException failure;

    GifRecorder(List<Animation> animations, StandardStreams streams) {
        this.streams = streams;
        this.animations = List.copyOf(animations);
    }

    /** Follows a session that has had no traffic yet. */
    public void follow(Session session) {
        if (!animations.isEmpty()) {
            watch = session.watch(ScreenWatch.BY_PATTERN, this::show);
        }
    }

    /** A failure is kept for the command's own thread, since this may be that of a connection. */
    private void show(ScreenWatch.Shown shown) {
        if (failure != null) {
            return;
        }
        try {
            for (Animation animation : animations) {
                animation.show(shown.place().time(), shown.screen());
            }
        } catch (IOException unwritable) {
            failure = unwritable;
        }
    }

    void finish(Snapshot snapshot) throws IOException {
        if (watch == null) {
            return;
        }
        for (String note : watch.finish()) {
            streams.printNote("GIF: " + note + "\n");
        }
        if (failure != null) {
            throw failure;
        }
        for (Animation animation : animations) {
            animation.finish(snapshot.place().time());
            animation.notes().forEach(note -> streams.printNote("GIF: " + note + "\n"));
        }
    }
}
