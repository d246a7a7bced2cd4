package org.segcom.identify.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.osgi.service.component.annotations.Component;
import org.segcom.api.controller.ChipInfo;
import org.segcom.api.tool.WiringCheck;
import org.segcom.api.transport.Link;
import org.segcom.api.transport.Pin;
import org.segcom.identify.internal.recording.BitMasks;
import org.segcom.identify.internal.recording.CaptureRecorder;
import org.segcom.identify.internal.recording.Recording;
import org.segcom.identify.internal.scoring.ChangeSearch;
import org.segcom.identify.internal.wiring.WiringChange;
import org.segcom.identify.internal.wiring.WiringGuess;

/** Tries each simple change on the wiring that a session runs with. */
@Component
public final class WiringCheckService implements WiringCheck {
    @Override
    public Optional<Correction> check(Traffic traffic) {
        Link link = traffic.link();
        List<Pin> pins = traffic.bus().pins();
        Map<String, Integer> lines = new HashMap<>();
        for (int pin : BitMasks.positions(link.connected())) {
            lines.put(pins.get(pin).name(), pin);
        }
        WiringGuess wiring = new WiringGuess(traffic.wiring().bus(), lines, 0, 0, "");
        Recording recording = CaptureRecorder.record(pins, link.resolution(), traffic.edges());
        List<WiringChange> changes = new ArrayList<>(WiringChange.ofPolarity(wiring, traffic.bus(), recording));
        changes.addAll(WiringChange.ofPairs(wiring, traffic.bus(), recording));
        // A chip that resets on each edge has no wrong level.
        changes.removeIf(change -> change.inverts()
                && change.pins().contains(Pin.RESET)
                && traffic.chip().resetPin() != ChipInfo.ResetPin.LEVEL);
        return new ChangeSearch(recording, traffic)
                .best(wiring, changes)
                .map(found -> new Correction(
                        found.change().fault(),
                        found.change().movesEdges(),
                        found.change().entries(traffic.wiring()),
                        EvidenceText.of(found, traffic.chip())));
    }
}
