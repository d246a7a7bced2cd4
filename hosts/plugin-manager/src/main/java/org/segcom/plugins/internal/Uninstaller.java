package org.segcom.plugins.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.segcom.api.InputException;
import org.segcom.api.SafeText;
import org.segcom.launcher.internal.InstalledPlugin;
import org.segcom.plugins.internal.resolve.Candidate;
import org.segcom.plugins.internal.source.ModuleBundle;

/** Plans the removal of one plug-in. It runs none, so one that fails or hangs can be removed too. */
record Uninstaller(BuiltIns builtIns, InstalledSet installed) {
    static String unneeded(String label) {
        return "Removed " + label + ", which nothing needs any more";
    }

    Change uninstall(String id) {
        List<Candidate> targets = find(id);
        List<Candidate> rest = new ArrayList<>(installed.all());
        rest.removeAll(targets);
        Set<Candidate> resolved = installed.resolvable(rest);
        List<Candidate> broken = installed.working(rest).stream()
                .filter(bundle -> !resolved.contains(bundle))
                .toList();
        if (!broken.isEmpty()) {
            throw new InputException(labels(targets) + " is needed by " + labels(broken) + "; uninstall "
                    + (broken.size() == 1 ? "that" : "those") + " first");
        }

        List<String> report = new ArrayList<>();
        targets.forEach(bundle -> report.add("Uninstalled " + installed.labelOf(bundle)
                + InstallReport.contents(installed.entryOf(bundle).provides())));
        List<Candidate> staying = installed.staying(resolved, rest);
        Map<InstalledPlugin, Path> plugins = new LinkedHashMap<>();
        for (Candidate bundle : rest) {
            if (staying.contains(bundle)) {
                plugins.put(installed.entryOf(bundle), bundle.jar());
            } else {
                report.add(unneeded(installed.labelOf(bundle)));
            }
        }
        return new Change(plugins, report);
    }

    private List<Candidate> find(String id) {
        List<Candidate> found = matching(entry -> entry.name().equalsIgnoreCase(id));
        if (found.isEmpty()) {
            // A module file comes before a chip's own module of the same id, as it does in a run.
            found = matching(entry -> entry.name().equalsIgnoreCase(ModuleBundle.nameFor(id)));
        }
        if (found.isEmpty()) {
            found = matching(entry -> Provided.includes(entry.provides(), id));
        }
        if (found.isEmpty()) {
            throw new InputException(builtIns.describe(id)
                    .map(what ->
                            what + " is built into segcom, and only what 'segcom install' added can be uninstalled")
                    .orElseGet(() -> SafeText.quote(id) + " is not installed; " + whatIs()));
        }
        if (found.stream()
                        .map(bundle -> installed.entryOf(bundle).name())
                        .distinct()
                        .count()
                > 1) {
            throw new InputException(id + " is in " + labels(found) + "; name the bundle to uninstall");
        }
        List<Candidate> requested = installed.requested(found);
        return requested.isEmpty() ? found : requested;
    }

    private List<Candidate> matching(Predicate<InstalledPlugin> test) {
        return installed.all().stream()
                .filter(bundle -> test.test(installed.entryOf(bundle)))
                .toList();
    }

    private String whatIs() {
        return installed.all().isEmpty()
                ? "no plug-in is"
                : installed.all().stream()
                        .map(bundle -> "\n  " + installed.labelOf(bundle)
                                + InstallReport.contents(
                                        installed.entryOf(bundle).provides()))
                        .collect(Collectors.joining("", "these plug-ins are:", ""));
    }

    private String labels(List<Candidate> bundles) {
        return bundles.stream().map(installed::labelOf).collect(Collectors.joining(" and "));
    }
}
