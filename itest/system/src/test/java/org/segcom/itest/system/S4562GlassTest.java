package org.segcom.itest.system;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.segcom.api.panel.Screen;
import org.segcom.api.session.SessionOptions;

/** The ways of wiring a glass to the S-4562A, from its Figure 5. */
class S4562GlassTest {
    /** A bar in each row of the first cell that grows downwards, a letter on line 2, and the first icon. */
    private static Screen screen(String module, int functionSet) {
        String trace =
                "cmd %02X C0\ndata 10 00*11\ncmd %02X 01\nwait 3ms\ncmd 40\ndata 10 18 1C 1E 1F 01 03 07\ncmd 80\ndata 00\ncmd 90\ndata 41\ncmd 0C";
        return Product.replay(SessionOptions.of(module), trace.formatted(functionSet | 4, functionSet))
                .screen();
    }

    private static List<String> rows(Screen screen) {
        return IntStream.range(0, screen.frame().height())
                .mapToObj(y -> IntStream.range(0, screen.frame().width())
                        .mapToObj(x -> screen.frame().isDark(x, y) ? "#" : ".")
                        .collect(Collectors.joining()))
                .toList();
    }

    @ParameterizedTest
    @CsvSource({
        "s4562-12x2-com17, 0x30, s4562-12x2",
        "s4562-12x2-alternate, 0x30, s4562-12x2",
        "s4562-12x2, 0x31, s4562-12x2",
        "s4562-12x4-zigzag, 0x21, s4562-12x4"
    })
    void eachWiringShowsWhatThePlainOneDoes(String module, int functionSet, String plain) {
        Screen screen = screen(module, functionSet);

        assertThat(screen.frame()).isEqualTo(screen(plain, functionSet & ~1).frame());
        assertThat(screen.characters().get(1)).startsWith("A ");
    }

    @ParameterizedTest
    @CsvSource({"s4562-12x2, 0x30", "s4562-12x4, 0x20", "s4562-24x1, 0x28", "s4562-24x2, 0x28"})
    void iconsMayLieAboveTheText(String module, int functionSet) {
        Screen top = screen(module + "-top", functionSet);
        Screen bottom = screen(module, functionSet);
        List<String> expected = new ArrayList<>(rows(bottom));
        Collections.rotate(expected, 1);

        assertThat(rows(top)).isEqualTo(expected);
        assertThat(rows(top).get(0)).startsWith("#....");
        assertThat(top.characters()).isEqualTo(bottom.characters());
    }

    @Test
    void zigzagCommonsOnPlainGlassPutEveryOtherRowInTheLowerHalf() {
        Screen screen = screen("s4562-12x4", 0x21);
        List<String> cell =
                rows(screen).stream().map(row -> row.substring(0, 5)).toList();

        assertThat(cell.subList(0, 4)).containsExactly("#....", "###..", "#####", "...##");
        assertThat(cell.subList(16, 20)).containsExactly("##...", "####.", "....#", "..###");
        assertThat(screen.text()).noneMatch(line -> line.contains("A"));
    }
}
