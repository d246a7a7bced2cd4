package org.segcom.capture.kit;

import java.io.Closeable;
import java.io.IOException;
import java.util.List;
import java.util.function.Predicate;
import org.segcom.api.InputException;
import org.segcom.api.Place;
import org.segcom.api.Time;
import org.segcom.api.bus.EdgeBatch;
import org.segcom.api.bus.Resolution;
import org.segcom.api.capture.Channel;
import org.segcom.api.capture.Flaw;
import org.segcom.api.capture.PinCapture;
import org.segcom.api.capture.Source;

/**
 * The base of a pin capture, whose subclass implements only {@link #scan}. A file is scanned on a second thread while
 * the first one decodes.
 */
public abstract class EdgeCapture extends OpenCapture implements PinCapture {
    private final List<Channel> channels;
    private final Resolution resolution;

    protected EdgeCapture(Source source, Closeable resource, List<Channel> channels, Resolution resolution) {
        super(source, resource);
        this.channels = List.copyOf(channels);
        this.resolution = resolution;
    }

    @Override
    public final List<Channel> channels() {
        return channels;
    }

    @Override
    public final Resolution resolution() {
        return resolution;
    }

    @Override
    public final void read(int[] selection, Predicate<EdgeBatch> sink) {
        int[] pins = pinsOfChannels(selection);
        if (isLive() || Runtime.getRuntime().availableProcessors() == 1) {
            produce(pins, batch -> {
                if (!sink.test(batch)) {
                    return null;
                }
                batch.clear();
                return batch;
            });
        } else {
            ReadAhead.run(exchange -> produce(pins, exchange), sink);
        }
    }

    /**
     * Reports every instant of the input, in order, up to and including its end.
     *
     * @param pins for each channel, the bits of an entry that it serves; 0 if it is not wanted
     */
    protected abstract void scan(int[] pins, Edges edges) throws IOException;

    /** Records that nothing was recorded between two times. */
    protected final void markGap(long from, long to) {
        markFlaw(
                Flaw.Kind.GAP,
                new Place(resolution.timed() ? from : 0, 0, 0),
                resolution.timed()
                        ? "The capture has a gap: " + Time.format(to - from) + " are missing, up to " + Time.format(to)
                        : "The capture has a gap");
    }

    private int[] pinsOfChannels(int[] selection) {
        if (selection.length > EdgeBatch.MAX_PINS) {
            throw new IllegalArgumentException("a selection has at most " + EdgeBatch.MAX_PINS + " pins");
        }
        int[] pins = new int[channels.size()];
        for (int pin = 0; pin < selection.length; pin++) {
            if (selection[pin] != NO_CHANNEL) {
                pins[selection[pin]] |= 1 << pin;
            }
        }
        return pins;
    }

    private void produce(int[] pins, Edges.BatchExchange exchange) {
        Edges edges = new Edges(name(), exchange, resolution.timed(), isLive());
        try {
            try {
                scan(pins, edges);
            } catch (IOException failure) {
                edges.flush();
                throw unreadable(failure);
            } catch (InputException fault) {
                edges.flush();
                throw fault;
            }
            edges.flush();
        } catch (Edges.Stopped wanted) {
            // The sink has had enough, so what lies further on does not matter.
        }
    }
}
