package org.segcom.identify.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.segcom.api.capture.Channel;
import org.segcom.api.transport.Pin;

final class CaptureChannelsTest {
    private static final Channel LCD_CS = new Channel("cs", "tb.lcd.cs", 0);
    private static final Channel FLASH_CS = new Channel("cs", "tb.flash.cs", 1);
    private static final Channel CLOCK = new Channel("Channel 2", "Channel 2", 2);

    private final CaptureChannels channels =
            new CaptureChannels(List.of(LCD_CS, FLASH_CS, CLOCK), List.of("!channel2"));

    @Test
    void findsAChannelByItsScopeOrByALooseName() {
        assertThat(channels.find("flash.cs")).contains(FLASH_CS);
        assertThat(channels.find("CHANNEL_2")).contains(CLOCK);
        assertThat(channels.find("wr")).isEmpty();
    }

    @Test
    void aLabelIsUnambiguousAndShowsAnInversion() {
        assertThat(channels.label(LCD_CS)).isEqualTo("tb.lcd.cs");
        assertThat(channels.label(CLOCK)).isEqualTo("!Channel 2");
    }

    @ParameterizedTest
    @CsvSource({"LCD_nRST, RST, true", "first, RST, false", "D0, D0, false"})
    void aNameSuggestsOnlyAControlPin(String name, String pin, boolean suggests) {
        assertThat(CaptureChannels.suggests(new Channel(name, name, 0), Pin.of(pin)))
                .isEqualTo(suggests);
    }
}
