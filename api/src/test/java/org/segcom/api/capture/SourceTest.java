package org.segcom.api.capture;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.AccessDeniedException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.segcom.api.InputException;

class SourceTest {
    private static final int MIB = 1 << 20;

    @TempDir
    Path folder;

    @Test
    void readsUpToTheLimitAndNoByteMore() {
        assertThat(Source.of("a", "x".repeat(MIB)).readAll("list", 1)).hasSize(MIB);
        assertThatThrownBy(() -> Source.of("a", "x".repeat(MIB + 1)).readAll("list", 1))
                .isInstanceOf(InputException.class)
                .hasMessage("a: a list may be at most 1 MiB");
    }

    @Test
    void namesTheFileAndWhyItCannotBeRead() {
        assertThatThrownBy(() -> Source.of("a", folder.resolve("absent")).readAll("list", 1))
                .hasMessage("a: there is no such list");
        assertThatThrownBy(() -> Source.of("a", folder).readAll("list", 1))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith("a: cannot read the list: ");
        assertThat(InputException.reason(new AccessDeniedException("a"))).isEqualTo("permission denied");
    }
}
