package org.segcom.capture.kit;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Locale;
import org.segcom.api.SafeText;
import org.segcom.text.TextFiles;

/** Text that came from a file, in whatever encoding its writer chose. */
public final class Text {
    /** Enough bytes for more characters than a quotation shows. */
    private static final int MAX_QUOTED_BYTES = 164;

    private Text() {}

    /** Decodes a part of a file; see {@link TextFiles#decode}. */
    public static String decode(byte[] bytes, int start, int end) {
        return TextFiles.decode(Arrays.copyOfRange(bytes, start, end));
    }

    /** Returns bytes as one lower-case character each, for a search for signatures. */
    public static String folded(byte[] bytes) {
        return new String(bytes, StandardCharsets.ISO_8859_1).toLowerCase(Locale.ROOT);
    }

    /** Quotes text for a message; see {@link SafeText#quote}. */
    public static String quote(String text) {
        return SafeText.quote(text);
    }

    public static String quote(byte[] bytes, int start, int end) {
        return quote(decode(bytes, start, Math.min(end, start + MAX_QUOTED_BYTES)));
    }
}
