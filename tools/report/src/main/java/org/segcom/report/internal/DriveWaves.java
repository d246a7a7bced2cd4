package org.segcom.report.internal;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.segcom.api.InputException;
import org.segcom.api.SafeText;
import org.segcom.api.controller.Analogue;
import org.segcom.api.panel.Drive;
import org.segcom.api.panel.LcdModule;
import org.segcom.api.session.ChipView;

/**
 * The voltages on a module's lines over two frames, the first with FR high. Time passes in slots, one for each row that
 * the timing master scans. Voltages are the master's too, since the chips of a module share one ladder.
 */
final class DriveWaves {
    static final String FRAME_SIGNAL = "FR";

    private static final Pattern LINE = Pattern.compile("(?:(\\d{1,3}):)?(COM|SEG)(\\d{1,6})");

    /** A voltage in each slot of the two frames. */
    interface LineVoltage {
        double at(int slot);
    }

    private final LcdModule module;
    private final List<ChipView> chips;
    private final Drive master;
    private final Analogue analogue;

    DriveWaves(LcdModule module, List<ChipView> chips) {
        this.module = module;
        this.chips = chips;
        ChipView timing = chips.get(module.chips().get(0).timingFrom());
        master = timing.drive();
        analogue = timing.analogue()
                .filter(figures -> figures.frameRate() > 0)
                .orElseThrow(() ->
                        new InputException("the " + timing.info().partNumber() + " model gives no drive voltages"));
    }

    /** Returns the number of slots in the two frames. */
    int slots() {
        return 2 * master.duty();
    }

    double slotSeconds() {
        return 1 / analogue.frameRate() / master.duty();
    }

    /** Returns the level of FR, which stands still in power save. */
    boolean frameSignal(int slot) {
        return master.mode() == Drive.Mode.POWER_SAVE || slot < master.duty();
    }

    /**
     * Returns the voltage on a line such as {@code COM0} or {@code 2:SEG5}, or across two such as {@code COM0-SEG5}.
     *
     * @throws InputException if the module has no such line
     */
    LineVoltage voltage(String name) {
        String[] ends = name.split("-", 2);
        if (ends.length == 2) {
            LineVoltage from = line(ends[0]);
            LineVoltage to = line(ends[1]);
            return slot -> from.at(slot) - to.at(slot);
        }
        return line(name);
    }

    private LineVoltage line(String name) {
        Matcher line = LINE.matcher(name);
        if (!line.matches()) {
            throw new InputException(
                    SafeText.quote(name) + " is not a line; write FR, COM0, SEG12, 2:SEG0 for a segment of chip 2,"
                            + " or COM0-SEG12 for the voltage across a dot");
        }
        int number = Integer.parseInt(line.group(3));
        if (line.group(2).equals("COM")) {
            if (line.group(1) != null || number >= master.rows()) {
                throw absent(name, "commons are COM0 to COM" + (master.rows() - 1));
            }
            return common(number);
        }
        int chip = line.group(1) == null ? 0 : Integer.parseInt(line.group(1)) - 1;
        if (chip < 0 || chip >= chips.size()) {
            throw absent(name, "last chip is " + chips.size());
        }
        Drive drive = chips.get(chip).drive();
        if (number >= drive.segments()) {
            throw absent(name, "chip " + (chip + 1) + " has SEG0 to SEG" + (drive.segments() - 1));
        }
        return segment(drive, number);
    }

    private LineVoltage common(int common) {
        Drive owner = ownerOf(common);
        if (isStopped(owner)) {
            return slot -> analogue.idle();
        }
        return slot -> owner.isStatic() || master.rowOf(common) == row(slot)
                ? levels(slot).commonSelected()
                : levels(slot).commonOther();
    }

    private LineVoltage segment(Drive drive, int segment) {
        if (isStopped(drive)) {
            return slot -> analogue.idle();
        }
        return slot -> row(slot) < drive.rows() && drive.isDark(segment, row(slot))
                ? levels(slot).segmentDark()
                : levels(slot).segmentClear();
    }

    private Drive ownerOf(int common) {
        return module.areas().stream()
                .filter(area -> area.commons().contains(common))
                .map(area -> chips.get(area.commonChip()).drive())
                .findFirst()
                .orElse(master);
    }

    private boolean isStopped(Drive drive) {
        return drive.mode() == Drive.Mode.POWER_SAVE || master.mode() == Drive.Mode.POWER_SAVE;
    }

    private int row(int slot) {
        return slot % master.duty();
    }

    private Analogue.Levels levels(int slot) {
        return frameSignal(slot) ? analogue.positive() : analogue.negative();
    }

    private InputException absent(String name, String instead) {
        return new InputException(module.id() + " has no line " + name + ": its " + instead);
    }
}
