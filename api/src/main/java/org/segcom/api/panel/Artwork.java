package org.segcom.api.panel;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * The digits and shapes of segment glass. Each has a dot of the {@link Frame}, in the rows below any dot matrix. Beside
 * a matrix, the unit of length is one dot, from 0,0 at its top left corner. Without one, only proportions matter.
 *
 * @param shapes those that are no part of a digit
 * @param rows how many of the frame's rows hold the states of digits and shapes
 */
public record Artwork(List<Digit> digits, List<Shape> shapes, int rows) {
    /** That of a glass which is only a dot matrix. */
    public static final Artwork NONE = new Artwork(List.of(), List.of(), 0);

    public Artwork {
        digits = List.copyOf(digits);
        shapes = List.copyOf(shapes);
    }

    /** Returns the digits' segments, and then the other shapes. */
    public List<Shape> allShapes() {
        return Stream.concat(digits.stream().flatMap(digit -> digit.segments().values().stream()), shapes.stream())
                .toList();
    }

    /** Finds a shape, or a digit's segment, by its exact name. */
    public Optional<Shape> shape(String name) {
        return allShapes().stream().filter(shape -> shape.name().equals(name)).findFirst();
    }

    /** Reads the {@link #lines}, with a space before each digit that stands apart from the last. */
    public List<String> text(Predicate<Shape> isOn) {
        List<String> text = new ArrayList<>();
        for (List<Digit> line : lines()) {
            StringBuilder characters = new StringBuilder();
            Digit before = line.get(0);
            for (Digit digit : line) {
                characters.append(digit.standsApartFrom(before) ? " " : "").append(digit.text(isOn));
                before = digit;
            }
            text.add(characters.toString());
        }
        return text;
    }

    /** Returns the digits as they are read, top line first. Those whose feet are level make a line. */
    public List<List<Digit>> lines() {
        List<Digit> downwards = new ArrayList<>(digits);
        downwards.sort(Comparator.comparingDouble(digit -> digit.box().bottom()));
        List<List<Digit>> lines = new ArrayList<>();
        for (Digit digit : downwards) {
            if (lines.isEmpty() || !areLevel(lines.get(lines.size() - 1).get(0).box(), digit.box())) {
                lines.add(new ArrayList<>());
            }
            lines.get(lines.size() - 1).add(digit);
        }
        lines.forEach(line ->
                line.sort(Comparator.comparingDouble(digit -> digit.box().left())));
        return lines;
    }

    private static boolean areLevel(Box one, Box other) {
        return Math.abs(one.bottom() - other.bottom()) < Math.min(one.height(), other.height()) / 2;
    }
}
