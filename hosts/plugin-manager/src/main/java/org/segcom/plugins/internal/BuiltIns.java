package org.segcom.plugins.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.osgi.framework.wiring.BundleWiring;
import org.segcom.api.session.Catalog;
import org.segcom.launcher.internal.BundleSelector;
import org.segcom.launcher.internal.EmbeddedFramework;
import org.segcom.launcher.internal.Installation;
import org.segcom.plugins.internal.resolve.Candidate;

/** The bundles that come with segcom, and a framework that runs them. */
record BuiltIns(Path home, EmbeddedFramework framework) {
    BundleSelector selector() {
        return new BundleSelector(Installation.builtIn(home));
    }

    /** Returns the framework itself, which also provides Java's packages and the API, and then the bundles. */
    List<Candidate> candidates() {
        BundleWiring system = framework.context().getBundle().adapt(BundleWiring.class);
        List<Candidate> all = new ArrayList<>();
        all.add(new Candidate(system.getRevision().getCapabilities(null), List.of(), "", () -> home));
        selector().available().forEach(file -> all.add(Candidate.of(file, "")));
        return all;
    }

    /** Says what is built in under an id or a bundle's name, such as "the chip st7525". */
    Optional<String> describe(String id) {
        List<Candidate> bundles = candidates();
        if (BundleSelector.isApi(id)
                || bundles.stream().anyMatch(bundle -> bundle.name().equalsIgnoreCase(id))) {
            return Optional.of("the bundle " + id);
        }
        // The framework also runs what --bundles names.
        List<String> names = bundles.stream().map(Candidate::name).toList();
        return Provided.in(framework.service(Catalog.class)).stream()
                .filter(thing -> thing.id().equalsIgnoreCase(id) && names.contains(thing.bundle()))
                .map(thing -> "the " + thing.text())
                .findFirst();
    }
}
