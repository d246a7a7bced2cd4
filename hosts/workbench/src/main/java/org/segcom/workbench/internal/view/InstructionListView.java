package org.segcom.workbench.internal.view;

import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import org.segcom.api.Place;
import org.segcom.api.bus.Cycle;
import org.segcom.api.session.History;

/**
 * The instructions around a step. A run of like data accesses is one row.
 *
 * @param first the first step of the first row
 * @param end the step after the last row
 */
public record InstructionListView(long first, long end, List<Row> rows) {
    /** How far either way is read. It bounds the work, however long a run is. */
    private static final int REACH = 4096;

    private static final int ROWS_EACH_WAY = 80;

    /**
     * An instruction.
     *
     * @param selects the mask of the chips or enable lines that it reaches
     * @param keyword as a trace writes it
     * @param bytes in hex, two digits for each step; empty for a reset
     * @param cut true if the run may go on beyond what was read
     */
    record Row(
            long step, long time, long line, int selects, String keyword, String bytes, String meaning, boolean cut) {
        long end() {
            return step + Math.max(1, bytes.length() / 2);
        }
    }

    public static InstructionListView around(History history, long step) {
        long first = Math.max(0, step - REACH);
        List<History.Step> steps = history.steps(first, 2 * REACH);
        List<Row> rows = new ArrayList<>();
        int centre = 0;
        int start = 0;
        for (int next = 1; next <= steps.size(); next++) {
            if (next == steps.size() || !continues(steps.get(start), steps.get(next))) {
                centre = first + start <= step ? rows.size() : centre;
                rows.add(row(steps.subList(start, next), (start == 0 && first > 0) || next == 2 * REACH));
                start = next;
            }
        }
        List<Row> near =
                rows.subList(Math.max(0, centre - ROWS_EACH_WAY), Math.min(rows.size(), centre + ROWS_EACH_WAY));
        return near.isEmpty()
                ? new InstructionListView(first, first, near)
                : new InstructionListView(
                        near.get(0).step(), near.get(near.size() - 1).end(), near);
    }

    private static boolean continues(History.Step run, History.Step step) {
        return isRun(run)
                && Cycle.kind(run.cycle()) == Cycle.kind(step.cycle())
                && Cycle.selects(run.cycle()) == Cycle.selects(step.cycle())
                && run.meaning().equals(step.meaning());
    }

    private static boolean isRun(History.Step step) {
        return Cycle.isAccess(step.cycle()) && Cycle.kind(step.cycle()) != Cycle.COMMAND;
    }

    private static Row row(List<History.Step> run, boolean atEdge) {
        History.Step head = run.get(0);
        byte[] values = new byte[Cycle.isAccess(head.cycle()) ? run.size() : 0];
        for (int i = 0; i < values.length; i++) {
            values[i] = (byte) Cycle.value(run.get(i).cycle());
        }
        Place place = head.place();
        return new Row(
                place.step(),
                place.time(),
                place.line(),
                Cycle.selects(head.cycle()),
                // A lone nibble is listed as the byte that the chip took it for.
                head.text().replaceFirst("^nibble ", "").split(" ", 2)[0],
                HexFormat.of().withUpperCase().formatHex(values),
                head.meaning(),
                atEdge && isRun(head));
    }
}
