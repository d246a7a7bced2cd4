package org.segcom.cli.internal.result;

import java.io.IOException;
import java.io.Writer;
import java.time.Duration;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.segcom.api.InputException;
import org.segcom.api.picture.Pictures;
import org.segcom.api.session.Session;
import org.segcom.api.session.Snapshot;
import org.segcom.api.session.Why;
import org.segcom.api.tool.Reports;
import org.segcom.cli.internal.io.CommandContext;
import org.segcom.cli.internal.io.Output;
import org.segcom.cli.internal.io.StandardStreams;
import org.segcom.cli.internal.syntax.Arguments;
import org.segcom.cli.internal.syntax.Option;
import org.segcom.cli.internal.syntax.Subcommand;
import org.segcom.hostkit.TerminalPicture;

/**
 * Writes the pictures, reports and verdicts that the options ask for. The constructor checks those options before any
 * work.
 */
public final class ResultWriter {
    private static final List<String> DEFAULT_LINES = List.of("FR", "COM0", "SEG0");

    private final Arguments arguments;
    private final CommandContext context;
    private final Reports reports;
    private final Checks checks;
    private final Optional<WhyTarget> dot;
    private final PictureChecks pictureChecks;
    private final PictureOutputs pictureOutputs;
    private final Map<Option, Output> outputs = new EnumMap<>(Option.class);
    private final long started = System.nanoTime();

    /** The command's other inputs must be registered with its files by now, so that no output overwrites one. */
    public ResultWriter(Arguments arguments, CommandContext context) {
        this.arguments = arguments;
        this.context = context;
        reports = context.services().get(Reports.class);
        checks = Checks.of(arguments, context.services());
        dot = arguments.value(Option.WHY).map(WhyTarget::new);
        requireWith(Option.LINES, Option.DRIVE);
        requireWith(Option.DIFF, Option.EXPECT);
        pictureChecks = new PictureChecks(arguments, context);
        pictureOutputs = new PictureOutputs(arguments.values(Option.PICTURE), context);
        for (Option option : List.of(Option.REPORT, Option.JUNIT, Option.DRIVE, Option.DIFF)) {
            if (arguments.has(option)) {
                outputs.put(option, context.files().claim(arguments.required(option)));
            }
        }
    }

    private void requireWith(Option option, Option needed) {
        if (arguments.has(option) && !arguments.has(needed)) {
            throw new InputException(option + " needs " + needed);
        }
    }

    /** Refuses a dot, a line, a mask or text that the module lacks, before any traffic is fed. */
    public void validate(Session session) throws IOException {
        pictureOutputs.validate(session);
        pictureChecks.validate(session);
        if (dot.isPresent() || outputs.containsKey(Option.DRIVE)) {
            Snapshot empty = session.snapshot();
            dot.ifPresent(asked -> asked.explain(empty));
            if (outputs.containsKey(Option.DRIVE)) {
                reports.writeDriveVcd(empty, lines(), Writer.nullWriter());
            }
        }
    }

    /** Returns the recorder of the GIFs that were asked for. */
    public GifRecorder recorder() throws IOException {
        return pictureOutputs.recorder();
    }

    /** Tells whether the screen is to be drawn on standard output. */
    public boolean drawsScreen() {
        return arguments.command() != Subcommand.CHECK
                && !arguments.has(Option.PICTURE)
                && !context.files().useStandardOutput();
    }

    /** Prints the findings of a result and each check that failed, and returns the exit status. */
    public static int conclude(CaseResult result, StandardStreams streams) {
        streams.printNote(result.remarks());
        return Checks.conclude(result.outcomes(), streams);
    }

    /** Writes the files and prints the screen for an input of this name, and returns the verdicts. */
    public CaseResult write(String input, Snapshot snapshot) throws IOException {
        return write(input, Optional.empty(), snapshot);
    }

    /** As {@link #write(String, Snapshot)}, with a command that gives the same result, for the report. */
    public CaseResult write(String input, Optional<String> command, Snapshot snapshot) throws IOException {
        Optional<Why> why = dot.map(asked -> asked.explain(snapshot));
        StringBuilder findings = new StringBuilder();
        reports.writeText(snapshot, checks.allowed(), findings);
        List<Checks.Outcome> outcomes =
                new ArrayList<>(pictureChecks.judge(snapshot, Optional.ofNullable(outputs.get(Option.DIFF))));
        outcomes.addAll(checks.judge(snapshot));

        pictureOutputs.write(snapshot);
        CaseResult result = new CaseResult(
                input,
                outcomes,
                findings.toString(),
                pictureChecks.notes(),
                pictureChecks.unused(),
                Optional.empty(),
                reports.screenProblem(snapshot),
                Duration.ofNanos(System.nanoTime() - started));
        writeFiles(snapshot, command, why, result);
        context.files().publish();
        print(snapshot, why);
        return result;
    }

    private void writeFiles(Snapshot snapshot, Optional<String> command, Optional<Why> why, CaseResult result)
            throws IOException {
        Output report = outputs.get(Option.REPORT);
        if (report != null) {
            reports.writeJson(snapshot, why, pictureChecks.verdicts(), command, report.writer());
        }
        Output drive = outputs.get(Option.DRIVE);
        if (drive != null) {
            reports.writeDriveVcd(snapshot, lines(), drive.writer());
        }
        Output junit = outputs.get(Option.JUNIT);
        if (junit != null) {
            JUnitFile.write(List.of(result), junit.writer());
        }
    }

    private void print(Snapshot snapshot, Optional<Why> why) {
        List<String> parts = new ArrayList<>();
        if (drawsScreen()) {
            StandardStreams streams = context.streams();
            streams.printRaw(TerminalPicture.draw(
                    context.services().get(Pictures.class),
                    snapshot.screen(),
                    streams.outputSize(),
                    streams.outputColours()));
            // Whatever follows stands apart from it.
            parts.add("");
        }
        if (why.isPresent()) {
            parts.add(why.get().explanation() + "\n");
        }
        if (arguments.has(Option.TIMING)) {
            parts.add(TimingTable.of(snapshot.margins(), snapshot.resolution()));
        }
        if (context.files().useStandardOutput()) {
            context.streams().printNote(String.join("\n", parts));
        } else {
            context.streams().print(String.join("\n", parts));
        }
    }

    private List<String> lines() {
        return arguments.has(Option.LINES) ? arguments.items(Option.LINES) : DEFAULT_LINES;
    }
}
