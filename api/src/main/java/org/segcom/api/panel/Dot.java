package org.segcom.api.panel;

/** A place in a {@link Frame}, from 0,0 at the top left. */
public record Dot(int x, int y) {
    /** Returns where this dot is once a glass has been flipped, or where it was before. */
    public Dot mirrored(Glass glass, Mirror mirror) {
        return new Dot(mirror.flipsX() ? glass.width() - 1 - x : x, mirror.flipsY() ? glass.height() - 1 - y : y);
    }
}
