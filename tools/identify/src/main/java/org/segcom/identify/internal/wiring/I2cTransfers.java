package org.segcom.identify.internal.wiring;

import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.segcom.api.transport.WireFormat;
import org.segcom.identify.internal.recording.Information;
import org.segcom.identify.internal.recording.Recording;

/** Reads two lines as SCL and SDA. If they are, the clocks between each START and STOP come in nines. */
public final class I2cTransfers {
    private static final int CLOCKS_A_BYTE = 9;
    private static final int MOST_ADDRESSES_NAMED = 4;

    private final Recording recording;
    private final int clock;
    private final int[] clocks;
    private final int data;

    /** For each address, whether anything ever acknowledged it. */
    private final Map<Integer, Boolean> acknowledged = new TreeMap<>();

    /** For each address, the bytes written less those read. */
    private final Map<Integer, Integer> written = new TreeMap<>();

    private int whole;
    private int broken;

    /** Transfers whose STOP shares the ninth clock, as some drivers have it. Other buses pass for those more often. */
    private int hasty;

    private int bytes;

    I2cTransfers(Recording recording, int clock, int[] clocks, int data) {
        this.recording = recording;
        this.clock = clock;
        this.clocks = clocks;
        this.data = data;
        int start = -1;
        for (int edge : recording.edges(data)) {
            if (recording.isHigh(clock, edge) && recording.isHigh(clock, edge - 1)) {
                int end = Recording.countBefore(clocks, edge);
                // One more rising clock comes before a STOP or a repeated START, unless that shares the ninth.
                if (start >= 0 && end - start > CLOCKS_A_BYTE && (end - start) % CLOCKS_A_BYTE <= 1) {
                    whole++;
                    hasty += (end - start) % CLOCKS_A_BYTE == 0 ? 1 : 0;
                    bytes += (end - start) / CLOCKS_A_BYTE;
                    int direction = recording.isHigh(data, clocks[start + Byte.SIZE - 1]) ? -1 : 1;
                    written.merge(address(start), direction * ((end - start) / CLOCKS_A_BYTE - 1), Integer::sum);
                    acknowledged.merge(
                            address(start), !recording.isHigh(data, clocks[start + Byte.SIZE]), Boolean::logicalOr);
                } else if (start >= 0 && end < clocks.length) {
                    broken++;
                }
                start = recording.isHigh(data, edge) ? -1 : end;
            }
        }
    }

    int whole() {
        return whole;
    }

    /** Returns the addresses that are written at least so many bytes more than they are read, the busiest last. */
    public static List<Integer> writtenAddresses(Recording recording, int clock, int data, int fewestBytes) {
        return new I2cTransfers(recording, clock, recording.edgesTo(clock, true), data)
                .written.entrySet().stream()
                        .filter(address -> address.getValue() >= fewestBytes)
                        .sorted(Map.Entry.comparingByValue())
                        .map(Map.Entry::getKey)
                        .toList();
    }

    boolean isI2c() {
        return whole > 0 && broken <= whole / 4 + 1 && bytes * CLOCKS_A_BYTE >= clocks.length / 3;
    }

    /** Returns the wiring, if the lines are an I2C bus that carries more than addresses. */
    Optional<WiringGuess> wiring(String bus, WireFormat format) {
        if (!isI2c() || 2 * hasty > whole || bytes == whole || recording.edges(data).length < 4 * whole + 8) {
            return Optional.empty();
        }
        String scl = format.pins().getOrDefault(WireFormat.Role.CLOCK, "SCL");
        String sda = format.pins().getOrDefault(WireFormat.Role.DATA_IN, "SDA");
        // A bus whose pins have other names only borrows the framing, and its first byte is no address.
        String description = scl.equals("SCL") ? transfers() : "two wires with START and STOP";
        return Optional.of(
                new WiringGuess(bus, Map.of(scl, clock, sda, data), 0, -Information.ofCount(whole), description));
    }

    /** Returns a phrase that also names the addresses at which nothing answers. */
    String describe() {
        List<Integer> unanswered = addresses(false);
        return (acknowledged.containsValue(true) ? transfers() : counted())
                + (unanswered.isEmpty() ? "" : ", on which nothing acknowledges " + named(unanswered));
    }

    /** A scan of the bus tries every address, so those that answer come first. */
    private String transfers() {
        List<Integer> answered = addresses(true);
        return counted() + ", to " + named(answered.isEmpty() ? acknowledged.keySet() : answered);
    }

    private List<Integer> addresses(boolean answered) {
        return acknowledged.entrySet().stream()
                .filter(address -> address.getValue() == answered)
                .map(Map.Entry::getKey)
                .toList();
    }

    private String counted() {
        return "an I2C bus with " + whole + (whole == 1 ? " transfer" : " transfers");
    }

    private static String named(Collection<Integer> addresses) {
        return addresses.stream()
                        .limit(MOST_ADDRESSES_NAMED)
                        .map(address -> String.format(Locale.ROOT, "0x%02X", address))
                        .collect(Collectors.joining(", "))
                + (addresses.size() > MOST_ADDRESSES_NAMED ? " and others" : "");
    }

    private int address(int first) {
        int address = 0;
        for (int bit = 0; bit < 7; bit++) {
            address = address << 1 | (recording.isHigh(data, clocks[first + bit]) ? 1 : 0);
        }
        return address;
    }
}
