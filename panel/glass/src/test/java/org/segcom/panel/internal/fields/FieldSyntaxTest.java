package org.segcom.panel.internal.fields;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Optional;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.segcom.api.InputException;
import org.segcom.api.capture.Source;
import org.segcom.api.panel.Field;
import org.segcom.api.panel.LcdModule;
import org.segcom.api.panel.Run;
import org.segcom.chipkit.modulefile.ModuleFormat;

class FieldSyntaxTest {
    private static final LcdModule BASE =
            ModuleFormat.read(Source.of("lcd", "format = 1\nchip = a\nsize = 80 x 16\ncharacter = 5 x 8"));

    @Test
    void addsFieldsAndIconsToABaseInTheOrderOfTheirLines() {
        LcdModule module = read("""
                base = lcd
                field = Time: h, m (°): Columns 3 to 7, row 1   # a comment
                icon = bell: x 4, y 2-3
                field = big: y 0-7, gap 0, space 4
                field = top: row 0
                """);

        assertThat(module.id()).isEqualTo("meter");
        assertThat(module.areas()).isEqualTo(BASE.areas());
        assertThat(module.fields().all())
                .containsExactly(
                        new Field.Characters("Time: h, m (°)", Run.of(3, 7), Run.of(1, 1)),
                        new Field.DotIcon("bell", Run.of(4, 4), Run.of(2, 3)),
                        new Field.Dots("big", Run.of(0, 79), Run.of(0, 7), 0, OptionalInt.of(4)),
                        new Field.Characters("top", Run.of(0, 15), Run.of(0, 0)));
        assertThat(ModuleFormat.read(Source.of("again", ModuleFormat.write(module))))
                .isEqualTo(module);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            base = other                              | line 2: no module 'other' is installed
            base = lcd;size = 8 x 8                   | line 3: 'size' comes from the base
            base = lcd;field = volts                  | line 3: cannot read 'volts'; write it like 'field = volts: x
            base = lcd;field = a: columns 10-16       | line 3: column 16 is off the glass, where it runs from 0 to 15
            base = lcd;field = a: y 16                | line 3: y 16 is off the glass
            base = lcd;field = a: x 9-2               | line 3: the last x must be from 9
            base = lcd;field = a: x 1, x 2            | line 3: 'x' is given twice
            base = lcd;field = a: x 1, row 0          | line 3: a field of characters has only columns and rows
            base = lcd;field = a: space 0             | line 3: 'space' takes one number of columns, from 1
            base = lcd;field = text: row 0            | line 3: screens.csv has a column 'text' of its own
            base = lcd;icon = a: x 1;field = a: row 0 | line 4: the name 'a' was already used on line 3
            base = lcd;icon = a: row 1                | line 3: an icon has only x and y
            base = lcd;icon = a: shape kg             | line 3: the glass has no shape 'kg'
            base = lcd;field = a: digits weight       | line 3: the glass has no digit 'weight'
            """)
    void refusesABadLineWithItsPlace(String lines, String message) {
        assertThatThrownBy(() -> read(lines.replace(';', '\n')))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("meter.module: " + message);
    }

    private static LcdModule read(String lines) {
        return ModuleFormat.read(
                Source.of("meter.module", "format = 1\n" + lines),
                id -> Optional.of(BASE).filter(base -> base.id().equals(id)));
    }
}
