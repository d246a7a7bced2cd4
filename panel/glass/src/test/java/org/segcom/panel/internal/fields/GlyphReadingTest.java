package org.segcom.panel.internal.fields;

import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.segcom.api.InputException;
import org.segcom.api.panel.Field;
import org.segcom.api.panel.Fields;
import org.segcom.api.panel.Frame;
import org.segcom.api.panel.Glass;
import org.segcom.api.panel.Mirror;
import org.segcom.api.panel.PixelFormat;
import org.segcom.api.panel.Run;
import org.segcom.api.panel.Screen;
import org.segcom.api.picture.FieldReaders.Reader;
import org.segcom.api.picture.Reading;

/** Draws a text, and expects to read that text. */
class GlyphReadingTest {
    private static final int WIDTH = 64;
    private static final int HEIGHT = 11;
    private static final int TOP = 2;

    /** A proportional font. Its 9 and g differ only in their height on the line, as do its minus and underscore. */
    private static final Map<Character, List<String>> FONT = font("""
            0     1   2     7     9    g    .  -   _   : '  "   %      V     k    L     O     |
            .XXX. .X. .XXX. XXXXX .XX. .... .. ... ... . X  X.X XX.... X...X X... X.... XXXXX X
            X...X XX. X...X ....X X..X .... .. ... ... X X  X.X XX.... X...X X... X.... X...X X
            X...X .X. ....X ...X. X..X .XX. .. ... ... . .  ... ...... X...X X..X X.... X...X X
            X...X .X. ...X. ..X.. .XXX X..X .. XXX ... . .  ... ...X.. X...X X.X. X.... X...X X
            X...X .X. ..X.. .X... ...X X..X .. ... ... . .  ... ...... X...X XX.. X.... X...X X
            X...X .X. .X... .X... ...X .XXX XX ... ... X .  ... ....XX .X.X. X.X. X.... X...X X
            .XXX. XXX XXXXX .X... .XX. ...X XX ... XXX . .  ... ....XX ..X.. X..X XXXXX XXXXX X
            ..... ... ..... ..... .... ...X .. ... ... . .  ... ...... ..... .... ..... ..... .
            ..... ... ..... ..... .... .XX. .. ... ... . .  ... ...... ..... .... ..... ..... .
            """);

    private final BitSet dots = new BitSet();
    private Path file = Path.of("");

    @BeforeEach
    void chooseFile(@TempDir Path folder) {
        file = folder.resolve("meter.glyphs");
    }

    @ParameterizedTest
    @ValueSource(strings = {"-12.07", "1.1", "12:01", "20 kg", "21 V", "2 2", "_-_", "7%", "2\"", "2'", "9g", ""})
    void readsProportionalTextWhereverItBegins(String text) throws IOException {
        label("01279g.-_:'\"%Vk");
        for (int x : List.of(0, 1, 17)) {
            assertThat(draw(text, x, TOP, 1).read(open(1))).isEqualTo(text);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"-11.1", "1:11", "1 1", "k'k 2", "0. 2"})
    void findsNoSpaceBesideTheNarrowGlyphsOfAFixedPitch(String text) throws IOException {
        label("012.-:'k");
        for (int cell = 0; cell < text.length(); cell++) {
            if (text.charAt(cell) != ' ') {
                stamp(text.charAt(cell), 6 * cell + (5 - widthOf(text.charAt(cell))) / 2, TOP);
            }
        }
        assertThat(read(open(1))).isEqualTo(text);
    }

