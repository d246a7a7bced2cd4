package org.segcom.plugins.internal;

import java.nio.file.Path;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.osgi.service.resolver.ResolutionException;
import org.segcom.launcher.internal.BundleFile;
import org.segcom.launcher.internal.InstalledPlugin;
import org.segcom.launcher.internal.PluginFolder;
import org.segcom.plugins.internal.resolve.Candidate;
import org.segcom.plugins.internal.resolve.Resolution;

/** What a user has installed at one moment, as the resolver sees it. */
final class InstalledSet {
    private final List<Candidate> builtIn;
    private final Map<Candidate, InstalledPlugin> plugins = new LinkedHashMap<>();
    private final Set<Candidate> working;

    InstalledSet(List<Candidate> builtIn, PluginFolder folder, List<InstalledPlugin> listed) {
        this.builtIn = builtIn;
        for (InstalledPlugin plugin : listed) {
            Path jar = folder.jarOf(plugin);
            Candidate bundle = BundleFile.of(jar)
                    .map(file -> Candidate.of(file, plugin.name()))
                    .orElseGet(() -> new Candidate(List.of(), List.of(), plugin.name(), () -> jar));
            Provided.chipsIn(plugin.provides()).forEach(bundle::addChip);
            plugins.put(bundle, plugin);
        }
        working = resolvable(all());
    }

    List<Candidate> all() {
        return List.copyOf(plugins.keySet());
    }

    boolean contains(Candidate bundle) {
        return plugins.containsKey(bundle);
    }

    InstalledPlugin entryOf(Candidate bundle) {
        return Objects.requireNonNull(plugins.get(bundle));
    }

    String labelOf(Candidate bundle) {
        return Candidate.label(entryOf(bundle).name(), entryOf(bundle).version());
    }

    /** Returns those among some that the user asked for. */
    List<Candidate> requested(Collection<Candidate> among) {
        return among.stream().filter(bundle -> entryOf(bundle).requested()).toList();
    }

    /** Returns the plug-ins among some that resolve if only these are installed, and what they need. */
    Set<Candidate> resolvable(List<Candidate> among) {
        try {
            return new Resolution(builtIn, among, List.of()).resolve(List.of(), requested(among));
        } catch (ResolutionException e) {
            throw new IllegalStateException("nothing was mandatory", e);
        }
    }

    /** Returns those among some that the user asked for, and that resolve now. */
    List<Candidate> working(List<Candidate> among) {
        return requested(among).stream().filter(working::contains).toList();
    }

    /**
     * Returns those among some that stay, given a resolution. One that does not resolve, as after an upgrade of segcom,
     * cannot say what it needs, so while there is one every dependency stays.
     */
    List<Candidate> staying(Set<Candidate> resolved, List<Candidate> among) {
        boolean needsAreKnown = resolved.containsAll(requested(among));
        return among.stream()
                .filter(bundle -> !needsAreKnown || resolved.contains(bundle))
                .toList();
    }
}
