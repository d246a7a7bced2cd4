package org.segcom.plugins.internal.project;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.segcom.api.InputException;

class ChipNamesTest {
    @ParameterizedTest
    @CsvSource({
        "ks0107, com.example.ks0107, Ks0107",
        "my-chip, com.example.mychip, MyChip",
        "7seg, com.example.chip7seg, My7seg",
        "class, com.example.chipclass, Class",
        "nu-ll, com.example.chipnull, NuLl",
        "paged, com.example.paged, MyPaged"
    })
    void everyIdGivesJavaNames(String id, String packageName, String stem) {
        assertThat(new ChipNames(id).values())
                .containsEntry("package", packageName)
                .containsEntry("Name", stem);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "LCD",
                "a--b",
                "a-",
                "../a",
                "a b",
                "é",
                "a123456789a123456789a123456789a123456789a123456789a1234567"
            })
    void refusesWhatTheContractWould(String id) {
        assertThatThrownBy(() -> new ChipNames(id)).isInstanceOf(InputException.class);
    }
}
