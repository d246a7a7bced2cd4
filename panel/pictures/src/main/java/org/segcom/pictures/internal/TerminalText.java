package org.segcom.pictures.internal;

import static org.segcom.pictures.internal.DotCharacters.BRAILLE;
import static org.segcom.pictures.internal.DotCharacters.HALF_BLOCKS;

import java.util.ArrayList;
import java.util.List;
import org.segcom.api.SafeText;
import org.segcom.api.panel.Frame;
import org.segcom.api.panel.PixelFormat;
import org.segcom.api.panel.Screen;
import org.segcom.api.picture.TerminalColours;
import org.segcom.text.TerminalLines;

/** Draws a screen in the largest dots that fit a terminal. It drops dots only if no way of showing all of them fits. */
final class TerminalText {
    private static final String ADVICE = "; a larger window or --out x.png gives the exact picture.";
    private static final String NO_ROOM = "No room for the dots";

    /** A border takes a column on each side, and a line above and below. */
    private static final int BORDER = 2;

    /** How much more one side of a picture may be scaled than the other, so that no more dots are lost than need be. */
    private static final double MOST_STRETCH = 1.5;

    /** The most lines that grey or colour takes, since no text would show it exactly anyway. */
    private static final int MOST_SHADED_LINES = 64;

    private final int columns;

    private TerminalText(int columns) {
        this.columns = Math.max(1, columns);
    }

    /** Draws two rows of dots in each line of text, which makes a dot about square. */
    static String draw(Frame frame) {
        TerminalText terminal = new TerminalText(Integer.MAX_VALUE);
        return join(
                frame.format() == PixelFormat.MONO
                        ? terminal.bands(frame, HALF_BLOCKS)
                        : terminal.halftone(frame, Integer.MAX_VALUE));
    }

    static String draw(Screen screen, int columns, int lines, TerminalColours colours) {
        TerminalText terminal = new TerminalText(columns);
        List<String> text = new ArrayList<>();
        screen.text().forEach(row -> text.addAll(TerminalLines.wrap("|" + row + "|", columns)));
        ShapeSketch.caption(screen).ifPresent(caption -> text.addAll(TerminalLines.wrap(caption, columns)));
        Frame frame = screen.glass().hasShapes()
                ? ShapeSketch.draw(screen, Integer.MAX_VALUE, Integer.MAX_VALUE)
                : screen.frame();
        int room = lines - text.size();
        if (frame.format() == PixelFormat.MONO) {
            return join(terminal.fit(frame, room)) + join(text);
        }
        return join(
                        colours == TerminalColours.NONE
                                ? terminal.halftone(frame, room)
                                : terminal.coloured(ColourComparison.colours(screen, frame), room, colours))
                + SafeText.lines(join(text));
    }

    private List<String> halftone(Frame frame, int lines) {
        String done = "By brightness";
        int room = Math.min(lines, MOST_SHADED_LINES)
                - BORDER
                - shadedNote(done + scaledTo(frame)).size();
        if (room < 1) {
            return note(NO_ROOM);
        }
        boolean roomForBlocks = HALF_BLOCKS.columns(frame) <= columns && HALF_BLOCKS.lines(frame) <= room;
        DotCharacters characters = roomForBlocks ? HALF_BLOCKS : BRAILLE;
        Frame fitted = fitted(frame, characters, room);
        List<String> drawn = bands(Halftone.of(fitted), characters);
        drawn.addAll(shadedNote(done + (FrameComparison.haveOneSize(fitted, frame) ? "" : scaledTo(fitted))));
        return drawn;
    }

    private List<String> coloured(Frame frame, int lines, TerminalColours colours) {
        if (HALF_BLOCKS.columns(frame) <= columns && HALF_BLOCKS.lines(frame) <= lines) {
            return ColourBlocks.draw(frame, colours);
        }
        String done = "In half blocks";
        int room = lines - shadedNote(done + scaledTo(frame)).size();
        if (room < 1) {
            return note(NO_ROOM);
        }
        Frame fitted = fitted(frame, HALF_BLOCKS, room);
        List<String> drawn = ColourBlocks.draw(fitted, colours);
        drawn.addAll(shadedNote(done + scaledTo(fitted)));
        return drawn;
    }

