package org.segcom.transportkit;

import java.util.List;
import java.util.function.Supplier;
import org.segcom.api.bus.BusProfile;
import org.segcom.api.transport.Link;

/** Any framing on any wire. */
final class ToyTransport extends FramedTransport {
    static final BusProfile PROFILE = BusProfile.of("toy", List.of());

    private final Supplier<Framing> framings;

    ToyTransport(Wire wire, Supplier<Framing> framings) {
        super(wire);
        this.framings = framings;
    }

    @Override
    public String id() {
        return "toy";
    }

    @Override
    public String description() {
        return "A bus for tests";
    }

    @Override
    protected Framing framing(Link link) {
        return framings.get();
    }
}
