package org.segcom.cli.internal.result;

import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.segcom.api.InputException;
import org.segcom.api.panel.Screen;
import org.segcom.api.picture.Animation;
import org.segcom.api.picture.Pictures;
import org.segcom.api.session.Session;
import org.segcom.api.session.Snapshot;
import org.segcom.api.session.Why;
import org.segcom.api.tool.Reports;
import org.segcom.cli.internal.host.Host;
import org.segcom.cli.internal.host.Output;
import org.segcom.cli.internal.host.Outputs;
import org.segcom.cli.internal.syntax.Arguments;
import org.segcom.cli.internal.syntax.Option;
import org.segcom.cli.internal.syntax.Values;

/** Everything that was asked of one session. Making it checks the requests; {@link #deliver} meets them. */
public final class Results {
    private static final List<String> DEFAULT_LINES = List.of("FR", "COM0", "SEG0");

    private final Arguments arguments;
    private final Host host;
    private final Pictures pictures;
    private final Reports reports;
    private final Checks checks;
    private final Optional<Values.Dot> dot;
    private final Optional<Expectation> expectation;
    private final List<Output> pbms = new ArrayList<>();
    private final List<Output> pngs = new ArrayList<>();
    private final List<Output> gifs = new ArrayList<>();
    private final List<Output> texts = new ArrayList<>();
    private final Map<Option, Output> files = new EnumMap<>(Option.class);
    private @Nullable Film film;

    /** Reads the requests. The command's other inputs must be known to the host's outputs by now. */
    public Results(Arguments arguments, Host host) {
        this.arguments = arguments;
        this.host = host;
        pictures = host.services().get(Pictures.class);
        reports = host.services().get(Reports.class);
        checks = Checks.of(arguments, host.services());
        dot = arguments.value(Option.WHY).map(Values::dot);
        requireWith(Option.LINES, Option.DRIVE);
        requireWith(Option.DIFF, Option.EXPECT);
        expectation = arguments
                .value(Option.EXPECT)
                .map(name -> new Expectation(host.outputs().input(Values.path(name)), host));
        if (arguments.has(Option.DIFF)
                && expectation.filter(Expectation::isText).isPresent()) {
            throw new InputException(Option.DIFF + " draws dots, so " + Option.EXPECT
                    + " must name a picture; rows of text that differ are printed");
        }
        for (String name : arguments.values(Option.PICTURE)) {
            claimPicture(name);
        }
        for (Option option : List.of(Option.REPORT, Option.JUNIT, Option.DRIVE, Option.DIFF)) {
            if (arguments.has(option)) {
                files.put(option, host.outputs().claim(arguments.required(option)));
            }
        }
    }

    private void requireWith(Option option, Option needed) {
        if (arguments.has(option) && !arguments.has(needed)) {
            throw new InputException(option + " needs " + needed);
        }
    }

    private void claimPicture(String name) {
        Output output = host.outputs().claim(name);
        String extension = Outputs.extension(name);
        if (extension.equals("pbm") || (extension.isEmpty() && output.folder().isEmpty())) {
            pbms.add(output);
        } else if (extension.equals("png")) {
            pngs.add(output);
        } else if (extension.equals("gif")) {
            gifs.add(output);
        } else if (extension.equals(Expectation.TEXT)) {
            texts.add(output);
        } else {
            throw Option.PICTURE.rejects(name, "the name must end in .pbm, .png, .gif or .txt");
        }
    }

    /** Refuses a dot, a line or text that the module lacks, before any traffic is fed. */
    public void suit(Session session) throws IOException {
        if (!texts.isEmpty() || expectation.filter(Expectation::isText).isPresent()) {
            pictures.writeCharacters(session.snapshot().screen(), OutputStream.nullOutputStream());
        }
        if (dot.isPresent() || files.containsKey(Option.DRIVE)) {
            Snapshot empty = session.snapshot();
            dot.ifPresent(asked -> empty.why(asked.x(), asked.y()));
            if (files.containsKey(Option.DRIVE)) {
                reports.writeDriveVcd(empty, lines(), Writer.nullWriter());
            }
        }
    }

    /** Returns what takes the screen over time. */
    public Film film() throws IOException {
        if (film == null) {
            List<Animation> animations = new ArrayList<>();
            for (Output gif : gifs) {
                animations.add(pictures.animate(gif.stream()));
            }
            film = new Film(animations);
        }
        return film;
    }

    /** Tells whether the screen is to be drawn on standard output. */
    public boolean drawsScreen() {
        return !arguments.has(Option.PICTURE) && !host.outputs().useStandardOutput();
    }

    /** Writes and prints the results for an input of this name, and returns the exit status. */
    public int deliver(String input, Snapshot snapshot) throws IOException {
        Optional<Why> why = dot.map(asked -> snapshot.why(asked.x(), asked.y()));
        StringBuilder findings = new StringBuilder();
        reports.writeText(snapshot, findings);
        List<Checks.Outcome> outcomes = new ArrayList<>();
        if (expectation.isPresent()) {
            outcomes.add(expectation.get().judge(snapshot.screen(), Optional.ofNullable(files.get(Option.DIFF))));
        }
        outcomes.addAll(checks.judge(snapshot));

        writePictures(snapshot);
        writeFiles(snapshot, why, new CaseResult(input, outcomes, findings.toString(), Optional.empty()));
        host.outputs().publish();

        print(snapshot, why);
        host.console().tell(findings.toString());
        return Checks.conclude(outcomes, host.console());
    }

    private void writePictures(Snapshot snapshot) throws IOException {
        for (Output pbm : pbms) {
            pictures.writePbm(snapshot.screen().frame(), pbm.stream());
        }
        for (Output png : pngs) {
            pictures.writePng(snapshot.screen(), png.stream());
        }
        for (Output text : texts) {
            pictures.writeCharacters(snapshot.screen(), text.stream());
        }
        film().finish(snapshot);
    }

    private void writeFiles(Snapshot snapshot, Optional<Why> why, CaseResult result) throws IOException {
        Output report = files.get(Option.REPORT);
        if (report != null) {
            reports.writeJson(snapshot, why, report.writer());
        }
        Output drive = files.get(Option.DRIVE);
        if (drive != null) {
            reports.writeDriveVcd(snapshot, lines(), drive.writer());
        }
        Output junit = files.get(Option.JUNIT);
        if (junit != null) {
            JUnitFile.write(List.of(result), junit.writer());
        }
    }

    private void print(Snapshot snapshot, Optional<Why> why) {
        List<String> parts = new ArrayList<>();
        if (drawsScreen()) {
            parts.add(drawing(pictures, snapshot.screen()));
        }
        if (why.isPresent()) {
            parts.add(why.get().explanation() + "\n");
        }
        if (arguments.has(Option.TIMING)) {
            parts.add(TimingTable.of(snapshot.margins(), snapshot.resolution()));
        }
        if (host.outputs().useStandardOutput()) {
            host.console().tell(String.join("\n", parts));
        } else {
            host.console().print(String.join("\n", parts));
        }
    }

    /** Returns the dots as a terminal shows them, and below them the text of a character display. */
    static String drawing(Pictures pictures, Screen screen) {
        StringBuilder drawing = new StringBuilder(pictures.toText(screen.frame()));
        for (String line : screen.text()) {
            drawing.append('|').append(line).append("|\n");
        }
        return drawing.toString();
    }

    private List<String> lines() {
        return arguments.has(Option.LINES) ? arguments.items(Option.LINES) : DEFAULT_LINES;
    }
}
