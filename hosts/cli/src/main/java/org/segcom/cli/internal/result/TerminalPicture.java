package org.segcom.cli.internal.result;

import org.segcom.api.panel.Screen;
import org.segcom.api.picture.Pictures;
import org.segcom.cli.internal.io.CommandContext;

/** The picture that a command prints as its result. */
public final class TerminalPicture {
    private TerminalPicture() {}

    /** Draws a screen to fit the width of standard output. It may be of any height, since the user can scroll. */
    public static String of(Screen screen, CommandContext context) {
        return context.services()
                .get(Pictures.class)
                .toText(screen, context.streams().outputSize().columns(), Integer.MAX_VALUE);
    }
}
