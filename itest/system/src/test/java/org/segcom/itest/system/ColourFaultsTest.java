package org.segcom.itest.system;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.segcom.api.session.SessionOptions;
import org.segcom.api.session.Snapshot;

/** What a whole session makes of a colour TFT's usual faults, and of traffic that lacks the set-up. */
class ColourFaultsTest {
    private static final SessionOptions IPS = SessionOptions.of("st7735-80x160-ips");

    /** A driver that draws the right picture, but waits for nothing and has commands of another chip. */
    private static final String HASTY = """
            reset
            cmd 01 11 B1
            data 01 2C
            cmd F2
            data 00
            cmd 21 3A
            data 05
            cmd 36
            data C8
            cmd 29 2A
            data 00 1A 00 69
            cmd 2B
            data 00 01 00 A0
            cmd 2C
            data 10*12800 E0*12800
            """;

    @ParameterizedTest
    @CsvSource({
        "data C8, data C8, access-during-reset",
        "data C8, data C0, red-blue-exchanged",
        "cmd 21 3A, cmd 3A, negative-picture",
        "00 1A 00 69, 00 18 00 67, window-misses-glass",
        "00 1A 00 69, 00 1A 00 6A, window-width-mismatch",
        "data 05, data 06, pixel-format-mismatch",
        "E0*12800, E0*12900, window-overrun",
        "01 11 B1, 01 B1, still-asleep"
    })
    void faultComesBeforeTheHabitsOfTheDriver(String right, String wrong, String rule) {
        assertThat(Product.rules(Product.replay(IPS, HASTY.replace(right, wrong))))
                .startsWith(rule)
                .contains("access-during-reset", "unlisted-command");
    }

    /** The window is 160 wide, so the picture lies a quarter turn clockwise, with its first dot at the top right. */
    @Test
    void lateTrafficGivesItsColoursInEitherFormat() {
        String window = "#! began late\ndata 55\ncmd 29 2A\ndata 00 01 00 A0\ncmd 2B\ndata 00 1A 00 69\ncmd 2C\n";
        for (String dots : new String[] {"data F8 00*25599", "data FC 00*38399"}) {
            Snapshot snapshot = Product.replay(IPS, window + dots);

            assertThat(snapshot.screen().frame().levels(79, 0)).isEqualTo(0xFF0000);
            assertThat(snapshot.screen().frame().darkDots()).isOne();
            assertThat(Product.rules(snapshot)).containsExactly("began-late");
        }
    }
}
