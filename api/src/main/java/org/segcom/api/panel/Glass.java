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
 * @param bgr true if the chip's red outputs reach the blue dots, and its blue outputs the red
 * @param inverted true if a grey or colour glass shows the negative of what its chip drives, as an IPS panel does
 * @param leds true if its dots are single LEDs, which are round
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
        Artwork artwork,
        boolean bgr,
        boolean inverted,
        boolean leds) {
    /** The most dots across or down that module files and pictures accept. */
    public static final int MAX_SIZE = 1024;

    /** Makes a glass that shows levels as its chip drives them. */
    public Glass(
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
        this(
                width,
                height,
                cellWidth,
                cellHeight,
                iconRow,
                background,
                ink,
                emissive,
                iconsOnTop,
                artwork,
                false,
                false,
                false);
    }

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
        return withGaps(cellWidth, cellHeight, iconRow, iconsOnTop);
    }

    public Glass withIconRow() {
        return withGaps(cellWidth, cellHeight, true, false);
    }

    public Glass withIconsOnTop() {
        return withGaps(cellWidth, cellHeight, true, true);
    }

    public Glass withColours(int background, int ink) {
        return withLook(background, ink, emissive, leds);
    }

    /** Returns this glass as an OLED's, bluish white on black. */
    public Glass asOled() {
        return withLook(0x06080B, 0xD4F0FF, true, leds);
    }

    /** Returns this glass as one of LEDs, red on black. */
    public Glass asLeds() {
        return withLook(0x120505, 0xFF3820, true, true);
    }

    private Glass withGaps(int cellWidth, int cellHeight, boolean iconRow, boolean iconsOnTop) {
        return new Glass(
                width,
                height,
                cellWidth,
                cellHeight,
                iconRow,
                background,
                ink,
                emissive,
                iconsOnTop,
                artwork,
                bgr,
                inverted,
                leds);
    }

    private Glass withLook(int background, int ink, boolean emissive, boolean leds) {
        return new Glass(
                width,
                height,
                cellWidth,
                cellHeight,
                iconRow,
                background,
                ink,
                emissive,
                iconsOnTop,
                artwork,
                bgr,
                inverted,
                leds);
    }

    /** Returns this glass with another colour order and polarity. */
    public Glass withLevels(boolean bgr, boolean inverted) {
        return new Glass(
                width,
                height,
                cellWidth,
                cellHeight,
                iconRow,
                background,
                ink,
                emissive,
                iconsOnTop,
                artwork,
                bgr,
                inverted,
                leds);
    }

    /**
     * Returns the {@linkplain Frame#levels levels} of the dot where a segment crosses a row. Assumed: while RAM is not on
     * show, an inverted glass is as blank as any other.
     */
    public int levels(Drive drive, int segment, int row) {
        int driven = drive.levels(segment, row);
        if (drive.format() == PixelFormat.MONO || drive.mode() != Drive.Mode.ON || !drive.isPowered()) {
            return driven;
        }
        int ordered = bgr ? PixelFormat.exchangeRedAndBlue(driven) : driven;
        return inverted ? ordered ^ PixelFormat.FULL : ordered;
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
