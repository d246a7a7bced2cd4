package org.segcom.launcher.internal;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import org.osgi.framework.Bundle;
import org.segcom.api.InputException;
import org.segcom.api.capture.Source;
import org.segcom.api.panel.LcdModule;
import org.segcom.api.panel.ModuleFiles;

/**
 * Registers the module of a bundle that has no code. A module file is installed as such a bundle, so that it is
 * resolved, listed and removed like any other plug-in.
 */
public final class ModuleExtender {
    /** The header that names the module file in the bundle. */
    public static final String HEADER = "Segcom-Module";

    private ModuleExtender() {}

    /** @throws InputException if the file is missing or not valid */
    static void register(Bundle bundle, String name, ModuleFiles reader) {
        URL entry = bundle.getEntry(name);
        if (entry == null) {
            throw new InputException("it lacks its module file " + name);
        }
        try (InputStream in = entry.openStream()) {
            bundle.getBundleContext().registerService(LcdModule.class, reader.read(Source.of(name, in)), null);
        } catch (IOException e) {
            throw new InputException(name + ": " + InputException.reason(e), e);
        }
    }
}
