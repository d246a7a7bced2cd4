package org.segcom.engine.internal.session;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.segcom.api.InputException;
import org.segcom.api.session.History;
import org.segcom.api.session.History.Match;
import org.segcom.api.session.Session;
import org.segcom.api.session.SessionOptions;

class SearchTest extends EngineFixture {
    /** Steps 0 to 2, 3 to 10, 11 and 12, 13, 14, 15, 16 and 17, 18, and 19. */
    private static final String TRAFFIC =
            "cmd AF 03 05; data 00*8; data FA DE; status ??; data DA; cmd 03; data AF 05; reset; cmd AE";

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            AF                                          | 0 16
            0xAF                                        | 0 16
            afh                                         | 0 16
            0AFh                                        | 0 16
            $af                                         | 0 16
            cmd AF                                      | 0
            DATA af                                     | 16
            cmd 3                                       | 1 15
            cmd 03 05                                   | 1
            03 05                                       | 1
            0305                                        | 1
            0x03, 0x05                                  | 1
            \\x03\\x05                                  | 1
            cmd {0x03, 0x05};                           | 1
            cmd 05 data 00                              | 2
            cmd 05 00                                   |
            30                                          |
            data 00 00                                  | 3 5 7 9
            data 00*8                                   | 3
            data 00*9                                   |
            00*3 FA                                     | 8
            DA                                          | 14
            data DE DA                                  | 12
            data DE status ?? data DA                   | 12
            fade                                        | 11
            data                                        | 3 14 16
            "da"                                        | 3 14 16
            set  COLUMN 3                               | 1 15
            set 3                                       | 1 15
            column set                                  |
            data 00 0G                                  |
            cmd 05          # Set Column 5              | 2
            line 1 cmd 05 Set Column 5                  | 2
            12.5 µs 1+2 data AF 05… Write data × 1,024  | 16
            line 8 reset Reset pulse                    | 18
            '# cmd AE (dropped: the chip was not ready)' | 19
            """)
    void findsBytesAsPeopleWriteThem(String text, String steps) {
        History history =
                loaded(SessionOptions.of("toy-8"), new ToyTrace(TRAFFIC)).history();
        List<Match> matches = new ArrayList<>();
        Optional<Match> next = history.search(text, -1, true);
        while (next.isPresent() && !matches.contains(next.get())) {
            matches.add(next.get());
            next = history.search(text, next.get().step(), true);
        }
        assertThat(matches.stream().map(match -> Long.toString(match.step())).collect(Collectors.joining(" ")))
                .isEqualTo(steps == null ? "" : steps);
        assertThat(matches)
                .allMatch(match -> match.number() == matches.indexOf(match) + 1 && match.count() == matches.size());
    }

    @Test
    void countsAsARegularExpressionDoesFromAnyStepOfALongSession() {
        int[] bytes = new Random(1).ints(400_000, 0, 2).toArray();
        Session session = open("toy-8");
        session.bus().data(bytes);
        List<Integer> starts = Pattern.compile("0001000")
                .matcher(Arrays.stream(bytes).mapToObj(Integer::toString).collect(Collectors.joining()))
                .results()
                .map(MatchResult::start)
                .toList();
        int count = starts.size();
        IntStream.concat(IntStream.of(0, count - 1), new Random(2).ints(15, 0, count))
                .forEach(index -> {
                    for (int move : new int[] {1, -1}) {
                        int next = Math.floorMod(index + move, count);
                        assertThat(session.history().search("00*3 01 00 00 00", starts.get(index), move > 0))
                                .hasValue(new Match(starts.get(next), 7, next + 1, count));
                    }
                });
    }

    @Test
    void countsTrafficThatComesAfterASearch() {
        Session session = open("toy-8");
        session.bus().data(0x81, 0x5A).data(new int[100_000]).data(0x81);
        assertThat(session.history().search("81 5A", 0, true)).hasValue(new Match(0, 2, 1, 1));
        session.bus().data(0x5A);
        assertThat(session.history().search("81 5A", 0, true)).hasValue(new Match(100_002, 2, 2, 2));
    }

    @Test
    void refusesMoreBytesThanALineOfASavedTraceHolds() {
        assertThatThrownBy(() -> open("toy-8").history().search("00*999999999999", 0, true))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("at most 1048576 bytes");
    }
}
