package org.segcom.transport.pcf8574.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.segcom.api.bus.FourBitMode;

/**
 * Finds the wiring that a driver was written for, from what it writes to the ports. E is the port that falls while all
 * others hold still. Every assignment of the other ports is tried, and judged by whether the nibbles then come in pairs, begin with
 * a start-up, and spell text.
 */
final class PortWiringSearch {
    /** The head start, in bits of evidence, of the usual wiring and of those with the data lines in a row. */
    private static final double USUAL_BITS = 8;

    private static final double IN_ORDER_BITS = 4;
    private static final double REVERSED_BITS = 2;
    private static final double WIDTH_COMMAND_BITS = 4;
    /** Text in another script, or glyphs, may look a little more like ASCII under a wrong wiring, but not plainly so. */
    private static final double SOME_TEXT_BITS = 3.5;

    private static final double PLAIN_TEXT_BITS = 10;
    private static final int FEWEST_LETTERS = 8;
    private static final double FAULT_BITS = -4;
    private static final int FEWEST_STROBES = 4;
    private static final int MOST_WRITES_A_STROBE = 14;

    /** A wiring, its evidence, and how many data bytes it finds. */
    record ScoredWiring(PortWiring wiring, double bits, int dataBytes) {}

    private final int[] writes;
    private final FourBitMode mode;
    private ScoredWiring best;

    PortWiringSearch(int[] writes, FourBitMode mode) {
        this.writes = writes;
        this.mode = mode;
        best = score(PortWiring.USUAL);
    }

    ScoredWiring best() {
        for (int enable = 0; enable < Byte.SIZE; enable++) {
            if (isStrobe(enable)) {
                tryControlPorts(enable, strobes(enable));
            }
        }
        return best;
    }

    ScoredWiring score(PortWiring wiring) {
        return score(wiring, strobes(wiring.enable()));
    }

    /** Tells whether a port is strobed as often as a display's E. Another device's bytes do that only now and then. */
    boolean hasBusyStrobe() {
        return IntStream.range(0, Byte.SIZE)
                .anyMatch(port -> isStrobe(port) && strobes(port).length * MOST_WRITES_A_STROBE >= writes.length);
    }

    private boolean isStrobe(int port) {
        int falls = strobes(port).length;
        long alone = IntStream.range(1, writes.length)
                .filter(index -> writes[index - 1] == (writes[index] | 1 << port) && falls(index, port))
                .count();
        return falls >= FEWEST_STROBES && alone >= 0.75 * falls;
    }

    /** Returns the levels of the ports just before each fall of one. */
    private int[] strobes(int port) {
        return IntStream.range(1, writes.length)
                .filter(index -> falls(index, port))
                .map(index -> writes[index - 1])
                .toArray();
    }

    private boolean falls(int index, int port) {
        return PortWiring.isHigh(writes[index - 1] & ~writes[index], port);
    }

    private void tryControlPorts(int enable, int[] strobes) {
        for (int a0 = 0; a0 < Byte.SIZE; a0++) {
            for (int rw = PortWiring.ABSENT; rw < Byte.SIZE; rw++) {
                if (a0 != enable && rw != enable && rw != a0) {
                    tryDataPorts(new PortWiring(a0, rw, enable, List.of(), PortWiring.ABSENT, true), strobes);
                }
            }
        }
    }

    private void tryDataPorts(PortWiring wiring, int[] strobes) {
        if (wiring.data().size() == PortWiring.USUAL.data().size()) {
            ScoredWiring score = score(wiring, strobes);
            best = score.bits() > best.bits() ? score : best;
            return;
        }
        for (int port = 0; port < Byte.SIZE; port++) {
            if (port != wiring.a0()
                    && port != wiring.rw()
                    && port != wiring.enable()
                    && !wiring.data().contains(port)) {
                List<Integer> data = new ArrayList<>(wiring.data());
                data.add(port);
                tryDataPorts(
                        new PortWiring(wiring.a0(), wiring.rw(), wiring.enable(), data, PortWiring.ABSENT, true),
                        strobes);
            }
        }
    }

