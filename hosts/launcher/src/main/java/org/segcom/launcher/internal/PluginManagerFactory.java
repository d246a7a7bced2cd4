package org.segcom.launcher.internal;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.ServiceLoader;
import org.segcom.api.InputException;
import org.segcom.api.host.PluginManager;

/**
 * The way into the plug-in manager. That starts frameworks of its own, so it runs beside the launcher and not as a
 * bundle. Its libraries are large, so they are kept off the class path, and only the commands that need them load them.
 */
public interface PluginManagerFactory {
    /** Makes the manager of an installation, given a framework that runs only its built-in bundles. */
    PluginManager create(Installation installation, EmbeddedFramework builtIn);

    /** Loads the factory of the installation in a folder. */
    static PluginManagerFactory load(Path home) {
        Path folder = home.resolve("lib/plugin-manager");
        String missing = "the installation is incomplete: the plug-in manager is not in " + folder;
        List<URL> jars = new ArrayList<>();
        try {
            for (Path jar : BundleFile.jarsIn(folder)) {
                jars.add(jar.toUri().toURL());
            }
        } catch (IOException e) {
            throw new InputException(missing, e);
        }
        ClassLoader loader = new URLClassLoader(jars.toArray(URL[]::new), PluginManagerFactory.class.getClassLoader());
        return ServiceLoader.load(PluginManagerFactory.class, loader)
                .findFirst()
                .orElseThrow(() -> new InputException(missing));
    }
}
