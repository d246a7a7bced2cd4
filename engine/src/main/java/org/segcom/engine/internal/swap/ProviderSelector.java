package org.segcom.engine.internal.swap;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.segcom.engine.internal.plugin.Origin;
import org.segcom.engine.internal.plugin.PluginFailure;
import org.segcom.engine.internal.plugin.Provider;
import org.segcom.engine.internal.plugin.ProviderList;

/** Chooses the provider for one role in a session, such as one chip or one bus. It remembers which have failed, and the
 * last two that worked. Not thread-safe. */
final class ProviderSelector<T> {
    private final ProviderList<T> registered;
    private final Function<Provider<T>, Optional<Boolean>> fits;
    private final Map<Long, String> failures = new HashMap<>();
    private @Nullable Provider<T> latest;
    private @Nullable Provider<T> previous;

    /** Makes a selector; {@code fits} says whether a provider can fill the role, or is empty if it is too broken to. */
    ProviderSelector(ProviderList<T> registered, Function<Provider<T>, Optional<Boolean>> fits) {
        this.registered = registered;
        this.fits = fits;
    }

    /** Returns the best provider that has not failed; after a failure, the last one that worked. */
    Optional<Provider<T>> choose() {
        List<Provider<T>> installed = installed();
        if (installed.isEmpty()) {
            // An update that does not come up must not stop the session. A removal must.
            return Optional.ofNullable(latest).filter(last -> hasNotFailed(last) && wasUpdated(last));
        }
        if (hasNotFailed(installed.get(0))) {
            return Optional.of(installed.get(0));
        }
        return Stream.of(Stream.ofNullable(latest), Stream.ofNullable(previous), installed.stream())
                .flatMap(providers -> providers)
                .filter(this::hasNotFailed)
                .findFirst();
    }

    /** Records that the session now runs on a provider. */
    void adopt(Provider<T> provider) {
        if (!provider.equals(latest)) {
            provider.origin().preserve();
            previous = latest != null && hasNotFailed(latest) ? latest : null;
            latest = provider;
        }
    }

    /** Records a failure if the plug-in is one for this role, and tells whether it was a new one. */
    boolean reject(PluginFailure failure) {
        List<Long> known = Stream.of(Stream.ofNullable(latest), Stream.ofNullable(previous), installed().stream())
                .flatMap(providers -> providers.map(Provider::serial))
                .toList();
        failures.keySet().retainAll(known);
        return known.contains(failure.serial())
                && failures.putIfAbsent(failure.serial(), String.valueOf(failure.getMessage())) == null;
    }

    /** Lets go of providers whose bundle has been removed for good, so that it can be unloaded. */
    void releaseRemoved() {
        if (latest != null && latest.origin().bundleChange() == Origin.BundleChange.UNINSTALLED) {
            latest = null;
            previous = null;
        }
    }

    /** Says why the role is not filled by the best installed provider, if it is not. */
    Optional<String> problem(Supplier<Map<Long, String>> bundleFailures) {
        List<Provider<T>> installed = installed();
        if (!installed.isEmpty()) {
            return Optional.ofNullable(failures.get(installed.get(0).serial()));
        }
        return Optional.ofNullable(latest)
                .filter(ProviderSelector::wasUpdated)
                .map(last -> last.origin().name() + " was updated, but the new version has not come up"
                        + Optional.ofNullable(
                                        bundleFailures.get().get(last.origin().id()))
                                .map(cause -> ": " + cause)
                                .orElse(""));
    }

    private List<Provider<T>> installed() {
        return registered.all().stream()
                .filter(provider -> fits.apply(provider).orElseGet(() -> succeedsLatest(provider)))
                .toList();
    }

    private boolean succeedsLatest(Provider<T> provider) {
        return latest != null && latest.origin().name().equals(provider.origin().name());
    }

    private boolean hasNotFailed(Provider<T> provider) {
        return !failures.containsKey(provider.serial());
    }

    private static boolean wasUpdated(Provider<?> provider) {
        return provider.origin().bundleChange() == Origin.BundleChange.UPDATED;
    }
}
