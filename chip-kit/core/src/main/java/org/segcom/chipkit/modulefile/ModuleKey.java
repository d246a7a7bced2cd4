package org.segcom.chipkit.modulefile;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/** What a module file can set. */
enum ModuleKey {
    FORMAT("format = 1"),
    ID("id = panel-meter"),
    DESCRIPTION("description = The display of a panel meter"),
    BASE("base = MODULE-ID"),
    CHIP("chip = ID STRAP=1 follows 1"),
    SIZE("size = 128 x 32"),
    CHARACTER("character = 5 x 8"),
    ICON_ROW("icon-row = yes"),
    EMISSIVE("emissive = yes"),
    LEDS("leds = yes"),
    BGR("bgr = yes"),
    INVERTED("inverted = yes"),
    BACKGROUND("background = B4C47C"),
    INK("ink = 1C2A1E"),
    DUTY("duty = 1/32"),
    CLOCK("clock = 18 kHz"),
    BIAS("bias = 1/5"),
    RARE("rare = yes"),
    DRIVERS("drivers = st7565_nhd_c12864 st7565_64128n"),
    BOND("bond = x 61-121, y 0-15, seg 0-60 of chip 2, com 0-15 of chip 1"),
    DIGIT("digit = volts, count 4, at 0 0, size 10 x 18, f g e d 0/0-3, a b c dp 1/0-3, next 2/0"),
    SHAPE("shape = battery, 8/0, path M 0 0 h 8 v 4 h -8 z"),
    FIELD("field = volts: x 25-95, y 0-22"),
    ICON("icon = battery: x 110-121, y 0-6");

    private static final int LONGEST_LINE = 1000;
    private static final int LONGEST_SHAPE = 65_536;

    private final String example;

    ModuleKey(String example) {
        this.example = example;
    }

    static Optional<ModuleKey> named(String name) {
        String wanted = name.toLowerCase(Locale.ROOT).replaceAll("[_ ]", "-");
        return Arrays.stream(values()).filter(key -> key.label().equals(wanted)).findFirst();
    }

    String label() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    String example() {
        return example;
    }

    boolean repeats() {
        return this == CHIP || this == BOND || this == DIGIT || this == SHAPE || this == FIELD || this == ICON;
    }

    /** Returns the most characters that its line may have. A drawing program writes long paths. */
    int longestLine() {
        return this == SHAPE ? LONGEST_SHAPE : LONGEST_LINE;
    }
}
