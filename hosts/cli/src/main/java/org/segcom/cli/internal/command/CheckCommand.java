package org.segcom.cli.internal.command;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Consumer;
import org.segcom.api.capture.Source;
import org.segcom.api.session.Session;
import org.segcom.api.session.SessionOptions;
import org.segcom.api.session.Sessions;
import org.segcom.api.session.Snapshot;
import org.segcom.api.tool.Reports;
import org.segcom.cli.internal.command.CaseList.Case;
import org.segcom.cli.internal.io.CommandContext;
import org.segcom.cli.internal.io.ErrorMessages;
import org.segcom.cli.internal.io.Output;
import org.segcom.cli.internal.io.ProgressBar;
import org.segcom.cli.internal.io.TextFormat;
import org.segcom.cli.internal.result.CaseResult;
import org.segcom.cli.internal.result.Checks;
import org.segcom.cli.internal.result.ExitStatus;
import org.segcom.cli.internal.result.ExpectedScreen;
import org.segcom.cli.internal.result.JUnitFile;
import org.segcom.cli.internal.syntax.ArgumentValues;
import org.segcom.cli.internal.syntax.Arguments;
import org.segcom.cli.internal.syntax.Option;
import org.segcom.hostkit.ChosenOptions;
import org.segcom.hostkit.OptionName;
import org.segcom.hostkit.OptionValues;

/** {@code segcom check}. Cases run on all cores, and are reported in the order of the list. */
final class CheckCommand {
    private final CommandContext context;
    private final Path folder;
    private final SessionOptions common;
    private final Checks checks;

    private CheckCommand(CommandContext context, Path folder, SessionOptions common, Checks checks) {
        this.context = context;
        this.folder = folder;
        this.common = common;
        this.checks = checks;
    }

    static int run(Arguments arguments, CommandContext context) throws IOException, InterruptedException {
        Source list = context.files().input(arguments.operand());
        List<Case> cases = CaseList.read(list);
        CheckCommand check = new CheckCommand(
                context,
                list.path().map(Path::getParent).orElse(Path.of("")),
                CommandInputs.options(arguments, context).withoutHistory(),
                Checks.of(arguments, context.services()));
        cases.forEach(check::protectFiles);
        Optional<Output> junit = arguments.value(Option.JUNIT).map(context.files()::claim);
        Consumer<String> print =
                context.files().useStandardOutput() ? context.streams()::printNote : context.streams()::print;

        List<CaseResult> results = check.runAll(cases, print);
        if (junit.isPresent()) {
            JUnitFile.write(results, junit.get().writer());
        }
        context.files().publish();
        print.accept(summary(results));
        return results.stream().mapToInt(CaseResult::exitStatus).max().orElseThrow();
    }

    private void protectFiles(Case row) {
        for (String column : List.of("file", "module", "expect")) {
            row.get(column).ifPresent(name -> input(name));
        }
    }

    private Source input(String name) {
        return context.files().input(folder.resolve(OptionValues.path(name)));
    }

    private List<CaseResult> runAll(List<Case> cases, Consumer<String> print) throws InterruptedException {
        ExecutorService pool = Executors.newFixedThreadPool(Runtime.getRuntime().availableProcessors());
        try (ProgressBar progress = new ProgressBar(context.streams(), "Checking")) {
            List<Future<CaseResult>> running =
                    cases.stream().map(row -> pool.submit(() -> attempt(row))).toList();
            List<CaseResult> results = new ArrayList<>();
            for (Future<CaseResult> result : running) {
                results.add(result.get());
                progress.close();
                print.accept(describe(results.get(results.size() - 1)));
                progress.update(OptionalDouble.of((double) results.size() / cases.size()));
            }
            return results;
        } catch (ExecutionException e) {
            throw new IllegalStateException(e.getCause());
        } finally {
            pool.shutdownNow();
        }
    }

    private CaseResult attempt(Case row) {
        try {
            return replay(row);
        } catch (IOException | RuntimeException e) {
            return CaseResult.unreadable(
                    row.file(), "line " + row.line() + " of the list: " + ErrorMessages.explain(e));
        }
    }

    private CaseResult replay(Case row) throws IOException {
        Source source = input(row.file());
        Optional<ExpectedScreen> expectedScreen =
                row.get("expect").map(name -> new ExpectedScreen(input(name), context));
        ChosenOptions chosen = IdentifyCommand.givenOrIdentified(source, options(row), context);
        StringBuilder findings = new StringBuilder(IdentifyCommand.explain(chosen));
        Snapshot end;
        try (Session session = context.services().get(Sessions.class).open(chosen.options())) {
            end = new InputLoader(ArgumentValues.Until.END, Optional.empty(), Optional.empty())
                    .into(session, source, context);
        }
        context.services().get(Reports.class).writeText(end, findings);
        List<Checks.Outcome> outcomes = new ArrayList<>();
        if (expectedScreen.isPresent()) {
            outcomes.add(expectedScreen.get().judge(end.screen(), Optional.empty()));
        }
        outcomes.addAll(checks.judge(end));
        return new CaseResult(row.file(), outcomes, findings.toString(), Optional.empty());
    }

    private SessionOptions options(Case row) {
        Map<OptionName, String> cells = new EnumMap<>(OptionName.class);
        for (OptionName name : List.of(OptionName.MODULE, OptionName.BUS, OptionName.MAP, OptionName.MIRROR)) {
            cells.put(name, row.get(name.label()).orElse(""));
        }
        return CommandInputs.parser(folder, context).withAll(common, cells);
    }

    private static String describe(CaseResult result) {
        if (result.error().isPresent()) {
            return "ERROR " + result.name() + "\n" + result.error().get().indent(6);
        }
        if (result.failures().isEmpty()) {
            return "ok    " + result.name() + "\n";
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
