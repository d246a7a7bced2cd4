package org.segcom.plugins.internal.source;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.stream.Collectors;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.osgi.framework.Constants;
import org.segcom.api.InputException;
import org.segcom.api.controller.ProvidesChip;
import org.segcom.api.panel.LcdModule;
import org.segcom.launcher.internal.ModuleExtender;

/** Wraps a module file in a bundle that requires its chips. The same file always gives the same bytes. */
public final class ModuleBundle {
    private static final String PREFIX = "module.";
    private static final LocalDateTime ANY_TIME = LocalDateTime.of(2000, 1, 1, 0, 0);

    private ModuleBundle() {}

    /** Returns the symbolic name of the bundle that holds a module. */
    public static String nameFor(String id) {
        return PREFIX + id;
    }

    static Path wrap(Path file, LcdModule module, Downloads downloads) {
        // A file that states no id is named after it.
        String entry = module.id() + ".module";
        Manifest manifest = new Manifest();
        Attributes headers = manifest.getMainAttributes();
        headers.put(Attributes.Name.MANIFEST_VERSION, "1.0");
        headers.putValue(Constants.BUNDLE_MANIFESTVERSION, "2");
        headers.putValue(Constants.BUNDLE_SYMBOLICNAME, nameFor(module.id()));
        headers.putValue(ModuleExtender.HEADER, entry);
        // Not effective when resolving, since a chip's bundle may be installed only when a session needs it.
        headers.putValue(
                Constants.REQUIRE_CAPABILITY,
                module.chips().stream()
                        .map(LcdModule.Slot::chip)
                        .distinct()
                        .map(chip -> "%1$s;filter:=\"(%1$s=%2$s)\";effective:=active"
                                .formatted(ProvidesChip.NAMESPACE, chip))
                        .collect(Collectors.joining(",")));
        try {
            Path jar = downloads.newFile();
            try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(jar))) {
                out.putNextEntry(undated(JarFile.MANIFEST_NAME));
                manifest.write(out);
                out.putNextEntry(undated(entry));
                Files.copy(file, out);
            }
            return jar;
        } catch (IOException e) {
            throw new InputException(downloads.folder() + ": " + InputException.reason(e), e);
        }
    }

    private static ZipEntry undated(String name) {
        ZipEntry entry = new ZipEntry(name);
        entry.setTimeLocal(ANY_TIME);
        return entry;
    }
}
