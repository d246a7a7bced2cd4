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
    private final Firmware firmware;
    private final Transport transport;
    private final Link link;
    private final int[] usedBits;

    FirmwareBus(Segcom segcom, Firmware firmware, String bus) {
        this.firmware = firmware;
        transport = transport(segcom.context(), bus);
        BusProfile profile = segcom.service(Catalog.class).chips().stream()
                .filter(chip -> firmware.module().startsWith(chip.id()))
                .flatMap(chip -> chip.details().profiles().stream())
                .filter(candidate -> candidate.bus().equals(bus))
                .findFirst()
                .orElseThrow();
        link = new Link(profile, firmware.selects(), 0, 0, Map.of(), Resolution.EXACT);
        int used = transport.encoder(link, 0, edges -> {}).pins();
        usedBits = IntStream.range(0, EdgeBatch.MAX_PINS)
                .filter(bit -> (used >>> bit & 1) != 0)
                .toArray();
    }

    private static Transport transport(BundleContext context, String bus) {
        try {
            return context.getService(context.getServiceReferences(Transport.class, "(segcom.bus=" + bus + ")")
                    .iterator()
                    .next());
        } catch (InvalidSyntaxException invalid) {
            throw new IllegalArgumentException(bus, invalid);
        }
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
     * Sends frames, and returns the simulated time that they took, without the start-up.
     *
     * @param period of the clock or the cycle; 0 for the shortest that the datasheet allows
     * @param pause after each frame
     */
    long send(int frames, long period, long pause, Consumer<EdgeBatch> sink) {
        Encoder encoder = transport.encoder(link, period, sink);
        firmware.startUp(encoder::cycle, encoder::idle);
        long start = encoder.time();
        for (int frame = 0; frame < frames; frame++) {
            firmware.frame(frame, encoder::cycle);
            encoder.idle(pause);
        }
        encoder.finish();
        return encoder.time() - start;
    }
}
