package org.segcom.hostkit;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import org.segcom.api.InputException;

/** The spellings that a host's own options have in common with those of a session. */
public final class OptionValues {
    private OptionValues() {}

    /**
     * Reads a decimal number with a point or a comma, which a unit may follow. Returns NaN if the text is no such
     * thing.
     *
     * @param unit a regular expression in lower case
     */
    public static double number(String text, String unit) {
        Matcher number = Pattern.compile("([-+]?(?:\\d+(?:[.,]\\d*)?|\\.\\d+)(?:e[-+]?\\d+)?)\\s*(?:" + unit + ")?")
                .matcher(text.strip().toLowerCase(Locale.ROOT));
        return number.matches() ? Double.parseDouble(number.group(1).replace(',', '.')) : Double.NaN;
    }

    /** Reads a rate from 1 Hz to 1000 MHz, such as {@code 18kHz}, {@code 18k} or {@code 18000}. */
    public static OptionalDouble hertz(String text) {
        return DoubleStream.of(rate(text))
                .filter(hertz -> hertz >= 1 && hertz <= 1e9)
                .findFirst();
    }

    /** Reads any rate in hertz, or returns NaN. */
    static double rate(String text) {
        return DoubleStream.of(number(text, "hz"), number(text, "k(?:hz)?") * 1e3, number(text, "m(?:hz)?") * 1e6)
                .filter(hertz -> !Double.isNaN(hertz))
                .findFirst()
                .orElse(Double.NaN);
    }

    /** Reads {@code yes} or {@code no}, or what a spreadsheet writes for them. */
    public static Optional<Boolean> yesOrNo(String text) {
        return Optional.of(text.strip())
                .filter(word -> word.matches("(?i)yes|true|1|no|false|0"))
                .map(word -> word.matches("(?i)yes|true|1"));
    }

    /** Returns the path that a text names, or throws an {@link InputException}. */
    public static Path path(String text) {
        if (text.isEmpty()) {
            throw new InputException("a file name is empty");
        }
        try {
            return Path.of(text);
        } catch (InvalidPathException e) {
            throw new InputException(text + ": not a usable file name: " + e.getReason(), e);
        }
    }

    /** Writes a wiring as {@link OptionName#MAP} takes it. */
    public static String mapText(Map<String, String> map) {
        StringJoiner text = new StringJoiner(",");
        map.forEach((pin, channel) -> text.add(pin + "=" + channel));
        return text.toString();
    }
}
