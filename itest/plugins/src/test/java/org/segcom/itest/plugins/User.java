package org.segcom.itest.plugins;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.segcom.launcher.internal.Installation;
import org.segcom.launcher.internal.InstalledPlugin;
import org.segcom.launcher.internal.Main;
import org.segcom.launcher.internal.PluginFolder;

/**
 * A user with nothing installed. Each command is a whole run, from the launcher on. The installation has only one chip
 * and one bus, which makes runs short and leaves real bundles to install.
 */
abstract class User {
    static final Path BUILT = Path.of(System.getProperty("segcom.root"), "dist/target/segcom");
    private static final String LEFT_OUT =
            "segcom-(chip-(?!kit|s4525)|transport-(?!kit|8080)|capture-(?!kit|detect|trace)|identify|work|shell).*";

    @TempDir
    static Path home;

    @TempDir
    Path folder;

    record Run(int status, String out, String err) {}

    @BeforeAll
    static void unpack() throws IOException {
        try (Stream<Path> files = Files.walk(BUILT)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                boolean isBundle = file.getParent().endsWith("bundles");
                if (!isBundle || !file.getFileName().toString().matches(LEFT_OUT)) {
                    Path copy = home.resolve(BUILT.relativize(file));
                    Files.createDirectories(copy.getParent());
                    Files.copy(file, copy);
                }
            }
        }
    }

    /** Returns the jar that the build made of one of our bundles. */
    static Path built(String artifact) throws IOException {
        try (Stream<Path> jars = Files.list(BUILT.resolve("bundles"))) {
            return jars.filter(jar -> jar.getFileName().toString().matches(artifact + "-[\\d.]+jar"))
                    .findFirst()
                    .orElseThrow();
        }
    }

    PluginFolder plugins() {
        return new PluginFolder(folder.resolve("data/segcom"));
    }

    Run run(Object... words) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        int status = new Main(new PrintStream(out, true, UTF_8), new PrintStream(err, true, UTF_8))
                .run(
                        new Installation(home, plugins()),
                        Stream.of(words).map(Object::toString).toList());
        return new Run(status, out.toString(UTF_8), err.toString(UTF_8));
    }

    /** Runs a command that must succeed, and returns its output. */
    String ok(Object... words) {
        Run run = run(words);
        assertThat(run.status()).as(run.err()).isZero();
        return run.out();
    }

    /** Runs a command that must fail and change no file, and returns its message. */
    String refused(Object... words) throws IOException {
        Map<Path, Integer> before = files();
        Run run = run(words);
        assertThat(run.status()).as(run.out()).isEqualTo(2);
        assertThat(run.out()).isEmpty();
        assertThat(run.err()).doesNotContain("\tat ", "a fault in segcom");
        assertThat(files()).isEqualTo(before);
        return run.err();
    }

    /** Replays a trace that sets the ST7525's first dot. */
    Run replay(String module) throws IOException {
        Path trace = write("dot.trace", "cmd AF B0 10 00\ndata 01\n");
        return run("replay", trace, "--module", module, "--out", folder.resolve("dot.pbm"));
    }

    /** Returns the name and version of each plug-in, having checked that there is a jar for each and no other. */
    List<String> installed() throws IOException {
        List<InstalledPlugin> listed = plugins().read();
        try (Stream<Path> jars = Files.list(plugins().jars())) {
            assertThat(jars)
                    .containsExactlyInAnyOrderElementsOf(
                            listed.stream().map(plugins()::jarOf).toList());
        }
        return listed.stream()
                .map(plugin -> plugin.name() + " " + plugin.version())
                .toList();
    }

    Path write(String name, String text) throws IOException {
        Files.createDirectories(folder.resolve(name).getParent());
        return Files.writeString(folder.resolve(name), text);
    }

    Path write(String name, Jar jar) throws IOException {
        return jar.write(folder.resolve(name));
    }

    private Map<Path, Integer> files() throws IOException {
        Map<Path, Integer> hashes = new TreeMap<>();
        try (Stream<Path> entries = Files.walk(folder)) {
            for (Path entry : entries.toList()) {
                hashes.put(entry, Files.isRegularFile(entry) ? Arrays.hashCode(Files.readAllBytes(entry)) : 0);
            }
        }
        return hashes;
    }
}
