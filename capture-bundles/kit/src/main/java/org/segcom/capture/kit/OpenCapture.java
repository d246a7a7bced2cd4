package org.segcom.capture.kit;

import java.io.Closeable;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.CopyOnWriteArrayList;
import org.jspecify.annotations.Nullable;
import org.segcom.api.InputException;
import org.segcom.api.Place;
import org.segcom.api.capture.Capture;
import org.segcom.api.capture.Flaw;
import org.segcom.api.capture.Source;

/** The bookkeeping that every capture needs. */
public abstract class OpenCapture implements Capture {
    private final Source source;
    private final Closeable resource;
    private final List<String> assumptions = new CopyOnWriteArrayList<>();
    private final Map<Flaw.Kind, Flaw> flaws = new ConcurrentSkipListMap<>();
    private volatile @Nullable String cutOff;

    protected OpenCapture(Source source, Closeable resource) {
        this.source = source;
        this.resource = resource;
    }

    @Override
    public final String name() {
        return source.name();
    }

    @Override
    public OptionalDouble progress() {
        return source.progress();
    }

    @Override
    public final boolean isLive() {
        return !source.isRepeatable();
    }

    @Override
    public final List<Flaw> flaws() {
        return List.copyOf(flaws.values());
    }

    @Override
    public final Optional<String> cutOff() {
        return Optional.ofNullable(cutOff);
    }

    @Override
    public final List<String> assumptions() {
        return List.copyOf(assumptions);
    }

    @Override
    public final void close() {
        try {
            resource.close();
        } catch (IOException ignored) {
            // The input was only read, so a failure to close it loses nothing.
        }
    }

    /** Records where and how the input ended early. Only the first call counts. */
    protected final void markCutOff(String how) {
        if (cutOff == null) {
            cutOff = how;
        }
    }

    /** Records a flaw. Later ones of its kind are only counted. */
    protected final void markFlaw(Flaw.Kind kind, Place place, String message) {
        flaws.merge(
                kind,
                new Flaw(kind, place, 1, message),
                (first, next) -> new Flaw(kind, first.place(), first.count() + 1, first.message()));
    }

    protected final void assume(String sentence) {
        assumptions.add(sentence);
    }

    protected final InputException unreadable(IOException failure) {
        return new InputException(name() + ": cannot be read: " + failure.getMessage(), failure);
    }
}
