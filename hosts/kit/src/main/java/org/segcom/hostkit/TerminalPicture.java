package org.segcom.hostkit;

import java.util.Map;
import org.segcom.api.SafeText;
import org.segcom.api.panel.PixelFormat;
import org.segcom.api.panel.Screen;
import org.segcom.api.picture.Pictures;
import org.segcom.api.picture.TerminalColours;

/** Draws a screen for the process's standard output. */
public final class TerminalPicture {
    /** The lines that are left for the prompt and a last remark, so that the picture does not scroll away. */
    private static final int SPARE_LINES = 2;

    private TerminalPicture() {}

    /** Returns the colours to use on a terminal. {@code NO_COLOR} turns them off, unless it is empty. */
    public static TerminalColours colours(Map<String, String> environment) {
        String term = environment.getOrDefault("TERM", "");
        if (!environment.getOrDefault("NO_COLOR", "").isEmpty() || term.equals("dumb")) {
            return TerminalColours.NONE;
        }
        if (environment.getOrDefault("COLORTERM", "").matches("truecolor|24bit") || term.endsWith("-direct")) {
            return TerminalColours.DIRECT;
        }
        // COLORTERM seldom survives ssh, and containers say xterm whatever the terminal is.
        return term.matches(".*256color.*|xterm.*|alacritty|foot") ? TerminalColours.INDEXED : TerminalColours.NONE;
    }

    /**
     * Returns text that is safe to print as it is. A picture in colour is scaled to fit both ways. Any other may be
     * taller than the window, since scaling would lose its dots.
     */
    public static String draw(Pictures pictures, Screen screen, TerminalSize size, TerminalColours colours) {
        if (colours == TerminalColours.NONE || screen.frame().format() == PixelFormat.MONO) {
            return SafeText.lines(pictures.toText(screen, size.columns(), Integer.MAX_VALUE));
        }
        return pictures.toText(screen, size.columns(), size.lines() - SPARE_LINES, colours);
    }
}
