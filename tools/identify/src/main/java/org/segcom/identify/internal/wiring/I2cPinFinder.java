package org.segcom.identify.internal.wiring;

import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.segcom.api.transport.WireFormat;
import org.segcom.identify.internal.recording.Information;
import org.segcom.identify.internal.recording.Recording;

/** Tests whether two lines are SCL and SDA: between each START and STOP, the clocks must come in nines. */
final class I2cPinFinder {
    private static final int CLOCKS_A_BYTE = 9;
    private static final int MOST_ADDRESSES_NAMED = 4;

    private I2cPinFinder() {}

    static Optional<WiringGuess> wiring(
            Recording recording, int clock, int[] clocks, int data, String bus, WireFormat format) {
        Set<Integer> addresses = new TreeSet<>();
        int whole = 0;
        int broken = 0;
        int bytes = 0;
        int start = -1;
        for (int edge : recording.edges(data)) {
            if (recording.isHigh(clock, edge) && recording.isHigh(clock, edge - 1)) {
                int end = Recording.countBefore(clocks, edge);
                // One more rising clock comes before a STOP or a repeated START.
                if (start >= 0 && end - start > CLOCKS_A_BYTE && (end - start) % CLOCKS_A_BYTE == 1) {
                    whole++;
                    bytes += (end - start) / CLOCKS_A_BYTE;
                    if (end - start > 2 * CLOCKS_A_BYTE) {
                        addresses.add(address(recording, clocks, start, data));
                    }
                } else if (start >= 0 && end < clocks.length) {
                    broken++;
                }
                start = recording.isHigh(data, edge) ? -1 : end;
            }
        }
        if (addresses.isEmpty()
                || broken > whole / 4 + 1
                || bytes * CLOCKS_A_BYTE < clocks.length / 3
                || recording.edges(data).length < 4 * whole + 8) {
            return Optional.empty();
        }
        String named = addresses.stream()
                .limit(MOST_ADDRESSES_NAMED)
                .map(address -> String.format(Locale.ROOT, "0x%02X", address))
                .collect(Collectors.joining(", "));
        String scl = format.pins().getOrDefault(WireFormat.Role.CLOCK, "SCL");
        String sda = format.pins().getOrDefault(WireFormat.Role.DATA_IN, "SDA");
        String description = "an I2C bus with " + whole + " transfers, to " + named
                + (addresses.size() > MOST_ADDRESSES_NAMED ? " and others" : "");
        return Optional.of(
                new WiringGuess(bus, Map.of(scl, clock, sda, data), 0, -Information.ofCount(whole), description));
    }

    private static int address(Recording recording, int[] clocks, int first, int data) {
        int address = 0;
        for (int bit = 0; bit < 7; bit++) {
            address = address << 1 | (recording.isHigh(data, clocks[first + bit]) ? 1 : 0);
        }
        return address;
    }
}
