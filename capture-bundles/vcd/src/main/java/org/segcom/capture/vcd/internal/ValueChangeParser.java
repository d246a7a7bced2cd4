package org.segcom.capture.vcd.internal;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.segcom.api.Time;
import org.segcom.capture.kit.Edges;

/** Scans the times and value changes. All the changes at one time make one instant, reported when the next begins. */
final class ValueChangeParser {
    private static final int ONE = 1;
    private static final int UNKNOWN = 2;
    private static final int INVALID = 4;
    private static final byte[] STATES = states();
    private static final int SAFE_DIGITS = 18;

    /** sigrok-cli prints analogue samples and the bounds of frames into the dump, as lines of its own. */
    private static final Pattern SIGROK_REMARK =
            Pattern.compile("[^#$:][^:]*: -?(?:[\\d.]+|nan|inf)(?: .*)?|FRAME-(?:BEGIN|END)|META .*");

    private final TokenScanner tokens;
    private final SignalTable signals;
    private final Timescale timescale;
    private final boolean bySigrok;
    private final Edges edges;
    private final BiConsumer<Long, Long> gaps;
    private final CurrentLevels current = new CurrentLevels();
    private boolean changedBeforeFirstTime;
    private boolean cutOff;
    private boolean endedInDoubt;
    private long firstEmptyPulse;
    private long firstTime = CurrentLevels.NO_TIME;
    private long dumpedOffAt = CurrentLevels.NO_TIME;

    ValueChangeParser(TokenScanner tokens, VcdHeader header, Edges edges, BiConsumer<Long, Long> gaps) {
        this.gaps = gaps;
        this.tokens = tokens;
        this.signals = header.variables().signals();
        this.timescale = header.timescale();
        this.bySigrok = header.isBySigrok();
        this.edges = edges;
        signals.all().forEach(signal -> current.unknown |= signal.pins);
    }

    /** Scans to the end, and says where the dump was cut off if it was. */
    Optional<String> scan() throws IOException {
        FastValueChangeParser fastParser = new FastValueChangeParser(tokens, signals, timescale, current, edges);
        boolean lacksLastTime = false;
        while (!cutOff && tokens.next()) {
            // sigrok ends each dump with a time alone.
            lacksLastTime = bySigrok && tokens.isOnUnendedLine() && tokens.text[tokens.start] != '#';
            if (!bySigrok || !tokens.skipLine(SIGROK_REMARK)) {
                readWord();
            }
            if (current.time != CurrentLevels.NO_TIME && !cutOff) {
                fastParser.run();
            }
        }
        report(current.time == CurrentLevels.NO_TIME ? 0 : current.time);
        while (tokens.next()) {
            // Nothing is left, but this brings the count of lines to the end.
        }
        return cutOff || lacksLastTime
                ? Optional.of("the dump ends in the middle of line " + tokens.lastLine())
                : Optional.empty();
    }

    /** Reports the present instant without waiting for the next to begin. */
    void reportInstant() {
        if (current.time != CurrentLevels.NO_TIME) {
            report(current.time);
        }
    }

    /** After the scan: returns what was taken for granted. */
    List<String> assumptions() {
        List<String> assumptions = new ArrayList<>();
        if (firstEmptyPulse > 0) {
            assumptions.add("On line " + firstEmptyPulse
                    + " a pin changes back with no time between; such a pulse has no width and is left out.");
        }
        if (endedInDoubt) {
            assumptions.add(
                    "The last line has no end; its identifier code is taken as whole, though a longer one starts with it.");
        }
        return assumptions;
    }

    private void readWord() throws IOException {
        byte first = tokens.text[tokens.start];
        switch (first) {
            case '#' -> readTime();
            case '$' -> readKeyword();
            case 'b', 'B' -> readVector();
            case 'r', 'R', 's', 'S' -> skipRealOrText();
            default -> readScalar(STATES[first & 0xFF]);
        }
    }

    private void readScalar(int state) throws IOException {
        if (state == INVALID && bySigrok && tokens.isOnUnendedLine()) {
            cutOff = true;
            return;
        }
        if (state == INVALID) {
            throw tokens.fault(tokens.quoted() + " is not a time or a value change");
        }
        int code = tokens.start + 1;
        // The standard puts the code right after the value, but some writers leave a space.
        if (code == tokens.end && tokens.lineGoesOn() && tokens.next()) {
            code = tokens.start;
        }
        change(signalAt(code), state & ONE, state == UNKNOWN ? -1 : 0);
    }

    private void skipRealOrText() throws IOException {
        cutOff = !tokens.next();
        VcdSignal signal = cutOff ? null : signalAt(tokens.start);
        if (signal != null && signal.pins != 0) {
            rejectUnlessCutOff(tokens.quoted() + " is a logic signal, but its value here is a real number or a text");
        }
    }

