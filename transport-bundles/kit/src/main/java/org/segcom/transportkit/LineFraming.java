package org.segcom.transportkit;

import org.osgi.annotation.versioning.ConsumerType;
import org.segcom.api.bus.Cycle;

/** The simplest framing: each word is a byte, and the wire's own lines say what kind. */
@ConsumerType
public class LineFraming implements Framing {
    /** Returns the lines that mark an access. */
    public static int linesOf(int access) {
        return ((Cycle.kind(access) & 1) != 0 ? A0 : 0) | (Cycle.isRead(access) ? READ : 0);
    }

    @Override
    public int decode(long time, int word, int lines) {
        return Cycle.of(Cycle.access((lines & READ) != 0, (lines & A0) != 0), 0, word);
    }

    @Override
    public void encode(int access, Words words) {
        words.send(Cycle.value(access), linesOf(access));
    }
}
