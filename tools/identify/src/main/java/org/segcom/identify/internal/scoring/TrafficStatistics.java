package org.segcom.identify.internal.scoring;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.segcom.api.bus.Cycle;
import org.segcom.identify.internal.recording.BitMasks;
import org.segcom.identify.internal.recording.Information;

/** Counts taken once from decoded traffic, from which any order of the data lines can be scored quickly. */
public final class TrafficStatistics {
    private static final int MOST_COMMANDS = 600;
    private static final int COUNTER_BITS = 4;
    private static final int START_UP_COMMANDS = 16;
    private static final int LONGEST_ADDRESS = 4;

    /** The most that the look of a picture may count for: dithers and patterns can mislead, and commands do not. */
    private static final double PICTURE_BITS = 24;

    /** The first command cycles, in order. */
    final int[] commands;

    /** How many data bytes came before each of those. */
    final int[] dataBefore = new int[MOST_COMMANDS];

    /** Each command byte once, in order of appearance, without the many addresses of a counter. */
    final int[] distinctCommands;

    /** The data, as a character display would take it. */
    final CharacterStatistics text;

    /** For each two data pins, the evidence that they draw neighbouring rows. */
    final double[][] adjacency = new double[Byte.SIZE][Byte.SIZE];

    /** For each data pin, the bit that it has in an address which counts through many rows; or -1. */
    final int[] counterBits;

    /** The evidence that selects 1 and 2 are the right way round; negative if they seem exchanged. */
    final double selectOrderBits;

    private final int[] kinds = new int[Cycle.READ + 1];
    private final DecodedTraffic traffic;
    private int longestRun;
    private @Nullable TrafficStatistics inColour;

    public TrafficStatistics(DecodedTraffic traffic) {
        int[] accesses = traffic.accesses();
        commands = Arrays.stream(accesses)
                .filter(cycle -> Cycle.kind(cycle) == Cycle.COMMAND)
                .limit(MOST_COMMANDS)
                .toArray();

        int[] steps = new int[256 * 256];
        IntStream.Builder seen = IntStream.builder();
        int last = 0;
        int run = 0;
        for (int cycle : accesses) {
            if (Cycle.kind(cycle) == Cycle.COMMAND && kinds[Cycle.COMMAND] < MOST_COMMANDS) {
                dataBefore[kinds[Cycle.COMMAND]] = kinds[Cycle.WRITE];
            }
            kinds[Cycle.kind(cycle)]++;
            run = Cycle.kind(cycle) == Cycle.COMMAND ? 0 : run + (Cycle.kind(cycle) == Cycle.WRITE ? 1 : 0);

            longestRun = Math.max(longestRun, run);
            if (Cycle.kind(cycle) == Cycle.WRITE) {
                int step = last << 8 | Cycle.value(cycle);
                if (steps[step]++ == 0) {
                    seen.add(step);
                }
                last = Cycle.value(cycle);
            }
        }
        weighAdjacency(steps, seen.build().toArray());
        counterBits = counterBits(commands, dataBefore);
        boolean counts = Arrays.stream(counterBits).anyMatch(bit -> bit >= 0);
        distinctCommands = IntStream.range(0, commands.length)
                .filter(index -> !counts || dataBefore[index] == dataBefore[0] || index < START_UP_COMMANDS)
                .map(index -> Cycle.value(commands[index]))
                .distinct()
                .toArray();
        text = new CharacterStatistics(accesses);
        this.traffic = traffic;
        selectOrderBits = selectOrderBits(accesses, traffic.accessTimes());
    }

    /** Tells whether more commands come before the first data than an address takes. */
    public boolean opensWithSettings() {
        return commands.length > LONGEST_ADDRESS && dataBefore[LONGEST_ADDRESS] == 0;
    }

    /** Returns how many cycles of a kind there are. */
    public int count(int kind) {
        return kinds[kind];
    }

    /** Returns the most data bytes that come with no command between them. */
    public int longestRun() {
        return longestRun;
    }

    public DecodedTraffic traffic() {
        return traffic;
    }

    /** Returns those of {@link DecodedTraffic#inColour}, which is read only once. */
    TrafficStatistics inColour() {
        if (inColour == null) {
            inColour = new TrafficStatistics(traffic.inColour());
        }
        return inColour;
    }

