package org.segcom.transport.i8080.internal;

import org.segcom.api.bus.Cycle;
import org.segcom.transportkit.LineFraming;

/** Each word is a byte, and A0 is high for a command or the status. */
final class InvertedA0Framing extends LineFraming {
    @Override
    public int decode(long time, int word, int lines) {
        return super.decode(time, word, lines ^ A0);
    }

    @Override
    public void encode(int access, Words words) {
        words.send(Cycle.value(access), linesOf(access) ^ A0);
    }

    @Override
    public int nextRead(int lines) {
        return super.nextRead(lines ^ A0);
    }
}
