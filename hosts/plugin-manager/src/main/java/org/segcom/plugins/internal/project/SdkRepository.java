package org.segcom.plugins.internal.project;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.codec.digest.DigestUtils;
import org.apache.maven.model.Dependency;
import org.apache.maven.model.Model;
import org.apache.maven.model.io.DefaultModelReader;
import org.apache.maven.model.io.DefaultModelWriter;
import org.osgi.framework.Constants;
import org.segcom.api.InputException;
import org.segcom.launcher.internal.BundleFile;

/**
 * Writes a Maven repository with what a chip is built against: the installation's own jars, with their sources and
 * Javadoc. Their version ends in a hash of the jars. Maven keeps a copy of whatever it has resolved, and that copy must
 * never stand in for the artifacts of another build of segcom.
 */
record SdkRepository(Path home, Path scratch, Consumer<String> notes) {
    private static final String GROUP = "org.segcom";
    private static final String API = "segcom-api";
    private static final List<String> ARTIFACTS = List.of(API, "segcom-text", "segcom-chip-kit", "segcom-chip-testkit");
    private static final int HASH_DIGITS = 8;

    /** Writes the repository, and returns the version that all its artifacts have. */
    String writeTo(Path repository) throws IOException {
        Map<String, BundleFile> bundles = bundles();
        StringBuilder hashes = new StringBuilder();
        for (BundleFile bundle : bundles.values()) {
            hashes.append(DigestUtils.sha256Hex(Files.readAllBytes(bundle.path())));
        }
        String version = Objects.requireNonNull(bundles.get(API)).header(Constants.BUNDLE_VERSION) + "-"
                + DigestUtils.sha256Hex(hashes.toString()).substring(0, HASH_DIGITS);

        boolean documented = true;
        for (Map.Entry<String, BundleFile> bundle : bundles.entrySet()) {
            String artifact = bundle.getKey();
            Path folder = Files.createDirectories(repository.resolve("org/segcom/" + artifact + "/" + version));
            String stem = artifact + "-" + version;
            Files.write(
                    folder.resolve(stem + ".jar"),
                    Files.readAllBytes(bundle.getValue().path()));
            writePom(bundle.getValue().path(), artifact, version, folder.resolve(stem + ".pom"));
            zip(sourcesOf(artifact), folder.resolve(stem + "-sources.jar"));
            Optional<Path> javadoc = javadoc(artifact);
            if (javadoc.isPresent()) {
                zip(javadoc.get(), folder.resolve(stem + "-javadoc.jar"));
            }
            documented &= javadoc.isPresent();
            // Maven warns of a file that has no checksum.
            for (Path file : filesIn(folder)) {
                Files.writeString(Path.of(file + ".sha1"), DigestUtils.sha1Hex(Files.readAllBytes(file)));
            }
        }
        if (!documented) {
            notes.accept("This Java cannot make Javadoc, so the project has segcom's sources without it.");
        }
        return version;
    }

    private Map<String, BundleFile> bundles() throws IOException {
        List<BundleFile> all = new ArrayList<>();
        for (String folder : List.of("lib", "bundles", "sdk")) {
            BundleFile.jarsIn(home.resolve(folder))
                    .forEach(jar -> BundleFile.of(jar).ifPresent(all::add));
        }
        Map<String, BundleFile> bundles = new LinkedHashMap<>();
        for (String artifact : ARTIFACTS) {
            bundles.put(
                    artifact,
                    all.stream()
                            .filter(bundle ->
                                    bundle.header(Constants.BUNDLE_NAME).equals(artifact))
                            .findFirst()
                            .orElseThrow(
                                    () -> new InputException("the installation is incomplete: it lacks " + artifact)));
        }
        return bundles;
    }

    /** Writes a jar's own POM without its parent. The project itself names what only that gives a version. */
    private static void writePom(Path jar, String artifact, String version, Path file) throws IOException {
        Model own;
        try (FileSystem zip = FileSystems.newFileSystem(jar);
                InputStream in = Files.newInputStream(zip.getPath("META-INF/maven", GROUP, artifact, "pom.xml"))) {
            own = new DefaultModelReader().read(in, null);
        }
        Model pom = new Model();
        pom.setModelVersion(own.getModelVersion());
        pom.setGroupId(GROUP);
        pom.setArtifactId(artifact);
        pom.setVersion(version);
        pom.setDescription(own.getDescription());
        for (Dependency dependency : own.getDependencies()) {
            if (dependency.getGroupId().equals(GROUP)) {
                dependency.setVersion(version);
            }
            if (dependency.getVersion() != null && dependency.getScope() == null) {
                pom.addDependency(dependency);
            }
        }
        new DefaultModelWriter().write(file.toFile(), null, pom);
    }

    private Optional<Path> javadoc(String artifact) {
        Path pages = scratch.resolve("javadoc").resolve(artifact);
        PrintWriter silent = new PrintWriter(Writer.nullWriter());
        // The installation lacks the annotations that the sources import, which the pages do not need.
        return ToolProvider.findFirst("javadoc")
                .filter(tool -> 0
                        == tool.run(
                                silent,
                                silent,
                                "--ignore-source-errors",
                                "-Xdoclint:none",
                                "-notimestamp",
                                "-encoding",
                                "UTF-8",
                                "-d",
                                pages.toString(),
                                "-sourcepath",
                                sourcesOf(artifact).toString(),
                                "-subpackages",
                                GROUP))
                .map(tool -> pages);
    }

    private Path sourcesOf(String artifact) {
        return home.resolve("sdk").resolve(artifact);
    }

    private static void zip(Path folder, Path jar) throws IOException {
        try (OutputStream out = Files.newOutputStream(jar);
                ZipOutputStream zip = new ZipOutputStream(out)) {
            for (Path file : filesIn(folder)) {
                zip.putNextEntry(new ZipEntry(folder.relativize(file).toString().replace('\\', '/')));
                Files.copy(file, zip);
            }
        }
    }

    private static List<Path> filesIn(Path folder) throws IOException {
        try (Stream<Path> entries = Files.walk(folder)) {
            return entries.filter(Files::isRegularFile).sorted().toList();
        }
    }
}
