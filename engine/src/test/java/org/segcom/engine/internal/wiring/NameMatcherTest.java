package org.segcom.engine.internal.wiring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.segcom.api.capture.Channel;
import org.segcom.api.transport.Pin;

class NameMatcherTest {
    private static final List<Pin> PINS = List.of(
            Pin.of("SCL", "SCK", "CLK"),
            Pin.of("A0", "DC", "RS"),
            Pin.of("CS"),
            Pin.of("RST", "RESET"),
            Pin.of("D3", "DB3"));

    /** Makes channels from paths; one that ends in {@code =} is the same signal as the one before. */
    private static ChannelLookup channels(String... paths) {
        List<Channel> channels = new ArrayList<>();
        for (String text : paths) {
            String path = text.replace("=", "");
            int signal = text.endsWith("=") ? channels.size() - 1 : channels.size();
            channels.add(new Channel(path.substring(path.lastIndexOf('.') + 1), path, signal));
        }
        return new ChannelLookup(channels);
    }

    private static String match(String... paths) {
        ChannelLookup channels = channels(paths);
        NameMatcher.Result result = NameMatcher.match(PINS, ~0, channels, List.of());
        return new TreeMap<>(result.channelOfPin())
                .entrySet().stream()
                        .map(pin -> PINS.get(pin.getKey()).name() + "="
                                + (result.ambiguous().containsKey(pin.getKey())
                                        ? "?"
                                        : channels.get(pin.getValue()).path()))
                        .collect(Collectors.joining(" "));
    }

    @ParameterizedTest
    @CsvSource(
            quoteCharacter = '"',
            value = {
                "clk, SCL",
                "LCD_SCK, SCL",
                "lcdSck, SCL",
                "SPI1-CLK, SCL",
                "SCK (D13), SCL",
                "PB5 (SCK), SCL",
                "D/C, A0",
                "lcd_rs_o, A0",
                "CS#, CS",
                "/CS, CS",
                "~CS, CS",
                "!cs, CS",
                "nCS, CS",
                "cs_n, CS",
                "CSn, CS",
                "CSB, CS",
                "lcd_ncs, CS",
                "nRST, RST",
                "N_RESET, RST",
                "RESET_L, RST",
                "DB3, D3",
                "D[3], D3",
                "lcd_db[3], D3"
            })
    void matchesTheNamesThatPeopleUse(String name, String pin) {
        assertThat(match(name)).isEqualTo(pin + "=" + name);
    }

    @ParameterizedTest
    @ValueSource(strings = {"Channel 3", "3", "PA0", "D13", "clk_divider", "CSV", "", "#"})
    void leavesOtherNamesAlone(String name) {
        assertThat(match(name)).isEmpty();
    }

    @Test
    void prefersTheDisplaysLinesOnASharedBus() {
        assertThat(match("clk", "sd_cs", "lcd_cs", "lcd_sck", "reset")).isEqualTo("SCL=lcd_sck CS=lcd_cs RST=reset");
        assertThat(match("a_cs", "b_cs", "b_dc", "sck")).isEqualTo("SCL=sck A0=b_dc CS=b_cs");
    }

    @Test
    void prefersTheScopeWithMostPinsAndThenTheOuterOne() {
        assertThat(match("tb.clk", "tb.u.sck", "tb.u.cs")).isEqualTo("SCL=tb.u.sck CS=tb.u.cs");
        assertThat(match("tb.u.cs", "tb.cs")).isEqualTo("CS=tb.cs");
    }

    @Test
    void doesNotGuessBetweenEquals() {
        assertThat(match("tb.a.cs", "tb.b.cs")).isEqualTo("CS=?");
        assertThat(match("tb.a.cs", "tb.b.cs=")).isEqualTo("CS=tb.a.cs");
    }

    @Test
    void findsTheChannelThatAMapNames() {
        ChannelLookup channels = channels("tb.a.cs", "tb.b.cs", "tb.D[3]", "tb.E", "tb.e");
        assertThat(Stream.of("b.cs", "TB.A.CS", "d3", "e").map(channels::find)).containsExactly(1, 0, 2, 4);
        assertThatThrownBy(() -> channels.find("cs"))
                .hasMessage("'cs' may be any of tb.a.cs, tb.b.cs; give one in full");
        assertThatThrownBy(() -> channels.find("x"))
                .hasMessage("There is no channel 'x'. The capture's channels are: tb.a.cs, tb.b.cs, D[3], E, e.");
    }
}
