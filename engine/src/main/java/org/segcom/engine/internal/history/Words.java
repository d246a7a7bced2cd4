package org.segcom.engine.internal.history;

import java.util.Locale;

/** Part of a text, in any letter case. It is quick on the same text over and over, as the steps of a run have. */
final class Words {
    private final String wanted;
    private String lastText = "";
    private boolean verdict;

    Words(String words) {
        wanted = words.toLowerCase(Locale.ROOT);
        verdict = wanted.isEmpty();
    }

    boolean areIn(String text) {
        if (!text.equals(lastText)) {
            lastText = text;
            verdict = text.toLowerCase(Locale.ROOT).contains(wanted);
        }
        return verdict;
    }
}
