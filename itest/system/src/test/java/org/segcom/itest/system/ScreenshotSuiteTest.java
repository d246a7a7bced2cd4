package org.segcom.itest.system;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

/** {@code --screenshots}, {@code --accept} and {@code --ignore}. */
class ScreenshotSuiteTest {
    private static final String MODULE = "hd44780-8x1";
    private static final String START = "cmd 30 0C\n";

    /** Shows A, AB and ABC. */
    private static final String THREE = START + "data 41\nscreenshot a\ndata 42\nscreenshot b\ndata 43\nscreenshot c\n";

    @TempDir
    private Path folder;

    private Path shots;

    @BeforeEach
    void nameTheFolder() {
        shots = folder.resolve("shots & more");
    }

    @Test
    void theSampleMatchesOnlyWithoutItsClock() throws IOException {
        Path samples = Product.ROOT.resolve("samples");
        Files.createDirectory(shots);
        for (String name : samples.resolve("menu").toFile().list()) {
            Files.copy(samples.resolve("menu").resolve(name), shots.resolve(name));
        }
        Object[] command = {
            "replay", samples.resolve("menu.trace"), "--module", "ssd1306-128x64", "--screenshots", shots
        };

        assertThat(Product.run(with(command, "--ignore", "96,0,32,8", "--strict")))
                .matches(run -> run.status() == 0 && run.err().contains("4 screenshots: 4 matching"));
        assertThat(Product.run(with(command, "--ignore", "96,0,16,8")).status()).isOne();
    }

    /** The scale's five large digits show 1.250, and each is a column of dots. */
    @ParameterizedTest
    @CsvSource({"' 7.250', 1, 0", "' 7250', 1, 0", "' 1.750', 1, 1", "' 1250', 2, 1", "' 1.7.50', 2, 0"})
    void aMaskHidesADigitWithItsPoint(String weight, int digit, int status) throws IOException {
        Path samples = Product.ROOT.resolve("samples");
        Path text = put("a.txt", weight + "\nCHERRY  7.49\n");
        Object[] scale = {
            "replay", samples.resolve("shop-scale.trace"), "--module", samples.resolve("shop-scale.module")
        };

        assertThat(Product.run(with(
                                scale,
                                "--expect",
                                text,
                                "--diff",
                                shots.resolve("d.png"),
                                "--ignore",
                                digit + ",0,1,99"))
                        .status())
                .isEqualTo(status);
    }

    @Test
    void eachNameIsACaseOfItsOwn() throws Exception {
        put("a.txt", "x");
        put("c.txt", "ABC");
        put("old.txt", "old");
        Path xml = folder.resolve("results.xml");

        Product.Run run = suite(THREE, "--junit", xml, "--report", "-");

        assertThat(run.status()).isOne();
        assertThat(run.err())
                .contains("screenshot a (line 3) is not", "b.png is missing", "--accept", "old.txt was not");
        assertThat(shots.toFile().list()).containsExactlyInAnyOrder("a.txt", "a.diff.png", "c.txt", "old.txt");
        assertThat(run.json().getAsJsonArray("screenshots"))
                .extracting(shot -> shot.getAsJsonObject().get("verdict").getAsString())
                .containsExactly("differs", "missing", "matches");
        NodeList cases = DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(xml.toFile())
                .getElementsByTagName("testcase");
        assertThat(IntStream.range(0, cases.getLength())
                        .mapToObj(index -> (Element) cases.item(index))
                        .map(test -> test.getAttribute("name").replace("standard input: ", "")
                                + (test.getTextContent().contains(shots.toString()) ? " fails" : "")))
                .containsSubsequence("screenshot a fails", "screenshot b fails", "screenshot c");
    }

    @Test
    void acceptingKeepsFormatsAndClearsDifferences() throws IOException {
        put("a.txt", "x");
        Path pbm = put("b.pbm", "");
        Path ppm = put("b.ppm", "");
        put("a.diff.png", "from an earlier run");

        assertThat(suite(THREE, "--accept").status()).isZero();

        assertThat(shots.toFile().list()).containsExactlyInAnyOrder("a.txt", "b.pbm", "b.ppm", "c.png");
        assertThat(shots.resolve("a.txt")).hasContent("A       ");
        assertThat(pbm).content().startsWith("P1\n40 8\n");
        assertThat(ppm).hasSize("P6\n40 8\n255\n".length() + 3 * 40 * 8);
        assertThat(suite(THREE).status()).isZero();
    }

    @Test
    void everyPictureOfANameCountsAndOneThatNoStepNamesDoesNot() throws IOException {
        put("a.txt", "A");
        put("b.txt", "never reached");
        assertThat(suite(THREE, "--until", 3).status()).isZero();

        put("a.pbm", "P1 40 8" + " 0".repeat(320));
        assertThat(suite(THREE, "--until", 3).status()).isOne();
    }

