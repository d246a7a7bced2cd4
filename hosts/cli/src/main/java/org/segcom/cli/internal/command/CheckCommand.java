package org.segcom.cli.internal.command;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.segcom.api.capture.Source;
import org.segcom.cli.internal.command.CaseList.Case;
import org.segcom.cli.internal.io.CommandContext;
import org.segcom.cli.internal.io.ErrorMessages;
import org.segcom.cli.internal.io.Output;
import org.segcom.cli.internal.io.ProgressBar;
import org.segcom.cli.internal.io.StandardStreams;
import org.segcom.cli.internal.io.TextFormat;
import org.segcom.cli.internal.result.CaseResult;
import org.segcom.cli.internal.result.Checks;
import org.segcom.cli.internal.result.ExitStatus;
import org.segcom.cli.internal.result.JUnitFile;
import org.segcom.cli.internal.syntax.ArgumentValues;
import org.segcom.cli.internal.syntax.Arguments;
import org.segcom.cli.internal.syntax.Option;
import org.segcom.hostkit.ScreenshotFolder;

/** {@code segcom check}. Cases run on all cores, and are reported in the order of the list. */
final class CheckCommand {
    private final CommandContext context;
    private final CaseArguments arguments;

    /** A result, and what its options had printed, such as {@code timing}. */
    private record Replayed(CaseResult result, String printed) {}

    private CheckCommand(CommandContext context, CaseArguments arguments) {
        this.context = context;
        this.arguments = arguments;
    }

    static int run(Arguments arguments, CommandContext context) throws IOException, InterruptedException {
        Source source = context.files().input(arguments.operand());
        CaseList list = CaseList.read(source);
        // A bad option on the command line is refused once, and not for each row.
        CommandInputs.options(arguments, context);
        Checks.of(arguments, context.services());
        ArgumentValues.mask(arguments.values(Option.IGNORE));
        CheckCommand check = new CheckCommand(context, new CaseArguments(arguments, CaseList.folderOf(source)));
        list.cases().forEach(row -> check.arguments.register(row, context.files()));
        Optional<Output> junit = arguments.value(Option.JUNIT).map(context.files()::claim);
        Consumer<String> print =
                context.files().useStandardOutput() ? context.streams()::printNote : context.streams()::print;

        // Rows may share a picture. The first accepts it, and the later ones must find it written.
        int threads = check.arguments.mayAccept(list.columns())
                ? 1
                : Runtime.getRuntime().availableProcessors();
        List<CaseResult> results = check.runAll(list.cases(), threads, print).stream()
                .map(result -> result.without(context.files()::isUsed))
                .toList();
        if (junit.isPresent()) {
            JUnitFile.write(results, junit.get().writer());
        }
        context.files().publish();
        print.accept(unusedPictures(results) + leftOut(list) + summary(results));
        return results.stream().mapToInt(CaseResult::exitStatus).max().orElseThrow();
    }

    private List<CaseResult> runAll(List<Case> cases, int threads, Consumer<String> print) throws InterruptedException {
        ExecutorService pool = Executors.newFixedThreadPool(threads);
        try (ProgressBar progress = new ProgressBar(context.streams(), "Checking")) {
            Map<String, Long> rowsOfFile =
                    cases.stream().collect(Collectors.groupingBy(Case::file, Collectors.counting()));
            List<Future<Replayed>> running = cases.stream()
                    .map(row -> pool.submit(() -> replay(
                            row,
                            row.file()
                                    + (rowsOfFile.getOrDefault(row.file(), 0L) > 1
                                            ? " (line " + row.line() + ")"
                                            : ""))))
                    .toList();
            List<CaseResult> results = new ArrayList<>();
            for (Future<Replayed> future : running) {
                Replayed replayed = future.get();
                results.add(replayed.result());
                progress.close();
                print.accept(describe(replayed.result()) + (replayed.result().notes() + replayed.printed()).indent(6));
                progress.update(OptionalDouble.of((double) results.size() / cases.size()));
            }
            return results;
        } catch (ExecutionException e) {
            throw new IllegalStateException(e.getCause());
        } finally {
            pool.shutdownNow();
        }
    }

    private Replayed replay(Case row, String name) {
        long started = System.nanoTime();
        ByteArrayOutputStream printed = new ByteArrayOutputStream();
        PrintStream out = new PrintStream(printed, true, StandardCharsets.UTF_8);
        StandardStreams streams = new StandardStreams(InputStream.nullInputStream(), out, out);
        CommandContext own =
                new CommandContext(context.services(), streams, context.files().part(streams), context.cleanup());
        CaseResult result;
        try {
            Arguments ofRow = arguments.of(row);
            result = ReplayCommand.replay(own.files().input(Path.of(ofRow.operand())), ofRow, own);
        } catch (IOException | RuntimeException e) {
            result = CaseResult.unreadable(name, "line " + row.line() + " of the list: " + ErrorMessages.explain(e));
        }
        return new Replayed(
                result.named(name, Duration.ofNanos(System.nanoTime() - started)),
                printed.toString(StandardCharsets.UTF_8));
    }

    private static String unusedPictures(List<CaseResult> results) {
        return ScreenshotFolder.describeUnused(results.stream()
                .flatMap(result -> result.unused().stream())
                .distinct()
                .toList());
    }

    private static String leftOut(CaseList list) {
        List<String> unused = CaseArguments.unused(list.columns());
        return (unused.isEmpty() ? "" : "These columns are not used: " + String.join(", ", unused) + ".\n")
                + list.comments().stream()
                        .map(line ->
                                "Line " + line + " begins with # and names no file, so it is skipped as a comment.\n")
                        .collect(Collectors.joining());
    }

    private static String describe(CaseResult result) {
        if (result.error().isPresent()) {
            return "ERROR " + result.name() + "\n" + result.error().get().indent(6);
        }
        if (result.failures().isEmpty()) {
            return "ok    " + result.name()
                    + result.screenProblem().map(problem -> ", but " + problem).orElse("") + "\n";
        }
        return "FAIL  " + result.name() + "\n"
                + String.join("\n", result.failures()).indent(6)
                + result.findings().indent(6);
    }

    private static String summary(List<CaseResult> results) {
        int[] byStatus = new int[ExitStatus.BAD_INPUT + 1];
        results.forEach(result -> byStatus[result.exitStatus()]++);
        return TextFormat.count(results.size(), "case") + ": " + byStatus[ExitStatus.DONE] + " passed, "
                + byStatus[ExitStatus.CHECK_FAILED] + " failed, " + byStatus[ExitStatus.BAD_INPUT]
                + " could not be replayed.\n";
    }
}
