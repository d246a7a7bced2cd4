package org.segcom.pictures.internal;

import java.io.IOException;
import java.io.OutputStream;
import org.segcom.api.panel.Screen;

/** Writes a screen in one file format. */
interface ScreenWriter {
    void write(Screen screen, OutputStream out) throws IOException;
}
