package org.segcom.cli.internal.syntax;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.segcom.api.InputException;
import org.segcom.api.Time;
import org.segcom.api.picture.Mask;
import org.segcom.hostkit.OptionValues;

/**
 * Reads the values of the options that only the command line has. Each method throws an {@link InputException} that
 * says what to type instead.
 */
public final class ArgumentValues {
    private static final int HIGHEST_PORT = 65_535;

    /** Where a load stops. Each limit that does not apply is {@link Long#MAX_VALUE}. */
    public record Until(long time, long line, long step) {
        public static final Until END = new Until(Long.MAX_VALUE, Long.MAX_VALUE, Long.MAX_VALUE);
    }

    private ArgumentValues() {}

    /** Reads a rate such as {@code 4MHz} or {@code 400k}, and returns its period in picoseconds. */
    public static long period(String text) {
        double hertz = OptionValues.hertz(text)
                .orElseThrow(
                        () -> Option.SPEED.rejects(text, "write a rate from 1Hz to 1000MHz, such as 400kHz or 4MHz"));
        return Math.round(Time.S / hertz);
    }

    /** Reads a time such as {@code 2.5ms}, a line such as {@code 40} or {@code line 40}, or {@code step:1,234}. */
    public static Until until(String text) {
        Matcher line =
                Pattern.compile("(?i)(?:line[ :=]?|l)?0*([1-9]\\d{0,17})").matcher(text.strip());
        if (line.matches()) {
            return new Until(Long.MAX_VALUE, Long.parseLong(line.group(1)), Long.MAX_VALUE);
        }
        Matcher step = Pattern.compile("(?i)step[ :=]?(\\d{1,18}|\\d{1,3}(?:,\\d{3}){1,5})")
                .matcher(text.strip());
        if (step.matches()) {
            return new Until(
                    Long.MAX_VALUE, Long.MAX_VALUE, Long.parseLong(step.group(1).replace(",", "")));
        }
        try {
            return new Until(Time.parse(text), Long.MAX_VALUE, Long.MAX_VALUE);
        } catch (IllegalArgumentException e) {
            throw Option.UNTIL.rejects(
                    text, e.getMessage() + ", or the number of a line from 1, or a step as step:297");
        }
    }

    /** Reads rectangles. One text may hold several, with spaces or semicolons between them, as a list's cell must. */
    public static Mask mask(List<String> texts) {
        Mask mask = Mask.NONE;
        for (String text : texts) {
            for (String rectangle : text.strip().replaceAll("\\s*,\\s*", ",").split("[\\s;]+", -1)) {
                if (!rectangle.matches("(\\d{1,9},){3}\\d{1,9}")) {
                    throw Option.IGNORE.rejects(text, "write X,Y,W,H in dots, counting from 0,0 at the top left");
                }
                int[] numbers = Stream.of(rectangle.split(",", -1))
                        .mapToInt(Integer::parseInt)
                        .toArray();
                mask = mask.and(numbers[0], numbers[1], numbers[2], numbers[3]);
            }
        }
        return mask;
    }

    public static int port(String text) {
        if (!text.matches("\\d{1,5}") || Integer.parseInt(text) > HIGHEST_PORT) {
            throw Option.PORT.rejects(text, "write a number from 0 to " + HIGHEST_PORT);
        }
        return Integer.parseInt(text);
    }
}
