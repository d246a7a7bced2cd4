package org.segcom.hostkit;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.regex.Pattern;

/** Searches what is installed by the names that people know: part numbers, sizes and drivers' set-ups. */
public final class CatalogSearch {
    private CatalogSearch() {}

    /**
     * Returns the items that have every word in one of their names, whatever its case and punctuation. A word that is
     * in no name may have one in it, as {@code ST7565R} or the class of a driver does; the longest such name counts.
     */
    public static <T> List<T> find(List<T> items, Function<T, List<String>> names, List<String> words) {
        List<T> found = new ArrayList<>(items);
        for (String word : words(words)) {
            Predicate<T> hasWord = item ->
                    names.apply(item).stream().anyMatch(name -> plain(name).contains(word));
            ToIntFunction<T> longestWithin = item -> names.apply(item).stream()
                    .map(CatalogSearch::plain)
                    .filter(word::contains)
                    .mapToInt(String::length)
                    .max()
                    .orElse(0);
            int longest = items.stream().mapToInt(longestWithin).max().orElse(0);
            found.removeIf(
                    items.stream().anyMatch(hasWord)
                            ? hasWord.negate()
                            : item -> longest == 0 || longestWithin.applyAsInt(item) < longest);
        }
        return found;
    }

    /** A size is one word, however it is spelled. */
    private static List<String> words(List<String> typed) {
        String joined = String.join(" ", typed).replaceAll("(?<=\\d) ?[xX×*] ?(?=\\d)", "x");
        return Pattern.compile("\\s+")
                .splitAsStream(joined)
                .map(CatalogSearch::plain)
                .toList();
    }

    private static String plain(String text) {
        return text.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\d]", "");
    }
}
