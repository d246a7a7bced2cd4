package org.segcom.capture.trace.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.segcom.api.capture.CycleCapture.Comment;
import org.segcom.capture.kit.Lines;
import org.segcom.capture.kit.Text;

/** Collects the comments that may state a set-up: those that are marked so, and the heading on the first line. */
final class SetupComments {
    /** What may come before it is what may come before a step. */
    private static final Pattern MARKED = Pattern.compile(
            "(?:[\\h\\x1A\\uFEFF]|\\e\\[[\\d;]*m)*+(#!\\h*segcom-(?:setup|file)(?![^\\h]).*)",
            Pattern.CASE_INSENSITIVE | Pattern.DOTALL);

    private static final int MOST_LINES = 32;

    private final Lines lines;
    private final List<Comment> held = new ArrayList<>();
    private boolean marked;

    SetupComments(Lines lines) {
        this.lines = lines;
    }

    /** Looks at the present line, which holds no step. */
    void look() {
        String text = Text.decode(lines.bytes(), lines.start(), lines.end());
        Matcher mark = MARKED.matcher(text);
        if (mark.matches()) {
            if (held.size() == MOST_LINES) {
                throw lines.fault("a set-up may have at most " + MOST_LINES + " lines");
            }
            held.add(new Comment(lines.number(), mark.group(1).replaceAll("\\e\\[[\\d;]*m", "")));
            marked = true;
        } else if (lines.number() == 1 && text.startsWith("# ")) {
            held.add(new Comment(1, text));
        }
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
