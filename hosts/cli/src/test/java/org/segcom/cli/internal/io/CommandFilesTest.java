package org.segcom.cli.internal.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.segcom.api.InputException;

@DisabledOnOs(value = OS.WINDOWS, disabledReason = "links and permissions")
class CommandFilesTest {
    private final ByteArrayOutputStream printed = new ByteArrayOutputStream();
    private final Cleanup cleanup = new Cleanup();
    private final CommandFiles files = new CommandFiles(
            new StandardStreams(InputStream.nullInputStream(), new PrintStream(printed), new PrintStream(printed)),
            cleanup);

    @TempDir
    Path folder;

    private Output claim(String name) {
        return files.claim(folder.resolve(name).toString());
    }

    @Test
    void whatIsNotPublishedLeavesNoTrace() throws IOException {
        Path old = Files.writeString(folder.resolve("old"), "old");
        claim("old").writer().append("x".repeat(200_000));
        claim("new").writer().append("new");

        cleanup.close();

        assertThat(old).hasContent("old");
        assertThat(folder.toFile().list()).containsExactly("old");
    }

    @Test
    void aLinkStaysAndItsTargetKeepsItsPermissions() throws IOException {
        Path target = Files.writeString(folder.resolve("target"), "something longer");
        Files.setPosixFilePermissions(target, PosixFilePermissions.fromString("rw-r-----"));
        Files.createSymbolicLink(folder.resolve("link"), Path.of("target"));
        Files.createSymbolicLink(folder.resolve("dangling"), Path.of("absent"));

        claim("link").writer().append("one");
        claim("dangling").writer().append("two");
        files.publish();

        assertThat(folder.resolve("link")).isSymbolicLink();
        assertThat(target).hasContent("one");
        assertThat(Files.getPosixFilePermissions(target)).isEqualTo(PosixFilePermissions.fromString("rw-r-----"));
        assertThat(folder.resolve("absent")).hasContent("two");
    }

    @ParameterizedTest
    @CsvSource({
        "input, an input", "soft, an input", "hard, an input", "capture/../input, an input",
                "capture/digital_0.bin, an input",
        "./taken, another output", "to-taken, another output", "capture, a folder", "absent/a, no folder",
                "loop, symbolic links"
    })
    void aBadPlaceIsRefused(String name, String cause) throws IOException {
        Path input = Files.createFile(folder.resolve("input"));
        Files.createSymbolicLink(folder.resolve("soft"), input);
        Files.createLink(folder.resolve("hard"), input);
        Files.createSymbolicLink(folder.resolve("to-taken"), Path.of("taken"));
        Files.createSymbolicLink(folder.resolve("loop"), Path.of("loop"));
        Files.createFile(Files.createDirectory(folder.resolve("capture")).resolve("digital_0.bin"));
        files.input(input);
        files.input(folder.resolve("capture"));
        claim("taken");

        assertThatThrownBy(() -> claim(name)).isInstanceOf(InputException.class).hasMessageContaining(cause);
    }

    @Test
    void aLinkToStandardOutputGoesThere() throws IOException {
        Files.createSymbolicLink(folder.resolve("link"), Path.of("/dev/fd/1"));

        claim("link").writer().append("é");
        files.publish();

        assertThat(files.useStandardOutput()).isTrue();
        assertThat(printed.toString(StandardCharsets.UTF_8)).isEqualTo("é");
    }
}
