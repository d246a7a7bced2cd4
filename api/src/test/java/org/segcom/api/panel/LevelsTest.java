package org.segcom.api.panel;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.BitSet;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LevelsTest {
    private static final Glass LCD = Glass.of(2, 1);

    @ParameterizedTest
    @CsvSource({
        "1, 11111111",
        "10, 10101010",
        "110, 11011011",
        "0111, 01110111",
        "10110, 10110101",
        "100001, 10000110",
        "11111, 11111111",
        "00000001, 00000001"
    })
    void aLevelIsWidenedByRepeatingItsTopBits(String level, String wide) {
        assertThat(PixelFormat.widen(Integer.parseInt(level, 2), level.length()))
                .isEqualTo(Integer.parseInt(wide, 2));
    }

    @Test
    void aProgramThatKnowsNoLevelsSeesEveryDotThatIsNotBlack() {
        Frame frame = colours(0x000001, 0);
        assertThat(frame).hasToString("#.\n");
        assertThat(frame.darkDots()).isEqualTo(1);
    }

    @Test
    void framesDifferByOneLevelOfOneChannel() {
        assertThat(colours(0x102030, 7)).isEqualTo(colours(0x102030, 7)).isNotEqualTo(colours(0x102130, 7));
        assertThat(colours(0x102030, 7).difference(colours(0x102130, 7))).hasToString("#.\n");
    }

    @Test
    void anLcdDarkensWhereEmissiveGlassLightsUp() {
        Frame mono = new Frame(2, 1, BitSet.valueOf(new long[] {1}));
        Frame grey = new Frame(2, 1, PixelFormat.GREY, new int[] {PixelFormat.grey(3, 4), 0});
        assertThat(colourOf(LCD, mono)).isEqualTo(0x000000);
        assertThat(colourOf(LCD.asOled(), mono)).isEqualTo(0xFFFFFF);
        assertThat(colourOf(LCD, grey)).isEqualTo(0xCCCCCC);
        assertThat(colourOf(LCD.asOled(), grey)).isEqualTo(0x333333);
        assertThat(colourOf(LCD, colours(0x123456, 0))).isEqualTo(0x123456);
    }

    @ParameterizedTest
    @CsvSource({
        "ON, false, false, 123456",
        "ON, true, false, 563412",
        "ON, false, true, EDCBA9",
        "ON, true, true, A9CBED",
        "OFF, false, true, 000000",
        "ALL_LIT, true, false, FFFFFF"
    })
    void theGlassOrdersAndInvertsWhatTheChipDrives(Drive.Mode mode, boolean bgr, boolean inverted, String shown) {
        Drive drive = Drive.builder(1, 1, mode, PixelFormat.COLOUR)
                .levels(0, 0, 0x123456, 0)
                .build();
        assertThat(LCD.withLevels(bgr, inverted).levels(drive, 0, 0)).isEqualTo(Integer.parseInt(shown, 16));
    }

    private static Frame colours(int left, int right) {
        return new Frame(2, 1, PixelFormat.COLOUR, new int[] {left, right});
    }

    private static int colourOf(Glass glass, Frame frame) {
        return new Screen(glass, Mirror.NONE, frame, frame, 0, 0.5, List.of()).colour(frame, 0, 0);
    }
}