    @Test
    void aPictureThatDiffersOnlyUnderAMaskIsNotWritten() throws IOException {
        Path picture = put("a.txt", "x");

        assertThat(suite(THREE, "--until", 3, "--accept", "--ignore", "0,0,5,8").status())
                .isZero();

        assertThat(picture).hasContent("x");
    }

    @Test
    void expectIsAcceptedAndMaskedToo() {
        Path picture = shots.resolve("last.ppm");

        assertThat(replay(THREE, "--expect", picture).status()).isEqualTo(2);
        assertThat(replay(THREE, "--expect", picture, "--accept").status()).isZero();
        Object[] expect = {"--expect", picture, "--diff", folder.resolve("difference.png")};
        assertThat(replay(THREE + "data 44", expect).status()).isOne();
        assertThat(replay(THREE + "data 44", with(expect, "--ignore", "15,0,2,8", "--ignore", "17,0,3,8"))
                        .status())
                .isZero();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            data 41                       | 0,0,1,1   | 1 | compared nothing
            screenshot a;nonsense         | 0,0,1,1   | 2 | line 3
            screenshot a;screenshot a.diff| 0,0,1,1   | 2 | needs another name
            screenshot ../a               | 0,0,1,1   | 2 | cannot name a screenshot
            screenshot a                  | 0,0,40,8  | 2 | the whole glass
            screenshot a                  | 40,0,1,1  | 2 | outside the glass
            screenshot a                  | 0,0,1     | 2 | X,Y,W,H
            """)
    void aRunThatCannotBeAcceptedWritesNothing(String steps, String mask, int status, String cause) {
        Product.Run run = suite(START + steps.replace(';', '\n'), "--accept", "--ignore", mask);

        assertThat(run.status()).isEqualTo(status);
        assertThat(run.err()).contains(cause);
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void neitherAnInputNorAnOutputIsTakenForAPicture() throws IOException {
        Path trace = put("a.txt", THREE);

        assertThat(Product.run("replay", trace, "--module", MODULE, "--screenshots", shots, "--accept")
                        .err())
                .contains("an input of this command");
        assertThat(suite(THREE, "--accept", "--out", shots.resolve("b.png")).status())
                .isEqualTo(2);
        assertThat(trace).hasContent(THREE);
        assertThat(shots.toFile().list()).containsExactly("a.txt");
    }

    @Test
    @DisabledOnOs(value = OS.WINDOWS, disabledReason = "links")
    void aLinkDoesNotLeadOutOfTheFolder() throws IOException {
        Path outside = Files.writeString(folder.resolve("outside.txt"), "x");
        Path link = Files.createSymbolicLink(Files.createDirectory(shots).resolve("a.txt"), outside);

        assertThat(suite(THREE, "--until", 3, "--accept").status()).isZero();

        assertThat(outside).hasContent("x");
        assertThat(link).content().startsWith("A");
    }

    @Test
    void rowsOfAListShareAFolderAndTheFirstAcceptsAPicture() throws IOException {
        put("a.txt", "");
        put("old.txt", "old");
        Files.writeString(folder.resolve("one.trace"), START + "data 41\nscreenshot a\n");
        Files.writeString(folder.resolve("two.trace"), START + "data 42 43\nscreenshot a\nscreenshot b\n");
        String rows = """
                file\tmodule\tscreenshots\tignore
                one.trace\t%1$s\t%2$s\t-
                two.trace\t%1$s\t%2$s\t""".formatted(MODULE, shots.getFileName());
        Path list = Files.writeString(folder.resolve("list.tsv"), rows);

        assertThat(Product.run("check", list, "--accept").out())
                .contains("ok    one.trace", "FAIL  two.trace", "An earlier row", "old.txt was not")
                .doesNotContain("b.png was not");
        assertThat(shots.resolve("a.txt")).hasContent("A       ");

        Files.writeString(list, rows + "0,0,1,1 5,0,1,1");
        assertThat(Product.run("check", list).status()).isZero();
    }

    private Path put(String name, String content) throws IOException {
        return Files.writeString(Files.createDirectories(shots).resolve(name), content);
    }

    private Product.Run suite(String trace, Object... options) {
        return replay(trace, with(options, "--screenshots", shots));
    }

    private static Product.Run replay(String trace, Object... options) {
        return Product.pipe(trace, with(new Object[] {"replay", "-", "--module", MODULE}, options));
    }

    private static Object[] with(Object[] words, Object... more) {
        return Stream.concat(Stream.of(words), Stream.of(more)).toArray();
    }
}
