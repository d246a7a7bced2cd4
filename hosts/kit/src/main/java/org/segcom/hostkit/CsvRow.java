package org.segcom.hostkit;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.segcom.api.picture.Reading;

/** Writes cells as RFC 4180 has them, so that a spreadsheet takes numbers for numbers and runs no text as a formula. */
final class CsvRow {
    /**
     * How a formula begins, also in full-width forms; and all of a text that a spreadsheet would turn into a date or a
     * negative number. A leading apostrophe is among them, so that a reader can always take one off.
     */
    private static final Pattern NEEDS_APOSTROPHE = Pattern.compile(
            "[\\t\\r]|\\s*+(?:[-+=@'＝＋－＠]|(?:\\d++(?:[-/]\\d++){1,2}|\\([\\d.,]++\\))\\s*+\\z)",
            Pattern.UNICODE_CHARACTER_CLASS);

    private static final Pattern NEEDS_QUOTES = Pattern.compile("[\",;\\t\\r\\n]");

    private CsvRow() {}

    /** Returns a row without its line end. */
    static String of(List<String> cells) {
        return cells.stream().map(CsvRow::cell).collect(Collectors.joining(","));
    }

    private static String cell(String text) {
        boolean marked = NEEDS_APOSTROPHE.matcher(text).lookingAt() && !isNumber(text);
        String cell = marked ? "'" + text : text;
        return NEEDS_QUOTES.matcher(cell).find() ? '"' + cell.replace("\"", "\"\"") + '"' : cell;
    }

    private static boolean isNumber(String text) {
        return new Reading(text.replaceFirst("^ +", "")).number().isPresent();
    }
}
