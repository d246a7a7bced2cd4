package org.segcom.hostkit;

import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The room on the process's standard output, in characters. */
public record TerminalSize(int columns, int lines) {
    /** The size of a file or a pipe. */
    public static final TerminalSize UNLIMITED = new TerminalSize(Integer.MAX_VALUE, Integer.MAX_VALUE);

    /** What a terminal is taken to be if it does not tell. */
    public static final TerminalSize USUAL = new TerminalSize(80, 24);

    private static final String NUMBER = "0*[1-9]\\d{0,8}";

    /** Returns the size that {@code COLUMNS} and {@code LINES} give, and this one's where they give none. */
    public TerminalSize orEnvironment() {
        return new TerminalSize(
                number(System.getenv("COLUMNS")).orElse(columns),
                number(System.getenv("LINES")).orElse(lines));
    }

    /**
     * Asks the terminal on standard output for its size, which {@code COLUMNS} and {@code LINES} can only lower. Java
     * has no call for that, so this runs {@code stty}, and takes some milliseconds.
     *
     * @return empty if it is no terminal, or does not tell
     */
    public static Optional<TerminalSize> measure() {
        try {
            // stty looks at its input, and ours may be a pipe.
            Process stty = new ProcessBuilder("/bin/sh", "-c", "exec stty size <&1 >&2")
                    .redirectOutput(Redirect.INHERIT)
                    .start();
            String answer = new String(stty.getErrorStream().readAllBytes(), StandardCharsets.US_ASCII);
            Matcher size = Pattern.compile("(" + NUMBER + ") (" + NUMBER + ")").matcher(answer.strip());
            if (!size.matches()) {
                return Optional.empty();
            }
            TerminalSize most = UNLIMITED.orEnvironment();
            return Optional.of(new TerminalSize(
                    Math.min(most.columns, Integer.parseInt(size.group(2))),
                    Math.min(most.lines, Integer.parseInt(size.group(1)))));
        } catch (IOException notUnix) {
            return Optional.empty();
        }
    }

    private static OptionalInt number(@Nullable String text) {
        return text != null && text.matches(NUMBER) ? OptionalInt.of(Integer.parseInt(text)) : OptionalInt.empty();
    }
}
