package org.segcom.workbench.internal.view;

import java.util.Base64;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.segcom.api.controller.Analogue;
import org.segcom.api.panel.Frame;
import org.segcom.api.panel.Glass;
import org.segcom.api.panel.Mirror;
import org.segcom.api.panel.PixelFormat;
import org.segcom.api.panel.Screen;

/**
 * A glass and its dots.
 *
 * @param dots base64 of a bit for each dot, row by row, lowest bit first; trailing zero bytes are left out
 * @param blinkDots the other phase, if anything blinks
 * @param levels those of a grey or colour screen
 */
public record ScreenView(
        GlassView glass,
        String mirror,
        String dots,
        @Nullable String blinkDots,
        long blinkInterval,
        double contrast,
        List<String> text,
        @Nullable Levels levels) {

    /** The {@linkplain Frame#levels levels} of each phase, row by row, as {@link RunLengths}. */
    record Levels(
            boolean colour, List<Integer> runs, @Nullable List<Integer> blinkRuns) {}

    public static ScreenView of(Screen screen) {
        boolean blinks = !screen.blinkFrame().equals(screen.frame());
        PixelFormat format = screen.frame().format();
        return new ScreenView(
                GlassView.of(screen),
                screen.mirror().name().toLowerCase(Locale.ROOT),
                packed(screen.frame()),
                blinks ? packed(screen.blinkFrame()) : null,
                screen.blinkInterval(),
                screen.contrast(),
                screen.text(),
                format == PixelFormat.MONO
                        ? null
                        : new Levels(
                                format == PixelFormat.COLOUR,
                                runs(screen.frame()),
                                blinks ? runs(screen.blinkFrame()) : null));
    }

    public static ScreenView still(Glass glass, Frame frame) {
        return of(new Screen(glass, Mirror.NONE, frame, frame, 0, Analogue.IDEAL_CONTRAST, List.of()));
    }

    private static String packed(Frame frame) {
        BitSet dots = new BitSet();
        for (int dot = 0; dot < frame.width() * frame.height(); dot++) {
            dots.set(dot, frame.isDark(dot % frame.width(), dot / frame.width()));
        }
        return Base64.getEncoder().encodeToString(dots.toByteArray());
    }

    private static List<Integer> runs(Frame frame) {
        return RunLengths.of(
                frame.width() * frame.height(), dot -> frame.levels(dot % frame.width(), dot / frame.width()));
    }
}
