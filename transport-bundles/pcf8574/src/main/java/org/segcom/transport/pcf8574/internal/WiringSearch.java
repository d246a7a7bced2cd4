package org.segcom.transport.pcf8574.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.segcom.api.bus.FourBitMode;

/**
 * Finds the wiring that a driver was written for, from what it writes to the ports. E is the port that falls while all
 * others hold still. The rest are dealt in every way, and judged by whether the nibbles then come in pairs, begin with
 * a start-up, and spell text.
 */
final class WiringSearch {
    /** The evidence, in bits, that it takes to prefer any wiring to a likelier one. */
    private static final double USUAL_BITS = 8;

    private static final double IN_ORDER_BITS = 4;
    private static final double REVERSED_BITS = 2;
    private static final double WIDTH_COMMAND_BITS = 4;
    private static final double TEXT_BITS = 2;
    private static final double FAULT_BITS = -4;
    private static final int FEWEST_STROBES = 4;

    /** A wiring, what speaks for it, and how many data bytes it finds. */
    record Fit(PortWiring wiring, double bits, int dataBytes) {}

    private final int[] writes;
    private final FourBitMode mode;
    private Fit best;

    WiringSearch(int[] writes, FourBitMode mode) {
        this.writes = writes;
        this.mode = mode;
        best = fit(PortWiring.USUAL);
    }

    Fit best() {
        for (int enable = 0; enable < Byte.SIZE; enable++) {
            if (isStrobe(enable)) {
                dealControl(enable, strobes(enable));
            }
        }
        return best;
    }

    Fit fit(PortWiring wiring) {
        return fit(wiring, strobes(wiring.enable()));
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

    private void dealControl(int enable, int[] strobes) {
        for (int a0 = 0; a0 < Byte.SIZE; a0++) {
            for (int rw = PortWiring.ABSENT; rw < Byte.SIZE; rw++) {
                if (a0 != enable && rw != enable && rw != a0) {
                    dealData(new PortWiring(a0, rw, enable, List.of(), PortWiring.ABSENT, true), strobes);
                }
            }
        }
    }

    private void dealData(PortWiring wiring, int[] strobes) {
        if (wiring.data().size() == PortWiring.USUAL.data().size()) {
            Fit fit = fit(wiring, strobes);
            best = fit.bits() > best.bits() ? fit : best;
            return;
        }
        for (int port = 0; port < Byte.SIZE; port++) {
            if (port != wiring.a0()
                    && port != wiring.rw()
                    && port != wiring.enable()
                    && !wiring.data().contains(port)) {
                List<Integer> data = new ArrayList<>(wiring.data());
                data.add(port);
                dealData(
                        new PortWiring(wiring.a0(), wiring.rw(), wiring.enable(), data, PortWiring.ABSENT, true),
                        strobes);
            }
        }
    }

    private Fit fit(PortWiring wiring, int[] strobes) {
        double bits = prior(wiring) + FAULT_BITS * changesOfSparePorts(wiring, strobes);
        int[] nibbles = new int[strobes.length];
        int count = 0;
        int dataBytes = 0;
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
                bits += weigh(nibbles, atEnd || (inData && !firstRun) ? 0 : count % 2, count, inData, dataBytes == 0);
                dataBytes += inData ? count / 2 : 0;
                firstRun = false;
                count = 0;
            }
            if (!atEnd) {
                inData = PortWiring.isHigh(strobes[index], wiring.a0());
                nibbles[count++] = wiring.nibble(strobes[index]);
            }
        }
        return new Fit(wiring, bits, dataBytes);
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

    /** Weighs a run of commands or of data. */
    private double weigh(int[] nibbles, int from, int to, boolean isData, boolean beforeData) {
        double bits = 0;
        for (int index = from; index + 1 < to; index += 2) {
            int value = nibbles[index] << 4 | nibbles[index + 1];
            if (isData && value >= 0x7F) {
                bits -= TEXT_BITS;
            } else if (isData) {
                bits += value == ' ' || Character.isLetterOrDigit(value) ? TEXT_BITS : 0;
            } else if (beforeData && index < from + Byte.SIZE && mode.selectsWidth(value)) {
                bits += mode.isOnAfter(false, value) ? 2 * WIDTH_COMMAND_BITS : WIDTH_COMMAND_BITS;
            }
        }
        return bits;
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