    @Test
    void saysThatItClosedAGapUnlessTheFieldGivesTheWidthOfASpace() throws IOException {
        label("02");
        Files.writeString(file, Files.readString(file) + entry("1", '|'));
        stamp('2', 0, TOP);
        stamp('|', 10, TOP);
        Reader judging = open(1);
        assertThat(read(judging)).isEqualTo("21");
        assertThat(judging.notes()).singleElement().asString().contains("5 blank columns", "space N");

        Reader told = open(1, OptionalInt.of(5));
        assertThat(read(told)).isEqualTo("2 1");
        assertThat(told.notes()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"FFFFFF, 000080", "000000, FFFFFF", "FF0000, 000000"})
    void readsTextAndIconsOfAnyColourOnAnyOther(String ink, String background) throws IOException {
        label("012.");
        draw("21.0", 1, TOP, 1);
        int[] levels = IntStream.range(0, WIDTH * HEIGHT)
                .map(dot -> Integer.parseInt(dots.get(dot) ? ink : background, 16))
                .toArray();
        Frame frame = new Frame(WIDTH, HEIGHT, PixelFormat.COLOUR, levels);
        Screen screen = new Screen(Glass.of(WIDTH, HEIGHT), Mirror.NONE, frame, frame, 0, 0.5, List.of());
        // The foot of the 2 fills its rectangle.
        Field foot = new Field.DotIcon("foot", Run.of(1, 5), Run.of(TOP + 6, TOP + 6));
        Field empty = new Field.DotIcon("empty", Run.of(50, 60), Run.of(0, 5));
        Reader icons = new FieldReaderService().open(new Fields(List.of(foot, empty), Optional.empty()));

        assertThat(open(1).read(screen).values()).map(Reading::text).containsExactly("21.0");
        assertThat(icons.read(screen).values()).map(Reading::text).containsExactly("1", "0");
        assertThat(icons.notes()).singleElement().asString().contains("commonest colour");
    }

    @Test
    void joinsASignThatStandsApart() throws IOException {
        label("-2.");
        assertThat(draw("-   2.2", 0, TOP, 1).read(open(1))).isEqualTo("-2.2");
    }

    @Test
    void oneWrongDotAnywhereNeverGivesAnotherNumber() throws IOException {
        label("01279.-");
        for (int gap = 0; gap <= 2; gap++) {
            Reader reader = open(gap);
            for (int dot = 0; dot < WIDTH * HEIGHT; dot++) {
                draw("-17.02", 4, TOP, 1).dots.flip(dot);
                assertThat(read(reader)).as("dot " + dot).contains("?");
            }
        }
    }

    @Test
    void doesNotBuildAnUnknownGlyphFromKnownOnes() throws IOException {
        label("|_");
        stamp('|', 0, TOP);
        stamp('_', 1, TOP);
        assertThat(read(open(1))).isEqualTo("?");
    }

    @Test
    void readsALineAtAnotherHeightOnlyAsAWhole() throws IOException {
        label("0129.-");
        assertThat(draw("-1.20", 0, 0, 1).read(open(1))).isEqualTo("-1.20");
        assertThat(draw("12g", 0, TOP, 1).read(open(1))).isEqualTo("12?");
        assertThat(draw("__", 0, TOP, 1).read(open(1))).isEqualTo("??");
    }

    @Test
    void readsGlyphsThatTouchOrOverlapIfTheFieldSaysSo() throws IOException {
        label("0127.");
        assertThat(draw("1202", 3, TOP, 0).read(open(1))).isEqualTo("?");
        assertThat(read(open(0))).isEqualTo("1202");
        assertThat(draw("12V2", 3, TOP, 0).read(open(0))).isEqualTo("?");

        draw("7", 0, TOP, 0).stamp('.', 4, TOP);
        assertThat(read(open(0))).isEqualTo("7.");
    }

    @Test
    void aShapeThatCanBeReadInTwoWaysIsUnknown() throws IOException {
        Files.writeString(file, "segcom-glyphs 1\nlabel = 1\nX\nlabel = 2\nXX\n");
        dots.set(0, 3);
        assertThat(read(open(0))).isEqualTo("?");
    }

    @Test
    void splitsACollectedShapeByItsWidths() throws IOException {
        draw("120", 0, TOP, 0).collect(0);
        Files.writeString(file, Files.readString(file).replace("\nlabel =\n", "\nlabel = 120\nwidths = 3 5 5\n"));
        assertThat(draw("2001", 9, TOP, 0).read(open(0))).isEqualTo("2001");
    }

