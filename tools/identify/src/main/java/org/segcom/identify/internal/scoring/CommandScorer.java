package org.segcom.identify.internal.scoring;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.segcom.api.bus.BusProfile;
import org.segcom.api.bus.Cycle;
import org.segcom.api.bus.TransferEnds;
import org.segcom.api.controller.ChipInfo;
import org.segcom.api.controller.Instruction;
import org.segcom.identify.internal.recording.Information;

/**
 * Scores command bytes by how likely a chip's driver is to send them, from its instruction table and typical start-up.
 */
public final class CommandScorer {
    private static final double UNLISTED_BITS = -7;
    /** Drivers are often adapted from a relative's, and still send a few of its commands. */
    public static final int MOST_BORROWED = 3;

    private static final double BORROWED_BITS = -2;

    /**
     * What it is worth that a chip which checks the length of each transfer gets several. Its replay decides the rest.
     */
    private static final double FRAMED_BITS = 16;

    private static final double REPEATED_SETTING_COST = 1;
    private static final double EARLY_RUNS = 8;
    private static final double LEAST_BITS_A_ROW = -4;
    private static final double MOST_BITS_A_ROW = 24;
    /** A counter on lines in the wrong order runs through many rows, and must not gain by that. */
    private static final double MOST_BITS_OF_REUSE = 26;

    private static final double START_UP_SHARE = 0.3;
    private static final double LATER_START_UP_SHARE = 0.05;
    private static final int START_UP_LENGTH = 16;
    private static final double OTHER_SET_WEIGHT = 0.3;

    /** After this many commands, the rows that a driver has used count as much as the table in predicting the next. */
    private static final double TABLE_WEIGHT = 16;

    /**
     * The score of some commands. Each byte counts once, and parameters not at all.
     *
     * @param bits how much likelier they are from this chip's driver than by chance
     * @param typical those that are in the typical start-up
     * @param settings how many of the first ones are in the typical start-up, and not just the next value of a count
     * @param wholeStartUp true if each instruction of the typical start-up comes, with whatever operand
     * @param addressedRuns how many runs of data follow two instructions with operands, as a page and a column, that
     *     came together before an earlier run too; or that set a window and open the RAM
     * @param framed true if the chip knows its transfers by their length, and so needs few commands
     */
    public record Score(
            double bits,
            List<Integer> listed,
            List<Integer> unlisted,
            List<Integer> typical,
            int settings,
            boolean wholeStartUp,
            int addressedRuns,
            boolean framed) {}

    private final List<Instruction> instructions;
    private final int[][] matches = new int[256][];
    private final double[] weights;
    private final int[] sizes;
    private final double[] typical = new double[256];

    /** The commands of the typical start-up, without their parameters. */
    private final BitSet settings = new BitSet();

    private final BitSet borrowed = new BitSet();
    private final boolean framed;

    /** Scores a chip's commands with no regard to other chips. */
    public CommandScorer(ChipInfo chip) {
        this(chip, List.of(), List.of());
    }

    public CommandScorer(ChipInfo chip, List<BusProfile> profiles, Collection<ChipInfo> installed) {
        framed = !profiles.isEmpty()
                && profiles.stream()
                        .allMatch(profile -> profile.option(TransferEnds.class).isPresent());
        installed.stream()
                .filter(other -> Kinship.areRelated(chip, other))
                .flatMap(other -> other.instructions().stream())
                .filter(row -> Integer.bitCount(row.mask() & 0xFF) >= Byte.SIZE - 3)
                .forEach(row ->
                        IntStream.range(row.code(), 256).filter(row::matches).forEach(borrowed::set));
        instructions = chip.instructions();
        Arrays.setAll(
                matches,
                command -> IntStream.range(0, instructions.size())
                        .filter(row -> instructions.get(row).matches(command))
                        .toArray());
        List<Integer> startUp = chip.startUp().stream()
                .map(command -> command & 0xFF)
                .distinct()
                .toList();
        startUp.forEach(command -> typical[command] = 1.0 / startUp.size());
        for (int index = 0; index < chip.startUp().size(); index++) {
            int command = chip.startUp().get(index) & 0xFF;
            settings.set(command);
            index += matches[command].length == 0
                    ? 0
                    : instructions.get(matches[command][0]).commandParameters();
        }
        sizes = new int[instructions.size()];
        weights = new double[sizes.length];
        for (int row = 0; row < sizes.length; row++) {
            Instruction instruction = instructions.get(row);
            sizes[row] = 256 >> Integer.bitCount(instruction.mask() & 0xFF);
            weights[row] = Math.pow(sizes[row], 0.3)
                    * (startUp.stream().anyMatch(instruction::matches) ? 2 : 1)
                    * (instruction.set().equals(instructions.get(0).set()) ? 1 : OTHER_SET_WEIGHT);
        }
        double total = Arrays.stream(weights).sum();
        Arrays.setAll(weights, row -> weights[row] / total);
    }

