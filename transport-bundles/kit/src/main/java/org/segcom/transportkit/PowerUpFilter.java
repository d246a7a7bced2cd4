package org.segcom.transportkit;

import java.util.OptionalLong;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.segcom.api.Time;
import org.segcom.api.bus.EdgeBatch;
import org.segcom.api.transport.Decoder;
import org.segcom.api.transport.DecoderReview;
import org.segcom.api.transport.Link;
import org.segcom.api.transport.Pin;
import org.segcom.api.transport.WireFormat;

/**
 * Leaves out the edges that a board's supply makes. A capture that was started before power-up has every pin low, until
 * several rise together and then rest.
 */
final class PowerUpFilter extends LookAheadDecoder {
    private static final long SHORTEST_REST = 100 * Time.US;

    /** How many times longer the rest must be than the rise, and than the steps of the traffic after it. */
    private static final int REST_FACTOR = 8;

    private static final int INSTANTS = 48;

    private final Decoder inner;
    private final int pins;
    private final int clocks;
    private final int reset;
    private final long[] times = new long[INSTANTS];
    private final int[] levels = new int[INSTANTS];
    private int count;
    private OptionalLong poweredAt = OptionalLong.empty();

    PowerUpFilter(Wire wire, Link link, Decoder inner) {
        this.inner = inner;
        Pinout pinout = wire.pinout();
        pins = link.connected() & ~link.tied();
        reset = pinout.mask(Pin.RESET);
        String clock = Pattern.quote(wire.format().pins().getOrDefault(WireFormat.Role.CLOCK, ""));
        clocks = pinout.names(pins).stream()
                .filter(name -> name.matches("(" + clock + "|RD)\\d?"))
                .mapToInt(pinout::mask)
                .sum();
    }

    @Override
    protected boolean examine(EdgeBatch edges) {
        for (int index = 0; index < edges.size() && count < INSTANTS; index++) {
            int now = (edges.levels(index) | edges.unknown(index)) & pins;
            if (count == 0 && now != 0) {
                return true;
            }
            if (count == 0 || now != levels[count - 1]) {
                times[count] = edges.time(index);
                levels[count++] = now;
            }
        }
        return count == INSTANTS;
    }

    @Override
    protected Decoder choose() {
        for (int last = 1; last + 1 < count && (levels[last - 1] & ~levels[last]) == 0; last++) {
            long rest = times[last + 1] - times[last];
            if (Integer.bitCount(levels[last]) > 1
                    && (levels[last] & clocks) != 0
                    && rest
                            >= Math.max(
                                    SHORTEST_REST,
                                    REST_FACTOR * Math.max(times[last] - times[1], usualStepAfter(last)))) {
                poweredAt = OptionalLong.of(times[last]);
                hide(pins & ~reset, times[last]);
                break;
            }
        }
        return inner;
    }

    private long usualStepAfter(int instant) {
        long[] steps = IntStream.range(instant + 2, count)
                .mapToLong(next -> times[next] - times[next - 1])
                .sorted()
                .toArray();
        return steps.length == 0 ? 0 : steps[steps.length * 3 / 4];
    }

    @Override
    protected void explain(DecoderReview review) {
        poweredAt.ifPresent(time -> review.assume("The pins that rise together at " + Time.format(time)
                + " are taken to be powering up, and not to send anything."));
    }
}
