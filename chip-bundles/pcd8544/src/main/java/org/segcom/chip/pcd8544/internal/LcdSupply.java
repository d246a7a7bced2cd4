package org.segcom.chip.pcd8544.internal;

import java.util.List;
import java.util.OptionalDouble;
import org.segcom.api.controller.Analogue;
import org.segcom.api.controller.Conditions;
import org.segcom.chipkit.DriveVoltage;
import org.segcom.chipkit.Ladder;

/** The voltage generator and the bias levels, of sections 8.8 and 8.9. */
final class LcdSupply {
    static final double LOWEST = 6;
    static final double HIGHEST = 8.5;

    private static final int[] MILLIVOLTS_A_KELVIN = {1, 9, 17, 24};
    private static final int CLOCKS_A_FRAME = 480;

    /** Assumed: the middle of what drivers send to real modules. */
    private static final DriveVoltage IDEAL = new DriveVoltage(6.8, 8);

    private LcdSupply() {}

    /** Returns VLCD in volts: the generator's, or while that is stopped, any from outside. */
    static double vlcd(int vop, int coefficient, Conditions conditions) {
        if (vop == 0) {
            return conditions.vlcd().orElse(0);
        }
        double colder = Conditions.ROOM_TEMPERATURE - conditions.celsius();
        return (3060 + 60 * vop + MILLIVOLTS_A_KELVIN[coefficient] * colder) / 1000;
    }

    static Analogue analogue(int vop, int coefficient, int biasSystem, Conditions conditions, double clock) {
        double vlcd = vlcd(vop, coefficient, conditions);
        DriveVoltage drive = new DriveVoltage(vlcd, 11 - biasSystem);
        return drive.aboveGround(
                clock / CLOCKS_A_FRAME,
                vop == 0 ? OptionalDouble.empty() : OptionalDouble.of(-0.1 * MILLIVOLTS_A_KELVIN[coefficient] / vlcd),
                // Modules differ so much in the drive that they need that the slope is halved.
                Ladder.contrast(Math.sqrt(drive.rms(Registers.ROWS) / IDEAL.rms(Registers.ROWS))),
                List.of(
                        "The glass is taken to suit 6.8 V at 1/8 bias; real modules differ widely.",
                        "The datasheet calls the levels V0 to V4 by the names V1 to V5."));
    }
}
