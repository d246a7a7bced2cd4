package org.segcom.api.session;

import java.util.List;
import java.util.Optional;
import org.osgi.annotation.versioning.ProviderType;
import org.segcom.api.InputException;
import org.segcom.api.Place;
import org.segcom.api.bus.Resolution;
import org.segcom.api.controller.Conditions;
import org.segcom.api.finding.Finding;
import org.segcom.api.panel.LcdModule;
import org.segcom.api.panel.Screen;

/** A session at one moment. Immutable, and still valid when the session or its bundles are gone. */
@ProviderType
public interface Snapshot {
    LcdModule module();

    /**
     * Returns the session's options, with the bus that was found. A module that no chip brings with it is their
     * {@linkplain SessionOptions#customModule() custom module}, even if it is installed.
     */
    SessionOptions options();

    /** Returns the bus, if it was given or found. */
    Optional<String> bus();

    /** Returns the wiring of the last capture of pins. */
    Optional<Wiring> wiring();

    /** Returns how well the last capture of pins knows its times. */
    Optional<Resolution> resolution();

    Conditions conditions();

    /** Returns how far the traffic has got. Its step is the number of steps applied. */
    Place place();

    Screen screen();

    /**
     * Returns the screenshots so far, in order, and at most the last {@link Screenshot#MOST} or {@link
     * Screenshot#MOST_BYTES}. One trace cannot use a name twice, but a later one can, and its screenshot then replaces
     * the earlier. Each is unpacked when it is asked for, so a copy of a long list in colour takes much memory.
     */
    List<Screenshot> screenshots();

    /** Returns each chip of the module, in order. */
    List<ChipView> chips();

    /**
     * Returns the findings, likeliest cause first. One that follows from another is among that one's
     * {@linkplain Finding#consequences() consequences}. A snapshot from a {@link History} has none from the transport.
     */
    List<Finding> findings();

    /** Returns the worst measurement of each timing limit that the traffic exercised. */
    List<Margin> margins();

    /** Returns everything that was taken for granted, as sentences. */
    List<String> assumptions();

    /** Returns how many reads of a trace gave another value than it expected. */
    long failedReads();

    /**
     * Explains a dot of the screen.
     *
     * @throws InputException if it lies outside the glass
     */
    Why why(int x, int y);
}
