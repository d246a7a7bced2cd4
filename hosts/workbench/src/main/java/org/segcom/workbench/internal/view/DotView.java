package org.segcom.workbench.internal.view;

import java.util.Optional;
import java.util.function.LongUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.segcom.api.panel.Drive;
import org.segcom.api.session.History;
import org.segcom.api.session.Snapshot;
import org.segcom.api.session.Why;

/**
 * An explained dot. Its positions are those of the main session.
 *
 * @param position just after the write that set it
 * @param hiddenBy why the glass does not show that write yet, if it does not
 * @param appears where the glass then comes to show it
 */
public record DotView(
        int x,
        int y,
        boolean dark,
        String explanation,
        Why.@Nullable Cell cell,
        @Nullable Long position,
        @Nullable String hiddenBy,
        @Nullable Long appears) {

    /**
     * Explains a dot of a snapshot.
     *
     * @param history the one that the snapshot is from; empty while that cannot be read
     * @param inMain turns its positions into those of the main session
     */
    public static DotView of(Snapshot picked, int x, int y, Optional<History> history, LongUnaryOperator inMain) {
        Why why = picked.why(x, y);
        Why.Cell cell = why.cell().orElse(null);
        if (cell == null || why.write().isEmpty() || history.isEmpty()) {
            return new DotView(x, y, why.dark(), why.explanation(), cell, null, null, null);
        }
        long written = why.write().get().step() + 1;
        Look wanted = Look.of(picked, x, y, cell.chip());
        Look atWrite = Look.of(history.get().at(written), x, y, cell.chip());
        if (atWrite.equals(wanted) || wanted.override().isPresent()) {
            return new DotView(x, y, why.dark(), why.explanation(), cell, inMain.applyAsLong(written), null, null);
        }
        long hidden = written;
        long shown = picked.place().step();
        while (shown - hidden > 1) {
            long middle = (hidden + shown) / 2;
            if (Look.of(history.get().at(middle), x, y, cell.chip()).equals(wanted)) {
                shown = middle;
            } else {
                hidden = middle;
            }
        }
        return new DotView(
                x,
                y,
                why.dark(),
                why.explanation(),
                cell,
                inMain.applyAsLong(written),
                atWrite.override().orElse("the dot is " + atWrite.dot()),
                inMain.applyAsLong(shown));
    }

    /** How a dot looks, and what keeps its chip from showing RAM, if anything does. */
    private record Look(String dot, Optional<String> override) {
        static Look of(Snapshot snapshot, int x, int y, int chip) {
            Drive drive = snapshot.chips().get(chip).drive();
            String override = switch (drive.mode()) {
                case OFF -> "the display is off";
                case POWER_SAVE -> "the display is off, in power save";
                case ALL_LIT -> "every dot is lit";
                case ON -> drive.isPowered() ? null : "the display has no drive";
            };
            return new Look(snapshot.screen().describeDot(x, y), Optional.ofNullable(override));
        }
    }
}
