package org.segcom.api.session;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.function.DoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.segcom.api.InputException;

class SessionOptionsTest {
    private static final SessionOptions ANY = SessionOptions.DEFAULTS;

    @ParameterizedTest
    @ValueSource(doubles = {-400, Double.NaN, Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY})
    void noConditionTakes(double value) {
        for (DoubleFunction<SessionOptions> with : List.<DoubleFunction<SessionOptions>>of(
                ANY::withVdd, ANY::withVdd2, ANY::withVlcd, ANY::withBias, ANY::withClock, ANY::withCelsius)) {
            assertThatThrownBy(() -> with.apply(value)).isInstanceOf(InputException.class);
        }
    }

    @Test
    void aTemperatureGoesDownToAbsoluteZero() {
        assertThat(ANY.withCelsius(-273.15).celsius()).isEqualTo(-273.15);
        assertThatThrownBy(() -> ANY.withCelsius(-274))
                .hasMessage("--temperature -274: that is below absolute zero, -273.15 °C");
    }
}