    @Test
    void collectsAGlyphInPiecesAsOneIfTheFieldHasAGap() throws IOException {
        assertThat(draw("%\"", 0, TOP, 2).collect(2)).isEqualTo(2);
        assertThat(Files.readString(file)).contains(drawing('%'), drawing('"'));
    }

    @ParameterizedTest
    @CsvSource({"0, 63, 0, 10", "0, 63, 2, 8", "3, 40, 1, 9", "9, 14, 2, 9"})
    void readsTextInAnInvertedBox(int left, int right, int top, int bottom) throws IOException {
        label("0127.");
        draw("12", 5, TOP, 1).stamp('.', 17, TOP);
        stamp('7', 20, TOP);
        for (int y = top; y <= bottom; y++) {
            dots.flip(y * WIDTH + left, y * WIDTH + right + 1);
        }
        // The last box holds only the 2.
        assertThat(read(open(1, OptionalInt.of(4)))).isEqualTo("12.7");
    }

    @Test
    void collectsInvertedGlyphsTheRightWayRound() throws IOException {
        draw("20", 5, TOP, 1).dots.flip(0, WIDTH * HEIGHT);
        assertThat(collect(1)).isEqualTo(2);
        assertThat(Files.readString(file)).contains(drawing('2'), drawing('0'));
    }

    @Test
    void doesNotTakeTheHoleOfAGlyphForInvertedText() throws IOException {
        Files.writeString(file, "segcom-glyphs 1\nlabel = 1\n" + "...\n".repeat(TOP + 1) + "XXX\n".repeat(5));
        assertThat(draw("O", 5, TOP, 1).read(open(1))).isEqualTo("?");
    }

    @Test
    void addsEachShapeOnceAndKeepsTheFileAsItWasSaved() throws IOException {
        byte[] saved = ("\uFEFFsegcom-glyphs 1\n# mine\n" + entry("°", '0').strip())
                .replace("\n", "\r\n")
                .getBytes(UTF_16LE);
        Files.write(file, saved);

        assertThat(draw("0212", 0, TOP, 1).collect(1)).isEqualTo(2);
        assertThat(draw("1270", 9, TOP, 1).collect(1)).isEqualTo(1);

        assertThat(Files.readAllBytes(file)).startsWith(saved);
        assertThat(Files.readString(file, UTF_16LE)).contains(drawing('7').replace("\n", "\r\n"));
        assertThat(read(open(1))).isEqualTo("???°");
    }

    @Test
    void keepsLabelsThatWereTypedDuringTheRun() throws IOException {
        Reader reader = open(1);
        draw("12", 0, TOP, 1).read(reader);
        label("1");
        save(reader);
        assertThat(read(open(1))).isEqualTo("1?");
        assertThat(Files.readString(file)).containsOnlyOnce(drawing('1')).containsOnlyOnce(drawing('2'));
    }

    @Test
    void boundsTheShapesThatWaitForALabelOverAllRuns() throws IOException {
        for (int run = 0; run < 2; run++) {
            Reader reader = open(1);
            for (int noise = 1; noise <= 400; noise++) {
                dots.clear();
                for (int y = 0; y < HEIGHT; y++) {
                    dots.set(y * WIDTH, (((400 * run + noise) >> y) & 1) == 1);
                }
                read(reader);
            }
            save(reader);
            assertThat(reader.notes().toString().contains("at most 500")).isEqualTo(run == 1);
        }
        assertThat(Files.readAllLines(file)).filteredOn("label ="::equals).hasSize(500);
    }

