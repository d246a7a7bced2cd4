package org.segcom.chiptest;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.segcom.api.controller.ChipInfo;
import org.segcom.api.controller.Controller;
import org.segcom.api.controller.Instruction;

/** Arbitrary bus traffic. The same seed always gives the same traffic. */
final class RandomTraffic {
    private static final int LONGEST_RUN = 300;

    private RandomTraffic() {}

    /** Plays a number of steps into a model, and returns what each read gave. A step may be a long run of data. */
    static List<Integer> play(Controller model, ChipInfo info, long seed, int steps) {
        Random random = new Random(seed);
        List<Integer> answers = new ArrayList<>();
        Controller.Readiness[] readiness = Controller.Readiness.values();
        for (int step = 0; step < steps; step++) {
            int unit = random.nextInt(info.units());
            int choice = random.nextInt(200);
            if (choice < 50) {
                model.command(unit, random.nextInt(256));
            } else if (choice < 120) {
                model.command(unit, listedCommand(info, random));
            } else if (choice < 160) {
                for (int run = choice < 125 ? random.nextInt(LONGEST_RUN) : 1; run > 0; run--) {
                    model.write(unit, random.nextInt(256));
                }
            } else if (choice < 185) {
                answers.add(model.read(unit));
            } else if (choice < 199) {
                answers.add(model.status(unit, readiness[random.nextInt(readiness.length)]));
            } else {
                model.reset();
            }
        }
        return answers;
    }

    /** Gives each instruction the same chance, however few of the 256 bytes it takes. */
    private static int listedCommand(ChipInfo info, Random random) {
        List<Instruction> instructions = info.instructions();
        if (instructions.isEmpty()) {
            return 0;
        }
        Instruction instruction = instructions.get(random.nextInt(instructions.size()));
        return instruction.code() | (random.nextInt(256) & ~instruction.mask());
    }
}
