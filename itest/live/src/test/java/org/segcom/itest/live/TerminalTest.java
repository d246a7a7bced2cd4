package org.segcom.itest.live;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.condition.OS.LINUX;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.io.TempDir;

/** The live view, on a pseudo-terminal that util-linux's {@code script} provides. */
@EnabledOnOs(LINUX)
@Timeout(value = 180, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class TerminalTest {
    private static final String ENTER = "\033[?1049h";
    private static final String LEAVE = "\033[?1049l";
    private static final String CTRL_C = "\003";
    private static final String CTRL_Q = "\021";
    private static final String CTRL_S = "\023";

    @TempDir
    Path folder;

    @BeforeAll
    static void needsAPseudoTerminal() {
        ChildProcess.require("script", "mkfifo", "stty");
    }

    @Test
    void followsAPipeAndAResizeAndGivesTheResultsAtCtrlC() throws Exception {
        ChildProcess.run(folder, "mkfifo", "pipe");
        try (ChildProcess terminal = onTerminal("replay - --module s4525-61x16 --report report.json <pipe");
                OutputStream pipe = Files.newOutputStream(folder.resolve("pipe"))) {
            pipe.write("cmd AF A8 B8 00\ndata 03\n".getBytes(US_ASCII));
            terminal.await("│█ ");
            pipe.write("data 01 02\n".getBytes(US_ASCII));
            terminal.await("│█▀▄ ");
            terminal.await("unwritten-ram-shown");

            resize(40, 24);
            terminal.await("│▛▖ ");
            resize(40, 10);
            terminal.await("│⠋⠂ ");

            terminal.type(CTRL_C);
            terminal.finish();
            String output = terminal.output();
            // A line feed could scroll a short window.
            assertThat(output.substring(output.indexOf(ENTER), output.indexOf(LEAVE)))
                    .doesNotContain("\n");
            assertThat(output.substring(output.indexOf(LEAVE))).contains("│▛▖ ", "In quadrants", "1 warning");
            assertThat(folder.resolve("report.json")).content().contains("unwritten-ram-shown");
        }
    }

    @Test
    void aStoppedTerminalNeitherStallsNorDropsTraffic() throws Exception {
        try (ChildProcess terminal = onTerminal("listen --module s4525-61x16");
                PortClient firmware = new PortClient(Integer.parseInt(
                        terminal.await("Listening on 127.0.0.1:(\\d+),").group(1)))) {
            terminal.type(CTRL_S);
            firmware.send("cmd AF A8 B8\n");
            // Half a second, in which the view comes to draw and is held up.
            for (int frame = 0; frame < 50; frame++) {
                String value = "%02X".formatted(frame);
                firmware.send("cmd 00\ndata " + value + "*61\ncmd 00\nread ?? ??\n")
                        .answer();
                assertThat(firmware.answer()).isEqualTo(value);
                Thread.sleep(10);
            }
            assertThat(firmware.send("cmd 00\ndata 03 00 02 01\nstatus ??\n").answer())
                    .isEqualTo("40");
            assertThat(terminal.output()).doesNotContain("│█ ▄▀");

            terminal.type(CTRL_Q);
            terminal.await("│█ ▄▀");
            firmware.send("data \033[2J\n");
            assertThat(terminal.await("connection 1: line \\d+: .*? is not a byte")
                            .group())
                    .doesNotContain("\033");
            terminal.type(CTRL_C);
            terminal.finish();
            assertThat(terminal.output().substring(terminal.output().indexOf(LEAVE)))
                    .contains("│█ ▄▀");
        }
    }

    @Test
    void columnsFitsThePictureThatGoesToAFile() throws Exception {
        Path trace = ChildProcess.ROOT.resolve("samples/printer.trace");
        String output = ChildProcess.run(
                folder, "env", "COLUMNS=80", ChildProcess.SEGCOM, "replay", trace, "--module", "st7525-192x64");

        assertThat(output).contains("In 2 bands of Braille");
        assertThat(output.lines()).allMatch(line -> line.length() <= 80);
    }

    private void resize(int columns, int rows) throws Exception {
        String device = Files.readString(folder.resolve("device")).strip();
        ChildProcess.run(folder, "stty", "--file", device, "columns", columns, "rows", rows);
    }

    private ChildProcess onTerminal(String arguments) throws IOException {
        // A build that was started in the background passes on an ignored SIGINT, which env restores.
        String command = "tty >device; exec env --default-signal=INT \"$SEGCOM\" " + arguments;
        return new ChildProcess(
                folder, "env", "SHELL=/bin/sh", "script", "--quiet", "--flush", "--command", command, "/dev/null");
    }
}
