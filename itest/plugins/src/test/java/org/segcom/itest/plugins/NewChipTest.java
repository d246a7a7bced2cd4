package org.segcom.itest.plugins;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

/** What {@code new-chip} refuses. {@code .ci/new-chip} builds, installs and runs what it writes. */
class NewChipTest extends User {
    @Test
    void aBadIdOrFolderLeavesNothing() throws IOException {
        Path project = folder.resolve("new/project");
        Path file = write("full/notes.txt", "mine");

        assertThat(refused("new-chip", "My_Chip", "--out", project)).contains("such as my-chip");
        assertThat(refused("new-chip", "s4525", "--out", project)).contains("the chip s4525 is built into segcom");
        assertThat(refused("new-chip", "lcd")).contains("needs --out DIR");
        assertThat(refused("new-chip", "lcd", "--out", file.getParent())).contains("not empty");
        assertThat(refused("new-chip", "lcd", "--out", file)).contains("not a folder");
        assertThat(refused("new-chip", "lcd", "--out", file.resolve("below"))).contains("not a folder");
    }
}
