package org.segcom.workbench.internal.view;

import com.google.gson.annotations.SerializedName;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.segcom.api.Time;
import org.segcom.api.controller.Analogue;
import org.segcom.api.controller.Memory;
import org.segcom.api.panel.PixelFormat;
import org.segcom.api.panel.Screen;
import org.segcom.api.session.ChipView;
import org.segcom.api.session.Snapshot;

/**
 * A session at one position.
 *
 * @param exactTime the time as text, which a browser cannot round
 * @param until the value of {@code --until} that stops a replay at this moment
 * @param withinPause whether the clock has run on from the position
 * @param comparison the screen of the comparison at the same position
 */
public record StateView(
        long position,
        long length,
        long time,
        String exactTime,
        String until,
        boolean withinPause,
        ScreenView screen,
        List<ChipPanel> chips,
        @SerializedName("rival") @Nullable ScreenView comparison) {

    /** One chip of the module. A graphic chip's RAM can be drawn as a picture. */
    record ChipPanel(
            String partNumber, boolean graphic, List<Value> registers, List<Value> drive, List<AnyRam> memories) {}

    sealed interface AnyRam {}

    record Value(String name, String text) {}

    /**
     * One memory.
     *
     * @param cells row by row; -1 where never written
     * @param shown a 1 for each cell that has a dot on the glass, and a 0 for each that is hidden
     */
    record Ram(String name, int columns, List<Integer> cells, String shown) implements AnyRam {}

    /** A memory with a cell for each dot. It has the lists of a {@link Ram} as {@link RunLengths}. */
    record DotRam(
            String name,
            int columns,
            int rows,
            int bits,
            boolean colour,
            List<Integer> cellRuns,
            List<Integer> shownRuns)
            implements AnyRam {}

    public static StateView of(
            Snapshot snapshot, long length, String until, boolean withinPause, Optional<Screen> comparison) {
        return new StateView(
                snapshot.place().step(),
                length,
                snapshot.place().time(),
                Time.formatExactly(snapshot.place().time()),
                until,
                withinPause,
                ScreenView.of(snapshot.screen()),
                snapshot.chips().stream().map(StateView::part).toList(),
                comparison.map(ScreenView::of).orElse(null));
    }

    private static ChipPanel part(ChipView chip) {
        return new ChipPanel(
                chip.info().partNumber(),
                chip.drive().text().isEmpty(),
                chip.state().registers().stream()
                        .filter(register -> !register.internal())
                        .map(register -> new Value(register.name(), register.text()))
                        .toList(),
                chip.analogue().map(StateView::drive).orElse(List.of()),
                chip.state().memories().stream()
                        .map(memory -> chip.drive().format() == PixelFormat.MONO
                                ? ram(memory, chip.shownCells())
                                : dotRam(memory, chip))
                        .toList());
    }

    private static List<Value> drive(Analogue analogue) {
        return List.of(
                new Value("Drive voltage", String.format(Locale.ROOT, "%.2f V", analogue.vop())),
                new Value("Frame rate", String.format(Locale.ROOT, "%.1f Hz", analogue.frameRate())));
    }

    private static AnyRam ram(Memory memory, Set<Integer> shownCells) {
        StringBuilder shown = new StringBuilder(memory.size());
        for (int index = 0; index < memory.size(); index++) {
            shown.append(shownCells.contains(memory.firstCell() + index) ? '1' : '0');
        }
        List<Integer> cells =
                IntStream.range(0, memory.size()).mapToObj(memory::get).toList();
        return new Ram(memory.name(), memory.columns(), cells, shown.toString());
    }

    private static AnyRam dotRam(Memory memory, ChipView chip) {
        return new DotRam(
                memory.name(),
                memory.columns(),
                memory.size() / memory.columns(),
                memory.bits(),
                chip.drive().format() == PixelFormat.COLOUR,
                RunLengths.of(memory.size(), memory::get),
                RunLengths.of(memory.size(), index -> chip.shownCells().contains(memory.firstCell() + index) ? 1 : 0));
    }
}
