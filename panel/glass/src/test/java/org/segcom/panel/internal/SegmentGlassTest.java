package org.segcom.panel.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.segcom.api.InputException;
import org.segcom.api.capture.Source;
import org.segcom.api.panel.Box;
import org.segcom.api.panel.Dot;
import org.segcom.api.panel.Drive;
import org.segcom.api.panel.LcdModule;
import org.segcom.api.panel.ModuleFiles;
import org.segcom.api.panel.Outline;
import org.segcom.api.panel.Outline.Point;
import org.segcom.api.panel.Shape;

/** Digits and shapes, from the lines of a module file to the text that they show. */
class SegmentGlassTest {
    private static final String SEVEN = "a b c d e f g dp 0/0-7";

    private final ModuleFiles files = new TextModuleFiles();

    /** The bytes are the usual codes, with segment a in bit 0 and the point in bit 7. */
    @ParameterizedTest
    @CsvSource({
        "3F 06 5B 4F 66 6D 7D 07 7F 6F, 0123456789",
        "7C 27 67, 679",
        "00 40 86 00 80, ' -1.  .'",
        "79 50 50 00 3F 38 00 76 06 00 76 30 00 38 5C, Err 0L H1 HI Lo",
        "77 39 5E 71 73 3E 63, ACdFPU°",
        "01 49 7E 37 C9, ?????."
    })
    void readsSevenSegments(String bytes, String text) {
        int count = bytes.split(" ", 0).length;

        assertThat(text("digit = d, count " + count + ", " + SEVEN + ", next 1/0", bytes))
                .containsExactly(text);
    }

    @ParameterizedTest
    @CsvSource({
        "a b c d e f, 0", "a b c d e f k l, 0", "a b d e g1 g2, 2", "g1 g2, -", "g1, ?", "b c e f h k, M",
        "b c e f l n, W", "e f g1 k n, K", "h k l n, X", "g1 g2 j m, +", "a j m dp, T.", "a j, ?"
    })
    void readsFourteenSegments(String lit, String text) {
        Set<String> names = Set.of(("d." + lit.replace(" ", " d.")).split(" ", 0));

        assertThat(read("digit = d, a b c d e f g1 g2 h j k l m n dp 0/0-14")
                        .glass()
                        .artwork()
                        .text(shape -> names.contains(shape.name())))
                .containsExactly(text);
    }

    @Test
    void takesAnyPairsSharedElectrodesAndPointsOnEitherSide() {
        String glass = """
                digit = half, b+c 2/7, colon 0/5
                digit = odd, a 1/3, b 0/0, c 2/1, d 1/0, e 0/6, f 2/2, g 1/7, dp-left 0/1
                """;

        assertThat(text(glass, "23 08 86")).containsExactly("1:.7");
    }

    @Test
    void aRowMayRunBackwardsAlongEitherKindOfLine() {
        assertThat(text("digit = d, count 2, g f e d c b a dp 0-7/1, next 0/-1", "02 02 00 02 03 01 02 02"))
                .containsExactly("5.1");
        assertThat(text("digit = d, count 2, dp-left c b a d e g f 2-3/0-3, next -2/0", "07 0C 0E 00"))
                .containsExactly("7.4");
    }

    @Test
    void readsByPositionAndNotByTheOrderOfTheFile() {
        String glass = """
                digit = low, at 0 30, a b c d e f g 0/0-6
                digit = far, at 60 0, a b c d e f g 1/0-6
                digit = small, at 14 9, size 5 x 9, a b c d e f g 2/0-6
                digit = first, at 0 0, size 10 x 18, a b c d e f g 3/0-6
                """;

        assertThat(text(glass, "66 4F 5B 06")).containsExactly("12 3", "4");
    }

