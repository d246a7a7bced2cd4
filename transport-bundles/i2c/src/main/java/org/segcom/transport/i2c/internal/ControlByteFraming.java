package org.segcom.transport.i2c.internal;

import java.util.Locale;
import org.segcom.api.bus.ControlBytes;
import org.segcom.api.bus.Cycle;
import org.segcom.api.finding.Rule;
import org.segcom.api.transport.DecoderReview;
import org.segcom.transportkit.BusRules;
import org.segcom.transportkit.Framing;
import org.segcom.transportkit.LineFraming;
import org.segcom.transportkit.Tally;

/**
 * A transfer begins with a control byte, which says whether commands or data follow, and whether that holds for one
 * byte or up to the STOP. A read is of the kind that the last control byte named.
 */
final class ControlByteFraming implements Framing {
    static final Rule BAD_CONTROL_BYTE = BusRules.hint(
            "i2c-control-byte",
            Rule.GARBLES_BYTES,
            "A byte that the chip takes as a control byte has bits set that no control byte has.",
            "Begin each transfer with 00 for commands or 40 for data. After 80 or C0, one byte follows, and then another control byte.");

    private final ControlBytes format;
    private final Tally malformed = new Tally();
    private int firstMalformed;
    private boolean controlDue = true;
    private boolean single;
    private boolean data;

    ControlByteFraming(ControlBytes format) {
        this.format = format;
    }

    @Override
    public int decode(long time, int word, int lines) {
        if ((lines & READ) != 0) {
            return Cycle.of(nextRead(lines), 0, word);
        }
        if (!controlDue) {
            controlDue = single;
            return Cycle.of(Cycle.access(false, data), 0, word);
        }
        if ((word & ~(format.dataMask() | format.singleMask())) != 0) {
            firstMalformed = malformed.count() == 0 ? word : firstMalformed;
            malformed.add(time);
        }
        controlDue = false;
        single = (word & format.singleMask()) != 0;
        data = (word & format.dataMask()) != 0;
        return NONE;
    }

    @Override
    public void encode(int access, Words words) {
        boolean isData = (LineFraming.linesOf(access) & A0) != 0;
        if (isData != data || (controlDue && !Cycle.isRead(access))) {
            words.endTransfer();
            words.send(isData ? format.dataMask() : 0, 0);
            data = isData;
            controlDue = false;
        }
        words.send(Cycle.value(access), Cycle.isRead(access) ? READ : 0);
    }

    @Override
    public int nextRead(int lines) {
        return (lines & READ) == 0 ? NONE : Cycle.access(true, data);
    }

    @Override
    public void endTransfer() {
        controlDue = true;
    }

    @Override
    public void reset() {
        controlDue = true;
        data = false;
    }

    @Override
    public void review(DecoderReview review) {
        malformed.report(
                review,
                BAD_CONTROL_BYTE,
                String.format(
                        Locale.ROOT, "%02X stands where a control byte is due, so it is not executed", firstMalformed));
    }
}
