package org.segcom.itest.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.segcom.api.InputException;
import org.segcom.api.Place;
import org.segcom.api.Time;
import org.segcom.api.capture.Capture;
import org.segcom.api.capture.Captures;
import org.segcom.api.capture.Source;
import org.segcom.api.session.LoadListener;
import org.segcom.api.session.Screenshot;
import org.segcom.api.session.Session;
import org.segcom.api.session.SessionOptions;
import org.segcom.api.session.Snapshot;

/** The trace step {@code screenshot}. */
class ScreenshotStepTest {
    private static final SessionOptions MODULE = SessionOptions.of("s4525-61x16");

    /** Lights 8 dots, and then 4 more. */
    private static final String MENU = """
            cmd AF B8 00
            data FF
            screenshot main-menu
            data 0F
            screenshot Größe_v1.2  # a comment
            data 01
            """;

    @Test
    void eachHoldsTheGlassOfItsMomentAndTakesNoTimeOrStep() {
        Snapshot end = Product.replay(MODULE, MENU);
        assertThat(shots(end)).containsExactly("main-menu 8", "Größe_v1.2 12");
        assertThat(end.screenshots().get(0).place()).isEqualTo(new Place(4 * Time.US, 3, 4));
        assertThat(end.place()).isEqualTo(new Place(5 * Time.US, 6, 6));
    }

    @Test
    void theyAreTakenAnewOnAnotherModuleAndFollowTheHistory() {
        try (Session session = loaded(MENU);
                Session fork = session.fork(SessionOptions.of("s4525-122x32"))) {
            assertThat(shots(fork.snapshot())).containsExactly("main-menu 8", "Größe_v1.2 12");
            assertThat(fork.snapshot().screenshots().get(0).screen().frame().width())
                    .isEqualTo(122);
            assertThat(shots(session.history().at(4))).containsExactly("main-menu 8");
            assertThat(session.history().length()).isEqualTo(6);
        }
    }

    @Test
    void aLimitLeavesOutThoseBeyondIt() {
        try (Session session = Product.SEGCOM.open(MODULE);
                Capture trace = Product.SEGCOM.service(Captures.class).open(Source.of("input", MENU))) {
            session.load(trace, new LoadListener() {
                @Override
                public long untilLine() {
                    return 4;
                }
            });
            assertThat(shots(session.snapshot())).containsExactly("main-menu 8");
        }
    }

    @Test
    void aLaterRunReplacesThoseOfTheSameNameAndTheHistoryIsStillAValidTrace() throws IOException {
        try (Session session = loaded(MENU)) {
            session.load(Source.of("again", "data 03\nscreenshot MAIN-menu\n"));
            assertThat(shots(session.snapshot())).containsExactly("Größe_v1.2 12", "MAIN-menu 15");
            assertThat(session.snapshot().assumptions()).anyMatch(text -> text.contains("'MAIN-menu'"));
            StringBuilder trace = new StringBuilder();
            session.history().writeTrace(trace);
            assertThat(shots(Product.replay(MODULE, trace.toString()))).isEqualTo(shots(session.snapshot()));
        }
    }

    @Test
    void javaTakesThemToo() {
        try (Session session = Product.SEGCOM.open(MODULE)) {
            session.bus().command(0xAF, 0xB8, 0).data(0x07).screenshot("three").data(0xFF);
            assertThatThrownBy(() -> session.bus().screenshot("Three")).hasMessageContaining("already taken");
            assertThatThrownBy(() -> session.bus().screenshot("a\0b")).isInstanceOf(InputException.class);
            assertThat(shots(session.snapshot())).containsExactly("three 3");
        }
    }

    @Test
    void decodeKeepsThemAndEncodeAndIdentifyPassOverThem() {
        String decoded =
                Product.pipe(MENU, "decode", "-", "--module", "s4525-61x16").out();
        assertThat(shots(Product.replay(MODULE, decoded))).containsExactly("main-menu 8", "Größe_v1.2 12");
        String without = MENU.replaceAll("screenshot.*", "");
        Object[] encode = {"encode", "-", "--module", "s4525-61x16", "--bus", "8080"};
        assertThat(Product.pipe(MENU, encode).out())
                .contains("$enddefinitions")
                .isEqualTo(Product.pipe(without, encode).out());
        Object[] identify = {"identify", "-", "--module", "s4525-61x16"};
        assertThat(Product.pipe(MENU, identify)).isEqualTo(Product.pipe(without, identify));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "..",
                "../up",
                "a/b",
                "a//b",
                "/etc/x",
                "a\\b",
                "C:x",
                ".hidden",
                "end.",
                "a..b",
                "NUL",
                "com1.txt",
                "a b",
                "a#2",
                "a,b",
                "a*",
                "\u202Egnp",
                ""
            })
    void aNameThatIsNoPlainFileNameIsRefusedAtItsLine(String name) {
        assertThatThrownBy(() -> Product.replay(MODULE, "cmd AF\nscreenshot " + name + "\n"))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith("input: line 2: ")
                .hasMessageContaining("name");
    }

    @Test
    void aNameUsedTwiceGivesBothLines() {
        assertThatThrownBy(() -> Product.replay(MODULE, "screenshot Caf\u00e9\ncmd AF\nscreenshot CAFE\u0301\n"))
                .hasMessageStartingWith("input: line 3: ")
                .hasMessageContaining("on line 1");
    }

    @Test
    void lengthAndNumberAreLimited() {
        assertThat(Screenshot.problemWithName("a".repeat(200))).isEmpty();
        assertThat(Screenshot.problemWithName("ä".repeat(101))).get().asString().contains("limit of 200");
        String many = IntStream.rangeClosed(0, Screenshot.MOST)
                .mapToObj(number -> "screenshot s" + number + "\n")
                .collect(Collectors.joining());
        assertThatThrownBy(() -> Product.replay(MODULE, many)).hasMessageContaining("line 5001: there are more");
    }

    private static Session loaded(String trace) {
        Session session = Product.SEGCOM.open(MODULE);
        session.load(Source.of("input", trace));
        return session;
    }

    private static List<String> shots(Snapshot snapshot) {
        return snapshot.screenshots().stream()
                .map(shot -> shot.name() + " " + shot.screen().frame().darkDots())
                .toList();
    }
}