    @Test
    void givesEachDigitAColumnBelowTheMatrixAndWrapsAtItsWidth() {
        LcdModule module =
                read("size = 2 x 3\ndigit = d, count 2, b c 4/0-1, next 1/0\nshape = s, 9/0, path M0 0h1v1z");

        assertThat(module.glass().artwork().allShapes())
                .map(Shape::dot)
                .containsExactly(new Dot(0, 3), new Dot(0, 4), new Dot(1, 3), new Dot(1, 4), new Dot(0, 5));
        assertThat(module.glass().height()).isEqualTo(6);
        assertThat(module.description()).isEqualTo("2 x 3 dots, 2 digits, 1 shape on a");
    }

    @ParameterizedTest
    @CsvSource({"''", "'size = 5 x 9\nbond = seg 20-24 of chip 2\ncharacter = 5 x 8\nicon-row = top'"})
    void writesAFileThatReadsBackTheSame(String matrix) {
        LcdModule module = read(matrix + """

                chip = b
                digit = Ω, count 3, at -0.1 .2, size 3.3 x 7, pitch 4.1, slant -5.5, a+d b - c 2:3-4/2:1-0, next 2/0
                digit = last, g1 h dp-left 0/0-2
                shape = m, 1/0, evenodd, path "M0,0 h1 v1 z"   # milli
                shape = M, 1/1, path m1e1 0a1 1 0 011 1
                """);

        assertThat(files.read(Source.of("written", files.write(module)))).isEqualTo(module);
    }

