package org.segcom.benchmarks;

import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.osgi.framework.BundleContext;
import org.osgi.framework.InvalidSyntaxException;
import org.segcom.api.bus.BusProfile;
import org.segcom.api.bus.EdgeBatch;
import org.segcom.api.bus.Resolution;
import org.segcom.api.session.Catalog;
import org.segcom.api.transport.Encoder;
import org.segcom.api.transport.Link;
import org.segcom.api.transport.Transport;
import org.segcom.launcher.Segcom;

/** A firmware's bus, on which its frames become pin edges. */
final class FirmwareBus {
    final Firmware firmware;
    private final Transport transport;
    private final Link link;
    private final int[] usedBits;

    FirmwareBus(Segcom segcom, String bus) throws InvalidSyntaxException {
        firmware = Firmware.on(bus);
        BundleContext context = segcom.context();
        transport = context.getServiceReferences(Transport.class, null).stream()
                .map(context::getService)
                .filter(service -> service.id().equals(bus))
                .findFirst()
                .orElseThrow();
        BusProfile profile = segcom.service(Catalog.class).chips().stream()
                .filter(chip -> firmware.module.startsWith(chip.id()))
                .flatMap(chip -> chip.details().profiles().stream())
                .filter(candidate -> candidate.bus().equals(bus))
                .findFirst()
                .orElseThrow();
        link = new Link(profile, firmware.selects, 0, 0, Map.of(), Resolution.EXACT);
        int used = transport.encoder(link, 0, edges -> {}).pins();
        usedBits = IntStream.range(0, EdgeBatch.MAX_PINS)
                .filter(bit -> (used >>> bit & 1) != 0)
                .toArray();
    }

    /** Returns the names of the pins in use, in the order of the bits that {@link #pack} gives. */
    List<String> pins() {
        return IntStream.of(usedBits)
                .mapToObj(bit -> transport.pins().get(bit).name())
                .toList();
    }

    /** Leaves out the bits of the pins that are not in use. */
    int pack(int levels) {
        int packed = 0;
        for (int pin = 0; pin < usedBits.length; pin++) {
            packed |= (levels >>> usedBits[pin] & 1) << pin;
        }
        return packed;
    }

    /**
     * Sends frames, and returns the simulated time that they took.
     *
     * @param period of the clock or the cycle; 0 for the shortest that the datasheet allows
     * @param pause after each frame
     */
    long send(int frames, long period, long pause, Consumer<EdgeBatch> sink) {
        Encoder encoder = transport.encoder(link, period, sink);
        for (int frame = 0; frame < frames; frame++) {
            firmware.frame(frame, encoder::cycle);
            encoder.idle(pause);
        }
        encoder.finish();
        return encoder.time();
    }
}
