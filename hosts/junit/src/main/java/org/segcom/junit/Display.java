package org.segcom.junit;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.opentest4j.AssertionFailedError;
import org.osgi.annotation.versioning.ProviderType;
import org.segcom.api.SafeText;
import org.segcom.api.capture.Source;
import org.segcom.api.finding.Finding;
import org.segcom.api.finding.Severity;
import org.segcom.api.panel.Screen;
import org.segcom.api.picture.FieldReaders;
import org.segcom.api.picture.Mask;
import org.segcom.api.picture.Reading;
import org.segcom.api.session.Bus;
import org.segcom.api.session.Pins;
import org.segcom.api.session.Session;
import org.segcom.hostkit.ScreenshotFolder;

/** An emulated module for one test: drive it, and then assert what it shows and that no rule was broken. */
@ProviderType
public final class Display {
    private final Session session;
    private final Screenshots screenshots;
    private final FieldReaders fields;
    private final Mask mask;

    Display(Session session, Screenshots screenshots, FieldReaders fields, Mask mask) {
        this.session = session;
        this.screenshots = screenshots;
        this.fields = fields;
        this.mask = mask;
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

    /** Returns what a field or an icon of the module file shows now, as {@code segcom screens} logs it. */
    public String field(String name) {
        Map<String, Reading> readings =
                fields.open(session.quickSnapshot().module().fields()).read(session.screen());
        Reading reading = readings.get(name);
        if (reading == null) {
            throw new IllegalArgumentException("The module has no field " + name + "; it has " + readings.keySet());
        }
        return reading.text();
    }

    /**
     * Returns the {@linkplain Screen#colour exact colour} of a dot as 0xRRGGBB, counting from 0,0 at the top left.
     *
     * @throws IndexOutOfBoundsException if it lies outside the glass
     */
    public int colour(int x, int y) {
        Screen screen = session.screen();
        return screen.colour(screen.frame(), x, y);
    }

    /** Asserts the {@link #colour} of a dot, and on failure says which write set it. A mask does not apply. */
    public void assertColour(int x, int y, int rgb) {
        int shown = colour(x, y);
        if (shown != rgb) {
            String expected = "#%06X".formatted(rgb);
            throw new AssertionFailedError(
                    "Expected " + expected + ". " + session.snapshot().why(x, y).explanation(),
                    expected,
                    "#%06X".formatted(shown));
        }
    }

    /**
     * Returns a view of this display whose assertions also leave out a rectangle of dots, and each character that it
     * touches. This display is unchanged.
     */
    public Display ignoring(int x, int y, int width, int height) {
        return new Display(session, screenshots, fields, mask.and(x, y, width, height));
    }

    /**
     * Asserts that the glass shows exactly a {@code .png}, {@code .pbm}, {@code .ppm} or {@code .txt}. On failure it
     * writes the screen and a picture of the difference, and names both files. With the configuration parameter or
     * system property {@code segcom.accept=true}, a picture that is missing or differs is written anew and the
     * assertion passes.
     */
    public void assertMatches(Path picture) {
        screenshots.check(session.screen(), mask, picture);
    }

    /**
     * Asserts that a {@linkplain Bus#screenshot screenshot} was taken, and as {@link #assertMatches} does, that each
     * matches the pictures of its name in a folder. It reports all that fail. A picture that no screenshot names is
     * published as a report entry.
     */
    public void assertScreenshotsMatch(Path folder) {
        screenshots.checkAll(session.quickSnapshot().screenshots(), mask, new ScreenshotFolder(folder));
    }

    /**
     * Asserts the whole text of a character or segment display, top row first. Spaces at the end of a row, and blank
     * rows at the end, may be left out. A text block may hold several rows.
     */
    public void assertText(String... rows) {
        screenshots.checkText(
                session.screen(), mask, String.join("\n", rows).lines().toList());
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
