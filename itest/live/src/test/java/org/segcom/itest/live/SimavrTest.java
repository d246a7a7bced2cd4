package org.segcom.itest.live;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.segcom.api.capture.Source;
import org.segcom.api.panel.Frame;
import org.segcom.api.picture.Pictures;

class SimavrTest {
    @TempDir
    Path folder;

    @Test
    void theExamplePassesItsScreenshotTest() throws Exception {
        ChildProcess.require("avr-gcc", "simavr");

        ChildProcess.run(folder, ChildProcess.ROOT.resolve("examples/avr/screenshot-test"), folder);

        // From the boxes in gauge.c, so that the expected picture is no mere copy of an earlier run.
        int outline = 152 * 46 - 146 * 40;
        int terminal = 8 * 18;
        int cells = 3 * 25 * 32;
        int ticks = 6 * 5;
        Frame screen = SessionWithPort.SEGCOM.service(Pictures.class).read(Source.of(folder.resolve("gauge.png")));
        assertThat(screen.darkDots()).isEqualTo(outline + terminal + cells + ticks);
        assertThat(screen.isDark(16, 6) && screen.isDark(175, 37) && screen.isDark(161, 60))
                .isTrue();
    }
}
