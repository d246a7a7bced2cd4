package org.segcom.capture.vcd.internal;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.segcom.api.capture.Channel;
import org.segcom.capture.kit.ChannelList;
import org.segcom.capture.kit.Text;

/** Turns the scopes and variables of a header into channels, one for each bit. */
final class VariableDeclarations {
    static final int MAX_CHANNELS = 100_000;
    static final int MAX_SCOPE_DEPTH = 256;

    private static final int MAX_TEXT = 16_000_000;
    private static final Set<String> NOT_LOGIC =
            Set.of("real", "realtime", "shortreal", "real_parameter", "string", "event", "parameter");
    private static final Pattern RANGE = Pattern.compile("\\[ ?(-?\\d{1,9}) ?(?:: ?(-?\\d{1,9}) ?)?]");

    private record Bit(VcdSignal signal, int index) {}

    private record DeclaredVariable(String path, int signal) {}

    private final TokenScanner tokens;
    private final SignalTable signals = new SignalTable();
    private final ChannelList channels = new ChannelList();
    private final List<Bit> bits = new ArrayList<>();
    private final Set<DeclaredVariable> declared = new HashSet<>();
    private final StringBuilder scope = new StringBuilder();
    private final Deque<Integer> outerScopes = new ArrayDeque<>();
    private int nextNumber;
    private long textSize;

    VariableDeclarations(TokenScanner tokens) {
        this.tokens = tokens;
    }

    void enterScope(String name) {
        if (outerScopes.size() == MAX_SCOPE_DEPTH) {
            throw tokens.fault("scopes are nested deeper than the limit of " + MAX_SCOPE_DEPTH);
        }
        outerScopes.push(scope.length());
        if (!name.isEmpty()) {
            scope.append(name).append('.');
        }
    }

    void leaveScope() {
        scope.setLength(outerScopes.isEmpty() ? 0 : outerScopes.pop());
    }

    /** Declares a variable, whose reference is a name with or without a bit index or a range. */
    void declare(String type, int width, byte[] code, String reference) {
        VcdSignal signal = signals.find(code, 0, code.length);
        if (signal == null) {
            charge(code.length, signals.all().size());
            signal = new VcdSignal(code, width, nextNumber);
            nextNumber += Math.min(width, VcdSignal.MAX_WIDTH);
            signals.add(signal);
        }
        if (NOT_LOGIC.contains(type.toLowerCase(Locale.ROOT)) || width == 0 || width > VcdSignal.MAX_WIDTH) {
            return;
        }
        if (signal.width != width) {
            throw tokens.fault(
                    Text.quote(reference) + " has " + width + " bits, but its code already stands for " + signal.width);
        }
        addBits(signal, reference.startsWith("\\") ? reference.substring(1) : reference);
    }

    SignalTable signals() {
        return signals;
    }

    List<Channel> channels() {
        return channels.toList();
    }

    /** Tells the signals which pins they serve, given the pins of each channel. */
    void select(int[] pins) {
        for (int channel = 0; channel < pins.length; channel++) {
            if (pins[channel] != 0) {
                bits.get(channel).signal().serve(bits.get(channel).index(), pins[channel]);
            }
        }
    }

    private void addBits(VcdSignal signal, String reference) {
        String name = reference.replace(" [", "[");
        int left = signal.width - 1;
        int right = 0;
        boolean indexed = signal.width > 1;
        int open = name.lastIndexOf('[');
        Matcher range = RANGE.matcher(name);
        if (open > 0 && range.region(open, name.length()).matches()) {
            int first = Integer.parseInt(range.group(1));
            int last = range.group(2) == null ? first : Integer.parseInt(range.group(2));
            if (Math.abs(first - last) + 1 == signal.width) {
                name = name.substring(0, open);
                left = first;
                right = last;
                // Some writers give every wire a range; [0:0] does not make it a part of a bus.
                indexed |= range.group(2) == null || first != 0;
            }
        }
        for (int bit = signal.width - 1; bit >= 0; bit--) {
            addChannel(indexed ? name + "[" + (left >= right ? right + bit : right - bit) + "]" : name, signal, bit);
        }
    }

    private void addChannel(String name, VcdSignal signal, int bit) {
        String path = scope + name;
        charge(path.length() + name.length(), channels.size());
        if (declared.add(new DeclaredVariable(path, signal.number + bit))) {
            channels.add(name, path, signal.number + bit);
            bits.add(new Bit(signal, bit));
        }
    }

    private void charge(int characters, int countSoFar) {
        textSize += characters;
        if (countSoFar == MAX_CHANNELS || textSize > MAX_TEXT) {
            throw tokens.fault("the dump has more than the limit of " + MAX_CHANNELS + " channels, or of " + MAX_TEXT
                    + " characters in their names; dump only the scope that holds the display's pins");
        }
    }
}
