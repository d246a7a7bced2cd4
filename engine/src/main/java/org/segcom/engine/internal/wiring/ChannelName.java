package org.segcom.engine.internal.wiring;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The pin names that a channel's name can be read as. */
final class ChannelName {
    private static final Pattern SEPARATORS = Pattern.compile("[^\\p{L}\\p{N}]+");
    private static final Pattern DISPLAY_PREFIX = Pattern.compile("g?lcd|lcm|disp(?:lay)?|oled|tft|panel");
    private static final Pattern DISPLAY_TAG = Pattern.compile(
            "(?:" + DISPLAY_PREFIX + ")?(?:\\d|[a-dlr]|left|right|top|bottom|main|sub)?(?:" + DISPLAY_PREFIX + ")?");

    /** A word as a pin's name and a tag, with or without an active-low mark. */
    private static final List<Pattern> PIN_WORDS = Stream.of(
                    "(.+)(\\d)[nb]?", "n(.+)(\\d)", "(..+)([ab])n?", "(.+)()", "n(.+)()", "(..+)()n")
            .map(Pattern::compile)
            .toList();

    private static final Pattern GLUED_PREFIX = Pattern.compile("(g?lcd|lcm|display|disp|oled|tft|spi|i2c|pin)(.+)");
    private static final Pattern NUMBERED = Pattern.compile("(cs|ss|ce)[a-z]|(e|[a-z]{2,})\\d");
    private static final Set<String> SUFFIXES =
            Set.of("n", "b", "l", "x", "bar", "pin", "pad", "o", "out", "i", "in", "io", "lcd");

    private static final int SUFFIX_COST = 1;
    private static final int MARK_COST = 2;
    private static final int PREFIX_COST = 4;
    private static final int REMARK_COST = 16;

    /**
     * One way to read the name.
     *
     * @param key letters and digits in lower case
     * @param prefix what was left off the front
     * @param cost how far the reading strays from the name as written
     */
    record Reading(String key, String prefix, int cost) {
        boolean namesADisplay() {
            return ChannelName.namesADisplay(prefix);
        }
    }

    private ChannelName() {}

    /** Returns only the letters and digits of a name, in lower case. */
    static String key(String name) {
        return String.join("", words(name));
    }

    /**
     * Returns every pin name that a name hints at, as {@code cs} for {@code cs_flash}, {@code CS2} or {@code csa_n}.
     */
    static Set<String> stems(String name) {
        Set<String> stems = new HashSet<>(words(name));
        readings(name).forEach(reading -> stems.add(reading.key()));
        for (String stem : Set.copyOf(stems)) {
            Matcher numbered = NUMBERED.matcher(stem);
            if (numbered.matches()) {
                stems.add(Objects.requireNonNullElse(numbered.group(1), numbered.group(2)));
            }
        }
        return stems;
    }

    /**
     * Returns what a name has besides a pin's, which tells one device's lines from another's: the 2 of CS2, the a
     * of csa_n, the oled of OLED_DC. Empty if it does not hold the pin's name.
     */
    static Optional<String> tag(String name, List<String> keys) {
        List<String> words = new ArrayList<>(words(name.replaceFirst("(?<=.)\\(.*", "")));
        words.remove("n");
        for (int index = words.size() - 1; index >= 0; index--) {
            for (Pattern form : PIN_WORDS) {
                Matcher word = form.matcher(words.get(index));
                if (word.matches() && keys.contains(word.group(1))) {
                    words.set(index, word.group(2));
                    return Optional.of(String.join("", words));
                }
            }
        }
        return Optional.empty();
    }

    static boolean namesADisplay(String text) {
        return DISPLAY_PREFIX.matcher(text).find();
    }

    /** Tells whether a {@link #tag} is one that people give to one of several displays. */
    static boolean tagsADisplay(String tag) {
        return DISPLAY_TAG.matcher(tag).matches();
    }

    static List<Reading> readings(String name) {
        List<Reading> readings = new ArrayList<>();
        // In "SCK (D13)" the remark says where the probe was, and in "D13 (SCK)" what it is.
        int remark = name.indexOf('(');
        if (remark > 0) {
            read(words(name.substring(0, remark)), 0, readings);
            read(words(name.substring(remark)), REMARK_COST, readings);
        } else {
            read(words(name), 0, readings);
        }
        return readings;
    }

    private static void read(List<String> words, int cost, List<Reading> readings) {
        for (int first = 0; first < words.size(); first++) {
            String prefix = String.join("", words.subList(0, first));
            int startCost = cost + (first > 0 ? PREFIX_COST : 0);
            for (int end = words.size(); end > first; end--) {
                String key = String.join("", words.subList(first, end));
                int keyCost = startCost + (words.size() - end) * SUFFIX_COST;
                withMarks(key, prefix, keyCost, readings);
                if (end - first == 2 && words.get(end - 1).matches("n.")) {
                    // In D/nC and R/nW the mark belongs to the second letter.
                    withMarks(
                            words.get(first) + words.get(end - 1).substring(1), prefix, keyCost + MARK_COST, readings);
                }
                Matcher glued = GLUED_PREFIX.matcher(key);
                if (first == 0 && glued.matches()) {
                    withMarks(glued.group(2), glued.group(1), keyCost + PREFIX_COST, readings);
                }
                if (!SUFFIXES.contains(words.get(end - 1))) {
                    break;
                }
            }
        }
    }

    /** Adds a key, and the same without an active-low mark that is written as part of it: nRST, CSn, CSB, WRX. */
    private static void withMarks(String key, String prefix, int cost, List<Reading> readings) {
        readings.add(new Reading(key, prefix, cost));
        if (key.length() > 1 && key.charAt(0) == 'n') {
            readings.add(new Reading(key.substring(1), prefix, cost + MARK_COST));
        }
        if (key.length() > 2 && "nbx".indexOf(key.charAt(key.length() - 1)) >= 0) {
            readings.add(new Reading(key.substring(0, key.length() - 1), prefix, cost + MARK_COST));
        }
    }

    private static List<String> words(String name) {
        return SEPARATORS
                .splitAsStream(name.toLowerCase(Locale.ROOT))
                .filter(word -> !word.isEmpty())
                .toList();
    }
}
