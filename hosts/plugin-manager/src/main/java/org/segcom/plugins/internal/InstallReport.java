package org.segcom.plugins.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.segcom.plugins.internal.resolve.Candidate;

/** Says what an installation changes. */
final class InstallReport {
    private InstallReport() {}

    /**
     * Returns the lines, of which the first is about the plug-in itself.
     *
     * @param bundles all that are installed afterwards
     */
    static List<String> of(Candidate plugin, List<Candidate> bundles, InstalledSet before, Trial trial) {
        List<String> lines = new ArrayList<>();
        for (Candidate bundle : bundles) {
            if (!before.contains(bundle) && !bundle.equals(plugin)) {
                lines.add("Installed " + bundle + ", which it needs, from " + bundle.origin());
            }
        }
        String first = "Installed " + plugin;
        for (Candidate old : before.all()) {
            boolean sameName = before.entryOf(old).name().equals(plugin.name());
            if (bundles.contains(old)) {
                if (sameName) {
                    lines.add("Kept " + old + ", which another plug-in needs");
                }
            } else if (!sameName) {
                lines.add(Uninstaller.unneeded(before.labelOf(old)));
            } else if (before.entryOf(old).file().equals(PluginStore.fileFor(plugin))) {
                first = plugin + " is installed already";
            } else if (before.labelOf(old).equals(plugin.toString())) {
                first = "Replaced " + plugin;
            } else {
                first = "Replaced " + before.labelOf(old) + " with " + plugin.version();
            }
        }
        List<Provided> own = trial.providedBy(plugin.name(), plugin.version().toString());
        lines.add(0, first + contents(own.stream().map(Provided::text).toList()));
        own.forEach(thing -> rivalry(thing, own, trial.provided()).ifPresent(lines::add));
        return lines;
    }

    /** Returns the end of a sentence about a bundle that provides some things. */
    static String contents(List<String> provides) {
        return provides.isEmpty() ? "" : ": " + String.join(", ", provides);
    }

    /** Says which one runs, where another bundle has something of the same id. */
    private static Optional<String> rivalry(Provided thing, List<Provided> own, List<Provided> all) {
        List<Provided> same =
                all.stream().filter(other -> other.text().equals(thing.text())).toList();
        Optional<Provided> rival = same.stream()
                .filter(other -> !other.bundle().equals(thing.bundle()))
                .findFirst();
        if (thing.kind().equals(Provided.CHIP)) {
            return rival.map(other -> other.bundle() + " has the " + thing.text() + " too; choose with --chip-bundle");
        }
        boolean comesWithChip = own.stream().anyMatch(other -> other.kind().equals(Provided.CHIP));
        return rival.filter(other -> !comesWithChip)
                .map(other -> other.bundle() + " has the " + thing.text() + " too; runs take the one in "
                        + same.get(0).bundle());
    }
}
