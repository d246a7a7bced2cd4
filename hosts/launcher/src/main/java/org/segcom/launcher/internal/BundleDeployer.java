package org.segcom.launcher.internal;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.ServiceReference;
import org.osgi.framework.wiring.FrameworkWiring;
import org.segcom.api.InputException;
import org.segcom.api.session.Catalog;

/**
 * Keeps a framework in step with the jars of one folder. A replacement is running before the bundle that it replaces is
 * removed, so sessions are never without a provider, and a bad jar changes nothing.
 */
final class BundleDeployer {
    private static final Duration TIME_TO_REFRESH = Duration.ofSeconds(10);
    private static final AtomicLong INSTALLS = new AtomicLong();

    private final BundleContext context;
    private final Path temporary;
    private final @Nullable LazyChipStarter lazyChips;
    private final Consumer<String> messages;
    private final Map<Path, Bundle> running = new HashMap<>();

    /** Jars that did not resolve. They are tried again, since a later jar may provide what they need. */
    private final Set<Path> unresolved = new TreeSet<>();

    /**
     * @param temporary a file of its own, to which it copies each jar before looking at it
     * @param lazyChips where chips wait until they are needed; null if all start at once
     */
    BundleDeployer(
            BundleContext context, Path temporary, @Nullable LazyChipStarter lazyChips, Consumer<String> messages) {
        this.lazyChips = lazyChips;
        this.context = context;
        this.temporary = temporary;
        this.messages = messages;
    }

    /** Installs jars, and reports only those that it refuses. */
    void deployAtStart(Collection<Path> jars) {
        List<Path> now = new ArrayList<>();
        for (Path jar : jars) {
            if (lazyChips == null || !defers(jar, lazyChips)) {
                now.add(jar);
            }
        }
        apply(now, List.of());
    }

    private boolean defers(Path jar, LazyChipStarter chips) {
        Optional<BundleFile> file = BundleFile.of(jar);
        if (file.filter(bundle -> bundle.canStartLazily() && !bundle.has(Constants.EXPORT_PACKAGE))
                .isPresent()) {
            chips.defer(file.get().ids(), () -> apply(List.of(jar), List.of()));
            return true;
        }
        // It may replace or use a chip that waits, and so has to start after that one.
        file.filter(BundleFile::dealsWithChipsOrBuses).ifPresent(bundle -> chips.startAll());
        return false;
    }

    void deploy(Collection<Path> changed, Collection<Path> deleted) {
        apply(changed, deleted).forEach(messages);
    }

    /** Returns a sentence for each change that was made. */
    private synchronized List<String> apply(Collection<Path> changed, Collection<Path> deleted) {
        unresolved.removeAll(deleted);
        Set<Path> jars = new TreeSet<>(changed);
        jars.addAll(unresolved);
        unresolved.clear();

        // All are installed before any starts, as they may need each other.
        Map<Path, Bundle> installed = new LinkedHashMap<>();
        for (Path jar : jars) {
            install(jar).ifPresent(bundle -> installed.put(jar, bundle));
        }
        List<String> changes = new ArrayList<>();
        List<Bundle> obsolete = new ArrayList<>();
        installed.forEach((jar, bundle) -> {
            if (start(jar, bundle, changed.contains(jar))) {
                changes.add(jar + ": started " + nameOf(bundle));
                Optional.ofNullable(running.put(jar, bundle)).ifPresent(obsolete::add);
            } else {
                obsolete.add(bundle);
            }
        });
        for (Path jar : deleted) {
            Bundle bundle = running.remove(jar);
            if (bundle != null) {
                changes.add(jar + ": removed " + nameOf(bundle));
                obsolete.add(bundle);
            }
        }
        remove(obsolete);
        return changes;
    }

    private Optional<Bundle> install(Path jar) {
        try {
            // What is checked must be what is installed, even if the file changes again meanwhile.
            Files.copy(jar, temporary, StandardCopyOption.REPLACE_EXISTING);
            JarCheck.verify(temporary);
            try (InputStream in = Files.newInputStream(temporary)) {
                return Optional.of(context.installBundle(jar.toUri() + "#" + INSTALLS.incrementAndGet(), in));
            }
        } catch (InputException e) {
            refuse(jar, String.valueOf(e.getMessage()));
        } catch (IOException e) {
            refuse(jar, "it cannot be copied: " + InputException.reason(e));
        } catch (BundleException e) {
            refuse(jar, BundleErrors.describe(e));
        }
        return Optional.empty();
    }

    private boolean start(Path jar, Bundle bundle, boolean firstTry) {
        if (bundle.getHeaders().get(Constants.FRAGMENT_HOST) != null) {
            return true;
        }
        try {
            bundle.start();
        } catch (BundleException e) {
            if (e.getType() == BundleException.RESOLVE_ERROR) {
                unresolved.add(jar);
            }
            if (firstTry || e.getType() != BundleException.RESOLVE_ERROR) {
                refuse(jar, BundleErrors.describe(e));
            }
            return false;
        }
        // A class that did not initialise gives the cause only once, so the first failure must not be overwritten.
        Optional<String> failure = failureOf(bundle);
        if (failure.isPresent() || !servicesActivate(bundle, running.get(jar))) {
            refuse(
                    jar,
                    "its components do not come up"
                            + failure.or(() -> failureOf(bundle))
                                    .map(cause -> ": " + cause)
                                    .orElse(""));
            return false;
        }
        return true;
    }

    private Optional<String> failureOf(Bundle bundle) {
        return Optional.ofNullable(context.getServiceReference(Catalog.class))
                .map(context::getService)
                .map(catalog -> catalog.failures().get(bundle.getBundleId()));
    }

    /** Declarative Services starts a bundle whatever becomes of its components, so each service is tried. */
    private boolean servicesActivate(Bundle bundle, @Nullable Bundle predecessor) {
        ServiceReference<?>[] services = bundle.getRegisteredServices();
        if (services == null) {
            return !isInstalled(predecessor)
                    || Objects.requireNonNull(predecessor).getRegisteredServices() == null;
        }
        for (ServiceReference<?> service : services) {
            if (context.getService(service) == null) {
                return false;
            }
            context.ungetService(service);
        }
        return true;
    }

    private void remove(List<Bundle> bundles) {
        if (bundles.isEmpty()) {
            return;
        }
        for (Bundle bundle : bundles) {
            try {
                if (isInstalled(bundle)) {
                    bundle.uninstall();
                }
            } catch (BundleException e) {
                messages.accept(nameOf(bundle) + " cannot be removed: " + BundleErrors.describe(e));
            }
        }
        CountDownLatch refreshed = new CountDownLatch(1);
        context.getBundle().adapt(FrameworkWiring.class).refreshBundles(bundles, event -> refreshed.countDown());
        try {
            if (!refreshed.await(TIME_TO_REFRESH.toMillis(), TimeUnit.MILLISECONDS)) {
                messages.accept("a bundle is slow to stop; the framework is still refreshing");
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private void refuse(Path jar, String reason) {
        Bundle kept = running.get(jar);
        messages.accept(jar + ": not installed: " + reason + (kept == null ? "" : "; keeping " + nameOf(kept)));
    }

    /** A user of the shell may have removed it already. */
    private static boolean isInstalled(@Nullable Bundle bundle) {
        return bundle != null && bundle.getState() != Bundle.UNINSTALLED;
    }

    private static String nameOf(Bundle bundle) {
        return bundle.getSymbolicName() + " " + bundle.getVersion();
    }
}
