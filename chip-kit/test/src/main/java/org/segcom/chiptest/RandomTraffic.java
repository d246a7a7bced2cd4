package org.segcom.chiptest;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.segcom.api.controller.ChipInfo;
import org.segcom.api.controller.Controller;
import org.segcom.api.controller.Instruction;

/**
 * Arbitrary bus traffic. The same seed always gives the same traffic. Loose bytes would hardly ever set a window or
 * open the RAM, so some steps are whole instructions from the chip's table.
 */
final class RandomTraffic {
    static final int LONGEST_RUN = 300;

    /** Enough to get past a dummy read and through a dot of three bytes. */
    private static final int READS_IN_A_ROW = 5;

    private final Controller model;
    private final ChipInfo info;
    private final boolean endsTransfers;
    private final List<Instruction> openingRam;
    private final Random random;
    private final List<Integer> answers = new ArrayList<>();

    RandomTraffic(Controller model, ChipInfo info, boolean endsTransfers, long seed) {
        this.model = model;
        this.info = info;
        this.endsTransfers = endsTransfers;
        openingRam =
                info.instructions().stream().filter(Instruction::dataFollows).toList();
        random = new Random(seed);
    }

    /** Returns what each read so far gave. */
    List<Integer> answers() {
        return answers;
    }

    /** Plays a number of steps. A step may be a long run of data. */
    RandomTraffic play(int steps) {
        for (int step = 0; step < steps; step++) {
            step(random.nextInt(info.units()));
        }
        return this;
    }

    /** Sends a command with its parameters, then reads, and then writes. */
    RandomTraffic tryCommand(int command) {
        info.instructions().stream()
                .filter(row -> row.matches(command))
                .findFirst()
                .ifPresentOrElse(row -> send(0, row, command), () -> model.command(0, command));
        read(0, READS_IN_A_ROW);
        write(0, random.nextInt(16));
        return this;
    }

    /** Sends an instruction after which data goes to RAM, if the chip needs one. */
    void openRam(int unit) {
        sendOneOf(unit, openingRam);
    }

    private void step(int unit) {
        Controller.Readiness[] readiness = Controller.Readiness.values();
        int choice = random.nextInt(200);
        if (choice < 35) {
            model.command(unit, random.nextInt(256));
        } else if (choice < 60 && !info.instructions().isEmpty()) {
            model.command(unit, commandOf(oneOf(info.instructions())));
        } else if (choice < 120) {
            sendOneOf(unit, info.instructions());
        } else if (choice < 128) {
            openRam(unit);
            write(unit, random.nextInt(LONGEST_RUN));
        } else if (choice < 160) {
            write(unit, 1);
        } else if (choice < 180) {
            read(unit, 1 + random.nextInt(READS_IN_A_ROW));
        } else if (choice < 199) {
            answers.add(model.status(unit, readiness[random.nextInt(readiness.length)]));
        } else {
            model.reset();
        }
        if (endsTransfers && random.nextBoolean()) {
            model.endTransfer(unit);
        }
    }

    /** Gives each instruction the same chance, however few of the 256 bytes it takes. */
    private void sendOneOf(int unit, List<Instruction> rows) {
        if (!rows.isEmpty()) {
            Instruction row = oneOf(rows);
            send(unit, row, commandOf(row));
        }
    }

    private void send(int unit, Instruction row, int command) {
        if (row.sent() != Instruction.Sent.FIRST) {
            model.command(unit, command);
        }
        for (int index = 0; index < row.parameters(); index++) {
            if (row.sent() == Instruction.Sent.AS_COMMANDS) {
                model.command(unit, parameter());
            } else {
                model.write(unit, parameter());
            }
        }
        if (row.sent() == Instruction.Sent.FIRST) {
            model.command(unit, command);
        }
    }

    /** Favours small values, so that addresses of two bytes often lie within the RAM. */
    private int parameter() {
        return switch (random.nextInt(4)) {
            case 0, 1 -> random.nextInt(256);
            case 2 -> random.nextInt(1 << random.nextInt(Byte.SIZE));
            default -> 0;
        };
    }

    private Instruction oneOf(List<Instruction> rows) {
        return rows.get(random.nextInt(rows.size()));
    }

    private int commandOf(Instruction row) {
        return row.code() | (random.nextInt(256) & ~row.mask());
    }

    private void write(int unit, int count) {
        for (int index = 0; index < count; index++) {
            model.write(unit, random.nextInt(256));
        }
    }

    private void read(int unit, int count) {
        for (int index = 0; index < count; index++) {
            answers.add(model.read(unit));
        }
    }
}
