package org.segcom.capture.vcd.internal;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.segcom.api.bus.Resolution;
import org.segcom.capture.kit.SampleClock;
import org.segcom.capture.kit.Text;

/** Reads the declarations, up to and including {@code $enddefinitions}. */
final class VcdHeader {
    private static final int MOST_WORDS = 64;
    private static final Pattern ACQUISITION = Pattern.compile(
            "(?:acquisition with \\S+ (?:channels|probes) at|sample ?rate ?[:=]?) (\\S+(?: [kmg]?hz)?)",
            Pattern.CASE_INSENSITIVE);

    private final TokenScanner tokens;
    private final VariableDeclarations variables;
    private Timescale timescale = Timescale.UNKNOWN;
    private SampleClock clock = SampleClock.UNKNOWN;
    private boolean bySigrok;

    VcdHeader(TokenScanner tokens) throws IOException {
        this.tokens = tokens;
        this.variables = new VariableDeclarations(tokens);
        do {
            advance();
        } while (tokens.text[tokens.start] != '$');
        while (!tokens.is("$enddefinitions")) {
            readDeclaration();
            advance();
        }
        if (variables.channels().isEmpty()) {
            throw tokens.fault("the dump declares no logic signal");
        }
    }

    VariableDeclarations variables() {
        return variables;
    }

    Timescale timescale() {
        return timescale;
    }

    boolean isBySigrok() {
        return bySigrok;
    }

    boolean isTimed() {
        return !timescale.equals(Timescale.UNKNOWN);
    }

    /** A dump is exact unless it says that it was sampled. */
    Resolution resolution() {
        if (!isTimed()) {
            return Resolution.UNTIMED;
        }
        Resolution sampled = clock.resolution();
        return sampled.timed()
                ? new Resolution(true, Math.max(sampled.period(), timescale.picoseconds()))
                : Resolution.EXACT;
    }

    private void readDeclaration() throws IOException {
        if (tokens.is("$var")) {
            readVariable();
        } else if (tokens.is("$scope")) {
            List<String> words = wordsToEnd("$scope");
            variables.enterScope(words.isEmpty() ? "" : String.join(" ", words.subList(1, words.size())));
        } else if (tokens.is("$upscope")) {
            wordsToEnd("$upscope");
            variables.leaveScope();
        } else if (tokens.is("$timescale")) {
            String text = String.join(" ", wordsToEnd("$timescale"));
            timescale = Timescale.parse(text)
                    .orElseThrow(() -> tokens.fault(Text.quote(text) + " is not a timescale, such as 10 ns"));
        } else if (tokens.text[tokens.start] != '$') {
            throw tokens.fault(tokens.quoted() + " is not a declaration, and $enddefinitions has not come yet");
        } else {
            readRemark();
        }
    }

    private void readVariable() throws IOException {
        advance();
        String type = tokens.word();
        if (type.equalsIgnoreCase("port")) {
            throw tokens.fault(
                    "this is an extended VCD, from $dumpports, which is not read; dump a plain one with $dumpvars");
        }
        advance();
        String width = tokens.word();
        if (width.length() > 9 || !width.chars().allMatch(c -> c >= '0' && c <= '9')) {
            throw tokens.fault(tokens.quoted() + " is not the width of a variable");
        }
        advance();
        tokens.requireShort();
        byte[] code = Arrays.copyOfRange(tokens.text, tokens.start, tokens.end);
        List<String> reference = wordsToEnd("$var");
        if (reference.isEmpty()) {
            throw tokens.fault("$var needs a type, a width, a code and a name");
        }
        variables.declare(type, Integer.parseInt(width), code, String.join(" ", reference));
    }

    /** Passes over a comment, a date or a keyword of some writer's own, but notes a sample rate in it. */
    private void readRemark() throws IOException {
        StringBuilder text = new StringBuilder();
        for (; !tokens.is("$end"); advance()) {
            if (text.length() < TokenScanner.MAX_LENGTH && tokens.end - tokens.start < TokenScanner.MAX_LENGTH) {
                text.append(tokens.word()).append(' ');
            }
        }
        bySigrok |= text.indexOf("$version libsigrok ") == 0;
        Matcher rate = ACQUISITION.matcher(text);
        if (rate.find()) {
            clock = SampleClock.parse(rate.group(1)).orElse(clock);
        }
    }

    private List<String> wordsToEnd(String keyword) throws IOException {
        List<String> words = new ArrayList<>();
        for (advance(); !tokens.is("$end"); advance()) {
            if (words.size() == MOST_WORDS || tokens.is("$var") || tokens.is("$scope") || tokens.is("$upscope")) {
                throw tokens.fault("the " + keyword + " before this lacks its $end");
            }
            words.add(tokens.word());
        }
        return words;
    }

    private void advance() throws IOException {
        if (!tokens.next()) {
            throw tokens.faultAtEnd("the dump ends before $enddefinitions, so it holds no changes");
        }
    }
}
