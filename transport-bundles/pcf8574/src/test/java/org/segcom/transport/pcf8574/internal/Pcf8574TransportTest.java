package org.segcom.transport.pcf8574.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.entry;
import static org.segcom.api.bus.Interval.WRITE_PULSE;

import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.segcom.api.InputException;
import org.segcom.api.Time;
import org.segcom.api.bus.BusProfile;
import org.segcom.api.bus.FourBitMode;
import org.segcom.api.bus.Limit;
import org.segcom.api.bus.Resolution;
import org.segcom.api.transport.Link;
import org.segcom.api.transport.Transport;
import org.segcom.transport.m6800.internal.Transport6800;
import org.segcom.transport.testing.DecoderOutput;
import org.segcom.transport.testing.TransportContract;
import org.segcom.transport.testing.Waveform;

/** An HD44780 behind the expander is sent the 4-bit start-up of its Table 12, and the text HITACHI. */
final class Pcf8574TransportTest extends TransportContract {
    private static final Transport BACKPACK = new Pcf8574Transport(new Transport6800());
    private static final BusProfile HD44780 = BusProfile.of(
                    "6800", List.of(Limit.ns(WRITE_PULSE, "PWEH", 230, "HD44780")))
            .withOption(new FourBitMode(2, 3));
    private static final BusProfile PROFILE = BACKPACK.adapt(HD44780).orElseThrow();
    private static final String TABLE_12 = "cmd 2, cmd 2, cmd 0, cmd 0, cmd E, cmd 0, cmd 6, "
            + "data 4, data 8, data 4, data 9, data 5, data 4, data 4, data 1, data 4, data 3, data 4, data 8, data 4, data 9";

    /** Those nibbles on the usual backpack: RS on P0, E on P2, the backlight on P3 and the data on P4 to P7. */
    private static final String USUAL = "2C 28 2C 28 0C 08 0C 08 EC E8 0C 08 6C 68 "
            + "4D 49 8D 89 4D 49 9D 99 5D 59 4D 49 4D 49 1D 19 4D 49 3D 39 4D 49 8D 89 4D 49 9D 99";

    /** The same with the data on P0 to P3, E on P4 and RS on P6. */
    private static final String DATA_LOW = "12 02 12 02 10 00 10 00 1E 0E 10 00 16 06 "
            + "54 44 58 48 54 44 59 49 55 45 54 44 54 44 51 41 54 44 53 43 54 44 58 48 54 44 59 49";

    Pcf8574TransportTest() {
        super(BACKPACK, PROFILE, 1, TABLE_12 + ", status 8, status 1, data 6, data 9");
    }

    @Test
    void takesANibbleAsEFallsOnThePorts() {
        DecoderOutput output = write(idle(), 0x27, USUAL).decode(PROFILE);

        assertThat(output.cycles()).isEqualTo(TABLE_12);
        assertThat(output.hints()).isEmpty();
        assertThat(output.assumptions())
                .anyMatch(text -> text.contains("0x27"))
                .anyMatch(text -> text.contains("usual way"));
    }

    @Test
    void holdsTheWireToTheExpandersLimitsAndThePortsToTheChips() {
        DecoderOutput output = write(idle(), 0x27, USUAL).decode(PROFILE);

        // PCF8574 Table 10.
        assertThat(PROFILE.limits())
                .extracting(limit -> limit.symbol() + " " + limit.minimum() / Time.NS)
                .containsOnly(
                        "fSCL 10000",
                        "tBUF 4700",
                        "tHD;STA 4000",
                        "tSU;STA 4700",
                        "tSU;STO 4000",
                        "tHD;DAT 0",
                        "tSU;DAT 250",
                        "tLOW 4700",
                        "tHIGH 4000");
        assertThat(output.measured("CLOCK_PERIOD")).containsOnly(10_000L);
        // E is high for one byte, which takes nine clocks.
        assertThat(output.measured("PWEH")).containsOnly(90_000L);
    }

    @Test
    void aReadShowsItsValueOnlyIfTheHostReadsThePorts() {
        Waveform waveform = write(idle(), 0x27, USUAL + " FA FE").i2c("S 0100111 1 A 10001110 N P");

        assertThat(write(waveform, 0x27, "FA FE FA").decode(PROFILE).cycles())
                .isEqualTo(TABLE_12 + ", status 8, status ?");
    }

    @Test
    void findsTheExpanderThatHasTheDisplay() {
        Waveform waveform = write(write(idle(), 0x20, "01 02 04 08 10 20 40 80"), 0x3F, USUAL);

        assertThat(waveform.decode(PROFILE).cycles()).isEqualTo(TABLE_12);
    }

    @Test
    void findsAnUnusualWiringAndHintsAtIt() {
        DecoderOutput output = write(idle(), 0x20, DATA_LOW).decode(PROFILE);

        assertThat(output.cycles()).isEqualTo(TABLE_12);
        assertThat(output.hints().get("backpack-wiring")).contains("A0=P6", "E=P4,D4=P0,D5=P1,D6=P2,D7=P3");
    }

    @Test
    void takesTheWiringThatTheUserGives() {
        Map<String, String> ports =
                Map.of("A0", "P6", "RW", "P5", "E", "P4", "D4", "P0", "D5", "P1", "D6", "P2", "D7", "P3", "BL", "!P7");
        DecoderOutput output = write(idle(), 0x20, DATA_LOW).decode(link(ports));

        assertThat(output.cycles()).isEqualTo(TABLE_12);
        assertThat(output.hints()).isEmpty();
    }

    @Test
    void hintsAtAnAddressOtherThanTheGivenOne() {
        DecoderOutput output = write(idle(), 0x27, USUAL).decode(link(Map.of("ADDRESS", "3F")));

        assertThat(output.cycles()).isEmpty();
        assertThat(output.hints()).containsOnlyKeys("i2c-wrong-address");
    }

    @Test
    void hintsAtABacklightThatIsLeftOff() {
        assertThat(write(idle(), 0x27, USUAL + " 81").decode(PROFILE).hints())
                .containsOnly(entry("backlight-off", "The backlight, on P3, is off at the end"));
    }

    @ParameterizedTest
    @CsvSource({"E, P8, from P0 to P7", "E, P0, A0 and E are both on P0", "ADDRESS, 4E, 7-bit address"})
    void refusesFaultySettings(String name, String value, String cause) {
        assertThatThrownBy(() -> transport.check(link(Map.of(name, value))))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(cause);
    }

    @Test
    void isNoBusOfAChipWithoutAFourBitMode() {
        assertThat(transport.adapt(BusProfile.of("6800", List.of()))).isEmpty();
    }

    private Waveform idle() {
        return waveform("SCL=1 SDA=1");
    }

    private Link link(Map<String, String> settings) {
        return new Link(PROFILE, 1, idle().link(PROFILE, 1).connected(), 0, Map.of(), Resolution.EXACT, settings, true);
    }

    private static Waveform write(Waveform waveform, int address, String bytes) {
        waveform.i2c("S");
        for (byte value : HexFormat.ofDelimiter(" ").parseHex("%02X %s".formatted(address << 1, bytes))) {
            waveform.i2c(Integer.toBinaryString(0x100 | (value & 0xFF)).substring(1) + "A");
        }
        return waveform.i2c("P");
    }
}
