package org.segcom.capture.trace.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.segcom.api.capture.CycleCapture.Comment;
import org.segcom.api.capture.CycleCapture.PinLevel;
import org.segcom.capture.kit.Lines;
import org.segcom.capture.kit.Text;

/**
 * Reads the comments that are marked as meant for segcom. It collects those that may state a set-up, which includes the
 * heading on the first line.
 */
final class MarkedComments {
    private static final Pattern COLOUR_CODE = Pattern.compile("\\e\\[[\\d;]*+m");
    private static final Pattern MARKED = Pattern.compile(
            "[\\h\\x1A\\uFEFF]*+(#!\\h*segcom-(setup|file|pin)(?![^\\h])(.*))",
            Pattern.CASE_INSENSITIVE | Pattern.DOTALL);

    private static final Pattern PIN = Pattern.compile("(?i)\\h+(\\H+)\\h+(low|high|0|1)\\h*(?:#.*)?");
    private static final int MOST_LINES = 32;

    private final Lines lines;
    private final List<Comment> held = new ArrayList<>();
    private boolean marked;

    MarkedComments(Lines lines) {
        this.lines = lines;
    }

    /** Looks at the present line, which holds no step, and returns the level of a pin if it states one. */
    Optional<PinLevel> look() {
        if (lines.number() > 1 && !mayHaveMark()) {
            return Optional.empty();
        }
        String text = COLOUR_CODE
                .matcher(Text.decode(lines.bytes(), lines.start(), lines.end()))
                .replaceAll("");
        Matcher mark = MARKED.matcher(text);
        if (mark.matches() && mark.group(2).equalsIgnoreCase("pin")) {
            return Optional.of(pinLevel(mark.group(3)));
        }
        if (mark.matches()) {
            if (held.size() == MOST_LINES) {
                throw lines.fault("a set-up may have at most " + MOST_LINES + " lines");
            }
            held.add(new Comment(lines.number(), mark.group(1)));
            marked = true;
        } else if (lines.number() == 1 && text.startsWith("# ")) {
            held.add(new Comment(1, text));
        }
        return Optional.empty();
    }

    /** Spares decoding each ordinary comment. */
    private boolean mayHaveMark() {
        int at = lines.start();
        while (at < lines.end() && lines.bytes()[at] != '#') {
            at++;
        }
        return at + 1 < lines.end() && lines.bytes()[at + 1] == '!';
    }

    private PinLevel pinLevel(String text) {
        Matcher words = PIN.matcher(text);
        if (!words.matches()) {
            throw lines.fault("segcom-pin needs a pin and its level, as in '#! segcom-pin VDD low'");
        }
        return new PinLevel(words.group(1), words.group(2).matches("(?i)high|1"));
    }

    boolean isEmpty() {
        return held.isEmpty();
    }

    /** Tells whether any line so far has had the mark. */
    boolean sawMark() {
        return marked;
    }

    List<Comment> take() {
        List<Comment> taken = List.copyOf(held);
        held.clear();
        return taken;
    }
}
