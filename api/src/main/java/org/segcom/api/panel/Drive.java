package org.segcom.api.panel;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;

/**
 * What a chip puts on its outputs. A frame is scanned in rows. Each common is selected during one row, and each segment
 * is dark or clear during each row, or has levels. On a colour chip, a segment is the three outputs of one dot. Segments, commons and rows count from 0, and an icon common follows the others.
 */
public final class Drive {
    /** As a row: the common is never selected. As a cell: no RAM decides the dot. */
    public static final int NONE = -1;

    /** What the segments show. */
    public enum Mode {
        /** The dots as they were set. */
        ON,
        /** Nothing. Commons and timing still run. */
        OFF,
        /** Every dot dark. */
        ALL_LIT,
        /** Nothing, and commons and timing stop, for any chip that shares them too. */
        POWER_SAVE
    }

    private final int segments;
    private final int rows;
    private final Mode mode;
    private final int duty;
    private final PixelFormat format;
    private final int[] levels;
    private final boolean isStatic;
    private final int[] rowOfCommon;
    private final int[] sources;
    private final Map<Integer, Integer> companions;
    private final Map<Integer, String> text;
    private final Map<Integer, String> characters;
    private final String settings;
    private final double brightness;
    private final boolean powered;

    private Drive(Builder builder) {
        segments = builder.segments;
        rows = builder.rows;
        mode = builder.mode;
        duty = builder.duty;
        format = builder.format;
        levels = builder.levels.clone();
        isStatic = builder.isStatic;
        rowOfCommon = builder.rowOfCommon.clone();

        sources = builder.sources.clone();
        companions = Map.copyOf(builder.companions);
        text = Map.copyOf(builder.text);
        characters = builder.characters.isEmpty() ? text : Map.copyOf(builder.characters);
        settings = builder.settings;
        brightness = builder.brightness;
        powered = builder.powered;
    }

    private Drive(Drive other) {
        segments = other.segments;
        rows = other.rows;
        mode = other.mode;
        duty = other.duty;
        format = other.format;
        levels = other.levels;
        isStatic = other.isStatic;
        rowOfCommon = other.rowOfCommon;

        sources = other.sources;
        companions = other.companions;
        text = other.text;
        characters = other.characters;
        settings = other.settings;
        brightness = other.brightness;
        powered = false;
    }

    /** Returns this drive as it is when the outputs lack their supply or their clock. */
    public Drive unpowered() {
        return new Drive(this);
    }

    /** Starts a drive in which common n is selected in row n, and every dot is clear. */
    public static Builder builder(int segments, int rows, Mode mode) {
        return builder(segments, rows, mode, PixelFormat.MONO);
    }

    /** As {@link #builder(int, int, Mode)}, for a chip whose dots have {@linkplain Builder#levels levels}. */
    public static Builder builder(int segments, int rows, Mode mode, PixelFormat format) {
        return new Builder(segments, rows, mode, format);
    }

    public PixelFormat format() {
        return format;
    }

    public int segments() {
        return segments;
    }

    /** Returns the most rows that the chip can scan, which is also its number of commons. */
    public int rows() {
        return rows;
    }

    public Mode mode() {
        return mode;
    }

    /** Returns N, for the duty of 1/N that the chip is set to; or 0 for an active matrix, which has none. */
    public int duty() {
        return duty;
    }

    /** Tells whether every common is at its selected level all the time, and not just in its own row. */
    public boolean isStatic() {
        return isStatic;
    }

    /** Returns the row in which a common is selected, or {@link #NONE}. */
    public int rowOf(int common) {
        return rowOfCommon[common];
    }

    /** Tells whether a segment is dark during a row, in the present mode. */
    public boolean isDark(int segment, int row) {
        return levels(segment, row) != 0;
    }

    /** Returns the {@linkplain Frame#levels levels} of a segment during a row, in the present mode. */
    public int levels(int segment, int row) {
        if (!powered || mode != Mode.ON) {
            return powered && mode == Mode.ALL_LIT ? PixelFormat.FULL : 0;
        }
        return levels[row * segments + segment];
    }

    /** Tells whether the outputs have their supply. If not, nothing shows in any mode, and the chip says why. */
    public boolean isPowered() {
        return powered;
    }

    /** Returns the current through a lit dot of an emissive glass, from 0 to 1. */
    public double brightness() {
        return brightness;
    }

