package org.segcom.api.capture;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.osgi.annotation.versioning.ConsumerType;

/** An open input: a {@link PinCapture} or a {@link CycleCapture}. It is read once, by one thread. */
@ConsumerType
public interface Capture extends AutoCloseable {
    /** Returns the name of its source. */
    String name();

    /** Returns the share that has been read, from 0 to 1; empty if the length is unknown. */
    default OptionalDouble progress() {
        return OptionalDouble.empty();
    }

    /** Tells whether it comes from a pipe, and so may never end. */
    default boolean isLive() {
        return false;
    }

    /** Once it has been read: says where and how the input was cut off, if it was. */
    default Optional<String> cutOff() {
        return Optional.empty();
    }

    /** Once it has been read: returns what it lacks or leaves in doubt, at most one of each kind. */
    default List<Flaw> flaws() {
        return List.of();
    }

    /** Returns what the reader took for granted, as sentences. */
    default List<String> assumptions() {
        return List.of();
    }

    @Override
    void close();
}
