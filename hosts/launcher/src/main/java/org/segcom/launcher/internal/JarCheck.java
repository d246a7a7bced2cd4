package org.segcom.launcher.internal;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Collections;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipException;
import org.segcom.api.InputException;

/** Checks that a jar is a whole bundle. The framework would find a damaged class only when a session first needs it. */
public final class JarCheck {
    private JarCheck() {}

    /**
     * Checks a file.
     *
     * @throws InputException with the reason, if it is not
     */
    public static void verify(Path file) {
        Manifest manifest;
        try (JarFile jar = new JarFile(file.toFile(), false)) {
            for (JarEntry entry : Collections.list(jar.entries())) {
                try (CheckedInputStream in = new CheckedInputStream(jar.getInputStream(entry), new CRC32())) {
                    in.transferTo(OutputStream.nullOutputStream());
                    if (in.getChecksum().getValue() != entry.getCrc()) {
                        throw new ZipException("wrong checksum for " + entry.getName());
                    }
                }
            }
            manifest = jar.getManifest();
        } catch (IOException | IllegalArgumentException e) {
            throw new InputException("it is not a complete jar, perhaps only half copied (" + e.getMessage() + ")", e);
        }
        String name = manifest == null ? "" : new BundleFile(file, manifest).symbolicName();
        if (name.isEmpty()) {
            throw new InputException("it is not an OSGi bundle, as its manifest has no Bundle-SymbolicName");
        }
        if (BundleSelector.isApi(name)) {
            throw new InputException("the API is built in, and cannot be replaced");
        }
    }
}
