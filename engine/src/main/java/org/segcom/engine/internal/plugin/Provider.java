package org.segcom.engine.internal.plugin;

import java.util.Comparator;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Version;
import org.segcom.api.InputException;

/**
 * A registered plug-in. All calls into it that are not on the hot path go through {@link #call}.
 *
 * @param serial rises with each registration, and so tells two copies of one version apart
 */
public record Provider<T>(T service, Origin origin, long serial) {
    /** Highest version first, and then latest registration. */
    static final Comparator<Provider<?>> BEST_FIRST = Comparator.<Provider<?>, Version>comparing(
                    provider -> provider.origin.version())
            .thenComparingLong(Provider::serial)
            .reversed();

    /**
     * Calls the plug-in.
     *
     * @throws PluginFailure if it throws anything but an {@link InputException}, or returns null
     */
    public <R> R call(Function<T, R> query) {
        try {
            return Objects.requireNonNull(query.apply(service), "it returned null");
        } catch (RuntimeException | Error thrown) {
            throw asFailure(thrown);
        }
    }

    /** As {@link #call}, with no answer. */
    public void run(Runnable action) {
        call(unused -> {
            action.run();
            return true;
        });
    }

    /** As {@link #call}, where a broken plug-in must not hide the others. */
    public <R> Optional<R> tryCall(Function<T, R> query) {
        try {
            return Optional.of(call(query));
        } catch (InputException broken) {
            return Optional.empty();
        }
    }

    /** Returns what to throw for something that came out of the plug-in. */
    public InputException asFailure(Throwable thrown) {
        return thrown instanceof InputException explained ? explained : new PluginFailure(this, thrown);
    }

    public String version() {
        return origin.version().toString();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Provider<?> that && serial == that.serial;
    }

    @Override
    public int hashCode() {
        return Long.hashCode(serial);
    }

    @Override
    public String toString() {
        return origin.name() + " " + origin.version();
    }
}
