package org.segcom.hostkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.segcom.api.InputException;
import org.segcom.api.capture.Source;
import org.segcom.api.session.SessionOptions;
import org.segcom.api.tool.Identifier;
import org.segcom.api.tool.Identifier.Candidate;

class ChosenOptionsTest {
    private static ChosenOptions choose(SessionOptions given, Optional<Identifier> identifier) {
        return ChosenOptions.givenOrIdentified(
                Source.of("input", ""),
                given,
                options -> {
                    if (options.moduleId().isEmpty()) {
                        throw new InputException("Name a module.");
                    }
                },
                () -> identifier);
    }

    private static Optional<Identifier> finding(Candidate... candidates) {
        return Optional.of((source, known) -> new Identifier.Identification(List.of(candidates), "It is SPI."));
    }

    private static Candidate candidate(String module, int rank) {
        return new Candidate(module, Optional.of("spi"), Map.of(), rank, 1, List.of());
    }

    @Test
    void optionsThatAreEnoughAreKept() {
        assertThat(choose(SessionOptions.of("mine"), finding(candidate("a", 1)))
                        .options()
                        .moduleId())
                .contains("mine");
    }

    @Test
    void theBestCandidateCompletesThemAndItsTiesAreNamed() {
        ChosenOptions chosen = choose(
                SessionOptions.DEFAULTS.withVdd(3),
                finding(candidate("a", 1), candidate("a", 1), candidate("b", 1), candidate("c", 2)));

        assertThat(chosen.options().moduleId()).contains("a");
        assertThat(chosen.options().vdd()).hasValue(3);
        assertThat(chosen.tiedModules()).containsExactly("b");
    }

    @Test
    void withNoCandidateTheUserIsToldWhatToAdd() {
        assertThatThrownBy(() -> choose(SessionOptions.DEFAULTS, finding()))
                .hasMessage("input: no installed module fits. It is SPI.\nName a module.");
        assertThatThrownBy(() -> choose(SessionOptions.DEFAULTS, Optional.empty()))
                .hasMessage("Name a module.");
    }
}