    /** The areas are those of plane geometry. They are negative where the path runs anticlockwise. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            M1,2 5,2 5,5 z                            | 6       | 1 2 4 3
            m1 2 4 0 0 3-4 0Z                         | 12      | 1 2 4 3
            M.5.5H2.5e0V+25E-1h-2v-1                  | 4       | .5 .5 2 2
            M1 1h2v2z l-1 0v-1z m5 0h1v1z             | 3       | 0 0 7 3
            M0 0Q2-4 4 0                              | 5.333   | 0 -2 4 2
            M0 0q1-2 2 0t2 0V2H0                      | 8       | 0 -1 4 3
            M0 0C0-4 4-4 4 0                          | 9.6     | 0 -3 4 3
            M0 0c0-4 4-4 4 0s4 4 4 0V5H0              | 40      | 0 -3 8 8
            M0 0A2 2 0 0 1 4 0                        | 6.283   | 0 -2 4 2
            M0 0a.1.1 0 004 0                         | -6.283  | 0 0 4 2
            M0 0h2a2 2 0 1 0-2 2z                     | -9.425  | -2 -2 4 4
            M0 0h2a2 2 0 0 1-2 2z                     | 3.142   | 0 0 2 2
            M0 0a3 1 90 0 1 0 6 3,1,90,0,1,0,-6       | 9.425   | -1 0 2 6
            M0 0a0 5 0 0 1 2 0v2                      | 2       | 0 0 2 2
            """)
    void readsTheWholeGrammarOfPaths(String path, double area, String bounds) {
        Outline outline = read("shape = s, 0/0, path " + path)
                .glass()
                .artwork()
                .shapes()
                .get(0)
                .outline();
        Box box = outline.bounds();

        assertThat(outline.polygons().stream()
                        .mapToDouble(SegmentGlassTest::area)
                        .sum())
                .isCloseTo(area, within(Math.abs(area) / 100));
        assertThat(new double[] {box.left(), box.top(), box.width(), box.height()})
                .containsExactly(
                        List.of(bounds.split(" ", 0)).stream()
                                .mapToDouble(Double::parseDouble)
                                .toArray(),
                        within(0.01));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            shape = s, 0/0, path L1 1            | the path needs M or m at its character 1, not 'L1 1'
            shape = s, 0/0, path M0 0 L1         | the path needs a number at its end
            shape = s, 0/0, path M0 0 h1 x2      | needs one of the commands MLHVCSQTAZ at its character 9, not 'x2'
            shape = s, 0/0, path M0 0 h1 v1 z 3  | needs one of the commands
            shape = s, 0/0, path M0 0 h,1 v1     | needs a number at its character 7
            shape = s, 0/0, path M0 0a1 1 0 2 0  | needs an arc's flag, 0 or 1, at its character 12
            shape = s, 0/0, path M0 0 h1e999     | beyond the limit of 100000
            shape = s, 0/0, path M0 0 h5 h2      | the path encloses nothing
            shape = s, 0/0-1, path M0 0h1v1z     | '0/0-1' is 2 pairs of SEG and COM, for 1 name
            shape = s, 2:0/0, path M0 0h1v1z     | the chip must be 1, not '2'
            shape = s, 0/0                       | write it like 'shape = battery
            shape = a.b, 0/0, path M0 0h1v1z     | no space or full stop, not 'a.b'
            shape = d, 0/0, path M0 0h1v1z       | the name 'd' is also used on line 3
            shape = s, 9/1, path M0 0h1v1z       | 's' is wired to 9/1, and so is 'd' on line 3
            digit = a b c 0/0-2                  | a name comes first
            digit = e                            | the digit has no segment
            digit = e, a x 0/0-1                 | a digit has no segment 'x'; the segments are a b c
            digit = e, a b 0/0-2                 | is 3 pairs of SEG and COM, for 2 names
            digit = e, a 0/0, a 0/1              | segment a is given twice
            digit = e, a 0/0, b 0/0              | 0/0 is given twice
            digit = e, g h 0/0-1                 | is g1 and g2
            digit = e, a 0/0, count 2            | a row needs 'next SEG/COM'
            digit = e, a 0/0, count 2, next -1/0 | after 'next', the segment line of e2 must be from 0 to 1023
            digit = e, a b 0-1/0, count 2, next 1/0 | 'e2' is wired to 1/0, and so is 'e1' on line 4
            digit = e, a 0/0, size 0 x 5         | a digit's width must be from 0.1 to 100000, not '0'
            digit = e, a 0/0, at 5               | cannot read 'at 5'
            digit = e, a 0/0, count 256, next 1/0 | more than the limit of 256 digits
            bond = x 0                           | 'bond' is for a dot matrix
            """)
    void refusesWithLineAndCause(String line, String cause) {
        assertThatThrownBy(() -> read("digit = d, b c 9/0-1\n" + line))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("glass.module", "line 4", cause);
    }

    @Test
    void refusesAShapeOnTheLinesOfTheMatrixAndTooManyCurves() {
        String curves = IntStream.range(0, 2)
                .mapToObj(n -> "shape = s" + n + ", " + n + "/0, path M0 0q1 1 2 0" + "t1 0-1 0".repeat(3000))
                .collect(Collectors.joining("\n"));

        assertThatThrownBy(() -> read("size = 4 x 4\nshape = s, 3/3, path M0 0h1v1z"))
                .hasMessageContaining("and so is a dot of the matrix");
        assertThatThrownBy(() -> read(curves)).hasMessageContainingAll("line 4", "limit of 100000 corners");
    }

    private static double area(List<Point> polygon) {
        double twice = 0;
        for (int corner = 0; corner < polygon.size(); corner++) {
            Point one = polygon.get(corner);
            Point next = polygon.get((corner + 1) % polygon.size());
            twice += one.x() * next.y() - next.x() * one.y();
        }
        return twice / 2;
    }

    /** Each byte is the commons of one segment line, with COM0 in bit 0. */
    private List<String> text(String glass, String bytes) {
        String[] columns = bytes.split(" ", 0);
        Drive.Builder drive = Drive.builder(columns.length, Byte.SIZE, Drive.Mode.ON);
        for (int dot = 0; dot < columns.length * Byte.SIZE; dot++) {
            int column = dot / Byte.SIZE;
            int bit = dot % Byte.SIZE;
            drive.dot(column, bit, (Integer.parseInt(columns[column], 16) >> bit & 1) == 1, column, bit);
        }
        return new BondedPanel().characters(read(glass), List.of(drive.build()));
    }

    private LcdModule read(String lines) {
        return files.read(Source.of("glass.module", "format = 1\nchip = a\n" + lines));
    }
}
