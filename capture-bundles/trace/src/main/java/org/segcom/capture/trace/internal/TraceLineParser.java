package org.segcom.capture.trace.internal;

import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.segcom.api.InputException;
import org.segcom.api.Time;
import org.segcom.api.bus.Cycle;
import org.segcom.api.bus.I2cCycles;
import org.segcom.api.capture.CycleCapture;
import org.segcom.api.session.Screenshot;
import org.segcom.capture.kit.Lines;
import org.segcom.capture.kit.Text;

/** Parses one line of a trace. A line is checked whole before any of it is played, so a bad one has no effect. */
final class TraceLineParser {
    static final int MAX_BYTES = 100_000_000;

    /** Indexed by the kind of cycle. */
    private static final String[] KEYWORDS = {
        "cmd", "data", "status", "read", "reset", "", "", "select", "wait", "", "end", "", "", "screenshot", "i2c"
    };

    private static final String NIBBLE = "nibble";

    private static final String BEGAN_LATE = "#! began late";
    private static final int NONE = -1;

    /** The kind of a line that makes no cycle, but asks for something. */
    static final int QUERY = -2;

    private static final int LONGEST_TIME = 80;

    private final Lines lines;
    private final WordScanner words;
    private int kind;
    private long argument;
    private String name = "";
    private CycleCapture.Query query = CycleCapture.Query.PICTURE;
    private int address;
    private int cycle;
    private int repeat;
    private boolean nibbles;
    private boolean usesSingleDigits;
    private boolean mayBeCutOff;
    private boolean usesPrefix;

    /** The first byte of the line that is two decimal digits with no prefix, and so has two meanings; or 0. */
    private int bareDecimal;

    TraceLineParser(Lines lines) {
        this.lines = lines;
        this.words = new WordScanner(lines);
    }

    /**
     * Checks the present line, and tells whether it holds a step.
     *
     * @throws InputException if it is not valid
     */
    boolean parse() {
        mayBeCutOff = false;
        kind = NONE;
        argument = 0;
        usesPrefix = false;
        bareDecimal = 0;
        words.begin();
        if (!words.next()) {
            kind = saysBeganLate() ? Cycle.MAY_BEGIN_LATE : NONE;
            return kind != NONE;
        }
        nibbles = words.length() == NIBBLE.length() && words.isStartOf(NIBBLE);
        kind = nibbles ? keywordOfNibbles() : words.at(words.length() - 1) == '?' ? queryWord() : keyword();
        switch (kind) {
            case Cycle.RESET, Cycle.END -> requireEnd(KEYWORDS[kind]);
            case QUERY -> requireEnd("a query");
            case Cycle.I2C -> {
                address = i2cAddress();
                countBytes();
            }
            case Cycle.SELECT -> argument = selects();
            case Cycle.WAIT -> argument = duration();
            case Cycle.SCREENSHOT -> name = screenshotName();
            default -> countBytes();
        }
        return true;
    }

    /** Returns the kind of cycle that the line makes. */
    int kind() {
        return kind;
    }

    boolean hasKeyword() {
        return kind != NONE;
    }

    /** Returns the mask of a select, the duration of a wait, or the number of accesses. */
    long argument() {
        return argument;
    }

    CycleCapture.Query query() {
        return query;
    }

    /** Returns the address of an I2C transfer. */
    int address() {
        return address;
    }

    /** Returns the name of a screenshot. */
    String name() {
        return name;
    }

    /** Returns a value of the line that is hex here, but would be decimal in the C that it seems to be pasted from. */
    Optional<String> decimalLookalike() {
        return bareDecimal != 0 && (usesPrefix || words.sawBrace())
                ? Optional.of(Integer.toHexString(bareDecimal))
                : Optional.empty();
    }

    /** After a fault: tells whether the end of the input, coming in the middle of a word, explains it. */
    boolean mayBeCutOff() {
        return mayBeCutOff;
    }

    /** After such a fault: drops the broken word, and tells whether there are bytes before it to play. */
    boolean keepWholeBytes() {
        words.dropRest();
        backToFirstValue();
        return argument > 0;
    }

    /** Moves to the next value of an access line. */
    boolean nextValue() {
        int plain = nibbles ? -1 : words.nextPlainByte();
        if (plain >= 0) {
            takeByte(plain, words.length() > 2);
            repeat = 1;
            return true;
        }
        if (!words.next()) {
            return false;
        }
        parseValue();
        return true;
    }

    int cycle() {
        return cycle;
    }

