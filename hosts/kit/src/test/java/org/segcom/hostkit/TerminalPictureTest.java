package org.segcom.hostkit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.segcom.api.picture.TerminalColours;

class TerminalPictureTest {
    @ParameterizedTest
    @CsvSource({
        "xterm-256color, truecolor, '', DIRECT",
        "xterm-256color, truecolor, 1, NONE",
        "xterm-direct, '', '', DIRECT",
        "tmux-256color, '', '', INDEXED",
        "xterm, '', '', INDEXED",
        "linux, '', '', NONE",
        "dumb, truecolor, '', NONE",
        "'', '', '', NONE"
    })
    void usesTheColoursThatTheEnvironmentAllows(
            String term, String colorTerm, String noColor, TerminalColours colours) {
        assertThat(TerminalPicture.colours(Map.of("TERM", term, "COLORTERM", colorTerm, "NO_COLOR", noColor)))
                .isEqualTo(colours);
    }
}
