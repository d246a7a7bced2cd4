package org.segcom.engine.internal.history;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** Parts of a text, in their order and any letter case. It is quick on the same text over and over, as the steps of a run have. */
final class Words {
    private final List<String> wanted;
    private String lastText = "";
    private boolean verdict;

    Words(String... parts) {
        wanted = Stream.of(parts).map(part -> part.toLowerCase(Locale.ROOT)).toList();
        verdict = matches(lastText);
    }

    boolean areIn(String text) {
        if (!text.equals(lastText)) {
            lastText = text;
            verdict = matches(text.toLowerCase(Locale.ROOT));
        }
        return verdict;
    }

    private boolean matches(String text) {
        int from = 0;
        for (String part : wanted) {
            int start = text.indexOf(part, from);
            if (start < 0) {
                return false;
            }
            from = start + part.length();
        }
        return true;
    }
}
