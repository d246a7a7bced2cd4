package org.segcom.launcher.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.segcom.api.InputException;

class LaunchArgumentsTest {
    private static LaunchArguments parse(String line) {
        return LaunchArguments.parse(List.of(line.split(" ")));
    }

    @Test
    void findsFoldersAnywhereInEitherForm() {
        assertThat(parse("--bundles serve replay x.vcd --bundles=more --strict --bundles more"))
                .isEqualTo(new LaunchArguments(List.of(Path.of("serve"), Path.of("more")), "replay"));
    }

    @Test
    void wordsAfterTwoHyphensAreNoOptions() {
        assertThat(parse("replay -- --bundles").folders()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"list --bundles", "list --bundles="})
    void theOptionNeedsAFolder(String line) {
        assertThatThrownBy(() -> parse(line)).isInstanceOf(InputException.class).hasMessage("--bundles needs a folder");
    }
}
