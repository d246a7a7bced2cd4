package org.segcom.cli.internal.result;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.segcom.api.InputException;
import org.segcom.api.panel.Screen;
import org.segcom.api.picture.Mask;
import org.segcom.api.picture.Pictures;
import org.segcom.api.picture.Verdict;
import org.segcom.api.session.Screenshot;
import org.segcom.api.session.Session;
import org.segcom.api.session.Snapshot;
import org.segcom.cli.internal.io.CommandContext;
import org.segcom.cli.internal.io.CommandFiles;
import org.segcom.cli.internal.io.Output;
import org.segcom.cli.internal.io.TextFormat;
import org.segcom.cli.internal.syntax.ArgumentValues;
import org.segcom.cli.internal.syntax.Arguments;
import org.segcom.cli.internal.syntax.Option;
import org.segcom.cli.internal.syntax.Subcommand;
import org.segcom.hostkit.OptionValues;
import org.segcom.hostkit.ScreenChecker;
import org.segcom.hostkit.ScreenshotFolder;
import org.segcom.hostkit.StoredPicture;

/** Carries out {@code --expect} and {@code --screenshots}, once. The constructor refuses bad ones before any work. */
final class PictureChecks {
    private final Arguments arguments;
    private final CommandFiles files;
    private final Pictures pictures;
    private final PictureFiles store;
    private final Mask mask;
    private final Optional<StoredPicture> expected;
    private final Optional<ScreenshotFolder> folder;
    private final Map<String, Verdict> verdicts = new LinkedHashMap<>();
    private final StringBuilder notes = new StringBuilder();

    PictureChecks(Arguments arguments, CommandContext context) {
        this.arguments = arguments;
        files = context.files();
        pictures = context.services().get(Pictures.class);
        store = new PictureFiles(files, pictures, arguments.has(Option.ACCEPT));
        mask = ArgumentValues.mask(arguments.values(Option.IGNORE));
        folder = arguments.value(Option.SCREENSHOTS).map(OptionValues::path).map(ScreenshotFolder::new);
        expected = arguments.value(Option.EXPECT).map(OptionValues::path).map(this::stored);
        for (Option option : List.of(Option.ACCEPT, Option.IGNORE)) {
            // A list gives these to every row, also to one that compares nothing.
            if (arguments.has(option)
                    && expected.isEmpty()
                    && folder.isEmpty()
                    && arguments.command() != Subcommand.CHECK) {
                throw new InputException(option + " needs " + Option.EXPECT + " or " + Option.SCREENSHOTS);
            }
        }
        expected.ifPresent(this::requireUsable);
    }

    /** Refuses a mask or a text that does not suit the module. */
    void validate(Session session) {
        expected.ifPresent(picture -> picture.requireComparable(session.screen(), mask));
        if (folder.isPresent()) {
            mask.dots(session.screen());
        }
    }

    /** Returns an outcome for each screenshot and for the last screen, whose difference may have a file of its own. */
    List<Checks.Outcome> judge(Snapshot snapshot, Optional<Output> difference) throws IOException {
        List<Checks.Outcome> outcomes = new ArrayList<>();
        if (folder.isPresent()) {
            for (Screenshot screenshot : snapshot.screenshots()) {
                outcomes.add(judge(screenshot, folder.get()));
            }
            outcomes.addAll(summarise());
        }
        if (expected.isPresent()) {
            List<ScreenChecker.Result> results = check(snapshot.screen(), List.of(expected.get()));
            outcomes.add(new Checks.Outcome(
                    "picture",
                    failure(
                            "the screen",
                            snapshot.screen(),
                            results,
                            () -> difference.or(
                                    () -> store.differenceFile(expected.get().path(), Optional.empty())))));
        }
        return outcomes;
    }

    /** Returns the verdict on each screenshot that was judged, by name. */
    Map<String, Verdict> verdicts() {
        return verdicts;
    }

    /** Returns lines on what was judged and written. */
    String notes() {
        return notes.toString();
    }

