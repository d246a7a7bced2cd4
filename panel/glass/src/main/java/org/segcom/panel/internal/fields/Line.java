package org.segcom.panel.internal.fields;

import java.util.List;
import java.util.stream.Collectors;

/** The glyphs that make up all the dots of a field, from left to right. */
record Line(List<Placed> glyphs) {
    /** A glyph, with the column of the field at which it begins. */
    record Placed(int x, Glyph glyph) {
        int end() {
            return x + glyph.width();
        }
    }

    List<Placed> unknown() {
        return glyphs.stream().filter(placed -> !placed.glyph().known()).toList();
    }

    boolean isComplete() {
        return unknown().isEmpty();
    }

    String textWithoutSpaces() {
        return glyphs.stream().map(placed -> placed.glyph().text()).collect(Collectors.joining());
    }
}
