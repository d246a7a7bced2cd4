package org.segcom.engine.internal.session;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.segcom.api.InputException;
import org.segcom.api.capture.Channel;
import org.segcom.api.session.SessionOptions;
import org.segcom.api.session.Wiring;

class WiringTest extends EngineFixture {
    private Wiring wire(Map<String, String> map, String names) {
        List<String> list = List.of(names.split(","));
        return sessions.wire(
                SessionOptions.of("toy-8").withMap(map),
                list.stream()
                        .map(name -> new Channel(name, name, list.indexOf(name)))
                        .toList());
    }

    @Test
    void theMapWinsAndNamesFillTheRest() {
        Wiring wiring = wire(
                Map.of("D", "bus", "e", "A0", "A0", "low", "RST", "none"),
                "A0,RST,RW,bus[0],bus[1],bus[2],bus[3],bus[4],bus[5],bus[6],bus[7]");
        assertThat(wiring.map())
                .containsAllEntriesOf(Map.of("D7", "bus[7]", "E", "A0", "A0", "low", "RW", "RW"))
                .doesNotContainKey("RST");
        assertThat(wiring.assumptions()).containsExactly("No RST.");
    }

    @Test
    void aMissingPinListsTheChannelsAndTheMapToType() {
        assertThatThrownBy(() -> wire(Map.of("D", "low", "A0", "it's"), "it's,Channel 1"))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("No channel matches E of", "are: it's, Channel 1.", "A0=it's", "E=CHANNEL\"");
    }

    @Test
    void anUnknownPinListsThePins() {
        assertThatThrownBy(() -> wire(Map.of("SCL", "a"), "a"))
                .hasMessageStartingWith("The toy bus has no pin 'SCL'; its pins are D0 D1");
    }

    @Test
    void aTiedPinHoldsItsLevel() {
        SessionOptions options = SessionOptions.of("toy-8").withMap(Map.of("D7", "high", "D0", "low"));
        assertThat(cell(loaded(options, new ToyCapture().data(0x03)).snapshot(), 0))
                .isEqualTo(0x82);
    }
}
