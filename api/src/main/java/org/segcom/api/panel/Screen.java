package org.segcom.api.panel;

import java.util.List;
import java.util.Optional;
import org.osgi.annotation.versioning.ProviderType;

/**
 * What a person sees.
 *
 * @param frame the steady phase
 * @param blinkFrame the other phase; equal to the frame if nothing blinks
 * @param blinkInterval how long each phase lasts in picoseconds, with the steady one first from time 0; or 0
 * @param contrast 0 invisible, 0.5 ideal, 1 every dot dark; on an emissive glass, half of the {@link #brightness()}
 * @param text the lines on show, for a character display or digits
 * @param characters every row of characters or digits, as {@link Panel#characters} gives them; empty if it has none
 */
@ProviderType
public record Screen(
        Glass glass,
        Mirror mirror,
        Frame frame,
        Frame blinkFrame,
        long blinkInterval,
        double contrast,
        List<String> text,
        List<String> characters) {
    public Screen {
        text = List.copyOf(text);
        characters = List.copyOf(characters);
    }

    /** Makes a screen whose rows of characters are its lines of text. */
    public Screen(
            Glass glass,
            Mirror mirror,
            Frame frame,
            Frame blinkFrame,
            long blinkInterval,
            double contrast,
            List<String> text) {
        this(glass, mirror, frame, blinkFrame, blinkInterval, contrast, text, text);
    }

    /**
     * Returns the exact colour of a dot of one of its frames, as 0xRRGGBB. A monochrome or grey LCD is black on white,
     * and emissive glass white on black. Contrast, brightness and the tint of the glass are left out.
     */
    public int colour(Frame phase, int x, int y) {
        boolean givesLight = glass.emissive() || phase.format() == PixelFormat.COLOUR;
        return givesLight ? phase.levels(x, y) : phase.levels(x, y) ^ PixelFormat.FULL;
    }

    /** Returns what people call a dot of the steady phase, such as {@code dark}, {@code lit} or {@code #FF8000}. */
    public String describeDot(int x, int y) {
        return switch (frame.format()) {
            case MONO -> glass.describeDot(frame.isDark(x, y));
            case GREY -> "at level " + (frame.levels(x, y) & 0xFF) + " of 255";
            case COLOUR -> "#%06X".formatted(colour(frame, x, y));
        };
    }

    /** Tells whether a shape of the glass is on in the steady phase. {@link Digit#text} takes this. */
    public boolean isOn(Shape shape) {
        Dot dot = dotOf(shape);
        return frame.isDark(dot.x(), dot.y());
    }

    /** Returns the dot of the frames that holds a shape's state. */
    public Dot dotOf(Shape shape) {
        return shape.dot().mirrored(glass, mirror);
    }

    /** Returns the shape whose state a dot of the frames holds. */
    public Optional<Shape> shapeAt(int x, int y) {
        return glass.artwork().allShapes().stream()
                .filter(shape -> dotOf(shape).equals(new Dot(x, y)))
                .findFirst();
    }

    /** Returns the current through a lit dot of an emissive glass, as a share of the most that its chip can drive. */
    public double brightness() {
        return Math.min(1, 2 * contrast);
    }
}