    /** Returns the evidence of each byte with no regard to what came before it. */
    public float[] estimatedBits() {
        float[] bits = new float[256];
        for (int command = 0; command < 256; command++) {
            double chance = 0;
            for (int row : matches[command]) {
                chance += weights[row]
                        * operandChance(row, command, instructions.get(row).code());
            }
            // It may be a parameter, or one of many addresses.
            bits[command] = chance == 0 ? -5 : (float) Math.max(0, bits(command, chance, START_UP_SHARE));
        }
        return bits;
    }

    Score score(TrafficStatistics statistics, LineOrder order) {
        RunningScore running = new RunningScore();
        int[] awaited = new int[1 << Cycle.MAX_SELECTS];
        for (int index = 0; index < statistics.commands.length; index++) {
            int cycle = statistics.commands[index];
            int selects = Cycle.selects(cycle);
            awaited[selects] = awaited[selects] > 0
                    ? awaited[selects] - 1
                    : running.take(order.apply(Cycle.value(cycle)), statistics.dataBefore[index]);
        }
        if (statistics.commands.length > 0) {
            running.reachData(statistics.count(Cycle.WRITE));
        }
        long forgiven = Math.min(
                MOST_BORROWED, running.unlisted.stream().filter(borrowed::get).count());
        return new Score(
                Arrays.stream(running.bitsOfRow).sum()
                        - Math.max(0, running.bitsOfReuse - MOST_BITS_OF_REUSE)
                        + BORROWED_BITS * forgiven
                        + UNLISTED_BITS * (running.unlisted.size() - forgiven)
                        + (framed && running.dataRuns > 1 ? FRAMED_BITS : 0),
                running.listed,
                running.unlisted,
                running.listed.stream().filter(settings::get).toList(),
                settings(running.listed),
                !settings.isEmpty()
                        && settings.stream()
                                .allMatch(command ->
                                        matches[command].length == 0 || running.uses[matches[command][0]] > 0),
                running.addressedRuns,
                framed);
    }

    private int settings(List<Integer> listed) {
        return (int) IntStream.range(0, Math.min(listed.size(), START_UP_LENGTH))
                .filter(index -> settings.get(listed.get(index))
                        && (index < 2 || listed.get(index) + listed.get(index - 2) != 2 * listed.get(index - 1)))
                .count();
    }

    /** Scores the commands in order. A row of the table becomes likelier each time that the driver uses it. */
    private final class RunningScore {
        final List<Integer> listed = new ArrayList<>();
        final List<Integer> unlisted = new ArrayList<>();
        final double[] bitsOfRow = new double[sizes.length];

        /** How much of the rows' bits comes from values after the first. */
        double bitsOfReuse;

        private final boolean[] seen = new boolean[256];
        final int[] uses = new int[sizes.length];
        private final int[] last = new int[sizes.length];
        private final int[] expected =
                instructions.stream().mapToInt(Instruction::code).toArray();
        private final int[] dataBeforeLast = new int[sizes.length];
        private final Set<Long> addresses = new HashSet<>();

        /** The rows with an operand that came since the last data, as a mask of their numbers modulo 64. */
        private long address;

