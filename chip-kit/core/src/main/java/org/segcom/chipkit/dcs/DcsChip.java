package org.segcom.chipkit.dcs;

import java.util.List;
import java.util.function.Predicate;
import org.osgi.annotation.versioning.ConsumerType;
import org.segcom.api.controller.Chip;
import org.segcom.api.controller.ChipInfo;
import org.segcom.api.controller.ProvidesChip;
import org.segcom.api.panel.LcdModule;
import org.segcom.chipkit.modulefile.ModuleFormat;

/** A chip whose model is a {@link DcsModel}. Its modules are the resources that its {@link ProvidesChip} names. */
@ConsumerType
public abstract class DcsChip implements Chip {
    /** The size of a frame memory in dots. Addresses are mirrored across it. */
    public record Size(int columns, int rows) {}

    /**
     * A datasheet's waits, in milliseconds. A command that comes sooner is reported, and executed.
     *
     * @param softwareReset from that command to the next
     * @param sleepOut from that command to the next
     * @param sleepIn from that command to the next
     * @param beforeSleepOut from a reset or Sleep In to Sleep Out
     * @param source the part number and sections
     */
    public record Waits(int softwareReset, int sleepOut, int sleepIn, int beforeSleepOut, String source) {}

    private final ChipInfo info;
    private final Waits waits;

    /**
     * Declares a chip.
     *
     * @param info with the instructions, and with rules that begin as {@link DcsRules#citing}
     */
    protected DcsChip(ChipInfo.Builder info, Waits waits) {
        this.info = info.takesEarlyAccesses().build();
        this.waits = waits;
    }

    /** Returns the size of the frame memory, given a test of whether a strap pin is high. */
    protected abstract Size memorySize(Predicate<String> straps);

    @Override
    public final ChipInfo info() {
        return info;
    }

    @Override
    public List<LcdModule> modules() {
        return ModuleFormat.resourcesOf(getClass());
    }

    final Waits waits() {
        return waits;
    }
}
