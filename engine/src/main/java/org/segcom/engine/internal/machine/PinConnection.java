package org.segcom.engine.internal.machine;

import java.util.List;
import java.util.Map;
import org.segcom.api.bus.Resolution;
import org.segcom.api.finding.Finding;
import org.segcom.api.session.Wiring;

/**
 * How a stretch of pin edges is wired. It holds nothing of any plug-in, so the edges can be decoded again by others.
 *
 * @param pins the names of the bits of an edge: the transport's pins, and then the chip's probes
 * @param busPins how many of them are the transport's
 * @param recorded the mask of the pins that the edges hold
 * @param tied the recorded pins that are held at a fixed level
 * @param captured true for a recording, false for a host that drives the pins and cannot see what the chip answers
 * @param settings what the user's map gives for the transport's settings
 * @param choices a sentence for each choice that was made among the channels
 * @param findings what is wrong with the wiring itself
 * @param fromTrace true if the edges are made up, so that neither their timing nor their wiring is the user's
 */
public record PinConnection(
        Wiring wiring,
        List<String> pins,
        int busPins,
        int recorded,
        int tied,
        Resolution resolution,
        boolean captured,
        Map<String, String> settings,
        List<String> choices,
        List<Finding> findings,
        boolean fromTrace) {
    /** Makes a connection of real pins. */
    public PinConnection(
            Wiring wiring,
            List<String> pins,
            int busPins,
            int recorded,
            int tied,
            Resolution resolution,
            boolean captured,
            Map<String, String> settings,
            List<String> choices,
            List<Finding> findings) {
        this(wiring, pins, busPins, recorded, tied, resolution, captured, settings, choices, findings, false);
    }

    /** Returns this connection for the edges that are made of a trace's raw I2C transfers. */
    public PinConnection ofTrace() {
        return new PinConnection(
                wiring, pins, busPins, recorded, tied, resolution, captured, settings, List.of(), List.of(), true);
    }

    /** Tells whether its traffic may have begun after the initialisation. A trace says so itself. */
    public boolean mayBeginLate() {
        return captured && !fromTrace;
    }

    /** Returns the mask of the transport's pins. */
    public int busMask() {
        return (int) ((1L << busPins) - 1);
    }

    public String bus() {
        return wiring.bus();
    }
}
