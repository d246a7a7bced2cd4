package org.segcom.transportkit;

import java.util.Optional;
import org.segcom.api.InputException;
import org.segcom.api.bus.BusProfile;
import org.segcom.api.bus.Cycle;

/** Bytes with an address line on one data line, which the commands of the profile's turnaround hand to the chip. */
public final class TurnaroundFraming implements Framing {
    private final boolean[] takesParameter = new boolean[256];
    private final int statusCommand;
    private final int statusBytes;
    private final int readCommand;
    private boolean parameterDue;
    private int statusLeft;
    private boolean reading;

    public TurnaroundFraming(BusProfile profile) {
        Optional<BusProfile.Turnaround> turnaround = profile.turnaround().filter(any -> profile.readable());
        statusCommand = turnaround.map(BusProfile.Turnaround::statusCommand).orElse(NONE);
        statusBytes = turnaround.map(BusProfile.Turnaround::statusBytes).orElse(0);
        readCommand = turnaround.map(BusProfile.Turnaround::readCommand).orElse(NONE);
        turnaround.ifPresent(
                present -> present.commandsWithParameter().forEach(command -> takesParameter[command & 0xFF] = true));
    }

    @Override
    public int decode(long time, int word, int lines) {
        int cycle = Cycle.of(kind(lines), 0, word);
        follow(cycle);
        return cycle;
    }

    @Override
    public void encode(int access, Words words) {
        int lines = LineFraming.linesOf(access);
        if (kind(lines) != Cycle.kind(access)) {
            words.endTransfer();
            if (Cycle.isRead(access)) {
                encode(Cycle.of(Cycle.COMMAND, 0, commandFor(Cycle.kind(access))), words);
            }
        }
        words.send(Cycle.value(access), lines);
        follow(access);
    }

    @Override
    public int nextRead(int lines) {
        return kind(lines) >= Cycle.STATUS ? kind(lines) : NONE;
    }

    /** Gives the line back to the host. A parameter stays due. */
    @Override
    public void endTransfer() {
        statusLeft = 0;
        reading = false;
    }

    @Override
    public void reset() {
        endTransfer();
        parameterDue = false;
    }

    private int kind(int lines) {
        boolean a0 = (lines & A0) != 0;
        return statusLeft > 0 ? Cycle.STATUS : Cycle.access(reading && a0, a0);
    }

    private void follow(int cycle) {
        int kind = Cycle.kind(cycle);
        if (kind == Cycle.STATUS && statusLeft > 0) {
            statusLeft--;
        } else if (kind == Cycle.COMMAND) {
            int value = Cycle.value(cycle);
            boolean isParameter = parameterDue;
            parameterDue = !isParameter && takesParameter[value];
            statusLeft = !isParameter && value == statusCommand ? statusBytes : 0;
            reading = !isParameter && value == readCommand;
        }
    }

    private int commandFor(int read) {
        if (statusCommand == NONE) {
            throw new InputException("this chip has no command that turns the data line round for a read");
        }
        if (parameterDue) {
            throw new InputException("this bus cannot carry a read between a command and its parameter");
        }
        return read == Cycle.STATUS ? statusCommand : readCommand;
    }
}
