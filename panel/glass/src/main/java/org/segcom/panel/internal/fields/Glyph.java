package org.segcom.panel.internal.fields;

/**
 * A shape, which has no blank column at either side, and the text that it stands for.
 *
 * @param known false for a shape with no label, whose text is a question mark
 */
record Glyph(Bitmap shape, String text, boolean known) {
    static Glyph labelled(Bitmap shape, String text) {
        return new Glyph(shape, text, true);
    }

    static Glyph unknown(Bitmap shape) {
        return new Glyph(shape, "?", false);
    }

    int width() {
        return shape.width();
    }

    boolean isDigit() {
        return text.length() == 1 && text.charAt(0) >= '0' && text.charAt(0) <= '9';
    }
}