    int repeat() {
        return repeat;
    }

    private boolean saysBeganLate() {
        int length = lines.end() - lines.start();
        return length >= BEGAN_LATE.length()
                && length < 2 * BEGAN_LATE.length()
                && Text.decode(lines.bytes(), lines.start(), lines.end())
                        .strip()
                        .equalsIgnoreCase(BEGAN_LATE);
    }

    private int keyword() {
        boolean begun = words.isStartOf(NIBBLE);
        for (int candidate = 0; candidate < KEYWORDS.length; candidate++) {
            if (words.isStartOf(KEYWORDS[candidate])) {
                if (words.length() == KEYWORDS[candidate].length()) {
                    return candidate;
                }
                begun = true;
            }
        }
        throw fault(
                begun || Stream.of(CycleCapture.Query.values()).anyMatch(each -> words.isStartOf(word(each))),
                words.quoted()
                        + " is not a step; each line starts with cmd, data, status, read, select, wait or reset, or"
                        + " with i2c, screenshot, nibble or end");
    }

    private int queryWord() {
        query = Stream.of(CycleCapture.Query.values())
                .filter(each -> words.isStartOf(word(each)))
                .findFirst()
                .orElseThrow(() -> lines.fault(words.quoted() + " is not a query; there are "
                        + Stream.of(CycleCapture.Query.values())
                                .map(TraceLineParser::word)
                                .collect(Collectors.joining(" "))));
        return QUERY;
    }

    private static String word(CycleCapture.Query query) {
        return query.name().toLowerCase(Locale.ROOT) + "?";
    }

    private void requireEnd(String step) {
        if (words.next()) {
            throw lines.fault(step + " takes nothing after it, but here is " + words.quoted());
        }
    }

    private int i2cAddress() {
        boolean any = words.next();
        int first = words.at(0) == '0' && words.at(1) == 'x' ? 2 : 0;
        if (words.length() != first + 2 || hexDigit(first) < 0 || hexDigit(first + 1) < 0) {
            throw fault(
                    words.length() < first + 2,
                    (any ? words.quoted() + " is not an address; " : "")
                            + "i2c needs the 7-bit address as two hex digits, as in 'i2c 3C 00 AF'");
        }
        int value = hexDigit(first) << 4 | hexDigit(first + 1);
        if (value > I2cCycles.HIGHEST_ADDRESS) {
            throw lines.fault(words.quoted()
                    + " is not a 7-bit address; if it includes the R/W bit, write %02X".formatted(value >> 1));
        }
        return value;
    }

    private int keywordOfNibbles() {
        boolean any = words.next();
        int access = any ? keyword() : NONE;
        if (!any || access > Cycle.READ) {
            throw fault(!any, "nibble needs cmd, data, status or read after it, as in 'nibble cmd 3'");
        }
        return access;
    }

    private int selects() {
        int mask = 0;
        while (words.next()) {
            int select = words.at(0) - '0';
            if (words.length() != 1 || select < 1 || select > Cycle.MAX_SELECTS) {
                throw lines.fault(
                        words.quoted() + " is not a chip to select; they count from 1 to " + Cycle.MAX_SELECTS);
            }
            mask |= 1 << (select - 1);
        }
        if (mask == 0) {
            throw fault(true, "select needs the number of a chip, as in 'select 1 2'");
        }
        return mask;
    }

    private long duration() {
        StringBuilder text = new StringBuilder();
        while (text.length() < LONGEST_TIME && words.next()) {
            text.append(text.isEmpty() ? "" : " ").append(words.text());
        }
        long duration;
        try {
            // In a legacy encoding, µ cannot be decoded, and no other prefix lies beyond ASCII.
            duration = Time.parse(text.toString().replaceAll("\uFFFD+s", "us"));
        } catch (IllegalArgumentException notTime) {
            throw fault(
                    text.length() < LONGEST_TIME && text.toString().matches("[\\d.]* ?[numNUM]?"),
                    Text.quote(text.toString()) + " is not a time to wait; write a number and ns, us, ms or s, up to "
                            + Time.format(Time.MAX));
        }
        if (duration < 0) {
            throw lines.fault("time cannot run backwards, but the wait is " + Text.quote(text.toString()));
        }
        return duration;
    }

