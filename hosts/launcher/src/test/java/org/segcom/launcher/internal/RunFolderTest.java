package org.segcom.launcher.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.segcom.api.InputException;

class RunFolderTest {
    @TempDir
    Path temporary;

    private Path folderOfAnotherRun(String name, byte[] lock) throws IOException {
        Path folder = Files.createDirectories(temporary.resolve("segcom-run-0-" + name + "/framework"))
                .getParent();
        Files.write(folder.resolve("lock"), lock);
        return folder;
    }

    @Test
    void eachHasItsOwnFolderAndLeavesNothing() throws IOException {
        try (RunFolder first = RunFolder.createIn(temporary)) {
            Files.writeString(first.resolve("file"), "first");
            try (RunFolder second = RunFolder.createIn(temporary)) {
                assertThat(second.resolve("file")).doesNotExist();
            }
            assertThat(first.resolve("file")).hasContent("first");
        }
        assertThat(temporary).isEmptyDirectory();
    }

    @Test
    void sweepsAKilledRunButNotOneThatIsRunningOrStarting() throws IOException {
        Path killed = folderOfAnotherRun("killed", new byte[1]);
        Path starting = folderOfAnotherRun("starting", new byte[0]);
        Path running = folderOfAnotherRun("running", new byte[1]);

        try (FileChannel owner = FileChannel.open(running.resolve("lock"), StandardOpenOption.WRITE)) {
            owner.lock();
            RunFolder.createIn(temporary).close();
        }

        assertThat(killed).doesNotExist();
        assertThat(starting).exists();
        assertThat(running).exists();
    }

    @Test
    void sweepingFollowsNoLink(@TempDir Path elsewhere) throws IOException {
        Path file = Files.writeString(elsewhere.resolve("mine"), "text");
        Files.createSymbolicLink(folderOfAnotherRun("killed", new byte[1]).resolve("link"), elsewhere);

        RunFolder.createIn(temporary).close();

        assertThat(temporary).isEmptyDirectory();
        assertThat(file).exists();
    }

    @Test
    void saysWhatToDoWithoutATemporaryFolder() {
        assertThatThrownBy(() -> RunFolder.createIn(temporary.resolve("absent")))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("-Djava.io.tmpdir");
    }
}
