package org.segcom.text;

import java.lang.Character.UnicodeScript;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Breaks text to fit the columns of a terminal. */
public final class TerminalLines {
    private static final Set<UnicodeScript> WIDE_SCRIPTS =
            Set.of(UnicodeScript.HAN, UnicodeScript.HANGUL, UnicodeScript.HIRAGANA, UnicodeScript.KATAKANA);

    private TerminalLines() {}

    /** Breaks one line into as many as it needs, after a space where it can. No character is dropped. */
    public static List<String> wrap(String line, int columns) {
        List<String> lines = new ArrayList<>();
        int start = 0;
        int used = 0;
        for (int at = 0; at < line.length(); ) {
            int c = line.codePointAt(at);
            used += width(c);
            if (used > columns && at > start) {
                int space = line.lastIndexOf(' ', at - 1);
                at = space > start ? space + 1 : at;
                lines.add(line.substring(start, at));
                start = at;
                used = 0;
            } else {
                at += Character.charCount(c);
            }
        }
        lines.add(line.substring(start));
        return lines;
    }

    /** Java has no table of East Asian widths. This comes close, and errs on the wide side. */
    private static int width(int c) {
        if (c < 0x1100 || (c >= 0xFF61 && c <= 0xFFDC)) {
            return 1;
        }
        boolean punctuationOrForm = (c >= 0x3000 && c <= 0x33FF) || (c >= 0xFF01 && c <= 0xFFE6);
        return punctuationOrForm || c >= 0x1F300 || WIDE_SCRIPTS.contains(UnicodeScript.of(c)) ? 2 : 1;
    }
}
