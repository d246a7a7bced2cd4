package org.segcom.itest.system;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.segcom.api.capture.Source;
import org.segcom.api.panel.Mirror;
import org.segcom.api.panel.ModuleFiles;
import org.segcom.api.panel.Screen;
import org.segcom.api.picture.Painting;
import org.segcom.api.picture.Pictures;
import org.segcom.api.session.SessionOptions;
import org.segcom.api.session.Snapshot;

/** Digits and shapes, from traffic to text, pictures and findings. */
class SegmentGlassTest {
    private static final Path SAMPLES = Product.ROOT.resolve("samples");
    private static final String DIGITS = "chip = s4525\ndigit = d, count 2, a b c d e f g dp 4/0-7, next 1/0\n";

    /** A painting has this many dot pitches around what the glass can show. */
    private static final int BORDER = 8;

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({"x, '19,7'", "y, '1,6'", "xy, '19,6'"})
    void theSampleReadsAsItsTextAndNamesItsShapesHoweverItIsMirrored(String mirror, String dot) {
        Product.Run named = scale("--expect", SAMPLES.resolve("shop-scale.txt"), "--strict", "--why", "weight2.dp");
        Product.Run mirrored = scale("--expect", SAMPLES.resolve("shop-scale.txt"), "--mirror", mirror, "--why", dot);

        assertThat(named.status()).isZero();
        assertThat(named.out())
                .contains("Shape weight2.dp (dot 1,7) is dark", "segment 1 crosses common 7", "line 27")
                .contains("| 1.250|", "On: stable, net, kg, euro");
        assertThat(mirrored.status()).isZero();
        assertThat(mirrored.out()).contains("Shape weight2.dp (dot " + dot + ") is dark", "line 27");
    }

    @ParameterizedTest
    @CsvSource({"KG, battery stable net lb kg euro weight1.a", "price2, price2.a price2.b"})
    void whyListsTheNamesThatThereAre(String asked, String offered) {
        Product.Run run = scale("--why", asked);

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains(offered);
    }

    /** The patterns are those that LED drivers have for 6, b, 9 and q. */
    @Test
    void digitsWithTailsTellLettersFromFigures() {
        assertThat(Product.pipe("cmd 40 C0\ndata 7D FC 6F 67\ncmd 8F\n", "replay", "-", "--module", "tm1637-4x1")
                        .out())
                .contains("|6b:9q|");
    }

    @Test
    void aPngServesAsAnExpectationAndItsDifferenceColoursWholeShapes() throws IOException {
        Path png = folder.resolve("scale.png");
        Path difference = folder.resolve("difference.png");
        scale("--out", png);

        assertThat(scale("--expect", png).status()).isZero();
        assertThat(scale("--expect", png, "--until", "line 24", "--diff", difference)
                        .status())
                .isEqualTo(1);
        var image = ImageIO.read(difference.toFile());
        assertThat(image.getRGB(0, 0, image.getWidth(), image.getHeight() / 2, null, 0, image.getWidth()))
                .as("the missing and the extra segments of the weight")
                .contains(0xFF1565F0, 0xFFE5281B);
    }

    /** The matrix is 2 x 2 with its top left dot dark. Left of it is a dark frame, and below it a clear bar. */
    @ParameterizedTest
    @EnumSource(Mirror.class)
    void paintsShapesWhereTheyLieBesideAMatrix(Mirror mirror) {
        String glass = """
                chip = s4525
                size = 2 x 2
                shape = frame, 2/0, evenodd, path M-4 0h3v3h-3z m1 1h1v1h-1z
                shape = bar, 3/0, path M0 3h2v1h-2z
                """;
        List<String> upright = List.of("###.#.", "#.#...", "###...", "......");
        Screen screen = replay(glass, mirror, "cmd AF B8 00\ndata 01 00 01 00").screen();

        Painting painting = Product.SEGCOM.service(Pictures.class).paint(screen, screen.frame(), 10);

        assertThat(painting.width()).isEqualTo((6 + 2 * BORDER) * 10);
        for (int y = 0; y < 4; y++) {
            for (int x = 0; x < 6; x++) {
                int green = painting.rgb((BORDER + x) * 10 + 5, (BORDER + y) * 10 + 5) >> 8 & 0xFF;
                assertThat(green < 100 ? '#' : '.')
                        .as(x + "," + y)
                        .isEqualTo(upright.get(mirror.flipsY() ? 3 - y : y).charAt(mirror.flipsX() ? 5 - x : x));
            }
        }
    }

    @ParameterizedTest
    @CsvSource({
        "cmd A8 B8 04; data 06 5B", // RAM that no shape shows stays unwritten
        "cmd A9 B8 04; data 06 5B", // any duty
        "cmd A8 B8 04; data 00 06 FF", // an icon that the file leaves out
        "cmd A8 A1 B8 4A; data 06 5B", // ADC reverse
        "cmd A8 C8 B9 04; data 06 5B" // another start line
    })
    void raisesNoFalseAlarm(String steps) {
        assertThat(Product.rules(replay(DIGITS, Mirror.NONE, steps.replace(';', '\n') + "\ncmd AF")))
                .isEmpty();
    }

    @Test
    void aFileThatPlacesOnlySomeShapesIsNotTakenForTheWrongGlass() {
        String fillsAMatrix = "cmd E2 A8 A0 A4 C0 B8 00\ndata 00*10 7F*51\ncmd B9 00\ndata 7F*61\ncmd AF";

        assertThat(Product.rules(replay(DIGITS, Mirror.NONE, fillsAMatrix))).containsExactly("drawing-off-glass");
    }

    @Test
    void stillFindsUnwrittenRamAndAWrongDuty() {
        Snapshot snapshot = replay(DIGITS + "duty = 1/32", Mirror.NONE, "cmd A8 B8 04\ndata 06\ncmd AF");

        assertThat(snapshot.findings())
                .anyMatch(finding -> finding.message().contains("8 dots of the picture, the first at 1,0 (d2.a)"))
                .anyMatch(finding -> finding.message().contains("the glass is made for 1/32"));
    }

    @Test
    void aCharacterDisplayKeepsItsRowsBeforeTheDigits() {
        String glass = "chip = hd44780\nsize = 10 x 8\ncharacter = 5 x 8\ndigit = d, at 12 0, b c 12/1-2";

        Screen screen = replay(glass, Mirror.NONE, "wait 50ms\ncmd 30 0C 80\ndata 4F 4B 54")
                .screen();

        assertThat(screen.characters()).containsExactly("OK", "1");
        assertThat(screen.text()).containsExactly("OK", "1");
    }

    @Test
    void theManualsPictureIsOfTheSample() {
        Path picture = Product.ROOT.resolve("docs/images/segment-glass.png");

        assertThat(scale("--expect", picture).status()).isZero();
    }

    private static Snapshot replay(String glass, Mirror mirror, String trace) {
        ModuleFiles files = Product.SEGCOM.service(ModuleFiles.class);
        return Product.replay(
                SessionOptions.DEFAULTS
                        .withModule(files.read(Source.of("glass", "format = 1\n" + glass)))
                        .withMirror(mirror),
                trace);
    }

    private static Product.Run scale(Object... options) {
        Stream<Object> command = Stream.of(
                "replay", SAMPLES.resolve("shop-scale.trace"), "--module", SAMPLES.resolve("shop-scale.module"));
        return Product.run(Stream.concat(command, Stream.of(options)).toArray());
    }
}
