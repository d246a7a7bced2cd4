package org.segcom.api.transport;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.osgi.annotation.versioning.ConsumerType;
import org.segcom.api.bus.BusProfile;
import org.segcom.api.bus.EdgeBatch;
import org.segcom.api.finding.Rule;

/** An interface mode. Register one as a service. It is a thread-safe factory; what it makes need not be thread-safe. */
@ConsumerType
public interface Transport {
    /** Returns the id that {@code --bus} and {@link BusProfile#bus()} use. */
    String id();

    String description();

    /** Returns every pin that the bus can have. Pin {@code n} of this list is bit {@code n} in an edge batch. */
    List<Pin> pins();

    /** Says whether the link's pins are enough to decode, and what is assumed of those that are absent. */
    PinCheck check(Link link);

    /** Makes a decoder for a link that {@link #check} accepts. */
    Decoder decoder(Link link, DecoderContext context);

    /**
     * Makes an encoder, which ignores the link's connected pins and chooses its own.
     *
     * @param period of the clock or the bus cycle in picoseconds; or 0 for the shortest that meets the profile
     * @param edges takes the edges in batches
     */
    Encoder encoder(Link link, long period, Consumer<EdgeBatch> edges);

    /** Returns the rules that its decoders report. */
    default List<Rule> rules() {
        return List.of();
    }

    /** Returns what its edges look like. A bus that does not say is found only by the names of its channels. */
    default Optional<WireFormat> wireFormat() {
        return Optional.empty();
    }

    /**
     * Makes this bus an adapter, which stands in front of another: given one of a chip's own profiles, returns the
     * profile that the chip has on this bus. Every chip for which there is one gets the bus without listing it.
     */
    default Optional<BusProfile> adapt(BusProfile inner) {
        return Optional.empty();
    }

    /** Returns the profile that a chip has on this bus, given its own: the one that it lists, or else one adapted. */
    default Optional<BusProfile> profileAmong(List<BusProfile> own) {
        return own.stream()
                .filter(profile -> profile.bus().equals(id()))
                .findFirst()
                .or(() ->
                        own.stream().map(this::adapt).flatMap(Optional::stream).findFirst());
    }

    /** Returns the names in a pin map that take no channel, but are passed on as {@link Link#settings()}. */
    default List<Pin> settings() {
        return List.of();
    }
}