    private ScoredWiring score(PortWiring wiring, int[] strobes) {
        double bits = prior(wiring) + FAULT_BITS * changesOfSparePorts(wiring, strobes);
        int[] nibbles = new int[strobes.length];
        int count = 0;
        IntStream.Builder data = IntStream.builder();
        boolean beforeData = true;
        boolean inData = false;
        boolean firstRun = true;
        for (int index = 0; index <= strobes.length; index++) {
            boolean atEnd = index == strobes.length;
            if (!atEnd && PortWiring.isHigh(strobes[index], wiring.rw())) {
                // For a read, the host has to leave the data ports high.
                bits += wiring.nibble(strobes[index]) == 0xF ? 0 : FAULT_BITS;
                continue;
            }
            if (count > 0 && (atEnd || PortWiring.isHigh(strobes[index], wiring.a0()) != inData)) {
                // A start-up has single nibbles, and the capture may begin or end in mid-byte.
                bits += count % 2 == 0 || firstRun || atEnd ? 0 : FAULT_BITS;
                int[] run = bytes(nibbles, atEnd || (inData && !firstRun) ? 0 : count % 2, count);
                if (inData) {
                    Arrays.stream(run).forEach(data);
                    beforeData &= run.length == 0;
                } else if (beforeData) {
                    bits += startUpBits(run);
                }
                firstRun = false;
                count = 0;
            }
            if (!atEnd) {
                inData = PortWiring.isHigh(strobes[index], wiring.a0());
                nibbles[count++] = wiring.nibble(strobes[index]);
            }
        }
        int[] text = data.build().toArray();
        return new ScoredWiring(wiring, bits + textBits(text), text.length);
    }

    /** What the display does not use is a backlight or nothing, and so hardly ever changes. */
    private static int changesOfSparePorts(PortWiring wiring, int[] strobes) {
        int used = wiring.ports(0xF) | 1 << wiring.a0() | (wiring.rw() == PortWiring.ABSENT ? 0 : 1 << wiring.rw());
        int changes = 0;
        for (int index = 1; index < strobes.length; index++) {
            changes += Integer.bitCount((strobes[index] ^ strobes[index - 1]) & ~used);
        }
        return changes;
    }

    private static int[] bytes(int[] nibbles, int from, int to) {
        return IntStream.range(0, (to - from) / 2)
                .map(index -> nibbles[from + 2 * index] << 4 | nibbles[from + 2 * index + 1])
                .toArray();
    }

    private double startUpBits(int[] commands) {
        return Arrays.stream(commands)
                .limit(4)
                .filter(mode::selectsWidth)
                .mapToDouble(command -> mode.isOnAfter(false, command) ? 2 * WIDTH_COMMAND_BITS : WIDTH_COMMAND_BITS)
                .sum();
    }

    private static double textBits(int[] data) {
        long beyondAscii = Arrays.stream(data).filter(value -> value >= 0x7F).count();
        long letters = Arrays.stream(data)
                .filter(value -> value == ' ' || (value < 0x7F && Character.isLetterOrDigit(value)))
                .count();
        boolean plain = letters >= FEWEST_LETTERS && letters >= 6 * beyondAscii;
        return SOME_TEXT_BITS * (letters - beyondAscii) / (data.length + 4) + (plain ? PLAIN_TEXT_BITS : 0);
    }

    /** Boards keep the data lines side by side, and RW next to A0. */
    private static double prior(PortWiring wiring) {
        if (wiring.equals(PortWiring.USUAL)) {
            return USUAL_BITS;
        }
        List<Integer> data = wiring.data();
        int step = data.get(1) - data.get(0);
        boolean inRow = Math.abs(step) == 1 && data.get(2) == data.get(1) + step && data.get(3) == data.get(2) + step;
        double ofRw = wiring.rw() == PortWiring.ABSENT ? 0 : 1.0 / Math.abs(wiring.rw() - wiring.a0());
        return ofRw + (inRow ? (step > 0 ? IN_ORDER_BITS : REVERSED_BITS) : 0);
    }
}
