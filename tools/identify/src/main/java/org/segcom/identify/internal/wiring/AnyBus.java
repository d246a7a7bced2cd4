package org.segcom.identify.internal.wiring;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.segcom.identify.internal.recording.BitMasks;
import org.segcom.identify.internal.recording.Recording;

/** Names the bus in a recording that no display explains. It may lack what a display's bus has, such as A0. */
public final class AnyBus {
    private static final int FEWEST_CLOCKS = 9;

    /** Any clock with two other lines can be read as a display's bus, so that alone says little. */
    private static final int FEWEST_PINS = 3;

    private AnyBus() {}

    /**
     * Returns a phrase, given the likely wirings of displays. I2C comes first, since its bytes pass for 9-bit words.
     */
    public static Optional<String> describe(Recording recording, List<WiringGuess> wirings) {
        List<I2cTransfers> i2c = new ArrayList<>();
        int mostBytes = 0;
        int[] lines = BitMasks.positions(recording.active() & ~recording.freeRunning());
        for (int clock : BitMasks.positions(recording.active())) {
            int[] rises = recording.edgesTo(clock, true);
            for (int other : rises.length < FEWEST_CLOCKS ? new int[0] : lines) {
                if (other != clock) {
                    i2c.add(new I2cTransfers(recording, clock, rises, other));
                    SerialWords words = SerialWords.selectedBy(recording, rises, Byte.SIZE, other, false);
                    boolean carriesData = words.isFramed()
                            && Arrays.stream(lines)
                                    .anyMatch(line -> line != clock && line != other && words.changesInBytes(line) > 0);
                    mostBytes = Math.max(mostBytes, carriesData ? words.bytes() : 0);
                }
            }
        }
        boolean hasA0 = wirings.stream()
                .anyMatch(wiring -> wiring.line("A0") >= 0 && wiring.pins().size() > FEWEST_PINS);
        return i2c.stream()
                .filter(I2cTransfers::isI2c)
                .max(Comparator.comparingInt(I2cTransfers::whole))
                .map(I2cTransfers::describe)
                .or(wirings.stream()
                        .limit(1)
                        .filter(wiring -> wiring.line(WiringGuess.dataPin(Byte.SIZE - 1)) != WiringGuess.ABSENT)
                        .map(WiringGuess::description)::findFirst)
                .or(Stream.of(mostBytes)
                        .filter(bytes -> bytes > 0)
                        .map(bytes -> "a clocked serial bus with " + bytes + " bytes"
                                + (hasA0 ? "" : ", and no A0 line that tells commands from data"))::findFirst)
                .or(wirings.stream()
                        .sorted(Comparator.comparing(wiring -> wiring.line("CS") < 0))
                        .map(WiringGuess::description)::findFirst);
    }
}
