package org.segcom.launcher.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Constants;
import org.segcom.api.InputException;

/**
 * Chooses what to install from the bundles at hand: those that provide something to segcom, and whatever they need. No
 * list of bundles is kept anywhere, so a jar that is added or deleted needs no other change.
 */
public final class Selection {
    private static final String API = "org.segcom.api";

    private final String apiPackages;
    private final List<BundleFile> candidates = new ArrayList<>();
    private boolean chipsWait;

    public Selection(List<BundleFile> available) {
        String exports = null;
        Set<String> seen = new HashSet<>();
        for (BundleFile bundle : available) {
            Headers headers = bundle.headers();
            if (isApi(headers.symbolicName())) {
                exports = exports == null ? headers.get(Constants.EXPORT_PACKAGE) : exports;
            } else if (!bundle.offers().contains("org.osgi.framework")
                    && seen.add(headers.symbolicName() + " " + headers.get(Constants.BUNDLE_VERSION))) {
                candidates.add(bundle);
            }
        }
        if (exports == null) {
            throw new InputException("segcom's bundles are not on the class path as jars of their own;"
                    + " they cannot be merged into one jar, or nested in one");
        }
        apiPackages = exports;
    }

    static boolean isApi(@Nullable String symbolicName) {
        return API.equals(symbolicName);
    }

    /** Leaves out the providers of a service, and so the libraries that only they need. */
    void leaveOut(Class<?> service) {
        candidates.removeIf(bundle -> bundle.offers().contains(Constants.OBJECTCLASS + "=" + service.getName()));
    }

    /** Has chip bundles wait until a session needs them. That suits a run that uses few and shows no list of them. */
    public void letChipsWait() {
        chipsWait = true;
    }

    boolean chipsWait() {
        return chipsWait;
    }

    /** Returns the bundles to install, each after those that it needs. */
    List<BundleFile> bundles() {
        Map<String, BundleFile> providers = new HashMap<>();
        for (BundleFile bundle : candidates) {
            for (String offer : bundle.offers()) {
                providers.putIfAbsent(offer, bundle);
            }
        }
        List<BundleFile> order = new ArrayList<>();
        Set<BundleFile> visited = new HashSet<>();
        for (BundleFile bundle : candidates) {
            if (isPlugIn(bundle) || isKit(bundle)) {
                add(bundle, providers, visited, order);
            }
        }
        return order;
    }

    /** Returns the exports of the API. The framework takes these from the class path, so the caller shares them. */
    String apiPackages() {
        return apiPackages;
    }

    private static void add(
            BundleFile bundle, Map<String, BundleFile> providers, Set<BundleFile> visited, List<BundleFile> order) {
        if (!visited.add(bundle)) {
            return;
        }
        for (String need : bundle.needs()) {
            BundleFile provider = providers.get(need);
            if (provider != null && !bundle.offers().contains(need)) {
                add(provider, providers, visited, order);
            }
        }
        order.add(bundle);
    }

    private static boolean isPlugIn(BundleFile bundle) {
        Headers headers = bundle.headers();
        return (headers.has("Service-Component") || headers.has(Constants.BUNDLE_ACTIVATOR))
                && headers.get(Constants.IMPORT_PACKAGE).contains(API);
    }

    /** Tells whether it is a library of ours on the API alone. A plug-in that comes later may need it. */
    private static boolean isKit(BundleFile bundle) {
        for (String need : bundle.needs()) {
            if (!need.startsWith(API) && !need.startsWith("java.") && !need.startsWith("osgi.ee=")) {
                return false;
            }
        }
        return bundle.headers().symbolicName().startsWith("org.segcom.")
                && bundle.headers().has(Constants.EXPORT_PACKAGE);
    }
}
