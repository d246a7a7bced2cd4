package org.segcom.plugins.internal;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.segcom.api.InputException;
import org.segcom.api.SafeText;
import org.segcom.api.host.PluginManager;
import org.segcom.api.panel.ModuleFiles;
import org.segcom.launcher.internal.EmbeddedFramework;
import org.segcom.launcher.internal.Installation;
import org.segcom.launcher.internal.InstalledPlugin;
import org.segcom.launcher.internal.PluginFolder;
import org.segcom.launcher.internal.PluginManagerFactory;
import org.segcom.plugins.internal.project.ChipProject;
import org.segcom.plugins.internal.resolve.Candidate;
import org.segcom.plugins.internal.source.Downloads;
import org.segcom.plugins.internal.source.Sources;

/** Keeps a user's plug-ins in a {@link PluginFolder}. It touches that only once a change has been planned and tried. */
public final class FolderPluginManager implements PluginManager {
    private final BuiltIns builtIns;
    private final PluginFolder folder;

    /** What the launcher looks for. */
    public static final class Factory implements PluginManagerFactory {
        @Override
        public PluginManager create(Installation installation, EmbeddedFramework builtIn) {
            return new FolderPluginManager(new BuiltIns(installation.home(), builtIn), installation.plugins());
        }
    }

    private interface Planner {
        Change plan(InstalledSet installed) throws InterruptedException;
    }

    private FolderPluginManager(BuiltIns builtIns, PluginFolder folder) {
        this.builtIns = builtIns;
        this.folder = folder;
    }

    @Override
    public List<String> install(String source, List<String> repositories, Consumer<String> notes)
            throws InterruptedException {
        try {
            Sources sources = new Sources(source, repositories, new Downloads(scratch(), notes));
            List<Candidate> found = sources.choices(builtIns.framework().service(ModuleFiles.class));
            List<Candidate> choices = sources.isId() ? withoutOlder(found) : found;
            if (choices.isEmpty()) {
                return List.of(present(source).orElseThrow(() -> notOffered(source, repositories)));
            }
            if (isBuiltIn(choices.get(0))) {
                return List.of("Nothing to install: " + choices.get(0) + " is built in");
            }
            return change(installed -> new Installer(builtIns, installed, sources, notes).install(choices), notes);
        } catch (InputException e) {
            throw new InputException(e.getMessage() + "\nNothing was changed.", e);
        }
    }

    @Override
    public List<String> uninstall(String id, Consumer<String> notes) throws InterruptedException {
        return change(installed -> new Uninstaller(builtIns, installed).uninstall(id), notes);
    }

    @Override
    public List<String> newChip(String id, Path project, Consumer<String> notes) {
        ChipProject chip = new ChipProject(id);
        Optional<String> taken = builtIns.describe(id).filter(what -> what.startsWith("the " + Provided.CHIP));
        if (taken.isPresent()) {
            throw new InputException(taken.get() + " is built into segcom; give yours another id, such as my-" + id);
        }
        return chip.write(project, builtIns.home(), scratch(), notes);
    }

    /** Plans without a lock, so a slow download holds nobody up, and plans again if another change came first. */
    private List<String> change(Planner planner, Consumer<String> notes) throws InterruptedException {
        while (true) {
            List<InstalledPlugin> before = folder.read();
            try {
                Change change = planner.plan(new InstalledSet(builtIns.candidates(), folder, before));
                if (new PluginStore(folder).commit(before, change.plugins())) {
                    return change.report();
                }
            } catch (InputException e) {
                if (folder.read().equals(before)) {
                    throw e;
                }
            }
            notes.accept("Another segcom has just changed the plug-ins; trying again.");
        }
    }

    /** Whoever names only an id does not mean to go back to an earlier version. */
    private List<Candidate> withoutOlder(List<Candidate> found) {
        List<Candidate> builtIn = builtIns.candidates();
        List<Candidate> installed = new InstalledSet(builtIn, folder, folder.read()).all();
        return found.stream()
                .filter(bundle -> builtIn.stream().noneMatch(own -> own.supersedes(bundle) || own.isSameAs(bundle)))
                .filter(bundle -> installed.stream().noneMatch(own -> own.supersedes(bundle)))
                .toList();
    }

    /** Says that an id needs no installing, if that is so. */
    private Optional<String> present(String id) {
        return folder.read().stream()
                .filter(plugin -> plugin.name().equalsIgnoreCase(id) || Provided.includes(plugin.provides(), id))
                .map(plugin -> Candidate.label(plugin.name(), plugin.version()) + " is installed already"
                        + InstallReport.contents(plugin.provides()))
                .findFirst()
                .or(() -> builtIns.describe(id).map(what -> "Nothing to install: " + what + " is built in"));
    }

    /**
     * Tells whether a plug-in is the very jar that is built in.
     *
     * @throws InputException if it differs from the built-in bundle of its name, and is not newer
     */
    private boolean isBuiltIn(Candidate plugin) {
        for (Candidate own : builtIns.candidates()) {
            if (own.isSameAs(plugin)
                    && Files.isRegularFile(own.jar())
                    && Downloads.sha256(own.jar()).equals(Downloads.sha256(plugin.jar()))) {
                return true;
            }
            if (own.isSameAs(plugin) || own.supersedes(plugin)) {
                throw new InputException(plugin.origin() + ": it holds " + plugin + ", and " + own
                        + " is built in; only a higher version can take the place of that");
            }
        }
        return false;
    }

    private static InputException notOffered(String id, List<String> repositories) {
        if (Files.isDirectory(Path.of(id)) && repositories.isEmpty()) {
            return new InputException(id + ": a folder; name the jar or the module file in it");
        }
        return new InputException(
                repositories.isEmpty()
                        ? SafeText.quote(id)
                                + " is not a file. If it is the id of a chip, name a repository that has it"
                                + " with --repository; segcom has none of its own"
                        : "no chip, module or bundle " + SafeText.quote(id) + " is offered by "
                                + String.join(" or ", repositories));
    }

    /** Returns a folder that goes with the framework's own, however the process ends. */
    private Path scratch() {
        return builtIns.framework().context().getDataFile("plugin-manager").toPath();
    }
}
