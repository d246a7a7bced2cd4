package org.segcom.engine.internal.swap;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.segcom.api.controller.ChipInfo;
import org.segcom.api.session.SessionOptions;
import org.segcom.engine.internal.machine.ModuleInterface;

/**
 * All that decoders and timing gauges are told. With an equal key, they make the same of the same edges. It refers to
 * no plug-in.
 *
 * @param transports the serial of each bus's transport
 * @param framing what a machine's state depends on, so that it cannot be carried over if this changes
 * @param hints the rest
 */
record DecodingKey(Map<String, Long> transports, Object framing, Object hints) {
    static final DecodingKey NONE = new DecodingKey(Map.of(), "", "");

    static DecodingKey of(SelectedPlugins selected) {
        ModuleInterface module = selected.config().moduleInterface();
        ChipInfo chip = module.chip();
        SessionOptions options = selected.config().options();
        Map<String, Long> transports = new HashMap<>();
        Map<String, List<Object>> framing = new HashMap<>();
        selected.transports().forEach((bus, transport) -> {
            transports.put(bus, transport.serial());
            framing.put(bus, List.of(module.profile(bus), chip.resetPin(), chip.probes(), chip.resetLimits()));
        });
        List<Object> hints = List.of(
                chip.partNumber(),
                chip.instructions(),
                module.straps(),
                module.characters(),
                module.fourBitMode(),
                options.map(),
                options.beganLate());
        return new DecodingKey(transports, List.of(module.selects(), framing), transports.isEmpty() ? "" : hints);
    }

    boolean framesLike(DecodingKey other) {
        return transports.equals(other.transports) && framing.equals(other.framing);
    }
}