    @Test
    void aLabelMayBeEmptyOrHoldAnyCharacter() throws IOException {
        Files.writeString(file, "segcom-glyphs 1\n" + entry("\"\"", 'V') + entry("#", '1') + entry("\" =\"", '2'));
        assertThat(draw("1V2", 0, TOP, 1).read(open(1, OptionalInt.of(9)))).isEqualTo("# =");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            format = 1                                        | line 1: a glyph file must begin with
            segcom-glyphs 2                                   | line 1: 'segcom-glyphs 2' needs a newer segcom
            segcom-glyphs 1;XX                                | line 2: expected 'label = TEXT'
            segcom-glyphs 1;label = 1;label = 2;X             | line 2: this label has no shape
            segcom-glyphs 1;label = 1;XX;X                    | line 4: this row has 1 dots
            segcom-glyphs 1;label = 1;..                      | line 2: this shape, or a part of it, has no dot
            segcom-glyphs 1;label = 1;X;label = 7;.X          | line 4: the same shape is labelled '7' here and
            segcom-glyphs 1;label = 12;widths = 1 1;XXX       | line 2: this shape needs 2 widths that add up to 3
            segcom-glyphs 1;label = \uFFFDC;X                 | line 2: this is not UTF-8
            """)
    void refusesABadFileWithItsPlace(String lines, String message) throws IOException {
        Files.writeString(file, lines.replace(';', '\n'));
        assertThatThrownBy(() -> open(1))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(file + ": " + message);
    }

    private Reader open(int gap) {
        return open(gap, OptionalInt.empty());
    }

    private Reader open(int gap, OptionalInt space) {
        Field field = new Field.Dots("f", Run.of(0, WIDTH - 1), Run.of(0, HEIGHT - 1), gap, space);
        return new FieldReaderService().open(new Fields(List.of(field), Optional.of(file)));
    }

    private String read(Reader reader) {
        Frame frame = new Frame(WIDTH, HEIGHT, dots);
        Screen screen = new Screen(Glass.of(WIDTH, HEIGHT), Mirror.NONE, frame, frame, 0, 0.5, List.of());
        return Objects.requireNonNull(reader.read(screen).get("f")).text();
    }

    /** Reads the dots as a run does, and returns how many shapes that added to the file. */
    private int collect(int gap) throws IOException {
        Reader reader = open(gap);
        read(reader);
        save(reader);
        return reader.newShapes();
    }

    private void save(Reader reader) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        reader.writeGlyphs(bytes);
        Files.write(file, bytes.toByteArray());
    }

    private void label(String characters) throws IOException {
        StringBuilder text = new StringBuilder("segcom-glyphs 1\n");
        characters.chars().forEach(character -> text.append(entry(Character.toString(character), (char) character)));
        Files.writeString(file, text, UTF_8);
    }

    private static String entry(String label, char shape) {
        return "label = " + label + "\n" + drawing(shape);
    }

    private static String drawing(char character) {
        return (".".repeat(widthOf(character)) + "\n").repeat(TOP) + String.join("\n", rowsOf(character)) + "\n";
    }

    private GlyphReadingTest draw(String text, int left, int top, int spacing) {
        dots.clear();
        int x = left;
        for (int index = 0; index < text.length(); index++) {
            char character = text.charAt(index);
            if (character != ' ') {
                stamp(character, x, top);
            }
            x += spacing + (character == ' ' ? 3 : widthOf(character));
        }
        return this;
    }

    private void stamp(char character, int left, int top) {
        List<String> rows = rowsOf(character);
        for (int y = 0; y < rows.size(); y++) {
            for (int x = 0; x < widthOf(character); x++) {
                if (rows.get(y).charAt(x) == 'X') {
                    dots.set((top + y) * WIDTH + left + x);
                }
            }
        }
    }

    private static int widthOf(char character) {
        return rowsOf(character).get(0).length();
    }

    private static List<String> rowsOf(char character) {
        return Objects.requireNonNull(FONT.get(character));
    }

    private static Map<Character, List<String>> font(String sheet) {
        List<String[]> lines = sheet.lines().map(line -> line.split(" +", -1)).toList();
        Map<Character, List<String>> font = new HashMap<>();
        for (int index = 0; index < lines.get(0).length; index++) {
            int column = index;
            font.put(
                    lines.get(0)[column].charAt(0),
                    lines.stream().skip(1).map(row -> row[column]).toList());
        }
        return font;
    }
}
