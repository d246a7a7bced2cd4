package org.segcom.itest.live;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The installed command, when its input or its cache is cut short. */
@EnabledOnOs(OS.LINUX)
class NothingLostTest {
    private static final String MODULE = "s4525-61x16";
    private static final String DOT = "cmd AF A8 B8 00\ndata 01\n";

    @TempDir
    Path folder;

    @Test
    void anInterruptedPipeStillGivesItsFiles() throws Exception {
        // The trace is longer than a pipe holds, so segcom is reading by the time that all of it is written.
        try (ChildProcess replay = new ChildProcess(
                folder,
                ChildProcess.SEGCOM,
                "replay",
                "-",
                "--module",
                MODULE,
                "--out",
                "screen.pbm",
                "--report",
                "report.json")) {
            replay.type("# padding\n".repeat(100_000) + DOT);
            replay.terminate();
            replay.finish();

            assertThat(folder.resolve("screen.pbm")).content().containsPattern("61 16\\s+1\\s*0");
            assertThat(folder.resolve("report.json")).content().contains(MODULE);
        }
    }

    @Test
    void aClientThatNeverReadsItsAnswerLosesNoTraffic() throws Exception {
        ChildProcess.require("bash");
        Files.writeString(folder.resolve("big.trace"), "status ??\n" + "cmd B8 00\ndata 00*61\n".repeat(200_000) + DOT);
        try (SessionWithPort live = new SessionWithPort(MODULE)) {
            ChildProcess.run(folder, "bash", "-c", "cat big.trace > /dev/tcp/127.0.0.1/" + live.port.number());
            SessionWithPort.await(
                    () -> live.frame().darkDots() > 0 || live.port.lastError().isPresent());

            assertThat(live.frame().darkDots()).isOne();
        }
    }

    @Test
    void aClientThatOnlyConnectsFailsAStrictRun() throws Exception {
        try (ChildProcess listen =
                new ChildProcess(folder, ChildProcess.SEGCOM, "listen", "--module", MODULE, "--once", "--strict")) {
            new PortClient(Integer.parseInt(
                            listen.await("^127\\.0\\.0\\.1:(\\d+)\n").group(1)))
                    .close();

            assertThat(listen.finish()).isOne();
            assertThat(listen.errors()).contains("no-traffic");
        }
    }

    @Test
    void aDamagedClassArchiveIsMadeAgain() throws Exception {
        Object[] list = {"env", "SEGCOM_CACHE=cache", ChildProcess.SEGCOM, "list", "61x16"};
        ChildProcess.run(folder, list);
        try (DirectoryStream<Path> archives = Files.newDirectoryStream(folder.resolve("cache"), "*.jsa")) {
            Path archive = archives.iterator().next();
            byte[] bytes = Files.readAllBytes(archive);
            Files.delete(archive);
            Files.write(archive, Arrays.copyOf(bytes, bytes.length / 2));
        }

        assertThat(ChildProcess.run(folder, list)).contains(MODULE);
    }
}
