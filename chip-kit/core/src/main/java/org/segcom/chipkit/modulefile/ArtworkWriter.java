package org.segcom.chipkit.modulefile;

import static org.segcom.chipkit.modulefile.ArtworkLine.plain;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.BiConsumer;
import org.segcom.api.panel.Artwork;
import org.segcom.api.panel.Box;
import org.segcom.api.panel.Digit;
import org.segcom.api.panel.Dot;
import org.segcom.api.panel.LcdModule;
import org.segcom.api.panel.LcdModule.Area;
import org.segcom.api.panel.Shape;

/** Writes a line for each digit and each shape. */
final class ArtworkWriter {
    private final Artwork artwork;
    private final Map<Dot, Electrode> electrodes = new HashMap<>();

    ArtworkWriter(LcdModule module) {
        artwork = module.glass().artwork();
        for (Area area : module.areas()) {
            electrodes.put(new Dot(area.x().first(), area.y().first()), Electrode.of(area));
        }
    }

    void write(BiConsumer<ModuleKey, String> lines) {
        artwork.digits().forEach(digit -> lines.accept(ModuleKey.DIGIT, digit(digit)));
        for (Shape shape : artwork.shapes()) {
            lines.accept(
                    ModuleKey.SHAPE,
                    shape.name() + ", " + electrodeOf(shape) + (shape.outline().evenOdd() ? ", evenodd" : "")
                            + ", path " + shape.outline().path());
        }
    }

    private String digit(Digit digit) {
        Map<Electrode, String> labels = new LinkedHashMap<>();
        digit.segments()
                .forEach((segment, shape) ->
                        labels.merge(electrodeOf(shape), segment.label(), (one, other) -> one + "+" + other));
        Box box = digit.box();
        StringJoiner parts = new StringJoiner(", ")
                .add(digit.name())
                .add("at " + plain(box.left()) + " " + plain(box.top()))
                .add("size " + plain(box.width()) + " x " + plain(box.height()))
                .add("slant " + plain(digit.slant()));
        if (digit.tails()) {
            parts.add("tails");
        }
        labels.forEach((electrode, label) -> parts.add(label + " " + electrode));
        return parts.toString();
    }

    private Electrode electrodeOf(Shape shape) {
        Electrode electrode = electrodes.get(shape.dot());
        if (electrode == null) {
            throw new IllegalArgumentException("The shape " + shape.name() + " has no area of its own");
        }
        return electrode;
    }
}
