package org.segcom.hostkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.lang.reflect.Proxy;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.segcom.api.InputException;
import org.segcom.api.panel.Mirror;
import org.segcom.api.session.Catalog;
import org.segcom.api.session.SessionOptions;

class OptionParserTest {
    /** Each of its lists holds one id, which has capitals. */
    private final Catalog catalog = (Catalog) Proxy.newProxyInstance(
            getClass().getClassLoader(),
            new Class<?>[] {Catalog.class},
            (proxy, method, arguments) -> List.of(new Catalog.Entry<>("OneWire", "bundle", "1", "")));

    private final OptionParser parser = new OptionParser(() -> catalog);

    private SessionOptions parse(OptionName name, String text) {
        return parser.with(SessionOptions.DEFAULTS, name, text);
    }

    @Test
    void channelNamesMayHoldSpacesCommasAndEqualsSigns() {
        SessionOptions first = parse(OptionName.MAP, "scl=Channel 0, SDA = data, in at=2,A0=D/C=1,");
        Map<String, String> map =
                parser.with(first, OptionName.MAP, "RW=low,D[7:0]=bus").map();

        assertThat(map)
                .containsExactly(
                        Map.entry("SCL", "Channel 0"),
                        Map.entry("SDA", "data, in at=2"),
                        Map.entry("A0", "D/C=1"),
                        Map.entry("RW", "low"),
                        Map.entry("D[7:0]", "bus"));
        assertThat(parse(OptionName.MAP, OptionValues.mapText(map)).map()).isEqualTo(map);
        assertThat(parse(OptionName.MAP, OptionValues.mapText(Map.of())).map()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"3.3", "3.3V", "3,3 v", " +3.30 ", "33E-1"})
    void voltsAreReadAsPeopleWriteThem(String volts) {
        assertThat(parse(OptionName.VDD, volts).vdd()).hasValue(3.3);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            MAP         | SCL;=CLK;SCL=;SCL=a,scl=b;SCL,SDA=b
            STRAP       | SA0;SA0=2;SA0=1,SA0=1
            VDD         | ;0;-5;NaN;Infinity;1e400;5f;101
            TEMPERATURE | warm;77F;201
            MIRROR      | z
            """)
    void aBadTextIsRefusedUnderTheNameOfItsOption(OptionName name, String texts) {
        for (String text : texts.split(";", -1)) {
            assertThatThrownBy(() -> parse(name, text), "%s", text)
                    .isInstanceOf(InputException.class)
                    .hasMessageStartingWith("--" + name.label() + " ");
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            TEMPERATURE | -400;-273.16 °C | absolute zero
            TEMPERATURE | 1e999           | finite
            VDD         | 0;-3,3 V        | above 0 V
            VDD2        | 0;-0            | above 0 V
            VLCD        | -9              | above 0 V
            CLOCK       | 0;-18kHz        | above 0 Hz
            BIAS        | 0;-5;1/1        | 2 or more
            """)
    void anImpossibleValueIsRefusedWithItsCauseHoweverLenientTheParser(OptionName name, String texts, String cause) {
        for (String text : texts.split(";", -1)) {
            for (OptionParser each : List.of(parser, parser.lenient())) {
                assertThatThrownBy(() -> each.with(SessionOptions.DEFAULTS, name, text), "%s", text)
                        .isInstanceOf(InputException.class)
                        .hasMessageStartingWith("--" + name.label() + " ")
                        .hasMessageContaining(cause);
            }
        }
    }

    @Test
    void aLenientParserTakesARepeatedPinAndAnySupply() {
        SessionOptions options = parser.lenient()
                .withAll(SessionOptions.DEFAULTS, Map.of(OptionName.MAP, "A0=1,a0=2", OptionName.VDD, "101"));

        assertThat(options.map()).isEqualTo(Map.of("A0", "2"));
        assertThat(options.vdd()).hasValue(101);
    }

    @Test
    void aMirrorCanBeTakenOffAgain() {
        assertThat(parser.with(parse(OptionName.MIRROR, "x"), OptionName.MIRROR, "None")
                        .mirror())
                .isEqualTo(Mirror.NONE);
    }

    @Test
    void anIdKeepsItsCapitalsOnlyIfItIsInstalledWithThem() {
        assertThat(parse(OptionName.BUS, "SPI").bus()).contains("spi");
        assertThat(parse(OptionName.BUS, "OneWire").bus()).contains("OneWire");
    }

    @Test
    void readsNoFileUnlessItIsAllowedTo() {
        assertThat(parse(OptionName.MODULE, "glass.module").moduleId()).contains("glass.module");
        assertThatThrownBy(() -> parse(OptionName.ROM, "pom.xml")).hasMessageContaining("cannot be given by its name");
    }
}