    /** Each bit of a counter changes half as often as the one below it. Fewer than four such lines may be chance. */
    private static int[] counterBits(int[] commands, int[] dataBefore) {
        int[] changes = new int[Byte.SIZE];
        int steps = 0;
        int address = 0;
        int previous = 0;
        for (int index = 0; index + 1 < commands.length; index++) {
            address ^= Cycle.value(commands[index]);
            if (dataBefore[index + 1] != dataBefore[index]) {
                steps += address == previous ? 0 : 1;
                BitMasks.countEach(changes, address ^ previous);
                previous = address;
                address = 0;
            }
        }
        int[] bits = new int[Byte.SIZE];
        int found = 0;
        for (int pin = 0; pin < Byte.SIZE; pin++) {
            long bit = changes[pin] == 0 ? COUNTER_BITS : Math.round(Information.log2((double) steps / changes[pin]));
            bits[pin] = bit < COUNTER_BITS ? (int) bit : -1;
            found |= bits[pin] < 0 ? 0 : 1 << bits[pin];
        }
        if (Integer.bitCount(found) < COUNTER_BITS) {
            Arrays.fill(bits, -1);
        }
        return bits;
    }

    /** Shapes span several rows, so the pin that best predicts another draws the row next to it. */
    private void weighAdjacency(int[] steps, int[] seen) {
        // A pattern that repeats says no more about the rows than its first few bytes did.
        for (int step : seen) {
            steps[step] = (int) Math.sqrt(2 * steps[step]);
        }
        double[] all = new double[Byte.SIZE * (Byte.SIZE - 1) / 2];
        int pairs = 0;
        for (int first = 0; first < Byte.SIZE; first++) {
            for (int second = 0; second < first; second++) {
                adjacency[first][second] = informationGain(steps, seen, first, second);
                all[pairs++] = adjacency[first][second];
            }
        }
        Arrays.sort(all);
        double mean = Arrays.stream(all).average().orElse(0);
        double best = Arrays.stream(all, pairs - 7, pairs).sum() - 7 * mean;
        double scale = PICTURE_BITS / (best + 4 * PICTURE_BITS);
        for (int first = 0; first < Byte.SIZE; first++) {
            for (int second = 0; second < first; second++) {
                adjacency[first][second] = (adjacency[first][second] - mean) * scale;
                adjacency[second][first] = adjacency[first][second];
            }
        }
    }

    /** Returns how many bits each of two pins tells about the other's levels, beyond what its own last level tells. */
    private static double informationGain(int[] steps, int[] seen, int first, int second) {
        int[] both = new int[16];
        for (int step : seen) {
            int own = (step >> (7 + first) & 2) | (step >> first & 1);
            int theirs = (step >> (7 + second) & 2) | (step >> second & 1);
            both[theirs << 2 | own] += steps[step];
        }
        int[] exchanged = new int[16];
        Arrays.setAll(exchanged, index -> both[(index & 3) << 2 | index >> 2]);
        return (informationGain(both) + informationGain(exchanged)) / 2;
    }

    private static double informationGain(int[] helped) {
        int[] alone = new int[4];
        for (int index = 0; index < helped.length; index++) {
            alone[index & 3] += helped[index];
        }
        return Information.conditionalEntropy(alone, 2) - Information.conditionalEntropy(helped, 2);
    }

    /** Drivers serve the left chip first: at the start, after each pause, and with each new command. */
    private static double selectOrderBits(int[] accesses, long[] times) {
        int[] lastSeen = new int[256];
        int[] lastSelects = new int[256];
        int ordinal = Byte.SIZE;
        double echoes = 0;
        double pauses = 0;
        double firstData = 0;
        long usual = accesses.length < 2 ? 0 : (times[times.length - 1] - times[0]) / accesses.length;
        boolean paused = false;
        for (int index = 0; index < accesses.length; index++) {
            int cycle = accesses[index];
            int side = (Cycle.selects(cycle) & 1) - (Cycle.selects(cycle) >> 1 & 1);
            paused |= index > 0 && times[index] - times[index - 1] > 32 * usual;
            if (Cycle.kind(cycle) == Cycle.WRITE) {
                pauses += paused ? side : 0;
                paused = false;
                firstData = firstData == 0 ? side : firstData;
            } else if (Cycle.kind(cycle) == Cycle.COMMAND) {
                int value = Cycle.value(cycle);
                boolean echo = ++ordinal - lastSeen[value] <= Byte.SIZE && lastSelects[value] != Cycle.selects(cycle);
                echoes -= echo ? side : 0;
                lastSeen[value] = ordinal;
                lastSelects[value] = Cycle.selects(cycle);
            }
        }
        return 2 * firstData + 2 * Math.tanh(echoes / 3) + 2 * Math.tanh(pauses / 2);
    }
}
