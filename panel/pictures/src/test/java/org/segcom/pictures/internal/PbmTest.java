package org.segcom.pictures.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.segcom.api.InputException;
import org.segcom.api.capture.Source;
import org.segcom.api.panel.Frame;
import org.segcom.api.picture.Pictures;

class PbmTest {
    private final Pictures pictures = new LcdPictures();

    @Test
    void writesPlainPbm() throws IOException {
        assertThat(written(Screens.frame("#../.##"))).isEqualTo("P1\n3 2\n100\n011\n");
    }

    @ParameterizedTest
    @ValueSource(ints = {69, 70, 71, 140, 192})
    void keepsLinesWithinSeventyCharacters(int width) throws IOException {
        Frame frame = Screens.noise(width, 3);
        String text = written(frame);

        assertThat(text.lines()).allSatisfy(line -> assertThat(line).hasSizeBetween(1, 70));
        assertThat(pictures.read(Source.of("a.pbm", text))).isEqualTo(frame);
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
    void readsPlainPbmAsEditorsSaveIt(String charset) {
        String text = "\uFEFFP1\r\n# Created by hand\r\n3 # wide\r\n2\r\n1 0 0 # top\r\n0\t11";

        assertThat(pictures.read(Screens.file("a.pbm", text.getBytes(Charset.forName(charset)))))
                .isEqualTo(Screens.frame("#../.##"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"P4\n# GIMP\n9 2\n", "P4 9 2 ", "P4\r\n9 2\r\n", "P4 9 2# note\n"})
    void readsRawPbmWhoseBytesLookLikeSpacesAndComments(String header) {
        byte[] file = (header + "\n\u00FF#\u007F").getBytes(StandardCharsets.ISO_8859_1);

        assertThat(pictures.read(Screens.file("a.pbm", file))).isEqualTo(Screens.frame("....#.#.#/..#...##."));
    }

    @Test
    void aRawPbmIsNeverDecodedAsText() {
        byte[] file = "\u00EF\u00BB\u00BFP4 8 2\n\u0081\0".getBytes(StandardCharsets.ISO_8859_1);

        assertThat(pictures.read(Screens.file("a.pbm", file))).isEqualTo(Screens.frame("#......#/........"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ''                | this is neither a PBM
            P2;1 1;255;0      | this is neither a PBM
            P1;0 1            | line 2: expected the width
            P1;2 -1;          | line 2: expected the height
            P1;99999999999 1  | line 2: the width is beyond the limit of 1024 dots
            P1;2 2;10;1       | line 4: the picture ends after 3 of its 2 x 2 dots
            P1;2 2;10;12      | line 4: dot 1,1 is neither 0 nor 1
            P1;2 1;10;11      | line 4: there is more than the 2 x 1 dots
            P4;8 2;a          | byte 7: 8 x 2 dots take 2 bytes, but 1 follow
            P4;8 2;abc        | byte 7: 8 x 2 dots take 2 bytes, but 3 follow
            """)
    void namesThePlaceAndTheCause(String text, String message) {
        assertThatThrownBy(() -> pictures.read(Source.of("a.pbm", text.replace(';', '\n'))))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith("a.pbm: " + message);
    }

    private String written(Frame frame) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        pictures.writePbm(frame, out);
        return out.toString(StandardCharsets.US_ASCII);
    }
}