    /** Scales levels down, if need be, by the same factor both ways. */
    private Frame fitted(Frame frame, DotCharacters characters, int lines) {
        double scale = Math.min(
                (double) columns * characters.across / frame.width(),
                (double) lines * characters.down / frame.height());
        return scale >= 1
                ? frame
                : FrameScaler.average(frame, (int) Math.max(1, Math.round(frame.width() * scale)), (int)
                        Math.max(1, Math.round(frame.height() * scale)));
    }

    private static String scaledTo(Frame frame) {
        return ", scaled to " + frame.width() + " x " + frame.height();
    }

    private List<String> fit(Frame frame, int lines) {
        for (DotCharacters characters : DotCharacters.values()) {
            if (characters.columns(frame) <= columns || characters == BRAILLE) {
                List<String> drawn = bands(frame, characters);
                int bands = bandCount(frame, characters);
                if (characters != HALF_BLOCKS) {
                    drawn.addAll(note("In " + (bands == 1 ? "" : bands + " bands of ") + characters.label));
                }
                if (drawn.size() <= lines) {
                    return drawn;
                }
            }
        }
        return scaled(frame, lines);
    }

    private List<String> scaled(Frame frame, int lines) {
        String scaled = "Scaled to %d x %d";
        // The note's own length depends on the size, so allow for the longest.
        int room = lines
                - BORDER
                - note(scaled.formatted(frame.width(), frame.height())).size();
        if (room < 1) {
            return note(NO_ROOM);
        }
        double across = Math.min(1, (double) columns * BRAILLE.across / frame.width());
        double down = Math.min(1, (double) room * BRAILLE.down / frame.height());
        int width = (int) Math.max(1, Math.round(frame.width() * Math.min(across, down * MOST_STRETCH)));
        int height = (int) Math.max(1, Math.round(frame.height() * Math.min(down, across * MOST_STRETCH)));
        List<String> drawn = bands(FrameScaler.shrink(frame, width, height), BRAILLE);
        drawn.addAll(note(scaled.formatted(width, height)));
        return drawn;
    }

    private int bandCount(Frame frame, DotCharacters characters) {
        return 1 + (characters.columns(frame) - 1) / columns;
    }

    /** A side has a border if the glass ends there and there is room for it. */
    private List<String> bands(Frame frame, DotCharacters characters) {
        List<String> drawn = new ArrayList<>();
        int all = characters.columns(frame);
        int count = bandCount(frame, characters);
        int widest = (all + count - 1) / count;
        boolean roomForSides = widest + BORDER <= columns;
        for (int from = 0; from < all; from += widest) {
            int to = Math.min(all, from + widest);
            boolean left = roomForSides && from == 0;
            boolean right = roomForSides && to == all;
            String rule = "─".repeat(to - from);
            drawn.add((left ? "┌" : "") + rule + (right ? "┐" : ""));
            for (int line = 0; line < characters.lines(frame); line++) {
                StringBuilder text = new StringBuilder(left ? "│" : "");
                for (int column = from; column < to; column++) {
                    text.append(characters.at(frame, column, line));
                }
                drawn.add(text.append(right ? "│" : "").toString());
            }
            drawn.add((left ? "└" : "") + rule + (right ? "┘" : ""));
        }
        return drawn;
    }

    private List<String> note(String done) {
        return TerminalLines.wrap(done + ADVICE, columns);
    }

    /** A larger window would not make this exact. */
    private List<String> shadedNote(String done) {
        return TerminalLines.wrap(done + "; --out x.png gives the exact picture.", columns);
    }

    private static String join(List<String> lines) {
        return lines.isEmpty() ? "" : String.join("\n", lines) + "\n";
    }
}
