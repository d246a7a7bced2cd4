package org.segcom.junit;

import java.nio.file.Path;
import java.util.List;
import org.opentest4j.AssertionFailedError;
import org.osgi.annotation.versioning.ProviderType;
import org.segcom.api.SafeText;
import org.segcom.api.capture.Source;
import org.segcom.api.finding.Finding;
import org.segcom.api.finding.Severity;
import org.segcom.api.session.Bus;
import org.segcom.api.session.Pins;
import org.segcom.api.session.Session;

/** An emulated module for one test: drive it, and then assert what it shows and that no rule was broken. */
@ProviderType
public final class Display {
    private final Session session;
    private final Screenshots screenshots;

    Display(Session session, Screenshots screenshots) {
        this.session = session;
        this.screenshots = screenshots;
    }

    /** Returns the handle that drives the module by bus cycles. */
    public Bus bus() {
        return session.bus();
    }

    /** Returns a handle that drives the pins which are named, on the {@linkplain Lcd#bus bus} that was asked for. */
    public Pins pins(String... pins) {
        return session.pins(pins);
    }

    /** Feeds a capture or a trace. */
    public void load(Path capture) {
        session.load(Source.of(capture));
    }

    /** Returns the session, for everything else. */
    public Session session() {
        return session;
    }

    /**
     * Asserts that the glass shows exactly the dots of a PBM, or of a PNG that segcom wrote. On failure it writes the
     * screen and a picture of the difference, and names both files. With the configuration parameter or system property
     * {@code segcom.accept=true}, a picture that is missing or differs is written anew and the assertion passes.
     */
    public void assertMatches(Path picture) {
        screenshots.check(session.screen(), picture);
    }

    /**
     * Asserts that there is no warning or error, as {@code segcom replay --strict} does. Hints do not count.
     *
     * @param allowed the ids of rules that the test accepts
     */
    public void assertNoRuleBroken(String... allowed) {
        List<String> accepted = List.of(allowed);
        List<String> broken = session.snapshot().findings().stream()
                .flatMap(Finding::andConsequences)
                .filter(finding -> finding.rule().severity() != Severity.INFO)
                .filter(finding -> !accepted.contains(finding.rule().id()))
                .map(finding -> finding + "\n  " + finding.rule().advice())
                .toList();
        if (!broken.isEmpty()) {
            throw new AssertionFailedError(
                    "The traffic breaks the datasheet's rules:\n" + SafeText.lines(String.join("\n", broken)));
        }
    }
}
