package org.segcom.plugins.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.osgi.service.resolver.ResolutionException;
import org.segcom.api.InputException;
import org.segcom.api.controller.ProvidesChip;
import org.segcom.launcher.internal.BundleFile;
import org.segcom.launcher.internal.InstalledPlugin;
import org.segcom.launcher.internal.ModuleExtender;
import org.segcom.plugins.internal.resolve.Candidate;
import org.segcom.plugins.internal.resolve.Resolution;
import org.segcom.plugins.internal.resolve.UnmetRequirement;
import org.segcom.plugins.internal.source.Sources;

/** Plans the installation of one plug-in: resolves it, fetches what it needs, and tries the result. */
record Installer(BuiltIns builtIns, InstalledSet installed, Sources sources, Consumer<String> notes) {
    private static final String RIGHTS = "A bundle is a program. It runs with your user's rights, now and in every"
            + " later run of segcom, so install only what you trust.";

    /**
     * The bundles that will be installed.
     *
     * @param plugin the one that was asked for
     * @param bundles all of them, oldest first
     */
    private record Plan(Candidate plugin, List<Candidate> bundles) {}

    /** Returns the change that installs the first of some bundles that resolves. */
    Change install(List<Candidate> choices) throws InterruptedException {
        Plan plan = choose(choices);
        List<Candidate> added = plan.bundles().stream()
                .filter(bundle -> !installed.contains(bundle))
                .toList();
        added.forEach(Installer::checkIdentity);
        if (!filesOf(added).stream().allMatch(file -> file.has(ModuleExtender.HEADER))) {
            notes.accept(RIGHTS);
        }
        Trial trial = Trial.of(builtIns, filesOf(plan.bundles()), notes);
        checkFaults(plan, trial);

        Map<InstalledPlugin, Path> plugins = new LinkedHashMap<>();
        for (Candidate bundle : plan.bundles()) {
            plugins.put(entryFor(bundle, plan.plugin(), trial), bundle.jar());
        }
        return new Change(plugins, InstallReport.of(plan.plugin(), plan.bundles(), installed, trial));
    }

    private Plan choose(List<Candidate> choices) {
        List<InputException> failures = new ArrayList<>();
        for (Candidate choice : choices) {
            try {
                Plan plan = resolve(choice);
                failures.forEach(failure -> notes.accept("Passed over " + failure.getMessage()));
                return plan;
            } catch (ResolutionException e) {
                failures.add(new InputException(
                        Stream.concat(
                                        Stream.of(choice.origin() + ": " + UnmetRequirement.describe(e, choice)),
                                        sources.passedOver().stream())
                                .collect(Collectors.joining("\n  ")),
                        e));
            }
        }
        throw failures.get(0);
    }

    private Plan resolve(Candidate plugin) throws ResolutionException {
        List<Candidate> others = new ArrayList<>();
        List<Candidate> olderLibraries = new ArrayList<>();
        for (Candidate bundle : installed.all()) {
            InstalledPlugin entry = installed.entryOf(bundle);
            if (!entry.name().equals(plugin.name())) {
                others.add(bundle);
            } else if (entry.provides().isEmpty() && !bundle.version().equals(plugin.version())) {
                // Another plug-in may still need this version of a library.
                olderLibraries.add(bundle);
            } else if (plugin.getCapabilities(ProvidesChip.NAMESPACE).isEmpty()) {
                // Its manifest does not say which chips it has. The trial shows whether it still has these.
                Provided.chipsIn(entry.provides()).forEach(plugin::addChip);
            }
        }
        List<Candidate> present = Stream.of(List.of(plugin), others, olderLibraries)
                .flatMap(List::stream)
                .toList();
        // Those that resolve now have to go on resolving.
        List<Candidate> mandatory = new ArrayList<>(List.of(plugin));
        mandatory.addAll(installed.working(others));
        List<Candidate> builtIn = builtIns.candidates();
        while (true) {
            List<Candidate> offered = sources.offered().stream()
                    .filter(bundle -> !bundle.name().equals(plugin.name()) || bundle.isSynthetic())
                    .toList();
            try {
                Set<Candidate> resolved = new Resolution(builtIn, present, offered).resolve(mandatory, List.of());
                List<Candidate> bundles = new ArrayList<>(installed.staying(resolved, others));
                Stream.concat(olderLibraries.stream(), offered.stream())
                        .filter(bundle -> resolved.contains(bundle) && !bundle.isSynthetic())
                        .forEach(bundles::add);
                bundles.add(placeOf(plugin, bundles), plugin);
                return new Plan(plugin, bundles);
            } catch (ResolutionException e) {
                if (!sources.more()) {
                    throw e;
                }
            }
        }
    }

    /** A new version takes the place of the old, since the order decides between two bundles with one chip. */
    private int placeOf(Candidate plugin, List<Candidate> staying) {
        return (int) installed.all().stream()
                .takeWhile(bundle -> !installed.entryOf(bundle).name().equals(plugin.name()))
                .filter(staying::contains)
                .count();
    }

    /** The checksum shows that a jar is the one that an index means, but not that the index describes it rightly. */
    private static void checkIdentity(Candidate bundle) {
        Candidate actual = Candidate.of(BundleFile.of(bundle.jar()).orElseThrow(), "");
        if (!actual.isSameAs(bundle)) {
            throw new InputException(bundle.origin() + ": it holds " + actual + ", but the index says " + bundle);
        }
    }

    private void checkFaults(Plan plan, Trial trial) throws InterruptedException {
        List<Candidate> faulty = plan.bundles().stream()
                .filter(bundle -> trial.faults().containsKey(bundle.jar()))
                .toList();
        for (Candidate bundle : faulty) {
            if (!installed.contains(bundle)) {
                throw new InputException(bundle.origin() + ": " + trial.faults().get(bundle.jar()));
            }
        }
        if (faulty.isEmpty()) {
            return;
        }
        // One that did not work before either is no reason to refuse.
        Trial before = Trial.of(builtIns, filesOf(installed.all()), notes);
        for (Candidate bundle : faulty) {
            if (!before.faults().containsKey(bundle.jar())) {
                throw new InputException(plan.plugin().origin() + ": it would break " + installed.labelOf(bundle) + ": "
                        + trial.faults().get(bundle.jar()));
            }
        }
    }

    private InstalledPlugin entryFor(Candidate bundle, Candidate plugin, Trial trial) {
        if (installed.contains(bundle)) {
            InstalledPlugin entry = installed.entryOf(bundle);
            boolean requested = entry.requested() && !entry.name().equals(plugin.name());
            return new InstalledPlugin(entry.file(), entry.name(), entry.version(), requested, entry.provides());
        }
        String version = bundle.version().toString();
        return new InstalledPlugin(
                PluginStore.fileFor(bundle),
                bundle.name(),
                version,
                bundle.equals(plugin),
                trial.providedBy(bundle.name(), version).stream()
                        .map(Provided::text)
                        .toList());
    }

    private static List<BundleFile> filesOf(List<Candidate> bundles) {
        return bundles.stream()
                .map(bundle -> BundleFile.of(bundle.jar()))
                .flatMap(Optional::stream)
                .toList();
    }
}
