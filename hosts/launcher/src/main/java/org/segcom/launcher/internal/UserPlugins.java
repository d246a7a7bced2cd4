package org.segcom.launcher.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.segcom.api.InputException;
import org.segcom.api.SafeText;

/** Adds what a user has installed to a run. A plug-in that no longer works is reported, and the run goes on. */
final class UserPlugins {
    private UserPlugins() {}

    static EmbeddedFramework start(BundleSelector selector, PluginFolder folder, Consumer<String> problems) {
        List<BundleFile> files = new ArrayList<>();
        for (InstalledPlugin plugin : listed(folder, problems)) {
            Path jar = folder.jarOf(plugin);
            Optional<BundleFile> file = BundleFile.of(jar);
            if (file.isPresent()) {
                files.add(file.get());
            } else if (listed(folder, problems).contains(plugin)) {
                // Otherwise it has only just been uninstalled.
                problems.accept(leftOut(plugin.name(), jar + " is missing or damaged"));
            }
        }
        return EmbeddedFramework.start(
                selector, problems, files, (file, cause) -> problems.accept(leftOut(file.symbolicName(), cause)));
    }

    private static List<InstalledPlugin> listed(PluginFolder folder, Consumer<String> problems) {
        try {
            return folder.read();
        } catch (InputException e) {
            problems.accept(String.valueOf(e.getMessage()));
            return List.of();
        }
    }

    private static String leftOut(String name, String cause) {
        return "the plug-in " + name + " is left out: " + cause + ". Install it again, or run 'segcom uninstall "
                + SafeText.shellWord(name) + "'.";
    }
}
