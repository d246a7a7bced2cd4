package org.segcom.chipkit.oled;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.segcom.api.panel.Drive;
import org.segcom.api.panel.LcdModule;
import org.segcom.api.panel.LcdModule.Area;
import org.segcom.chipkit.Model;

/** How a glass is bonded to a chip's COM pins, and so which {@link ComLayout} it needs. */
final class ComWiring {
    /** How a chip's commands set its layout: the order as a whole command, and the codes of the other two. */
    record Commands(Function<PinOrder, String> order, int multiplex, int offset) {}

    private final Commands commands;
    private final Outputs outputs;
    private final int duty;
    private final int[] pins;

    ComWiring(LcdModule module, Outputs outputs, Commands commands) {
        this.commands = commands;
        this.outputs = outputs;
        duty = module.duty();
        pins = PinOrder.acrossGlass(module, Area::commonPositions, Area::commons);
    }

    /** Returns the layout under which the glass shows the RAM upright from its first line, if there is one. */
    Optional<ComLayout> upright() {
        return IntStream.range(0, outputs.commons())
                .boxed()
                .flatMap(offset -> outputs.comOrders().stream()
                        .flatMap(order -> Stream.of(false, true).map(remapped -> layout(offset, remapped, order))))
                .filter(layout -> layout.rowOf(pins[0]) == 0 && layout.scansInOrder(pins, 1))
                .findFirst();
    }

    /** Returns the row at the edge of the glass from which a layout scans all its lines in order, round its end. */
    OptionalInt firstRow(ComLayout layout) {
        int[] rows = IntStream.of(pins).map(layout::rowOf).toArray();
        int top = rows[0];
        int bottom = rows[rows.length - 1];
        if (IntStream.range(0, rows.length)
                .allMatch(line -> rows[line] == Math.floorMod(top + line, layout.commons()))) {
            return OptionalInt.of(top);
        }
        boolean falling = IntStream.range(0, rows.length)
                .allMatch(line -> rows[line] == Math.floorMod(top - line, layout.commons()));
        return falling ? OptionalInt.of(bottom) : OptionalInt.empty();
    }

    /** Tells whether the glass has a line on every pin, so that no offset can leave one blank. */
    boolean takesEveryPin() {
        return pins.length == outputs.commons();
    }

    /**
     * Describes how a layout spoils the picture. A flip may be intended, and so may an offset that the glass does not
     * need.
     */
    Optional<String> mismatch(ComLayout set) {
        Optional<ComLayout> upright = upright();
        boolean needsOffset = upright.filter(wired -> wired.offset() != 0).isPresent();
        int[] blank = blankLines(set);
        ComLayout plain = layout(0, set.remapped(), set.order());
        List<String> causes = new ArrayList<>();
        upright.map(ComLayout::order)
                .filter(wired -> !wired.equals(set.order()))
                .filter(wired -> !plain.scansInOrder(pins, 1) && !plain.scansInOrder(pins, -1))
                .ifPresent(wired -> causes.add("the COM pins are set to "
                        + commands.order().apply(set.order()) + ", but this glass is wired for "
                        + commands.order().apply(wired)));
        boolean rowForEachLine = set.rows() == pins.length && (blank.length == 0 || needsOffset);
        if (set.rows() != duty && !rowForEachLine) {
            causes.add("the multiplex ratio is " + multiplexCommand(set.rows()) + ", but this glass is made for "
                    + multiplexCommand(duty));
        }
        if (causes.isEmpty() && needsOffset && blank.length > 0) {
            IntStream.range(0, outputs.commons())
                    .filter(offset -> blankLines(set.withOffset(offset)).length == 0)
                    .findFirst()
                    .ifPresent(offset -> causes.add("the display offset is " + offsetCommand(set.offset())
                            + ", but this glass needs " + offsetCommand(offset)));
        }
        return causes.isEmpty() ? Optional.empty() : Optional.of(effect(blank) + ": " + String.join("; and ", causes));
    }

    private ComLayout layout(int offset, boolean remapped, PinOrder order) {
        return new ComLayout(outputs.commons(), duty, offset, remapped, order);
    }

    private int[] blankLines(ComLayout layout) {
        return IntStream.range(0, pins.length)
                .filter(line -> layout.rowOf(pins[line]) == Drive.NONE)
                .toArray();
    }

    private String effect(int[] blank) {
        if (blank.length == 0) {
            return "Lines of the picture are lost or out of order";
        }
        boolean alternate =
                blank.length == pins.length / 2 && IntStream.of(blank).allMatch(line -> (line - blank[0]) % 2 == 0);
        return alternate ? "Every other line is blank" : blank.length + " of the " + pins.length + " lines are blank";
    }

    String offsetCommand(int offset) {
        return Model.hex(commands.offset()) + " " + Model.hex(offset);
    }

    private String multiplexCommand(int rows) {
        return rows + " (" + Model.hex(commands.multiplex()) + " " + Model.hex(rows - 1) + ")";
    }
}
