package org.segcom.api.tool;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.osgi.annotation.versioning.ProviderType;
import org.segcom.api.bus.EdgeBatch;
import org.segcom.api.capture.CycleCapture;
import org.segcom.api.controller.ChipInfo;
import org.segcom.api.session.Snapshot;
import org.segcom.api.session.Wiring;
import org.segcom.api.transport.Link;
import org.segcom.api.transport.Transport;

/** Looks for one simple fault that explains why traffic makes no sense to a chip. A thread-safe service. */
@ProviderType
public interface WiringCheck {
    /** What is wrong. */
    enum Fault {
        LINE_INVERTED,
        SELECT_INVERTED,
        /** The data of a serial bus is meant to be taken at the other edge of the clock. */
        CLOCK_PHASE,
        LINES_EXCHANGED,
        BIT_ORDER
    }

    /**
     * A change under which the traffic makes sense.
     *
     * @param movesEdges true if it changes which edges the timing is measured between
     * @param map the entries of the pin map that change
     * @param message names the fault and gives the evidence
     */
    record Correction(Fault fault, boolean movesEdges, Map<String, String> map, String message) {}

    /**
     * The start of the traffic on a module's pins.
     *
     * @param edges with a bit for each of the transport's pins
     * @param replay plays cycles into a fresh copy of the module
     */
    record Traffic(
            ChipInfo chip,
            Transport bus,
            Link link,
            Wiring wiring,
            List<EdgeBatch> edges,
            Function<CycleCapture, Snapshot> replay) {}

    /** Returns the change that explains the traffic, if there is one that does so far better than the given wiring. */
    Optional<Correction> check(Traffic traffic);
}
