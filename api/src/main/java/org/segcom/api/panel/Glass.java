package org.segcom.api.panel;

/**
 * The size and look of a glass. Gaps and colours show only in pictures for people.
 *
 * @param height in dots, with the rows that the artwork takes
 * @param cellWidth the dots across a character, after which there is a gap; 0 for a graphic glass
 * @param cellHeight the dots down a character, after which there is a gap; 0 for a graphic glass
 * @param iconRow true if one row holds icons, and stands apart
 * @param background the colour of the glass, as 0xRRGGBB
 * @param ink the colour of a dark dot, as 0xRRGGBB
 * @param emissive true if the dots give light, as an OLED's do; a dot that the API calls dark is then lit
 * @param iconsOnTop true if the icon row is the first, and not the last
 * @param artwork its digits and shapes
 */
public record Glass(
        int width,
        int height,
        int cellWidth,
        int cellHeight,
        boolean iconRow,
        int background,
        int ink,
        boolean emissive,
        boolean iconsOnTop,
        Artwork artwork) {
    /** The most dots across or down that module files and pictures accept. */
    public static final int MAX_SIZE = 1024;

    /** Makes a glass that is only a dot matrix. */
    public Glass(
            int width,
            int height,
            int cellWidth,
            int cellHeight,
            boolean iconRow,
            int background,
            int ink,
            boolean emissive,
            boolean iconsOnTop) {
        this(width, height, cellWidth, cellHeight, iconRow, background, ink, emissive, iconsOnTop, Artwork.NONE);
    }

    /** Makes a glass with any icons at the bottom. */
    public Glass(
            int width,
            int height,
            int cellWidth,
            int cellHeight,
            boolean iconRow,
            int background,
            int ink,
            boolean emissive) {
        this(width, height, cellWidth, cellHeight, iconRow, background, ink, emissive, false);
    }

    /** Makes the glass of an LCD. */
    public Glass(int width, int height, int cellWidth, int cellHeight, boolean iconRow, int background, int ink) {
        this(width, height, cellWidth, cellHeight, iconRow, background, ink, false);
    }

    /** Returns a yellow-green graphic glass. */
    public static Glass of(int width, int height) {
        return new Glass(width, height, 0, 0, false, 0xB4C47C, 0x1C2A1E);
    }

    public Glass withCells(int cellWidth, int cellHeight) {
        return new Glass(width, height, cellWidth, cellHeight, iconRow, background, ink, emissive, iconsOnTop, artwork);
    }

    public Glass withIconRow() {
        return new Glass(width, height, cellWidth, cellHeight, true, background, ink, emissive, false, artwork);
    }

    public Glass withIconsOnTop() {
        return new Glass(width, height, cellWidth, cellHeight, true, background, ink, emissive, true, artwork);
    }

    public Glass withColours(int background, int ink) {
        return new Glass(width, height, cellWidth, cellHeight, iconRow, background, ink, emissive, iconsOnTop, artwork);
    }

    /** Returns this glass as an OLED's, bluish white on black. */
    public Glass asOled() {
        return new Glass(width, height, cellWidth, cellHeight, iconRow, 0x06080B, 0xD4F0FF, true, iconsOnTop, artwork);
    }

    /** Tells whether it has any digit or shape. */
    public boolean hasShapes() {
        return artwork.rows() > 0;
    }

    /** Returns the rows of its dot matrix, with any icon row; 0 if it has only digits and shapes. */
    public int matrixHeight() {
        return height - artwork.rows();
    }

    /**
     * Returns what people call a dot that is on or off: {@code dark} or {@code clear}, {@code lit} or {@code unlit}.
     */
    public String describeDot(boolean on) {
        if (emissive) {
            return on ? "lit" : "unlit";
        }
        return on ? "dark" : "clear";
    }
}
