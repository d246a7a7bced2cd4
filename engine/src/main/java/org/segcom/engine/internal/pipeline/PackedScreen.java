package org.segcom.engine.internal.pipeline;

import java.nio.ByteBuffer;
import java.util.BitSet;
import org.segcom.api.panel.Frame;
import org.segcom.api.panel.PixelFormat;
import org.segcom.api.panel.Screen;
import org.segcom.engine.internal.log.Deflated;

/** A screen that is kept for later. One in grey or colour has four bytes a dot, and so is compressed. Immutable. */
public final class PackedScreen {
    private static final Frame NO_DOTS = new Frame(0, 0, new BitSet());

    private final Screen rest;
    private final PixelFormat format;
    private final int width;
    private final int height;
    private final byte[] steady;
    private final byte[] blinking;

    public PackedScreen(Screen screen) {
        Frame frame = screen.frame();
        format = frame.format();
        width = frame.width();
        height = frame.height();
        boolean isSmall = format == PixelFormat.MONO;
        rest = isSmall ? screen : with(screen, NO_DOTS, NO_DOTS);
        steady = isSmall ? new byte[0] : pack(frame);
        blinking = isSmall || screen.blinkFrame().equals(frame) ? new byte[0] : pack(screen.blinkFrame());
    }

    /** Returns the bytes that its compressed frames take. */
    int size() {
        return steady.length + blinking.length;
    }

    public Screen unpack() {
        if (steady.length == 0) {
            return rest;
        }
        Frame frame = unpack(steady);
        return with(rest, frame, blinking.length == 0 ? frame : unpack(blinking));
    }

    private byte[] pack(Frame frame) {
        ByteBuffer levels = ByteBuffer.allocate(width * height * Integer.BYTES);
        for (int y = 0; y < height; y++) {
            for (int x = 0; x < width; x++) {
                levels.putInt(frame.levels(x, y));
            }
        }
        return Deflated.of(levels.array(), levels.capacity());
    }

    private Frame unpack(byte[] packed) {
        byte[] bytes = new byte[width * height * Integer.BYTES];
        Deflated.inflate(packed, bytes);
        int[] levels = new int[width * height];
        ByteBuffer.wrap(bytes).asIntBuffer().get(levels);
        return new Frame(width, height, format, levels);
    }

    private static Screen with(Screen screen, Frame frame, Frame blinkFrame) {
        return new Screen(
                screen.glass(),
                screen.mirror(),
                frame,
                blinkFrame,
                screen.blinkInterval(),
                screen.contrast(),
                screen.text(),
                screen.characters());
    }
}
