package org.segcom.workbench.internal.view;

import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.segcom.api.Place;
import org.segcom.api.bus.Cycle;
import org.segcom.api.session.History;
import org.segcom.api.session.StepRun;

/**
 * The instructions around a step. A run of like data accesses is one row.
 *
 * @param first the first step of the first row
 * @param end the step after the last row
 */
public record InstructionListView(long first, long end, List<Row> rows) {
    /** How far either way {@link #around} goes. It bounds the answer, which has every byte. */
    private static final int REACH = 4096;

    private static final int ROWS_EACH_WAY = 80;
    private static final HexFormat HEX = HexFormat.of().withUpperCase();

    /**
     * An instruction.
     *
     * @param selects the mask of the chips or enable lines that it reaches
     * @param keyword as a trace writes it
     * @param bytes in hex, two digits for each step; empty for a reset
     * @param cut true if the run has more bytes than these
     */
    record Row(
            long step,
            long steps,
            long time,
            long line,
            int selects,
            String keyword,
            boolean nibble,
            String bytes,
            String meaning,
            boolean cut) {}

    /** Lists whole runs, each with its first bytes. */
    public static InstructionListView ofRuns(History history, long step, int before, int after) {
        return of(history.runs(step, before, after).stream()
                .map(run -> row(run.first(), run.steps(), hex(run.head().stream()), run.steps() > StepRun.LONGEST_HEAD))
                .toList());
    }

    /** Lists the part of each run that lies within reach, with all its bytes. */
    public static InstructionListView around(History history, long step) {
        long first = Math.max(0, step - REACH);
        List<History.Step> steps = history.steps(first, 2 * REACH);
        List<Row> rows = new ArrayList<>();
        for (StepRun run : history.runs(step, ROWS_EACH_WAY, ROWS_EACH_WAY - 1)) {
            long start = run.first().place().step() - first;
            long from = Math.max(0, start);
            long to = Math.min(steps.size(), start + run.steps());
            if (from < to) {
                List<History.Step> part = steps.subList((int) from, (int) to);
                rows.add(row(part.get(0), part.size(), bytesOf(part), part.size() < run.steps()));
            }
        }
        return of(rows);
    }

    /** Returns two hex digits for each step that moves a byte. */
    public static String bytesOf(List<History.Step> steps) {
        return hex(
                steps.stream().map(History.Step::cycle).filter(Cycle::isAccess).map(Cycle::value));
    }

    private static String hex(Stream<Integer> bytes) {
        return bytes.map(value -> HEX.toHexDigits(value.byteValue())).collect(Collectors.joining());
    }

    private static InstructionListView of(List<Row> rows) {
        if (rows.isEmpty()) {
            return new InstructionListView(0, 0, rows);
        }
        Row last = rows.get(rows.size() - 1);
        return new InstructionListView(rows.get(0).step(), last.step() + last.steps(), rows);
    }

    private static Row row(History.Step head, long steps, String bytes, boolean cut) {
        Place place = head.place();
        return new Row(
                place.step(),
                steps,
                place.time(),
                place.line(),
                Cycle.selects(head.cycle()),
                head.text().replaceFirst("^nibble ", "").split(" ", 2)[0],
                (head.cycle() & Cycle.NIBBLE) != 0,
                bytes,
                head.meaning(),
                cut);
    }
}
