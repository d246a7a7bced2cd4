package org.segcom.identify.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.segcom.api.transport.Transport;
import org.segcom.api.transport.WireFormat;
import org.segcom.identify.internal.recording.Recording;
import org.segcom.identify.internal.wiring.I2cTransfers;
import org.segcom.identify.internal.wiring.WiringGuess;

/**
 * Finds the devices that share a recording's bus, by their addresses or by selects that take turns.
 *
 * @param proposed the wirings that the edges suggest
 * @param shortlist the likeliest of them that agree with the user
 */
record SharedBus(SearchScope scope, Recording recording, List<WiringGuess> proposed, List<WiringGuess> shortlist) {
    /** Fewer bytes do not hold the start-up of a display. */
    private static final int FEWEST_BYTES = 12;

    private static final List<String> SELECTS = List.of("CS", "E", "WR");

    /**
     * The devices on a bus.
     *
     * @param choices the entry of the map that chooses each, with the likeliest display last
     * @param includeBest true if the best candidate so far is one of them, and not their traffic taken together
     */
    record Devices(WireFormat.Kind kind, List<Map.Entry<String, String>> choices, boolean includeBest) {}

    /** Returns the devices beside the best candidate, unless there are none or the user has chosen one. */
    Optional<Devices> devices(Optional<ScoredCandidate> best) {
        return best.flatMap(this::beside)
                .or(() -> shortlist.stream().findFirst().flatMap(this::halves))
                .filter(devices -> devices.choices().size() > 1);
    }

    private Optional<Devices> beside(ScoredCandidate best) {
        String bus = best.bus().orElseThrow();
        return format(bus)
                .flatMap(format -> format.kind() == WireFormat.Kind.I2C
                        ? addresses(best, format)
                        : SELECTS.stream()
                                .filter(select -> isOpen(bus, select))
                                .flatMap(select -> selects(best, select, format).stream())
                                .findFirst());
    }

    private Optional<Devices> addresses(ScoredCandidate best, WireFormat format) {
        int clock = line(best, format.pins().getOrDefault(WireFormat.Role.CLOCK, "SCL"));
        int data = line(best, format.pins().getOrDefault(WireFormat.Role.DATA_IN, "SDA"));
        if (clock < 0
                || data < 0
                || !TransferSearch.isI2c(transport(best.bus().orElseThrow()))
                || scope.given().settings().containsKey(WireFormat.I2C_ADDRESS)) {
            return Optional.empty();
        }
        List<Integer> addresses = I2cTransfers.writtenAddresses(recording, clock, data, FEWEST_BYTES);
        return Optional.of(new Devices(format.kind(), choicesOf(addresses, best), true));
    }

    /** Returns the choices among some addresses. There are none if those are one chip's, for commands and for data. */
    private List<Map.Entry<String, String>> choicesOf(List<Integer> addresses, ScoredCandidate best) {
        boolean areOneChip = addresses.size() == 2
                && scope.groups().stream()
                        .filter(group -> group.chip().equals(best.chip()))
                        .flatMap(group -> group.profiles().stream())
                        .flatMap(profile -> profile.addressing().stream())
                        .anyMatch(addressing -> addressing.dataMask() == (addresses.get(0) ^ addresses.get(1)));
        return addresses.stream()
                .filter(address -> !areOneChip)
                .map(address -> Map.entry(WireFormat.I2C_ADDRESS, String.format(Locale.ROOT, "0x%02X", address)))
                .toList();
    }

    private Optional<Devices> selects(ScoredCandidate best, String select, WireFormat format) {
        int own = line(best, select);
        int clock = line(best, format.pins().getOrDefault(WireFormat.Role.CLOCK, ""));
        List<Integer> used = best.asWired().keySet().stream()
                .filter(pin -> !pin.matches(select + "\\d"))
                .map(pin -> line(best, pin))
                .toList();
        List<Integer> lines = new ArrayList<>(proposed.stream()
                .filter(wiring -> own >= 0 && best.bus().orElseThrow().equals(wiring.bus()))
                .flatMap(wiring -> Stream.of(wiring, wiring.swapped()))
                .filter(wiring -> wiring.line(select + 1) == own)
                .map(wiring -> wiring.line(select + 2))
                .filter(line -> line >= 0 && !used.contains(line))
                .distinct()
                .filter(line -> hasTurns(line, own, clock, format))
                .toList());
        lines.add(own);
        return Optional.of(new Devices(format.kind(), choices(select, lines.stream()), true))
                .filter(any -> lines.size() > 1);
    }

    /** A line that has nothing to do with the bus may frame some words, but none that the true select does not. */
    private boolean hasTurns(int other, int own, int clock, WireFormat format) {
        boolean active = format.selectsHigh();
        return clock < 0
                || clock == own
                || IntStream.of(recording.edges(clock))
                                .filter(edge -> recording.isHigh(other, edge) == active
                                        && recording.isHigh(own, edge) != active)
                                .count()
                        >= 2 * FEWEST_BYTES;
    }

    /** Takes the two selects of a wiring for two devices. */
    private Optional<Devices> halves(WiringGuess wiring) {
        return SELECTS.stream()
                .filter(select -> wiring.line(select + 1) >= 0 && wiring.line(select + 2) >= 0)
                .filter(select -> isOpen(wiring.bus(), select))
                .findFirst()
                .flatMap(select -> format(wiring.bus())
                        .map(format -> new Devices(
                                format.kind(),
                                choices(select, IntStream.of(1, 2).mapToObj(number -> wiring.line(select + number))),
                                false)));
    }

    private List<Map.Entry<String, String>> choices(String select, Stream<Integer> lines) {
        return lines.filter(line -> line >= 0)
                .map(line -> Map.entry(select, scope.channels().label(recording.channel(line))))
                .toList();
    }

    private boolean isOpen(String bus, String select) {
        return scope.given().on(transport(bus), recording).keySet().stream().noneMatch(pin -> pin.startsWith(select));
    }

    private int line(ScoredCandidate candidate, String pin) {
        String text = candidate.asWired().get(pin);
        return text == null ? WiringGuess.ABSENT : scope.channels().line(text, recording);
    }

    private Optional<WireFormat> format(String bus) {
        return transport(bus).wireFormat();
    }

    private Transport transport(String bus) {
        return Objects.requireNonNull(scope.buses().get(bus));
    }
}
