package org.segcom.itest.live;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A running program, whose output and errors gather in files. */
final class ChildProcess implements AutoCloseable {
    static final Path ROOT = Path.of(System.getProperty("segcom.root"));
    static final Path SEGCOM = ROOT.resolve("dist/target/segcom/bin/segcom");

    private final Path output;
    private final Path errors;
    private final Process process;

    ChildProcess(Path folder, Object... words) throws IOException {
        output = Files.createTempFile(folder, "output", ".txt");
        errors = Files.createTempFile(folder, "errors", ".txt");
        List<String> command = Stream.of(words).map(Object::toString).toList();
        ProcessBuilder builder = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectOutput(output.toFile())
                .redirectError(errors.toFile());
        builder.environment().put("SEGCOM", SEGCOM.toString());
        // With a cache folder that cannot be made, the launcher skips its class archive, which is slow to build.
        builder.environment().put("SEGCOM_CACHE", output.resolve("none").toString());
        builder.environment().put("SEGCOM_OPTS", "-XX:TieredStopAtLevel=1");
        builder.environment().put("TERM", "xterm");
        builder.environment().keySet().removeAll(List.of("COLUMNS", "LINES"));
        process = builder.start();
    }

    /** Skips the test unless the programs are on the path, as they must be in CI. */
    static void require(String... names) {
        for (String name : names) {
            boolean found = Stream.of(System.getenv("PATH").split(File.pathSeparator, -1))
                    .anyMatch(folder -> Files.isExecutable(Path.of(folder, name)));
            assumeTrue(found || System.getenv("SEGCOM_CI") != null, "needs " + name);
        }
    }

    /** Runs a program that must succeed, and returns its output. */
    static String run(Path folder, Object... words) throws IOException, InterruptedException {
        try (ChildProcess child = new ChildProcess(folder, words)) {
            assertThat(child.finish()).as(child.errors()).isZero();
            return child.output();
        }
    }

    void type(String text) throws IOException {
        process.getOutputStream().write(text.getBytes(UTF_8));
        process.getOutputStream().flush();
    }

    /** Sends the signal to end, which the JVM handles as it does Ctrl-C, and leaves the input open. */
    void terminate() {
        assertThat(process.toHandle().destroy()).isTrue();
    }

    /** Waits until the output holds a match. */
    MatchResult await(String pattern) {
        Pattern wanted = Pattern.compile(pattern);
        SessionWithPort.await(
                () -> !process.isAlive() || wanted.matcher(output()).find());
        assertThat(output()).as(errors()).containsPattern(wanted);
        return wanted.matcher(output()).results().findFirst().orElseThrow();
    }

    /** Waits for the end, and returns the exit status. */
    int finish() throws InterruptedException {
        assertThat(process.waitFor(2, TimeUnit.MINUTES)).as("ended").isTrue();
        return process.exitValue();
    }

    String output() {
        return read(output);
    }

    String errors() {
        return read(errors);
    }

    private static String read(Path file) {
        try {
            return new String(Files.readAllBytes(file), UTF_8);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    @Override
    public void close() {
        process.descendants().forEach(ProcessHandle::destroyForcibly);
        process.destroyForcibly();
    }
}
