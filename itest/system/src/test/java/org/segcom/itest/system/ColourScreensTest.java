package org.segcom.itest.system;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.segcom.api.capture.Source;
import org.segcom.api.panel.Screen;
import org.segcom.api.session.ScreenWatch;
import org.segcom.api.session.Session;
import org.segcom.api.session.SessionOptions;

/** Finished pictures on grey, colour and segment glass. The expected ones are those that the firmware meant. */
class ColourScreensTest {
    private static final String TFT = "st7735-128x160";
    private static final String START = "wait 121ms\ncmd 11\nwait 121ms\ncmd 3A\ndata 05\ncmd 36\ndata C0\ncmd 29\n";

    /** Bytes that make a dot of 5, 6 and 5 bits when they are repeated, and the colours that those widen to. */
    private static final List<String> FILLS = List.of("E0", "1F", "63", "FF");

    private static final List<String> COLOURS = List.of("#E71C00", "#18E3FF", "#636D18", "#FFFFFF");

    @ParameterizedTest
    @CsvSource({"1,0ms,0ms", "1,0ms,16ms", "8,0ms,0ms", "8,3ms,30ms", "8,20ms,1s", "160,0ms,0ms"})
    void eachFrameIsOneScreenInHoweverManyBands(int bands, String betweenBands, String betweenFrames) {
        int rows = 160 / bands;
        String trace = each(fill -> IntStream.range(0, bands)
                        .mapToObj(band -> box(0, band * rows, 128, rows, fill))
                        .collect(Collectors.joining("wait " + betweenBands + "\n"))
                + "wait " + betweenFrames + "\n");
        List<Screen> screens = watch(TFT, START + trace);
        assertThat(screens).map(screen -> screen.describeDot(0, 0)).isEqualTo(COLOURS);
        assertThat(screens).map(screen -> screen.describeDot(127, 159)).isEqualTo(COLOURS);
    }

    @ParameterizedTest
    @CsvSource({"0ms", "5ms", "1s"})
    void aBackgroundThatIsDrawnOnIsNoScreen(String betweenScreens) {
        String background = window(0, 0, 128, 160) + ("data" + " 10 C8".repeat(128) + "\n").repeat(160);
        String trace = each(fill ->
                background + box(10, 10, 40, 20, fill) + box(60, 90, 9, 1, fill) + "wait " + betweenScreens + "\n");
        assertThat(watch(TFT, START + trace))
                .map(screen -> screen.describeDot(68, 90))
                .isEqualTo(COLOURS);
    }

    @Test
    void aSmallPartThatChangesOnlyItsColourMakesAScreen() {
        String trace = box(0, 0, 128, 160, "00") + each(fill -> box(5, 5, 8, 8, fill) + "wait 50ms\n");
        assertThat(watch(TFT, START + trace))
                .map(screen -> screen.describeDot(5, 5))
                .isEqualTo(COLOURS);
    }

    @Test
    void drawingCommandsBetweenPausesMakeOneScreen() {
        String trace = each(fill -> "cmd 25 00 00 5F 3F\nwait 3ms\n"
                + IntStream.rangeClosed(0, FILLS.indexOf(fill) + 1)
                        .mapToObj(row -> "cmd 21 00 %02X 13 %02X 3E 3F 3E\n".formatted(row, row))
                        .collect(Collectors.joining())
                + "wait 500ms\n");
        assertThat(watch("ssd1331-96x64", "cmd A0 72 AF\n" + trace))
                .map(screen -> screen.frame().darkDots())
                .containsExactly(40, 60, 80, 100);
    }

    private static String each(Function<String, String> picture) {
        return FILLS.stream().map(picture).collect(Collectors.joining());
    }

    private static String box(int x, int y, int width, int height, String fill) {
        return window(x, y, width, height) + "data " + fill + "*" + 2 * width * height + "\n";
    }

    private static String window(int x, int y, int width, int height) {
        return "cmd 2A\ndata 00 %02X 00 %02X\ncmd 2B\ndata 00 %02X 00 %02X\ncmd 2C\n"
                .formatted(x, x + width - 1, y, y + height - 1);
    }

    private static List<Screen> watch(String module, String trace) {
        List<Screen> screens = new ArrayList<>();
        try (Session session = Product.SEGCOM.open(SessionOptions.of(module).withoutHistory())) {
            ScreenWatch watch = session.watch(ScreenWatch.BY_PATTERN, shown -> screens.add(shown.screen()));
            session.load(Source.of("input", trace));
            watch.finish();
        }
        return screens;
    }
}
