package org.segcom.api.tool;

import java.util.Optional;
import org.osgi.annotation.versioning.ProviderType;
import org.segcom.api.capture.CycleCapture;
import org.segcom.api.session.Catalog;
import org.segcom.api.session.SessionOptions;
import org.segcom.api.session.Sessions;

/** Looks among the installed chips and modules for the one that traffic was written for. A thread-safe service. */
@ProviderType
public interface DriverCheck {
    /**
     * The start of a session's traffic.
     *
     * @param options the session's, with its bus if that is known
     * @param cycles may be read several times
     * @param sessions where other modules are tried
     */
    record Traffic(SessionOptions options, CycleCapture cycles, Sessions sessions, Catalog catalog) {}

    /**
     * A module that the traffic fits clearly better than the session's.
     *
     * @param spoilsPicture false if the session's module shows the same picture all the same
     * @param message names it and its equals, and gives the evidence
     */
    record BetterFit(String module, boolean spoilsPicture, String message) {}

    /** Returns the module on which the traffic is without fault, if it is not on the session's. */
    Optional<BetterFit> betterFit(Traffic traffic);

    /** Says what the most closely related chip does with the commands that the session's chip does not list. */
    Optional<String> relatedCommands(Traffic traffic);
}
