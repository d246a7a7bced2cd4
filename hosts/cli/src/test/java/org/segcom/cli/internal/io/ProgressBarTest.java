package org.segcom.cli.internal.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;

class ProgressBarTest {

    @Test
    void progressIsABarOrElseTheTimeTaken() {
        assertThat(ProgressBar.line("Replaying", OptionalDouble.of(0.5), Duration.ZERO))
                .isEqualTo("Replaying [" + "#".repeat(15) + " ".repeat(15) + "] 50%");
        assertThat(ProgressBar.line("Replaying", OptionalDouble.empty(), Duration.ofSeconds(3)))
                .isEqualTo("Replaying for 3 s");
    }
}
