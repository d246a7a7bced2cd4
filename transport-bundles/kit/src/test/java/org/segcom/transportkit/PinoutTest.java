package org.segcom.transportkit;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.segcom.api.transport.Pin;

final class PinoutTest {
    private final Pinout pinout = Pinout.of(Pinout.SCL, Pinout.CS1, Pinout.CS2);

    @Test
    void aPinsBitIsItsPlaceInTheList() {
        assertThat(pinout.mask("CS2")).isEqualTo(0b100);
        assertThat(pinout.mask("SDA")).isZero();
    }

    @ParameterizedTest
    @CsvSource({"2, CS1", "6, CS1 and CS2", "7, 'SCL, CS1 and CS2'"})
    void describesPinsForAMessage(int mask, String text) {
        assertThat(pinout.describe(mask)).isEqualTo(text);
    }

    @Test
    void furtherSelectsAreNamedLikeTheSecond() {
        assertThat(pinout.upToEight("CS2").pins()).hasSize(9).endsWith(Pin.of("CS8", "CS8B", "CE8", "SS8"));
    }
}
