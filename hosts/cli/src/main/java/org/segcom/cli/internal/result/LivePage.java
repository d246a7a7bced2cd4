package org.segcom.cli.internal.result;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.segcom.api.SafeText;
import org.segcom.hostkit.TerminalSize;
import org.segcom.text.TerminalLines;

/** Lays out the live view: a title, the picture, and as many messages as there is room for. */
final class LivePage {
    private LivePage() {}

    /**
     * Returns lines that fit the terminal both ways.
     *
     * @param picture draws the picture in so many lines
     */
    static List<String> of(TerminalSize size, String title, IntFunction<String> picture, List<String> messages) {
        List<String> page = new ArrayList<>(wrap(title, size));
        // One line is always kept for the messages, so that the picture does not change its size when one comes.
        page.addAll(picture.apply(size.lines() - page.size() - 1).lines().toList());
        messages.forEach(message -> page.addAll(wrap(message, size)));
        if (page.size() <= size.lines()) {
            return page;
        }
        String more = "... " + (page.size() - size.lines() + 1) + " more lines";
        // What is left of the last line says more than the count alone.
        String start = TerminalLines.wrap(page.get(size.lines() - 1), size.columns() - more.length())
                .get(0);
        List<String> cut = new ArrayList<>(page.subList(0, size.lines() - 1));
        cut.add(TerminalLines.wrap(size.columns() > 2 * more.length() ? start + more : more, size.columns())
                .get(0));
        return cut;
    }

    private static List<String> wrap(String text, TerminalSize size) {
        return text.lines()
                .flatMap(line -> TerminalLines.wrap(SafeText.line(line), size.columns()).stream())
                .toList();
    }
}
