package org.segcom.itest.samples;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

/** Keeps the menu sample the same as what {@link MenuSuite} makes. With {@code -Dsegcom.accept=true} it rewrites it. */
class MenuSuiteTest {
    @Test
    void theCommittedFilesAreThoseThatItMakes() throws IOException {
        for (var sample : MenuSuite.make().entrySet()) {
            Path file = Path.of(System.getProperty("segcom.root"), "samples", sample.getKey());
            if (Boolean.getBoolean("segcom.accept")) {
                Files.writeString(file, sample.getValue());
            }
            assertThat(file).usingCharset(UTF_8).hasContent(sample.getValue());
        }
    }
}
