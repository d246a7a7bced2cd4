package org.segcom.cli.internal.result;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.segcom.hostkit.TerminalSize;

class LivePageTest {
    private static final List<String> MESSAGES = List.of("the first finding, which takes two lines of forty", "second");

    @Test
    void wrapsMessagesWhereThereIsRoom() {
        assertThat(LivePage.of(new TerminalSize(40, 5), "title", lines -> "#\n", MESSAGES))
                .containsExactly("title", "#", "the first finding, which takes two ", "lines of forty", "second");
    }

    @Test
    void givesThePictureAllButOneLineAndSaysWhatIsLeftOut() {
        assertThat(LivePage.of(new TerminalSize(40, 4), "title", "#\n"::repeat, MESSAGES))
                .containsExactly("title", "#", "#", "the first finding, ... 3 more lines");
    }

    @Test
    void fitsTheSmallestWindows() {
        for (int columns = 1; columns < 30; columns++) {
            int most = columns;
            assertThat(LivePage.of(new TerminalSize(columns, 1), "a title", lines -> "#\n", MESSAGES))
                    .singleElement()
                    .matches(line -> line.length() <= most);
        }
    }
}
