package org.segcom.chipkit;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Counts how much of a model's recent data has the length of another pixel format. A driver that leaves its windows
 * part filled meets such a length now and then by chance, so one write proves nothing.
 */
public final class FormatEvidence {
    private static final int MISFITS_ONE_IN = 4;

    /** In bytes for each cell. What was sent longer ago than this counts less and less. */
    private static final int RECENT = 6;

    private final Register judged;
    private final Register misfitting;
    private final Register columns;
    private final Register rows;
    private final Register bytesPerDot;
    private final Register format;

    /**
     * Data that fills so many dots in another format.
     *
     * @param bytesPerDot in that other format
     * @param format the setting that the chip had
     */
    public record Misfit(int columns, int rows, int bytesPerDot, int format) {
        /** Returns the start of a message, such as {@code The data has 2 bytes a dot (32 for 4 x 4 dots)}. */
        public String describe() {
            return "The data has " + bytesPerDot + (bytesPerDot == 1 ? " byte" : " bytes") + " a dot ("
                    + dots() * bytesPerDot + " for " + columns + " x " + rows + " dots)";
        }

        public long dots() {
            return (long) columns * rows;
        }
    }

    /** Adds its registers to a layout. */
    public FormatEvidence(Layout layout) {
        judged = add(layout, "Bytes judged");
        misfitting = add(layout, "Bytes in another format");
        columns = add(layout, "Misfit columns");
        rows = add(layout, "Misfit rows");
        bytesPerDot = add(layout, "Misfit bytes a dot");
        format = add(layout, "Misfit format");
    }

    /** Counts a finished write, with its misfit if it has one. The largest misfit is kept as the example. */
    public void add(Model<?> model, WindowWrite write, @Nullable Misfit misfit) {
        int weight = weight(model, write);
        int fading = model.get(judged) > recentBytes(model) ? 1 : 0;
        model.set(judged, (model.get(judged) >> fading) + weight);
        model.set(misfitting, (model.get(misfitting) >> fading) + (misfit == null ? 0 : weight));
        if (misfit != null && isBetterExample(model, misfit)) {
            model.set(columns, misfit.columns());
            model.set(rows, misfit.rows());
            model.set(bytesPerDot, misfit.bytesPerDot());
            model.set(format, misfit.format());
            model.mark(PictureRules.PIXEL_FORMAT);
        }
    }

    /** Returns an example if enough of the data misfits, counting any write that is under way too. Changes nothing. */
    public Optional<Misfit> verdict(Model<?> model, @Nullable WindowWrite underWay, @Nullable Misfit itsMisfit) {
        long weight = underWay == null ? 0 : weight(model, underWay);
        long misfits = model.get(misfitting) + (itsMisfit == null ? 0 : weight);
        if (misfits == 0 || misfits * MISFITS_ONE_IN < model.get(judged) + weight) {
            return Optional.empty();
        }
        return Optional.of(itsMisfit != null && isBetterExample(model, itsMisfit) ? itsMisfit : example(model));
    }

    private boolean isBetterExample(Model<?> model, Misfit misfit) {
        return misfit.dots() > example(model).dots() || misfit.format() != model.get(format);
    }

    private Misfit example(Model<?> model) {
        return new Misfit(model.get(columns), model.get(rows), model.get(bytesPerDot), model.get(format));
    }

    private static int weight(Model<?> model, WindowWrite write) {
        return (int) Math.min(write.bytes(), recentBytes(model));
    }

    private static int recentBytes(Model<?> model) {
        return RECENT * model.layout().cells();
    }

    private static Register add(Layout layout, String name) {
        return layout.add(Register.number(name, Integer.MAX_VALUE).forHints());
    }
}
