package org.segcom.api;

/**
 * Makes text from a user or a file safe to show. A character that could command a terminal, that hides or reorders
 * text, or that XML forbids becomes its JSON escape, so the result is also valid inside a JSON string.
 */
public final class SafeText {
    private static final int LONGEST_QUOTE = 40;

    private SafeText() {}

    /** Escapes text of several lines. Line feeds and tabs stay. */
    public static String lines(String text) {
        return escape(text, "\n\t");
    }

    /** Escapes text that must stay on one line. */
    public static String line(String text) {
        return escape(text, "");
    }

    /** Quotes text for a message: escaped, on one line, and cut short after 40 characters. */
    public static String quote(String text) {
        boolean fits = text.codePointCount(0, text.length()) <= LONGEST_QUOTE;
        return "'" + line(fits ? text : text.substring(0, text.offsetByCodePoints(0, LONGEST_QUOTE)) + "...") + "'";
    }

    /**
     * Quotes a word of a command, if it needs that. Double quotes work in every shell, cmd.exe too, so single ones are
     * used only where a POSIX shell would change the word without them.
     */
    public static String shellWord(String word) {
        if (word.matches("[\\w./,=:+@-]+")) {
            return word;
        }
        if (System.getProperty("os.name", "").startsWith("Windows")) {
            // Backslashes are special only before a quote, and cmd.exe expands %NAME% even within quotes.
            return '"'
                    + word.replaceAll("(\\\\+)(?=[\"%]|$)", "$1$1")
                            .replace("\"", "\"\"")
                            .replace("%", "\"^%\"")
                    + '"';
        }
        return word.matches("[^!$`\"\\\\]*") ? '"' + word + '"' : "'" + word.replace("'", "'\\''") + "'";
    }

    private static String escape(String text, String kept) {
        StringBuilder safe = new StringBuilder(text.length());
        for (int at = 0; at < text.length(); ) {
            int c = text.codePointAt(at);
            at += Character.charCount(c);
            if (isPrintable(c) || kept.indexOf(c) >= 0) {
                safe.appendCodePoint(c);
            } else {
                for (char half : Character.toChars(c)) {
                    safe.append(String.format("\\u%04x", (int) half));
                }
            }
        }
        return safe.toString();
    }

    private static boolean isPrintable(int c) {
        return switch (Character.getType(c)) {
            case Character.CONTROL,
                    Character.FORMAT,
                    Character.LINE_SEPARATOR,
                    Character.PARAGRAPH_SEPARATOR,
                    Character.SURROGATE -> false;
            default -> c != 0xFFFE && c != 0xFFFF;
        };
    }
}