    private String screenshotName() {
        if (!words.next()) {
            throw fault(true, "screenshot needs a name, as in 'screenshot main-menu'");
        }
        words.extendToBlank();
        String text = words.text();
        Screenshot.problemWithName(text).ifPresent(cause -> {
            throw lines.fault(cause);
        });
        if (words.next()) {
            throw lines.fault(
                    "the name of a screenshot is one word, as in main-menu, but here is also " + words.quoted());
        }
        return text;
    }

    private void countBytes() {
        while (nextValue()) {
            argument += repeat;
            if (argument > MAX_BYTES) {
                throw lines.fault("the line stands for more bytes than the limit of " + MAX_BYTES);
            }
        }
        if (argument == 0 && kind != Cycle.I2C) {
            throw fault(true, KEYWORDS[kind] + " needs at least one byte in hex" + (isRead() ? ", or ??" : ""));
        }
        backToFirstValue();
    }

    private void backToFirstValue() {
        words.rewind();
        words.next();
        if (nibbles || kind == Cycle.I2C) {
            words.next();
        }
    }

    private void parseValue() {
        int at;
        if (words.at(0) == '?' && words.at(1) == '?') {
            if (!isRead()) {
                throw lines.fault("?? stands for any value that is read, so it cannot be written");
            }
            cycle = Cycle.of(kind, Cycle.CURRENT_SELECTS, 0);
            at = 2;
        } else {
            at = nibbles ? parseNibble() : parseByte();
        }
        cycle = nibbles ? Cycle.nibble(cycle) : cycle;
        if (at < words.length() && words.at(at) != '*') {
            throw notByte(false);
        }
        repeat = at == words.length() ? 1 : parseRepeat(at + 1);
    }

    /** Returns where the byte ends in the word. */
    private int parseByte() {
        int first = words.at(0) == '0' && words.at(1) == 'x' ? 2 : 0;
        int high = hexDigit(first);
        int low = hexDigit(first + 1);
        if (high < 0) {
            throw notByte(words.length() == first || (words.length() == 1 && words.at(0) == '?'));
        }
        if (low < 0) {
            if (!usesSingleDigits && words.length() == first + 1 && isLastOfFile()) {
                throw notByte(true);
            }
            usesSingleDigits = true;
        }
        takeByte(low < 0 ? high : high << 4 | low, first > 0);
        return first + (low < 0 ? 1 : 2);
    }

    private void takeByte(int value, boolean prefixed) {
        usesPrefix |= prefixed;
        if (bareDecimal == 0 && !prefixed && value >= 0x10 && value <= 0x99 && (value & 0xF) <= 9) {
            bareDecimal = value;
        }
        cycle = Cycle.of(kind, Cycle.CURRENT_SELECTS, value) | (isRead() ? Cycle.EXPECTED : 0);
    }

    /** Returns where the nibble ends in the word. Two digits are refused, since either might be meant. */
    private int parseNibble() {
        int first = words.at(0) == '0' && words.at(1) == 'x' ? 2 : 0;
        if (hexDigit(first) < 0 || hexDigit(first + 1) >= 0) {
            throw lines.fault(words.quoted() + " is not a nibble; write one hex digit, for D7 to D4");
        }
        cycle = Cycle.of(kind, Cycle.CURRENT_SELECTS, hexDigit(first) << 4) | (isRead() ? Cycle.EXPECTED : 0);
        return first + 1;
    }

    private int parseRepeat(int from) {
        long count = 0;
        for (int i = from; i < words.length() && count >= 0 && count <= MAX_BYTES; i++) {
            int digit = words.at(i) - '0';
            count = digit >= 0 && digit <= 9 ? 10 * count + digit : -1;
        }
        if (count < 1 || count > MAX_BYTES) {
            throw fault(
                    from == words.length(),
                    "the repeat count in " + words.quoted() + " must be a decimal number from 1 to " + MAX_BYTES);
        }
        return (int) count;
    }

    private int hexDigit(int index) {
        int c = words.at(index);
        return c < 0x80 ? Character.digit(c, 16) : -1;
    }

    private boolean isRead() {
        return kind == Cycle.STATUS || kind == Cycle.READ;
    }

    /** A single line with no end was typed, not cut off. */
    private boolean isLastOfFile() {
        return words.endsInput() && lines.number() > 1;
    }

    private InputException notByte(boolean incomplete) {
        return fault(incomplete, words.quoted() + " is not a byte; write hex from 00 to FF, such as AE, 0xAE or 00*61");
    }

    private InputException fault(boolean incomplete, String cause) {
        mayBeCutOff = incomplete && isLastOfFile();
        return lines.fault(cause);
    }
}
