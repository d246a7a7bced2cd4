package org.segcom.itest.samples;

/** Draws large numbers, with pointed segments three dots thick. */
final class SevenSegments {
    /** The segments of each digit, lettered as usual: a at the top, then clockwise, and g in the middle. */
    private static final String[] DIGITS = {
        "abcdef", "bc", "abdeg", "abcdg", "bcfg", "acdfg", "acdefg", "abc", "abcdefg", "abcdfg"
    };

    private SevenSegments() {}

    /** Draws digits, points and spaces. The size is that of one digit. */
    static void draw(Bitmap screen, int x, int y, int width, int height, String number) {
        for (int i = 0; i < number.length(); i++) {
            char c = number.charAt(i);
            if (c == '.') {
                screen.fill(x, y + height - 3, 3, 3);
            } else if (c != ' ') {
                digit(screen, x, y, width, height, DIGITS[c - '0']);
            }
            x += c == '.' ? 5 : width + 2;
        }
    }

    private static void digit(Bitmap screen, int x, int y, int width, int height, String segments) {
        int half = height / 2 - 1;
        for (int i = 0; i < segments.length(); i++) {
            char segment = segments.charAt(i);
            int left = "bc".indexOf(segment) >= 0 ? x + width - 3 : x;
            int top = y + (segment == 'd' ? 2 * half : "ceg".indexOf(segment) >= 0 ? half : 0);
            if ("adg".indexOf(segment) >= 0) {
                screen.fill(left + 2, top + 1, width - 4, 1);
                screen.fill(left + 3, top, width - 6, 3);
            } else {
                screen.fill(left + 1, top + 2, 1, half - 1);
                screen.fill(left, top + 3, 3, half - 3);
            }
        }
    }
}
