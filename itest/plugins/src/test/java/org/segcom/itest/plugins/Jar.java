package org.segcom.itest.plugins;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import java.util.jar.JarFile;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.osgi.framework.BundleActivator;
import org.osgi.framework.BundleContext;

/** A plug-in to install: a real bundle that the tests' installation lacks, or a library, with any changes. */
final class Jar {
    private final Map<String, byte[]> entries = new TreeMap<>();
    private Manifest manifest = new Manifest();

    /** Fails as an activator and as a component. */
    public static final class Failing implements BundleActivator {
        static final String MESSAGE = "a bug of the plug-in";

        public Failing() {
            throw new IllegalStateException(MESSAGE);
        }

        @Override
        public void start(BundleContext context) {}

        @Override
        public void stop(BundleContext context) {}
    }

    /** Returns the chip st7525, as the bundle com.example.lcd. */
    static Jar chip(String version) throws IOException {
        return of("segcom-chip-st7525").named("com.example.lcd", version);
    }

    /** Returns a bundle that exports the package of its name. */
    static Jar library(String name, String version) {
        return new Jar()
                .header("Manifest-Version", "1.0")
                .header("Bundle-ManifestVersion", "2")
                .named(name, version)
                .header("Export-Package", name + ";version=" + version);
    }

    static Jar of(String artifact) throws IOException {
        Jar jar = new Jar();
        try (ZipInputStream zip = new ZipInputStream(Files.newInputStream(User.built(artifact)))) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                jar.entries.put(entry.getName(), zip.readAllBytes());
            }
        }
        jar.manifest = new Manifest(new ByteArrayInputStream(jar.entries.remove(JarFile.MANIFEST_NAME)));
        return jar;
    }

    Jar named(String name, String version) {
        return header("Bundle-SymbolicName", name).header("Bundle-Version", version);
    }

    Jar header(String name, String value) {
        manifest.getMainAttributes().putValue(name, value);
        return this;
    }

    Jar without(String header) {
        manifest.getMainAttributes().keySet().removeIf(name -> name.toString().equals(header));
        return this;
    }

    Jar adding(String header, String clause) {
        String before = manifest.getMainAttributes().getValue(header);
        return header(header, before == null ? clause : before + "," + clause);
    }

    Jar importing(String clause) {
        return adding("Import-Package", clause);
    }

    /** Adds the class {@link Failing}. */
    Jar withFailingClass() throws IOException {
        String file = Failing.class.getName().replace('.', '/') + ".class";
        try (InputStream in = Jar.class.getResourceAsStream("/" + file)) {
            entries.put(file, in.readAllBytes());
        }
        return importing("org.osgi.framework");
    }

    /** Rewrites the descriptions of its components. */
    Jar components(String pattern, String replacement) {
        entries.replaceAll((name, bytes) -> name.startsWith("OSGI-INF/")
                ? new String(bytes, UTF_8).replaceAll(pattern, replacement).getBytes(UTF_8)
                : bytes);
        return this;
    }

    Jar withoutEntries(String pattern) {
        entries.keySet().removeIf(name -> name.matches(pattern));
        return this;
    }

    Path write(Path file) throws IOException {
        Files.createDirectories(file.getParent());
        try (JarOutputStream jar = new JarOutputStream(Files.newOutputStream(file), manifest)) {
            for (Map.Entry<String, byte[]> entry : entries.entrySet()) {
                jar.putNextEntry(new ZipEntry(entry.getKey()));
                jar.write(entry.getValue());
            }
        }
        return file;
    }
}
