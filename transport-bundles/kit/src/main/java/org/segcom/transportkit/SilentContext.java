package org.segcom.transportkit;

import java.util.function.Supplier;
import org.segcom.api.bus.Interval;
import org.segcom.api.finding.Rule;
import org.segcom.api.transport.DecoderContext;
import org.segcom.api.transport.Gauge;

/** The context of a decoder that is only being tried out. It measures nothing and passes nothing on. */
public class SilentContext implements DecoderContext {
    @Override
    public void cycle(long time, int cycle) {}

    @Override
    public final int peek(long time, int cycle) {
        return 0;
    }

    @Override
    public final Gauge gauge(Interval interval) {
        return (start, end) -> {};
    }

    @Override
    public final void report(long time, Rule rule, int subject, Supplier<String> message) {}
}
