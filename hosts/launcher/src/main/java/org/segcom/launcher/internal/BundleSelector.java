package org.segcom.launcher.internal;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Constants;
import org.osgi.framework.wiring.BundleRequirement;
import org.segcom.api.InputException;

/**
 * Chooses what to install from the bundles at hand: those that provide something to segcom, and whatever they need. No
 * list of bundles is kept anywhere, so a jar that is added or deleted needs no other change.
 */
public final class BundleSelector {
    private static final String API = "org.segcom.api";

    private final String apiPackages;
    private final List<BundleFile> available = new ArrayList<>();
    private final Map<String, Optional<BundleFile>> providers = new ConcurrentHashMap<>();
    private boolean chipsAreLazy;

    public BundleSelector(List<BundleFile> found) {
        String exports = null;
        Set<String> seen = new HashSet<>();
        for (BundleFile bundle : found) {
            if (isApi(bundle.symbolicName())) {
                exports = exports == null ? bundle.header(Constants.EXPORT_PACKAGE) : exports;
            } else if (!bundle.exports("org.osgi.framework")
                    && seen.add(bundle.symbolicName() + " " + bundle.header(Constants.BUNDLE_VERSION))) {
                available.add(bundle);
            }
        }
        if (exports == null) {
            throw new InputException("segcom's bundles are not on the class path as jars of their own;"
                    + " they cannot be merged into one jar, or nested in one");
        }
        apiPackages = exports;
    }

    public static boolean isApi(@Nullable String symbolicName) {
        return API.equals(symbolicName);
    }

    /** Leaves out the providers of a service, and so the libraries that only they need. */
    public void leaveOut(Class<?> service) {
        available.removeIf(bundle -> bundle.provides(service));
    }

    /** Has chips and buses wait until a session needs them. That suits a run that uses few and lists none. */
    public void startChipsLazily() {
        chipsAreLazy = true;
    }

    boolean chipsAreLazy() {
        return chipsAreLazy;
    }

    /** Returns all the bundles at hand but the API and the framework. */
    public List<BundleFile> available() {
        return List.copyOf(available);
    }

    /** Tells whether a bundle is not even installed until a session needs it. Others may need one that exports. */
    boolean leavesForLater(BundleFile bundle) {
        return chipsAreLazy && !bundle.has(Constants.EXPORT_PACKAGE) && bundle.canStartLazily();
    }

    /**
     * Returns the bundles to install, each after those that it needs, with any libraries that some plug-ins need. What
     * only a bundle {@linkplain #leavesForLater for later} needs is left out.
     */
    List<BundleFile> bundlesFor(List<BundleFile> plugins) {
        List<BundleFile> order = new ArrayList<>();
        Set<BundleFile> visited = new HashSet<>();
        for (BundleFile bundle : available) {
            if (isPlugIn(bundle) && leavesForLater(bundle)) {
                if (visited.add(bundle)) {
                    order.add(bundle);
                }
            } else if (isPlugIn(bundle) || isKit(bundle)) {
                add(bundle, visited, order);
            }
        }
        for (BundleFile plugin : plugins) {
            add(plugin, visited, order);
            order.remove(plugin);
        }
        return order;
    }

    /** Returns what a bundle needs, in the same order. */
    List<BundleFile> neededBy(BundleFile bundle) {
        List<BundleFile> order = new ArrayList<>();
        add(bundle, new HashSet<>(), order);
        order.remove(bundle);
        return order;
    }

    /** Returns the exports of the API. The framework takes these from the class path, so the caller shares them. */
    String apiPackages() {
        return apiPackages;
    }

    private void add(BundleFile bundle, Set<BundleFile> visited, List<BundleFile> order) {
        if (!visited.add(bundle)) {
            return;
        }
        for (BundleRequirement requirement : bundle.mandatoryRequirements()) {
            // Most bundles require the same few things, so each is searched for once.
            Optional<BundleFile> provider = providers.computeIfAbsent(
                    requirement.getNamespace() + filterOf(requirement), unused -> providerOf(requirement));
            if (provider.isPresent() && !bundle.satisfies(requirement)) {
                add(provider.get(), visited, order);
            }
        }
        order.add(bundle);
    }

    private Optional<BundleFile> providerOf(BundleRequirement requirement) {
        for (BundleFile bundle : available) {
            if (bundle.satisfies(requirement)) {
                return Optional.of(bundle);
            }
        }
        return Optional.empty();
    }

    private static String filterOf(BundleRequirement requirement) {
        return requirement.getDirectives().getOrDefault(Constants.FILTER_DIRECTIVE, "");
    }

    private static boolean isPlugIn(BundleFile bundle) {
        return (bundle.has("Service-Component") || bundle.has(Constants.BUNDLE_ACTIVATOR))
                && bundle.header(Constants.IMPORT_PACKAGE).contains(API);
    }

    /** Tells whether it is a library of ours that needs no third party. A plug-in that comes later may need it. */
    private static boolean isKit(BundleFile bundle) {
        if (!bundle.symbolicName().startsWith("org.segcom.") || !bundle.has(Constants.EXPORT_PACKAGE)) {
            return false;
        }
        for (BundleRequirement requirement : bundle.mandatoryRequirements()) {
            String filter = filterOf(requirement);
            if (!filter.contains("package=org.segcom.")
                    && !filter.contains("package=java.")
                    && !filter.contains("osgi.ee=")) {
                return false;
            }
        }
        return true;
    }
}
