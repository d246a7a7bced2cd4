package org.segcom.engine.internal.history;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.segcom.api.session.History;
import org.segcom.api.session.PinSpan;
import org.segcom.engine.internal.log.RecordCursor;
import org.segcom.engine.internal.log.RecordLog;
import org.segcom.engine.internal.log.RecordLogView;
import org.segcom.engine.internal.machine.Outcome;
import org.segcom.engine.internal.machine.PinConnection;

/** Cuts a stretch of pin levels out of a session's input. */
public final class Waveforms {
    private Waveforms() {}

    /** Returns the span between a first and a last edge. A step that came as a cycle may have the time of the last. */
    public static PinSpan span(RecordLogView cycles, long first, long last) {
        RecordCursor cursor = cycles.before(last);
        long position = cursor.steps();
        while (cursor.next() && cursor.time() <= last) {
            if (cursor.time() < last || (cursor.value() & Outcome.FROM_PINS) != 0) {
                position = cursor.steps();
            }
        }
        return new PinSpan(first, last, position);
    }

    /** Returns the levels between two times, from the connection with the given number. */
    public static Optional<History.Waveform> cut(
            RecordLogView input, int number, PinConnection connection, long from, long to, int mostSamples) {
        int[] pins = IntStream.range(0, connection.pins().size())
                .filter(pin -> (connection.recorded() >> pin & 1) != 0)
                .toArray();
        List<History.Sample> samples = new ArrayList<>();
        boolean complete = true;
        RecordCursor cursor = input.before(from);
        while (complete && cursor.next() && cursor.time() <= to) {
            boolean endedBefore = cursor.tag() == RecordLog.FINISH && cursor.time() < from;
            if (endedBefore || (cursor.tag() == RecordLog.CONNECT && cursor.value() <= number)) {
                samples.clear();
            } else if (cursor.tag() == RecordLog.EDGE) {
                if (cursor.time() <= from) {
                    samples.clear();
                }
                complete = samples.size() < Math.max(1, mostSamples);
                if (complete) {
                    samples.add(new History.Sample(
                            Math.max(from, cursor.time()),
                            gather(cursor.value(), pins),
                            gather((int) cursor.extra(), pins)));
                }
            }
        }
        List<String> names =
                Arrays.stream(pins).mapToObj(connection.pins()::get).toList();
        return samples.isEmpty()
                ? Optional.empty()
                : Optional.of(new History.Waveform(names, List.copyOf(samples), complete));
    }

    private static int gather(int bits, int[] pins) {
        int gathered = 0;
        for (int i = 0; i < pins.length; i++) {
            gathered |= (bits >> pins[i] & 1) << i;
        }
        return gathered;
    }
}