    /** Returns the RAM cell that decides a dot in {@link Mode#ON}, or {@link #NONE}. */
    public int cell(int segment, int row) {
        return sources[row * segments + segment] >> 3;
    }

    /** Returns the bit of its {@link #cell} that decides a dot; 0 where the whole cell does. */
    public int bit(int segment, int row) {
        return sources[row * segments + segment] & 7;
    }

    /**
     * Returns a second cell that has a say in a dot, or {@link #NONE}: the character code that picked a user-defined
     * glyph, or the mark that makes an icon blink. It counts as on the glass, but may stay unwritten.
     */
    public int companion(int segment, int row) {
        return companions.isEmpty() ? NONE : companions.getOrDefault(row * segments + segment, NONE);
    }

    /** Returns the characters on show across the segments, by the first row of each line; empty for a graphic chip. */
    public Map<Integer, String> text() {
        return text;
    }

    /** Returns the {@link #text()} with user-defined character n as U+2400 + n. */
    public Map<Integer, String> characters() {
        return characters;
    }

    /** Returns the settings that decide where RAM appears, such as {@code start line 3, ADC forward}. */
    public String settings() {
        return settings;
    }

    /** Collects a drive. Give the dots as RAM has them whatever the mode, so that a blank screen can be explained. */
    public static final class Builder {
        private final int segments;
        private final int rows;
        private final Mode mode;
        private int duty;
        private boolean isStatic;
        private final int[] rowOfCommon;
        private final PixelFormat format;
        private final int[] levels;
        private final int[] sources;
        private final Map<Integer, Integer> companions = new HashMap<>();
        private final Map<Integer, String> text = new HashMap<>();
        private final Map<Integer, String> characters = new HashMap<>();
        private String settings = "";
        private double brightness = 1;
        private boolean powered = true;

        private Builder(int segments, int rows, Mode mode, PixelFormat format) {
            this.format = format;
            levels = new int[segments * rows];
            this.segments = segments;
            this.rows = rows;
            this.mode = mode;
            duty = rows;
            rowOfCommon = new int[rows];
            Arrays.setAll(rowOfCommon, common -> common);
            sources = new int[segments * rows];
            Arrays.fill(sources, NONE << 3);
        }

        public Builder duty(int duty) {
            this.duty = duty;
            return this;
        }

        /** Says whether the drive {@linkplain Drive#isStatic() is static}. By default it is not. */
        public Builder staticDrive(boolean isStatic) {
            this.isStatic = isStatic;
            return this;
        }

        /** Selects a common in another row than its own, or in {@link #NONE}. */
        public Builder common(int common, int row) {
            rowOfCommon[common] = row;
            return this;
        }

        /** Sets a dot, and the cell and bit that decide it; the cell may be {@link #NONE}. */
        public Builder dot(int segment, int row, boolean isDark, int cell, int bit) {
            levels[row * segments + segment] = isDark ? PixelFormat.FULL : 0;
            sources[row * segments + segment] = cell << 3 | bit;
            return this;
        }

        /** Sets the {@linkplain Frame#levels levels} of a dot, and the cell that decides it, or {@link #NONE}. */
        public Builder levels(int segment, int row, int dotLevels, int cell) {
            levels[row * segments + segment] = dotLevels & PixelFormat.FULL;
            sources[row * segments + segment] = cell << 3;
            return this;
        }

        /** Names a {@linkplain Drive#companion second cell} that has a say in a dot. */
        public Builder companion(int segment, int row, int cell) {
            companions.put(row * segments + segment, cell);
            return this;
        }

        /** Gives a line, whose code points share the segments equally. U+0000 pads a character of double width. */
        public Builder text(int firstRow, String characters) {
            text.put(firstRow, characters);
            return this;
        }

        /** Gives the {@linkplain Drive#characters() characters} of a line, where they differ from its text. */
        public Builder characters(int firstRow, String line) {
            characters.put(firstRow, line);
            return this;
        }

        public Builder brightness(double brightness) {
            this.brightness = brightness;
            return this;
        }

        public Builder powered(boolean powered) {
            this.powered = powered;
            return this;
        }

        public Builder settings(String settings) {
            this.settings = settings;
            return this;
        }

        public Drive build() {
            return new Drive(this);
        }
    }
}
