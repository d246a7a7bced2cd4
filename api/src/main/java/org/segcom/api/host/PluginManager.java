package org.segcom.api.host;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.osgi.annotation.versioning.ProviderType;
import org.segcom.api.InputException;

/**
 * Changes the plug-ins that later runs of the {@code segcom} command find, and starts new ones. Only that command's
 * launcher provides the service. Each method returns sentences that say what it did, and gives {@code notes} what the
 * user should know meanwhile. One that fails throws an {@link InputException}, and has changed nothing.
 */
@ProviderType
public interface PluginManager {
    /**
     * Installs a plug-in with what it needs, once it has been seen to work.
     *
     * @param source a jar, a module file, Maven coordinates, or an id that one of the repositories offers
     * @param repositories the folders, index files and URLs in which to look
     */
    List<String> install(String source, List<String> repositories, Consumer<String> notes) throws InterruptedException;

    /** Removes the plug-in with a bundle name or the id of a chip, module or bus, and what only it needed. */
    List<String> uninstall(String id, Consumer<String> notes) throws InterruptedException;

    /** Writes the Maven project of a new chip into a folder that is empty or does not exist. */
    List<String> newChip(String id, Path folder, Consumer<String> notes);
}