        /** The same for the rows whose operands are data, since the RAM was last opened. */
        private long window;

        int addressedRuns;
        private int reuses;
        private int dataRuns;
        private int dataSoFar;

        /** Returns how many parameters follow. */
        int take(int command, int dataBefore) {
            reachData(dataBefore);
            int[] rows = matches[command];
            if (!seen[command]) {
                seen[command] = true;
                if (rows.length > 0) {
                    weigh(command, rows, dataBefore - dataBeforeLast[rows[0]] > 1);
                }
                (rows.length > 0 ? listed : unlisted).add(command);
            }
            for (int row : rows) {
                // A row that comes twice before the data gives two coordinates, and it is the first that counts up.
                if (dataBefore > 0
                        && uses[row] > 0
                        && dataBeforeLast[row] == dataBefore
                        && (address & 1L << row) != 0) {
                    continue;
                }
                expected[row] = command + (uses[row] > 1 && command > last[row] ? command - last[row] : 1);
                last[row] = command;
                dataBeforeLast[row] = dataBefore;
            }
            if (rows.length == 0) {
                return 0;
            }
            followWindow(rows[0]);
            address |= sizes[rows[0]] > 2 || instructions.get(rows[0]).parameters() > 0 ? 1L << rows[0] : 0;
            return instructions.get(rows[0]).commandParameters();
        }

        private void followWindow(int row) {
            Instruction instruction = instructions.get(row);
            if (instruction.dataFollows()) {
                addressedRuns += Long.bitCount(window) > 1 ? 1 : 0;
                window = 0;
            } else if (instruction.sent() == Instruction.Sent.AS_DATA && instruction.parameters() > 1) {
                window |= 1L << row;
            }
        }

        /** Moves on to where some number of data bytes have come. */
        void reachData(int bytes) {
            if (bytes == dataSoFar) {
                return;
            }
            dataSoFar = bytes;
            dataRuns++;
            if (Long.bitCount(address) > 1) {
                addressedRuns += addresses.stream().anyMatch(earlier -> Long.bitCount(earlier & address) > 1) ? 1 : 0;
                addresses.add(address);
            }
            address = 0;
        }

        private void weigh(int command, int[] rows, boolean afterData) {
            double chance = 0;
            for (int row : rows) {
                double rowChance = (TABLE_WEIGHT * weights[row] + Math.max(0, uses[row] - 1)) / (TABLE_WEIGHT + reuses);
                chance +=
                        rowChance * (operandChance(row, command, expected[row]) + (command == last[row] - 1 ? 0.1 : 0));
            }
            double bits =
                    bits(command, chance, listed.size() < START_UP_LENGTH ? START_UP_SHARE : LATER_START_UP_SHARE);
            // Any counter looks like a run of addresses, so another value for a row counts only if data came between.
            if (uses[rows[0]] > 0 && !afterData && typical[command] == 0) {
                bits = Math.min(bits, -REPEATED_SETTING_COST);
            } else if (bits > 0 && Math.abs(command - last[rows[0]]) != 1) {
                // Settings come early, so a command that first appears after much data counts for less.
                bits /= 1 + Math.pow(dataRuns / EARLY_RUNS, 2);
            }
            double total = Math.max(LEAST_BITS_A_ROW, Math.min(MOST_BITS_A_ROW, bitsOfRow[rows[0]] + bits));
            bitsOfReuse += uses[rows[0]] > 0 && typical[command] == 0 ? total - bitsOfRow[rows[0]] : 0;
            bitsOfRow[rows[0]] = total;
            reuses += uses[rows[0]]++ > 0 ? 1 : 0;
        }
    }

    /** An operand is often 0, or the next of a run. */
    private double operandChance(int row, int command, int expected) {
        return 0.55 / sizes[row]
                + (command == instructions.get(row).code() ? 0.2 : 0)
                + (command == expected ? 0.25 : 0);
    }

    private double bits(int command, double chance, double startUpShare) {
        return Information.log2(256 * (startUpShare * typical[command] + (1 - startUpShare) * chance));
    }
}
