package org.segcom.cli.internal.screens;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.segcom.hostkit.PictureFormat;

/** The name of a screen's picture, such as {@code 0001.png}. */
record PictureName(int number, PictureFormat format) {
    static final int HIGHEST_NUMBER = 99_999_999;

    private static final Pattern NAME = Pattern.compile("(\\d{4,8})\\.\\w+");

    /** Reads a name, if it is spelled exactly as one is written. */
    static Optional<PictureName> parse(String name) {
        Matcher parts = NAME.matcher(name);
        return PictureFormat.ofFile(name)
                .filter(format -> parts.matches())
                .map(format -> new PictureName(Integer.parseInt(parts.group(1)), format))
                .filter(parsed -> parsed.number() > 0 && parsed.toString().equals(name));
    }

    @Override
    public String toString() {
        String digits = Integer.toString(number);
        return "0".repeat(Math.max(0, 4 - digits.length())) + digits + "." + format.extension();
    }
}
