package org.segcom.chipkit.character;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.StringTokenizer;
import java.util.stream.IntStream;
import org.segcom.api.InputException;
import org.segcom.api.SafeText;
import org.segcom.api.capture.Source;
import org.segcom.text.TextFiles;

/**
 * Reads glyphs from text. After the line {@code segcom-rom 1} come blocks: {@code codes} and some codes in hex, then
 * perhaps {@code text} and the character that each stands for, then the rows that draw those glyphs side by side in
 * {@code X} and dots. There are seven, unless a line {@code rows N} came before. A {@code #} starts a comment.
 */
final class RomFile {
    private static final String MAGIC = "segcom-rom";
    private static final String VERSION = "1";
    private static final String BLOCK = "codes";
    private static final String TEXT = "text";
    private static final String ROWS = "rows";
    private static final int USUAL_ROWS = 7;
    private static final int LIMIT_MIB = 1;

    /** Thousands of Chinese characters take more room. */
    private static final int TWO_BYTE_LIMIT_MIB = 8;

    private final Font.Shape shape;
    private final String name;
    private final Iterator<String> lines;
    private final Map<Integer, Font.Glyph> glyphs = new HashMap<>();
    private int rows = USUAL_ROWS;
    private int lineNumber;

    private RomFile(String name, String text, Font.Shape shape) {
        this.shape = shape;
        this.name = name;
        lines = text.lines().iterator();
    }

    /**
     * Returns each glyph, by code.
     *
     * @throws InputException if the text is not valid
     */
    static Map<Integer, Font.Glyph> read(Source file, Font.Shape shape) {
        int limit = shape.twoByteCodes() ? TWO_BYTE_LIMIT_MIB : LIMIT_MIB;
        return new RomFile(file.name(), TextFiles.decode(file.readAll("ROM file", limit)), shape).parse();
    }

    private Map<Integer, Font.Glyph> parse() {
        List<String> header = nextWords();
        if (header.size() != 2 || !header.get(0).equalsIgnoreCase(MAGIC)) {
            throw error("a ROM file must begin with the line '" + MAGIC + " " + VERSION + "'");
        }
        if (!header.get(1).equals(VERSION)) {
            throw error(
                    "format version " + SafeText.quote(header.get(1)) + " is not known; this segcom reads " + VERSION);
        }
        for (List<String> words = nextWords(); !words.isEmpty(); words = nextWords()) {
            if (words.get(0).equalsIgnoreCase(ROWS)) {
                rows = rowCount(words);
            } else if (words.get(0).equalsIgnoreCase(BLOCK) && words.size() > 1) {
                readBlock(words.subList(1, words.size()));
            } else {
                throw error("expected '" + BLOCK + "' and the codes of the next glyphs, but found "
                        + SafeText.quote(String.join(" ", words)) + "; a glyph has " + rows + " rows");
            }
        }
        return glyphs;
    }

    private int rowCount(List<String> words) {
        if (words.size() != 2 || !words.get(1).matches("[1-9]|1[0-6]")) {
            throw error("write '" + ROWS + "' and a number from 1 to 16");
        }
        return Integer.parseInt(words.get(1));
    }

    private void readBlock(List<String> words) {
        int blockLine = lineNumber;
        List<Integer> codes = new ArrayList<>();
        for (String word : words) {
            int code = code(word);
            if (glyphs.containsKey(code) || codes.contains(code)) {
                throw error("code " + word + " is given twice");
            }
            codes.add(code);
        }
        List<Integer> characters = codes.stream()
                .map(code -> code >= ' ' && code <= '~' ? code : Font.UNNAMED)
                .toList();
        List<String> next = nextWords();
        if (!next.isEmpty() && next.get(0).equalsIgnoreCase(TEXT)) {
            if (next.size() - 1 != codes.size()) {
                throw error("this line gives " + (next.size() - 1) + " characters, but line " + blockLine + " names "
                        + codes.size() + " codes");
            }
            characters = next.stream().skip(1).map(this::character).toList();
            next = nextWords();
        }
        List<List<Integer>> drawn = new ArrayList<>();
        for (int row = 0; row < rows; row++) {
            drawn.add(row(row == 0 ? next : nextWords(), row, codes, blockLine));
        }
        for (int index = 0; index < codes.size(); index++) {
            int column = index;
            glyphs.put(
                    codes.get(index),
                    new Font.Glyph(drawn.stream().map(row -> row.get(column)).toList(), characters.get(index)));
        }
    }

    private List<Integer> row(List<String> words, int row, List<Integer> codes, int blockLine) {
        int count = codes.size();
        if (words.isEmpty() || words.get(0).equalsIgnoreCase(BLOCK)) {
            throw error("the glyphs from line " + blockLine + " have " + row + " rows, not " + rows
                    + "; draw dark dots as X, since # starts a comment");
        }
        if (words.size() != count) {
            throw error("this row draws " + words.size() + " glyphs, but line " + blockLine + " names " + count);
        }
        return IntStream.range(0, count)
                .mapToObj(index -> dots(words.get(index), shape.widthOf(codes.get(index))))
                .toList();
    }

    private int character(String word) {
        int character = word.codePointCount(0, word.length()) == 1 ? word.codePointAt(0) : -1;
        if (word.matches("[Uu]\\+\\p{XDigit}{4,5}")) {
            character = Integer.parseInt(word.substring(2), 16);
        }
        // U+FFFD is what a file that is not in UTF-8 gives.
        if (character < 0 || Character.toString(character).matches("[\\p{C}\\p{Zl}\\p{Zp}\\uFFFD]")) {
            throw error(SafeText.quote(word) + " is not one printable character; write it in UTF-8, or like U+0020");
        }
        return character;
    }

    private int code(String word) {
        boolean isByte = word.length() == 2;
        boolean isCode = (isByte || (word.length() == 4 && shape.twoByteCodes()))
                && word.chars().allMatch(HexFormat::isHexDigit)
                && HexFormat.fromHexDigits(word) >= (isByte ? shape.firstCode() : 0x8000);
        if (!isCode) {
            throw error(SafeText.quote(word) + " is not a ROM code; write two hex digits, from "
                    + "%02X to FF".formatted(shape.firstCode())
                    + (shape.twoByteCodes() ? ", or four, from 8000 to FFFF" : ""));
        }
        return HexFormat.fromHexDigits(word);
    }

    private int dots(String word, int width) {
        int bits = 0;
        for (int index = 0; index < word.length(); index++) {
            char dot = Character.toUpperCase(word.charAt(index));
            if (word.length() != width || (dot != 'X' && dot != '.')) {
                throw error(SafeText.quote(word) + " is not a row of a glyph; write " + width
                        + " dots, each X for dark or . for clear");
            }
            bits = bits << 1 | (dot == 'X' ? 1 : 0);
        }
        return bits;
    }

    /** Returns the words of the next line that has any; none at the end of the file. */
    private List<String> nextWords() {
        List<String> words = new ArrayList<>();
        while (words.isEmpty() && lines.hasNext()) {
            lineNumber++;
            String line = lines.next();
            int comment = line.indexOf('#');
            StringTokenizer tokens = new StringTokenizer(comment < 0 ? line : line.substring(0, comment), " \t\u00A0");
            while (tokens.hasMoreTokens()) {
                words.add(tokens.nextToken());
            }
        }
        return words;
    }

    private InputException error(String cause) {
        return new InputException(name, "line " + Math.max(1, lineNumber), cause);
    }
}
