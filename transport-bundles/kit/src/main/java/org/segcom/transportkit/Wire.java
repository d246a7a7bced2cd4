package org.segcom.transportkit;

import java.util.List;
import java.util.function.Consumer;
import org.osgi.annotation.versioning.ProviderType;
import org.segcom.api.bus.EdgeBatch;
import org.segcom.api.finding.Rule;
import org.segcom.api.transport.Decoder;
import org.segcom.api.transport.DecoderContext;
import org.segcom.api.transport.Encoder;
import org.segcom.api.transport.Link;
import org.segcom.api.transport.PinCheck;
import org.segcom.api.transport.WireFormat;

/**
 * Turns edges into timed words and back. It measures every interval that the chip's profile limits, follows the selects
 * and the reset pin, and gives the hints that hold whatever the words mean. Immutable.
 */
@ProviderType
public interface Wire {
    Pinout pinout();

    WireFormat format();

    PinCheck check(Link link, Framing framing);

    Decoder decoder(Link link, Framing framing, DecoderContext context);

    Encoder encoder(Link link, Framing framing, long period, Consumer<EdgeBatch> edges);

    /** Returns the rules that its decoders report. */
    List<Rule> rules();
}
