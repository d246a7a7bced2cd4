package org.segcom.workbench.internal.film;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.UUID;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.segcom.api.InputException;
import org.segcom.api.panel.Fields;
import org.segcom.api.picture.FieldReaders;
import org.segcom.api.session.ScreenReplay;
import org.segcom.api.session.ScreenWatch;
import org.segcom.api.session.Session;
import org.segcom.api.session.Snapshot;
import org.segcom.hostkit.ScreenRows;

/**
 * The screens of a session on one module, as {@code segcom screens} logs them. It holds their places and readings, and no
 * pictures. It has no thread: each request takes the search a little further. Thread-safe.
 */
public final class Film {
    private static final int MOST_SCREENS = 100_000;
    private static final int MOST_READINGS = 1_000_000;
    private static final int READINGS_IN_AN_ANSWER = 20_000;
    private static final Duration WORK_FOR_A_REQUEST = Duration.ofMillis(150);

    private final String id = UUID.randomUUID().toString();
    private final Session session;
    private final ScreenReplay replay;
    private final List<FilmView.Column> columns;
    private final List<String> problems = new ArrayList<>();
    private final int limit;
    private final Rows settled;

    /** Null until the search has reached the end of the traffic, and again once it has found more. */
    private @Nullable Ending ending;

    /** The screens that only the end of the traffic finishes, and the revision of the session that they are for. */
    private record Ending(long revision, Rows rows, List<String> notes) {}

    /** Starts on the session's present module. Fields that cannot be read are left out, with a note. */
    public Film(Session session, FieldReaders readers) {
        this.session = session;
        replay = session.history().replayScreens();
        Snapshot now = session.quickSnapshot();
        Fields fields = now.module().fields();
        FieldReaders.Reader reader;
        try {
            reader = readers.open(fields);
            reader.copy().read(now.screen());
        } catch (InputException unreadable) {
            problems.add("The fields are left out: " + unreadable.getMessage());
            fields = Fields.NONE;
            reader = readers.open(fields);
        }
        if (fields.needGlyphs() && fields.glyphFile().isEmpty()) {
            problems.add("The module has a field of dots, but no glyph file beside it, so every shape reads as ?.");
        }
        ScreenRows table = new ScreenRows(now.screen(), fields, reader);
        columns = FilmView.Column.of(table.names(), fields);
        limit = Math.min(MOST_SCREENS, MOST_READINGS / Math.max(1, columns.size()));
        settled = new Rows(table, limit);
    }

    /** Tells whether it is of a session as that runs now. */
    public synchronized boolean isOf(Session other) {
        return session.equals(other) && replay.isCurrent();
    }

    /** Searches on for a moment, and returns the screens after the first so many. */
    public synchronized FilmView after(int skipped) {
        long deadline = System.nanoTime() + WORK_FOR_A_REQUEST.toNanos();
        Optional<Ending> reached = search(() -> System.nanoTime() - deadline >= 0);
        int from = Math.min(skipped, settled.list.size());
        int to = Math.min(settled.list.size(), from + READINGS_IN_AN_ANSWER / (columns.size() + 3));
        Optional<Ending> end = reached.filter(found -> to == settled.list.size());
        return new FilmView(
                id,
                columns,
                FilmView.Row.of(settled.list.subList(from, to), from),
                FilmView.Row.of(end.map(found -> found.rows().list).orElse(List.of()), to),
                end.isPresent(),
                replay.place().step(),
                end.map(this::endTime).orElse(null),
                end.filter(found -> found.rows().fullAt.isPresent()).isPresent() ? limit : null,
                Stream.concat(problems.stream(), end.map(Ending::notes).orElse(List.of()).stream())
                        .toList());
    }

    /**
     * Writes all screens as {@code screens --format none} does.
     *
     * @throws InputException if there are more than it may hold
     */
    public void writeCsv(Appendable out) throws IOException {
        List<Still> all = new ArrayList<>();
        long endTime;
        synchronized (this) {
            Ending end = search(() -> false).orElseThrow();
            if (end.rows().fullAt.isPresent()) {
                throw new InputException("The workbench holds only the first " + limit
                        + " screens. Save the traffic, and" + " give it to 'segcom screens --format none'.");
            }
            all.addAll(settled.list);
            all.addAll(end.rows().list);
            endTime = endTime(end);
        }
        out.append(settled.table.csvTitles()).append(ScreenRows.LINE_END);
        for (int index = 0; index < all.size(); index++) {
            Still still = all.get(index);
            long end = index + 1 < all.size() ? all.get(index + 1).began() : endTime;
            out.append(ScreenRows.csvRow("", still.time(), OptionalLong.of(end), still.readings()))
                    .append(ScreenRows.LINE_END);
        }
    }

    /** Returns the ending, unless the search was stopped before it. */
    private Optional<Ending> search(BooleanSupplier isEnough) {
        long revision = session.revision();
        if (ending != null && (ending.revision() == revision || settled.fullAt.isPresent())) {
            return Optional.of(ending);
        }
        ending = null;
        boolean isAtEnd = replay.advance(settled::add, () -> settled.fullAt.isPresent() || isEnough.getAsBoolean());
        if (isAtEnd || settled.fullAt.isPresent()) {
            Rows last = settled.following();
            List<String> notes = new ArrayList<>(last.fullAt.isPresent() ? List.of() : replay.preview(last::add));
            notes.addAll(last.table.notes());
            ending = new Ending(revision, last, notes);
        }
        return Optional.ofNullable(ending);
    }

    private long endTime(Ending end) {
        return end.rows().fullAt.orElse(replay.place().time());
    }

    /** Screens in a row, up to a limit. */
    private static final class Rows {
        final ScreenRows table;
        final int room;
        final List<Still> list = new ArrayList<>();

        /** When the drawing of the first screen that had no room began. */
        OptionalLong fullAt = OptionalLong.empty();

        Rows(ScreenRows table, int room) {
            this.table = table;
            this.room = room;
        }

        /** Returns rows that go on from these, and leave them as they are. */
        Rows following() {
            Rows next = new Rows(table.copy(), room - list.size());
            next.fullAt = fullAt;
            return next;
        }

        void add(ScreenWatch.Shown shown) {
            if (fullAt.isPresent() || !table.isNew(shown.screen())) {
                return;
            }
            if (list.size() == room) {
                fullAt = OptionalLong.of(shown.began());
            } else {
                list.add(new Still(
                        shown.place().step(),
                        shown.place().time(),
                        shown.began(),
                        List.copyOf(table.read(shown.screen()))));
            }
        }
    }
}
