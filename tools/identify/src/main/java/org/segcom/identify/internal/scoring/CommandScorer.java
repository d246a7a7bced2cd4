package org.segcom.identify.internal.scoring;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.segcom.api.bus.Cycle;
import org.segcom.api.controller.ChipInfo;
import org.segcom.api.controller.Instruction;
import org.segcom.identify.internal.recording.Information;

/**
 * Scores command bytes by how likely a chip's driver is to send them, from its instruction table and typical start-up.
 */
public final class CommandScorer {
    private static final double UNLISTED_BITS = -7;
    private static final double REPEATED_SETTING_COST = 1;
    private static final double EARLY_RUNS = 8;
    private static final double LEAST_BITS_A_ROW = -4;
    private static final double MOST_BITS_A_ROW = 24;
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
     * @param addressedRuns how many runs of data follow two instructions with operands, as a page and a column, that
     *     came together before an earlier run too
     */
    public record Score(
            double bits,
            List<Integer> listed,
            List<Integer> unlisted,
            List<Integer> typical,
            int settings,
            int addressedRuns) {}

    private final List<Instruction> instructions;
    private final int[][] matches = new int[256][];
    private final double[] weights;
    private final int[] sizes;
    private final double[] typical = new double[256];

    public CommandScorer(ChipInfo chip) {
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
    float[] estimatedBits() {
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
        return new Score(
                Arrays.stream(running.bitsOfRow).sum() + UNLISTED_BITS * running.unlisted.size(),
                running.listed,
                running.unlisted,
                running.listed.stream().filter(command -> typical[command] > 0).toList(),
                settings(running.listed),
                running.addressedRuns);
    }

    private int settings(List<Integer> listed) {
        return (int) IntStream.range(0, Math.min(listed.size(), START_UP_LENGTH))
                .filter(index -> typical[listed.get(index)] > 0
                        && (index < 2 || listed.get(index) + listed.get(index - 2) != 2 * listed.get(index - 1)))
                .count();
    }

    /** Scores the commands in order. A row of the table becomes likelier each time that the driver uses it. */
    private final class RunningScore {
        final List<Integer> listed = new ArrayList<>();
        final List<Integer> unlisted = new ArrayList<>();
        final double[] bitsOfRow = new double[sizes.length];
        private final boolean[] seen = new boolean[256];
        private final int[] uses = new int[sizes.length];
        private final int[] last = new int[sizes.length];
        private final int[] expected =
                instructions.stream().mapToInt(Instruction::code).toArray();
        private final int[] dataBeforeLast = new int[sizes.length];
        private final Set<Long> addresses = new HashSet<>();

        /** The rows with an operand that came since the last data, as a mask of their numbers modulo 64. */
        private long address;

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
                expected[row] = command + (uses[row] > 1 && command > last[row] ? command - last[row] : 1);
                last[row] = command;
                dataBeforeLast[row] = dataBefore;
            }
            if (rows.length == 0) {
                return 0;
            }
            address |= sizes[rows[0]] > 2 || instructions.get(rows[0]).parameters() > 0 ? 1L << rows[0] : 0;
            return instructions.get(rows[0]).commandParameters();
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
            bitsOfRow[rows[0]] = Math.max(LEAST_BITS_A_ROW, Math.min(MOST_BITS_A_ROW, bitsOfRow[rows[0]] + bits));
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
