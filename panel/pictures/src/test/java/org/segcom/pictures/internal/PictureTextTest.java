package org.segcom.pictures.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.OutputStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.segcom.api.capture.Source;
import org.segcom.api.panel.Frame;
import org.segcom.api.picture.Pictures;

class PictureTextTest {
    private final Pictures pictures = new LcdPictures();

    @Test
    void drawsTwoRowsInALine() {
        assertThat(pictures.toText(Screens.frame("#.#./.##./#..."))).isEqualTo("""
                ┌────┐
                │▀▄█ │
                │▀   │
                └────┘
                """);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            '#../...'   | '#../..#'   | 1 dot differs: 2,1 is extra
            '##./...'   | '#../...'   | 1 dot differs: 1,0 is missing
            '####/#...' | '#.../####' | 6 dots differ (3 missing, 3 extra) within x 1-3, y 0-1: 1,0 2,0 3,0 1,1 2,1 and 1 more; the screen is the expected picture mirrored in y
            '##../....' | '#.#./....' | 2 dots differ (1 missing, 1 extra) within x 1-2, y 0: 1,0 2,0
            '##.'       | '...'       | 2 dots differ (2 missing, 0 extra) within x 0-1, y 0: 0,0 1,0; the screen is blank
            '##.'       | '..#'       | 3 dots differ (2 missing, 1 extra) within x 0-2, y 0: 0,0 1,0 2,0; the screen is the expected picture inverted
            '##.'       | '#/#'       | the expected picture is 3 x 1 dots, but the screen is 1 x 2
            """)
    void saysHowFramesDiffer(String expected, String actual, String message) {
        assertThat(pictures.compare(Screens.frame(expected), Screens.frame(actual)))
                .contains(message);
    }

    @ParameterizedTest
    @CsvSource({"UTF-8", "UTF-16", "UTF-16LE"})
    void expectedCharactersAreReadAsUnicode(Charset charset) {
        assertThat(pictures.readCharacters(Screens.file("a.txt", "21°C\n".getBytes(charset))))
                .containsExactly("21°C");
    }

    @Test
    void expectedCharactersInALegacyEncodingAreRefusedRatherThanGuessed() {
        byte[] file = "Temp\n21°C".getBytes(StandardCharsets.ISO_8859_1);

        assertThatThrownBy(() -> pictures.readCharacters(Screens.file("a.txt", file)))
                .hasMessageContaining("line 2: this is not UTF-8 text");
    }

    @Test
    void equalFramesDoNotDiffer() {
        assertThat(pictures.compare(Screens.noise(9, 9), Screens.noise(9, 9))).isEmpty();
    }

    @Test
    void onlyImageFilesNeedAwt() throws Exception {
        URL[] classes = {LcdPictures.class.getProtectionDomain().getCodeSource().getLocation()};
        ClassLoader withoutAwt = new ClassLoader(getClass().getClassLoader()) {
            @Override
            protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
                if (name.matches("(java\\.awt|javax\\.imageio|org\\.segcom\\.pictures)\\..*")) {
                    throw new ClassNotFoundException(name);
                }
                return super.loadClass(name, resolve);
            }
        };
        try (URLClassLoader loader = new URLClassLoader(classes, withoutAwt)) {
            Pictures lean = (Pictures) loader.loadClass(LcdPictures.class.getName())
                    .getConstructor()
                    .newInstance();
            Frame frame = lean.read(Source.of("a.pbm", "P1 2 1 10"));
            lean.writePbm(frame, OutputStream.nullOutputStream());

            assertThat(lean.toText(frame)).contains("▀ ");
            assertThat(lean.compare(frame, Screens.frame(".."))).isPresent();
            assertThat(lean.paint(Screens.of(frame), frame, 1).width()).isEqualTo(18);
            assertThatThrownBy(() -> lean.writePng(Screens.of(frame), OutputStream.nullOutputStream()))
                    .isInstanceOf(NoClassDefFoundError.class);
        }
    }
}
