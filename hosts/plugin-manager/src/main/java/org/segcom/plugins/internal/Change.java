package org.segcom.plugins.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.segcom.launcher.internal.InstalledPlugin;

/**
 * A change that is ready to be made.
 *
 * @param plugins all that will be installed afterwards, in order, each with where its jar is now
 * @param report what to tell the user once it has been made
 */
record Change(Map<InstalledPlugin, Path> plugins, List<String> report) {}