    private void readTime() {
        long time = current.time;
        long next = parseTime();
        if (cutOff || next == time) {
            return;
        }
        if (next < time) {
            rejectUnlessCutOff("time runs backwards, from " + Time.format(time) + " to " + Time.format(next));
            return;
        }
        if (time != CurrentLevels.NO_TIME) {
            report(time);
        } else if (changedBeforeFirstTime && next > 0) {
            report(0);
            firstTime = 0;
        } else {
            firstTime = next;
        }
        current.time = next;
    }

    private void report(long time) {
        edges.at(time, current.levels, current.unknown);
        current.flipped = 0;
    }

    private long parseTime() {
        long ticks = 0;
        int i = tokens.start + 1;
        for (int digit; (digit = tokens.text[i] - '0') >= 0 && digit <= 9; i++) {
            ticks = 10 * ticks + digit;
        }
        int digits = i - tokens.start - 1;
        if (i == tokens.end && digits > 0 && digits <= SAFE_DIGITS && ticks <= timescale.mostTicks()) {
            return timescale.time(ticks);
        }
        String number = tokens.word().substring(1);
        if (!number.matches("-?[0-9]+(\\.[0-9]*)?([eE][-+]?[0-9]{1,2})?")) {
            if (!number.isEmpty()) {
                throw tokens.fault(tokens.quoted() + " is not a time");
            }
            rejectUnlessCutOff("# lacks its time");
            return current.time;
        }
        return timescale
                .time(new BigDecimal(number))
                .orElseThrow(() -> tokens.fault(tokens.quoted() + " is beyond the limit of " + Time.format(Time.MAX)));
    }

    private void readKeyword() throws IOException {
        if (tokens.is("$dumpoff")) {
            dumpedOffAt = current.time;
            signals.all().forEach(signal -> current.change(signal.pins, 0, signal.pins));
            return;
        }
        if (tokens.is("$dumpon")) {
            // A dump that is switched off from its start only begins later.
            if (dumpedOffAt > firstTime && current.time > dumpedOffAt) {
                gaps.accept(dumpedOffAt, current.time);
            }
            dumpedOffAt = CurrentLevels.NO_TIME;
            return;
        }
        if (tokens.is("$end") || tokens.is("$dumpvars") || tokens.is("$dumpall")) {
            return;
        }
        if (tokens.is("$var") || tokens.is("$timescale") || tokens.is("$enddefinitions")) {
            throw tokens.fault(tokens.quoted() + " comes after $enddefinitions; were two dumps joined?");
        }
        while (!cutOff && !tokens.is("$end")) {
            cutOff = !tokens.next();
        }
    }

    /** A short value is filled out with zeros, or with its first digit if that is unknown. */
    private void readVector() throws IOException {
        byte[] text = tokens.text;
        // PyMTL3 writes Python's own prefix after the b.
        int first = tokens.start + (text[tokens.start + 1] == '0' && text[tokens.start + 2] == 'b' ? 3 : 1);
        int digits = tokens.end - first;
        long ones = 0;
        long unsure = STATES[text[first] & 0xFF] == UNKNOWN ? -1 : 0;
        int seen = 0;
        for (int i = first; i < tokens.end; i++) {
            int state = STATES[text[i] & 0xFF];
            ones = ones << 1 | (state & ONE);
            unsure = unsure << 1 | (state >> 1 & 1);
            seen |= state;
        }
        if ((seen & INVALID) != 0) {
            throw tokens.fault(tokens.quoted() + " is not a binary value");
        }
        cutOff = !tokens.next();
        VcdSignal signal = cutOff ? null : signalAt(tokens.start);
        if (signal != null && (!signal.holds(ones) || (digits == 0 && signal.pins != 0))) {
            throw tokens.fault(
                    "a value of " + digits + " bits does not fit the " + signal.width + " of " + tokens.quoted());
        }
        change(signal, ones, unsure);
    }

    private void change(@Nullable VcdSignal signal, long ones, long unsure) {
        changedBeforeFirstTime = true;
        if (signal != null
                && current.change(signal.pins, signal.pinsOf(ones), signal.pinsOf(unsure))
                && firstEmptyPulse == 0) {
            firstEmptyPulse = tokens.line;
        }
    }

    /** Returns the signal whose code is the rest of the word; or null if the dump is cut off there. */
    private @Nullable VcdSignal signalAt(int start) {
        VcdSignal signal = signals.find(tokens.text, start, tokens.end);
        if (signal == null) {
            rejectUnlessCutOff(tokens.quoted() + " names no variable that the header declares");
        } else if (tokens.endsInput()) {
            endedInDoubt = signals.isStartOfAnother(signal);
        }
        return signal;
    }

    private void rejectUnlessCutOff(String cause) {
        if (!tokens.endsInput()) {
            throw tokens.fault(cause);
        }
        cutOff = true;
    }

    /** Besides Verilog's four states, these are the nine of VHDL, whose weak levels count as levels. */
    private static byte[] states() {
        byte[] states = new byte[256];
        Arrays.fill(states, (byte) INVALID);
        "0lL".chars().forEach(c -> states[c] = 0);
        "1hH".chars().forEach(c -> states[c] = ONE);
        "xXzZuUwW-".chars().forEach(c -> states[c] = UNKNOWN);
        return states;
    }
}
