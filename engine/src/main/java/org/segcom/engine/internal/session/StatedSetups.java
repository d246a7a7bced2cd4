package org.segcom.engine.internal.session;

import java.util.List;
import java.util.stream.Stream;
import org.segcom.api.capture.CycleCapture.Comment;
import org.segcom.api.session.SessionOptions;
import org.segcom.engine.internal.pipeline.Pipeline;
import org.segcom.engine.internal.plugin.PluginRegistry;

/**
 * The latest set-ups that a session's traces have stated. A running session keeps its own options, but says where they
 * differ. Guarded by the session's lock.
 */
final class StatedSetups {
    private static final int MOST = 8;

    private record Stated(String input, SessionOptions options) {}

    private final SessionLock lock;
    private final PluginRegistry plugins;
    private List<Stated> all = List.of();

    StatedSetups(SessionLock lock, PluginRegistry plugins) {
        this.lock = lock;
        this.plugins = plugins;
    }

    /** Keeps the set-up that some comments state, if they do. The lock must not be held, since chips may be started. */
    void add(String input, List<Comment> comments) {
        plugins.setups()
                .flatMap(setups -> setups.read(input, comments))
                .ifPresent(options -> lock.change(open -> all = Stream.concat(
                                all.stream().skip(all.size() < MOST ? 0 : 1), Stream.of(new Stated(input, options)))
                        .toList()));
    }

    void follow(StatedSetups other) {
        all = other.all;
    }

    /** Returns a sentence for each that is not the one in use. */
    List<String> differences() {
        return all.stream()
                .flatMap(stated -> lock
                        .locked(open -> open.query(Pipeline::machine))
                        .map(machine -> machine.config().optionsOn(machine.bus()))
                        .flatMap(used -> plugins.setups().flatMap(setups -> setups.difference(stated.options(), used)))
                        .map(difference -> "A set-up in " + stated.input() + " " + difference)
                        .stream())
                .toList();
    }
}
