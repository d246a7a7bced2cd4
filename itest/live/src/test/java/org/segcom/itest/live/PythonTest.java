package org.segcom.itest.live;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.condition.OS.LINUX;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.io.TempDir;

@EnabledOnOs(LINUX)
class PythonTest {
    @Test
    void theExamplePasses(@TempDir Path folder) throws Exception {
        ChildProcess.require("python3");
        Path example = ChildProcess.ROOT.resolve("examples/python/display_test.py");

        assertThat(ChildProcess.run(folder, "python3", example, ChildProcess.SEGCOM))
                .isEqualTo("passed\n");
    }
}
