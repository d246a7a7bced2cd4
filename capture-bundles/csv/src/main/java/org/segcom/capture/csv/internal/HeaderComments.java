package org.segcom.capture.csv.internal;

import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.segcom.api.InputException;
import org.segcom.capture.kit.SampleClock;
import org.segcom.capture.kit.Text;

/** What the comments and titles above a table say about it. */
final class HeaderComments {
    private static final Pattern RATE = Pattern.compile(
            "\\bsampl(?:e|ing)[ _]?rate(?: ?[\\[(]hz[\\])])?[\\s\":=,;]{1,8}(\\d[\\d.,]*(?:e[-+]?\\d+)? ?[a-z/]*)",
            Pattern.CASE_INSENSITIVE);
    private static final Pattern CHANNELS = Pattern.compile("channels \\(\\d+/\\d+\\): (.*)", Pattern.CASE_INSENSITIVE);
    private static final Pattern SAMPLES = Pattern.compile("#samples: (\\d{1,18})\\b", Pattern.CASE_INSENSITIVE);

    private SampleClock clock = SampleClock.UNKNOWN;
    private List<String> channels = List.of();
    private long samples;
    private boolean bySigrok;
    private boolean packed;

    void read(String name, long line, String text) {
        String lower = text.toLowerCase(Locale.ROOT);
        bySigrok |= lower.contains("libsigrok");
        packed |= lower.contains("logic analyzer raw data");
        Matcher found = RATE.matcher(text);
        if (found.find()) {
            String rate = found.group(1).replaceFirst(",+ ?$", "");
            clock = SampleClock.parse(rate)
                    .orElseThrow(() -> new InputException(
                            name, "line " + line, Text.quote(rate) + " is not a sample rate, such as 24 MHz"));
        }
        if (found.usePattern(CHANNELS).find(0)) {
            channels = Pattern.compile("[,;\t]")
                    .splitAsStream(found.group(1).replace("\"", ""))
                    .map(String::strip)
                    .filter(channel -> !channel.isEmpty())
                    .toList();
        }
        if (found.usePattern(SAMPLES).find(0)) {
            samples = Long.parseLong(found.group(1));
        }
    }

    SampleClock clock() {
        return clock;
    }

    /** Returns the names that sigrok lists, for a table that only calls its columns {@code logic}. */
    List<String> channels() {
        return channels;
    }

    /** Returns the number of samples that WaveForms announces, or 0. */
    long samples() {
        return samples;
    }

    boolean isBySigrok() {
        return bySigrok;
    }

    /** Tells whether this is the raw data of WaveForms, which has all pins in one decimal number. */
    boolean isPacked() {
        return packed;
    }
}
