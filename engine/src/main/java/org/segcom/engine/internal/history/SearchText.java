package org.segcom.engine.internal.history;

import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.segcom.api.InputException;
import org.segcom.api.bus.Cycle;

/**
 * What a search asks for: steps in sequence, words in the meaning of the last step, or both.
 *
 * @param words in lower case
 */
record SearchText(List<Term> terms, String words) {
    static final int ANY = -1;

    /** As many bytes as one line of a saved trace can stand for. */
    private static final int MOST_STEPS = 1 << 20;

    private static final List<String> KINDS = List.of("cmd", "data", "status", "read");

    /** The place and the selects with which a row of the workbench's list begins. */
    private static final Pattern PLACE =
            Pattern.compile("^(?:line \\d+|-?[\\d.]+ ?[nuµμm]?s) (?:[\\d+]+ )?(?=cmd|data|status|read|reset)");

    /** The length with which a row ends, and a trace's comments. */
    private static final Pattern TAIL = Pattern.compile("(?<=\\S) ?(?:× ?\\d|#|//|/\\*).*");

    private static final String END_OF_WORD = "(?:[ ,;{}\\[\\]…]+|$)";
    private static final Pattern KEYWORD = Pattern.compile("(nibble )?(cmd|data|status|read):?" + END_OF_WORD);
    private static final Pattern BYTES =
            Pattern.compile("[{\\[ ]*(0x|\\$|\\\\x)?(\\p{XDigit}+|\\?\\??)(h)?(?: ?\\* ?([1-9]\\d{0,17}))?(?:"
                    + END_OF_WORD + "|(?=\\\\x))");

    /**
     * Like steps in a row.
     *
     * @param kinds the mask of the {@link Cycle} kinds that they may have
     * @param value their byte, or {@link #ANY}
     */
    record Term(int kinds, int value, int count) {
        boolean accepts(int cycle) {
            return (kinds >> Cycle.kind(cycle) & 1) != 0 && (value == ANY || value == Cycle.value(cycle));
        }
    }

    /**
     * Returns the ways to read a text, likeliest first. There are two for a word of hex letters, such as {@code fade}.
     *
     * @param parametersAsData true if {@code cmd 36 C8} can mean a command and then data
     * @throws InputException if it stands for too many bytes
     */
    static List<SearchText> readings(String typed, boolean parametersAsData) {
        String text = typed.toLowerCase(Locale.ROOT).replaceAll("(?U)\\s+", " ").strip();
        if (text.matches("\".+\"")) {
            return List.of(ofWords(text.substring(1, text.length() - 1)));
        }
        text = TAIL.matcher(PLACE.matcher(text.replaceFirst("^# ?(?=.)", "")).replaceFirst(""))
                .replaceFirst("");
        SearchText bytes = parse(text, parametersAsData);
        if (bytes.terms.isEmpty()) {
            return List.of(ofWords(text.replaceFirst("^reset (?=rst|reset)", "")));
        }
        // Such as "DC-DC on", "be ready" and "16 bits": only whole bytes are bytes beyond doubt.
        boolean mayBeWords = !bytes.words.isEmpty() || text.matches("[a-f]{4,}");
        return mayBeWords ? List.of(ofWords(text), bytes) : List.of(bytes);
    }

    /** Returns how many steps the terms cover. */
    int steps() {
        return terms.stream().mapToInt(Term::count).sum();
    }

    private static SearchText ofWords(String words) {
        return new SearchText(List.of(), words);
    }

    private static SearchText parse(String text, boolean parametersAsData) {
        List<Term> terms = new ArrayList<>();
        int kinds = (1 << KINDS.size()) - 1;
        boolean named = false;
        boolean nibbles = false;
        long steps = 0;
        int at = 0;
        while (true) {
            Matcher keyword = KEYWORD.matcher(text).region(at, text.length());
            boolean hasKeyword = keyword.lookingAt();
            Matcher bytes = BYTES.matcher(text).region(hasKeyword ? keyword.end() : at, text.length());
            if (hasKeyword) {
                named = true;
                nibbles = keyword.group(1) != null;
                kinds = 1 << KINDS.indexOf(keyword.group(2));
            }
            List<Integer> values = bytes.lookingAt() ? values(bytes, named, nibbles) : List.of();
            if (values.isEmpty()) {
                return new SearchText(terms, text.substring(at));
            }
            long count = bytes.group(4) == null ? 1 : Long.parseLong(bytes.group(4));
            steps += Math.min(count, MOST_STEPS + 1) * values.size();
            if (steps > MOST_STEPS) {
                throw new InputException("A search can be for at most " + MOST_STEPS + " bytes in a row");
            }
            for (int index = 0; index < count * values.size(); index++) {
                add(terms, kinds, values.get(index % values.size()));
                kinds |= parametersAsData && kinds == 1 << Cycle.COMMAND ? 1 << Cycle.WRITE : 0;
            }
            at = bytes.end();
        }
    }

    /** Returns the bytes of a word, or none if it is no whole number of them, as {@code 3} or {@code add} is not. */
    private static List<Integer> values(Matcher word, boolean named, boolean nibbles) {
        String digits = word.group(2);
        if (digits.startsWith("?")) {
            return List.of(ANY);
        }
        boolean marked = word.group(1) != null || word.group(3) != null;
        if (digits.length() == 1 && (named || marked)) {
            int digit = Integer.parseInt(digits, 16);
            return List.of(nibbles ? Cycle.value(Cycle.nibble(digit << 4)) : digit);
        }
        // Assemblers want a digit first, as in 0AFh.
        String whole = marked && digits.matches("0..") ? digits.substring(1) : digits;
        return whole.length() % 2 != 0
                ? List.of()
                : IntStream.range(0, whole.length() / 2)
                        .mapToObj(index -> HexFormat.fromHexDigits(whole, 2 * index, 2 * index + 2))
                        .toList();
    }

    private static void add(List<Term> terms, int kinds, int value) {
        Term last = terms.isEmpty() ? null : terms.get(terms.size() - 1);
        if (last != null && last.kinds == kinds && last.value == value) {
            terms.set(terms.size() - 1, new Term(kinds, value, last.count + 1));
        } else {
            terms.add(new Term(kinds, value, 1));
        }
    }
}
