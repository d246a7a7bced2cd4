package org.segcom.launcher.internal;

import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Constants;
import org.segcom.api.InputException;
import org.segcom.api.controller.Chip;

/** A bundle on disk: a jar, or a folder of classes with a manifest. */
public final class BundleFile {
    private static final String CHIP_SERVICE = Constants.OBJECTCLASS + "=" + Chip.class.getName();

    private final Path path;
    private final Headers headers;
    private final Set<String> offers;
    private final Set<String> needs;

    BundleFile(Path path, Manifest manifest) {
        this.path = path;
        headers = new Headers(manifest.getMainAttributes());
        offers = headers.offers();
        needs = headers.needs();
    }

    /** Returns the bundles that a class loader sees, in its order. */
    public static List<BundleFile> onClassPath(ClassLoader loader) {
        Set<Path> paths = new LinkedHashSet<>();
        try {
            for (URL manifest : Collections.list(loader.getResources(JarFile.MANIFEST_NAME))) {
                rootOf(manifest).ifPresent(paths::add);
            }
        } catch (IOException e) {
            throw new InputException("the class path cannot be read: " + e.getMessage(), e);
        }
        return read(paths);
    }

    /** Returns the bundles among the jars of some folders. */
    static List<BundleFile> in(Path... folders) {
        List<Path> paths = new ArrayList<>();
        for (Path folder : folders) {
            try {
                paths.addAll(jarsIn(folder));
            } catch (IOException e) {
                throw new InputException(folder + ": this folder of the installation cannot be read", e);
            }
        }
        return read(paths);
    }

    /** Returns a folder's jars by name, leaving out hidden files, which is what copying tools write to first. */
    static List<Path> jarsIn(Path folder) throws IOException {
        List<Path> jars = new ArrayList<>();
        try (DirectoryStream<Path> files = Files.newDirectoryStream(folder)) {
            for (Path file : files) {
                String name = file.getFileName().toString().toLowerCase(Locale.ROOT);
                if (name.endsWith(".jar") && !name.startsWith(".") && Files.isRegularFile(file)) {
                    jars.add(file);
                }
            }
        }
        Collections.sort(jars);
        return jars;
    }

    Path path() {
        return path;
    }

    Headers headers() {
        return headers;
    }

    Set<String> offers() {
        return offers;
    }

    Set<String> needs() {
        return needs;
    }

    /** Returns a location at which Felix uses the file in place. It undoes percent escapes and nothing else. */
    String location() {
        return "reference:file:" + path.toAbsolutePath().toString().replace("%", "%25");
    }

    private static Optional<Path> rootOf(URL manifest) {
        String text = manifest.toString();
        String root = text.substring(0, text.length() - JarFile.MANIFEST_NAME.length());
        if (root.startsWith("jar:") && root.endsWith("!/")) {
            root = root.substring("jar:".length(), root.length() - "!/".length());
        }
        if (!root.startsWith("file:")) {
            return Optional.empty();
        }
        try {
            return Optional.of(Path.of(new URI(root))).filter(Files::exists);
        } catch (URISyntaxException unescaped) {
            return Optional.of(Path.of(root.substring("file:".length()))).filter(Files::exists);
        }
    }

    private static List<BundleFile> read(Collection<Path> paths) {
        List<BundleFile> bundles = new ArrayList<>();
        for (Path path : paths) {
            try {
                Manifest manifest = manifestOf(path);
                if (manifest != null && manifest.getMainAttributes().getValue(Constants.BUNDLE_SYMBOLICNAME) != null) {
                    bundles.add(new BundleFile(path, manifest));
                }
            } catch (IOException e) {
                throw new InputException(path + ": cannot be read as a jar: " + e.getMessage(), e);
            }
        }
        return bundles;
    }

    private static @Nullable Manifest manifestOf(Path path) throws IOException {
        if (Files.isDirectory(path)) {
            try (InputStream in = Files.newInputStream(path.resolve(JarFile.MANIFEST_NAME))) {
                return new Manifest(in);
            }
        }
        try (JarFile jar = new JarFile(path.toFile(), false)) {
            return jar.getManifest();
        }
    }

    /** Tells whether all its services are chips that its manifest declares, so that it can wait until one is used. */
    boolean canWait() {
        int chips = 0;
        for (String offer : offers) {
            if (offer.startsWith(Constants.OBJECTCLASS + "=") && !offer.equals(CHIP_SERVICE)) {
                return false;
            }
            chips += offer.startsWith("segcom.chip=") ? 1 : 0;
        }
        return chips > 0
                && chips == headers.get("Service-Component").split(",", -1).length
                && !headers.has(Constants.BUNDLE_ACTIVATOR);
    }

    boolean dealsWithChips() {
        return headers.get(Constants.IMPORT_PACKAGE).contains(Chip.class.getPackageName());
    }

    /** Reads a jar's manifest; empty if it is no bundle, or cannot be read. */
    static Optional<BundleFile> of(Path jar) {
        try {
            return read(List.of(jar)).stream().findFirst();
        } catch (InputException unreadable) {
            return Optional.empty();
        }
    }
}
