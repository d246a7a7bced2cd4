package org.segcom.identify.internal.scoring;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.segcom.api.bus.Cycle;
import org.segcom.identify.internal.ToyDisplay;

final class DecodedTrafficTest {
    @Test
    void joinsNibblesAfterTheSingleOneOfAStartUp() {
        int[] nibbles = IntStream.concat(
                        IntStream.of(ToyDisplay.commands(0x20, 0x20, 0x80)),
                        IntStream.of(0x40, 0x80, 0x60).map(value -> Cycle.of(Cycle.WRITE, 1, value)))
                .map(Cycle::nibble)
                .toArray();

        assertThat(ToyDisplay.traffic(0, nibbles).withNibblesJoined().accesses())
                .containsExactly(Cycle.of(Cycle.COMMAND, 1, 0x28), Cycle.of(Cycle.WRITE, 1, 0x48));
    }

    @Test
    void theAccessesOfATraceTakeItsLastSelect() {
        DecodedTraffic traffic = ToyDisplay.traffic(
                0, Cycle.of(Cycle.WRITE, 0, 1), Cycle.of(Cycle.SELECT, 2, 0), Cycle.of(Cycle.WRITE, 0, 2));

        assertThat(traffic.accesses()).containsExactly(Cycle.of(Cycle.WRITE, 1, 1), Cycle.of(Cycle.WRITE, 2, 2));
        assertThat(traffic.selects()).isEqualTo(2);
    }
}