    /** Returns the pictures of the folder that were not compared. */
    List<Path> unused() {
        return folder.stream()
                .flatMap(listed -> listed.pictures().stream())
                .filter(picture -> !files.isUsed(picture))
                .toList();
    }

    private StoredPicture stored(Path picture) {
        files.expect(picture);
        return new StoredPicture(picture, pictures);
    }

    private void requireUsable(StoredPicture picture) {
        if (store.accept()) {
            if (picture.format().isEmpty()) {
                throw Option.EXPECT.rejects(
                        picture.path().toString(), "to be accepted, the name must end in .png, .pbm, .ppm or .txt");
            }
        } else if (Files.notExists(picture.path())) {
            throw new InputException(picture.path() + ": there is no such picture; " + Option.ACCEPT + " writes it");
        } else {
            picture.read();
        }
    }

    private Checks.Outcome judge(Screenshot screenshot, ScreenshotFolder in) throws IOException {
        List<ScreenChecker.Result> results = check(
                screenshot.screen(),
                in.picturesOf(screenshot).stream().map(this::stored).toList());
        verdicts.put(screenshot.name(), results.get(0).verdict());
        files.discard(in.path().resolve(screenshot.name() + ScreenshotFolder.DIFFERENCE));
        String name = "screenshot " + screenshot.name();
        return new Checks.Outcome(
                name,
                failure(
                        name + " (" + screenshot.place() + ")",
                        screenshot.screen(),
                        results,
                        () -> store.differenceFile(results.get(0).picture().path(), Optional.of(in.path()))));
    }

    private List<ScreenChecker.Result> check(Screen screen, List<StoredPicture> stored) throws IOException {
        List<ScreenChecker.Result> results = new ScreenChecker(mask, store).check(screen, stored);
        results.stream()
                .filter(result -> result.verdict() == Verdict.ACCEPTED)
                .forEach(result -> notes.append("Accepted " + result.picture().path() + "\n"));
        results.forEach(result -> result.caveat(screen).ifPresent(caveat -> notes.append(caveat + ".\n")));
        return results;
    }

    /** Says what is wrong with a screen, and draws the difference from the first of its pictures. */
    private Optional<String> failure(
            String subject, Screen screen, List<ScreenChecker.Result> results, Supplier<Optional<Output>> difference)
            throws IOException {
        String failure = results.stream()
                .flatMap(result -> result.failure(subject).stream())
                .collect(Collectors.joining("\n"));
        if (failure.isEmpty()) {
            return Optional.empty();
        }
        Optional<Output> file = results.get(0).mismatch().flatMap(any -> difference.get());
        if (file.isPresent()) {
            store.drawDifference(results.get(0).mismatch().orElseThrow(), screen, file.get());
            failure += "\nThe difference is drawn in " + file.get().name();
        }
        return Optional.of(failure
                + (store.accept()
                        ? "\nAn earlier row of the list has that picture too, so it was not accepted for this one."
                        : "\nIf the screen is right, run again with " + Option.ACCEPT + "."));
    }

    /** Notes the counts, and fails a suite in which nothing was compared. */
    private List<Checks.Outcome> summarise() {
        if (verdicts.isEmpty()) {
            return List.of(new Checks.Outcome(
                    "screenshots",
                    Optional.of(Option.SCREENSHOTS + " compared nothing: the traffic has no step 'screenshot NAME'"
                            + (arguments.has(Option.UNTIL) ? " before " + Option.UNTIL : "")
                            + ". To compare the last screen, use " + Option.EXPECT + ".")));
        }
        List<String> counts = new ArrayList<>();
        for (Verdict verdict : Verdict.values()) {
            long count = verdicts.values().stream().filter(verdict::equals).count();
            if (count > 0) {
                counts.add(count + " " + adjective(verdict));
            }
        }
        notes.append(TextFormat.count(verdicts.size(), "screenshot") + ": " + String.join(", ", counts) + ".\n");
        return List.of();
    }

    private static String adjective(Verdict verdict) {
        return switch (verdict) {
            case MATCHES -> "matching";
            case ACCEPTED -> "accepted";
            case MISSING -> "without a picture";
            case DIFFERS -> "different";
        };
    }
}
