package org.segcom.api.controller;

import java.util.List;
import org.osgi.annotation.versioning.ConsumerType;
import org.segcom.api.InputException;
import org.segcom.api.bus.BusProfile;
import org.segcom.api.panel.LcdModule;

/** A kind of display controller. Register one as a service, best with {@link ProvidesChip}. It is a thread-safe factory. */
@ConsumerType
public interface Chip {
    ChipInfo info();

    /** Returns a profile for each bus that the chip has, with the limits that hold at a supply voltage. */
    List<BusProfile> profiles(double vdd);

    /** Returns the modules that come with the chip. */
    List<LcdModule> modules();

    /**
     * Makes a model in its reset state, with all RAM unwritten that a reset does not fill.
     *
     * @throws InputException if a file in the context cannot be used
     */
    Controller create(ControllerContext context);
}
