package org.segcom.api.tool;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.osgi.annotation.versioning.ProviderType;
import org.segcom.api.InputException;
import org.segcom.api.panel.Screen;
import org.segcom.api.picture.Verdict;
import org.segcom.api.session.Snapshot;
import org.segcom.api.session.Why;

/** Writes what a snapshot holds, the same way for every host. */
@ProviderType
public interface Reports {
    /** Writes the JSON report, with an explained dot if there is one. */
    void writeJson(Snapshot snapshot, Optional<Why> why, Appendable out) throws IOException;

    /** As {@link #writeJson(Snapshot, Optional, Appendable)}, with the verdicts on its screenshots, by name. */
    void writeJson(Snapshot snapshot, Optional<Why> why, Map<String, Verdict> verdicts, Appendable out)
            throws IOException;

    /** As {@link #writeJson(Snapshot, Optional, Map, Appendable)}, with a command line that gives the same result. */
    void writeJson(
            Snapshot snapshot,
            Optional<Why> why,
            Map<String, Verdict> verdicts,
            Optional<String> command,
            Appendable out)
            throws IOException;

    /** Writes the JSON report on one line. */
    void writeJsonLine(Snapshot snapshot, Appendable out) throws IOException;

    /** Writes the report's {@code screen} on one line, with its dots as {@code rows} of {@code #} and {@code .}. */
    void writeJsonLine(Screen screen, Appendable out) throws IOException;

    /** Writes the assumptions and findings for people, with control characters made harmless. */
    void writeText(Snapshot snapshot, Appendable out) throws IOException;

    /** As {@link #writeText(Snapshot, Appendable)}, but only names the findings of the rules that the user accepts. */
    void writeText(Snapshot snapshot, Set<String> allowed, Appendable out) throws IOException;

    /** Says why nobody could read the screen, as in {@code the screen is blank}; empty if they could. */
    Optional<String> screenProblem(Snapshot snapshot);

    /**
     * Writes two frames of the drive voltages as a VCD.
     *
     * @param lines such as {@code COM0}, {@code SEG12} or {@code FR}
     * @throws InputException if the module has no such line, or its chip gives no voltages
     */
    void writeDriveVcd(Snapshot snapshot, List<String> lines, Appendable out) throws IOException;
}
