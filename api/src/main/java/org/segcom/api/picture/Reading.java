package org.segcom.api.picture;

import java.util.OptionalDouble;
import java.util.regex.Pattern;

/**
 * What a field shows.
 *
 * @param text without padding, with a line for each row and {@code ?} for each unknown glyph; for an icon, 1 or 0
 */
public record Reading(String text) {
    private static final Pattern NUMBER = Pattern.compile("[-+]?(?:\\d++\\.?+\\d*+|\\.\\d++)(?:[eE][-+]?\\d{1,2})?");

    /** Returns its value, if the text is a decimal number and nothing else. */
    public OptionalDouble number() {
        return NUMBER.matcher(text).matches() ? OptionalDouble.of(Double.parseDouble(text)) : OptionalDouble.empty();
    }
}
