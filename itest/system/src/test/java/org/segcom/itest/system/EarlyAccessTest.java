package org.segcom.itest.system;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.segcom.api.session.SessionOptions;
import org.segcom.api.session.Snapshot;

/** A chip may drop what comes in the first part of its reset time, and execute what comes in the rest. */
class EarlyAccessTest {
    @ParameterizedTest
    @CsvSource({"999us, was dropped, 0", "1ms, was executed, 1", "4999us, was executed, 1"})
    void theUc1609DropsOnlyWhatComesInItsFirstMillisecond(String wait, String outcome, int darkDots) {
        Snapshot end = Product.replay(
                SessionOptions.of("uc1609-192x64"), "reset\nwait " + wait + "\ncmd AF\nwait 5ms\ndata 01");

        assertThat(end.screen().frame().darkDots()).isEqualTo(darkDots);
        assertThat(end.findings())
                .filteredOn(finding -> finding.rule().id().equals("access-during-reset"))
                .singleElement()
                .satisfies(finding -> assertThat(finding.message()).contains(outcome));
    }
}
