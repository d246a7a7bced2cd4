package org.segcom.api.picture;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Optional;
import org.osgi.annotation.versioning.ProviderType;
import org.segcom.api.InputException;
import org.segcom.api.capture.Source;
import org.segcom.api.panel.Frame;
import org.segcom.api.panel.Screen;

/** Writes, reads and compares pictures. A thread-safe service. It closes no stream that it is given. */
@ProviderType
public interface Pictures {
    /** Writes the steady phase with one pixel for each dot, 1 being {@linkplain Frame#isDark on at all}. */
    void writePbm(Frame frame, OutputStream out) throws IOException;

    /** Writes the steady phase as a binary PPM with one pixel for each dot, in its {@link Screen#colour}. */
    void writePpm(Screen screen, OutputStream out) throws IOException;

    /** Writes the steady phase as it looks on a real glass. {@link #read} gives back its exact dots. */
    void writePng(Screen screen, OutputStream out) throws IOException;

    /**
     * Writes a PNG that marks the dots which are missing from the screen, and those which are extra. Against a grey or
     * colour frame, it shows both pictures and the dots that differ.
     */
    void writeDifference(Frame expected, Screen actual, OutputStream out) throws IOException;

    /** As {@link #writeDifference(Frame, Screen, OutputStream)}, and shows what was ignored. */
    void writeDifference(Mismatch mismatch, Screen actual, OutputStream out) throws IOException;

    /** Starts a GIF of the screen over time. */
    Animation animate(OutputStream out) throws IOException;

    /** Draws a frame for a terminal, as lines of block characters. */
    String toText(Frame frame);

    /**
     * Draws a screen and its text for a terminal, in so many columns and lines. Where blocks do not fit, it draws
     * smaller dots, then bands, and last scales the picture down; a line below then says so. Grey and colour are
     * drawn by brightness, in at most 64 lines.
     */
    String toText(Screen screen, int columns, int lines);

    /** As {@link #toText(Screen, int, int)}, but a grey or colour screen may be drawn with escape sequences. */
    String toText(Screen screen, int columns, int lines, TerminalColours colours);

    /**
     * Paints one phase of a screen as it looks on a real glass, with dots that lie {@code pitch} pixels apart. The size
     * is in proportion to the pitch, which is lowered to 64, or further if the painting would pass 12 million pixels.
     */
    Painting paint(Screen screen, Frame phase, int pitch);

    /**
     * Reads a PBM, or a PNG from {@link #writePng}.
     *
     * @throws InputException if it is neither
     */
    Frame read(Source source);

    /**
     * Reads a PBM, a PNG from {@link #writePng}, or a PPM or PNG with one pixel for each dot in the colours of
     * {@link #writePpm}.
     *
     * @throws InputException if it is none of those
     */
    ExpectedPicture expectPicture(Source source);

    /** Returns rows of text to compare screens with, as {@link #compareCharacters} does. */
    ExpectedPicture expectCharacters(List<String> rows);

    /** Says how many dots differ and where, or that the sizes do; empty if the frames are equal. */
    Optional<String> compare(Frame expected, Frame actual);

    /**
     * Writes the {@linkplain Screen#characters() characters} of a screen in UTF-8, a line for each row.
     *
     * @throws InputException if it has no characters or digits
     */
    void writeCharacters(Screen screen, OutputStream out) throws IOException;

    /**
     * Reads the rows of such a file.
     *
     * @throws InputException if it cannot be read, is empty, or is not UTF-8
     */
    List<String> readCharacters(Source source);

    /**
     * Says which rows differ and where; empty if none does. Spaces at the end of a row, and blank rows at the end, may
     * be left out.
     *
     * @throws InputException if it has no characters or digits
     */
    Optional<String> compareCharacters(List<String> expected, Screen actual);
}
