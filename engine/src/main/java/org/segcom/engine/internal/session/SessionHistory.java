package org.segcom.engine.internal.session;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Function;
import org.segcom.api.panel.Screen;
import org.segcom.api.session.History;
import org.segcom.api.session.PinSpan;
import org.segcom.api.session.ScreenReplay;
import org.segcom.api.session.Snapshot;
import org.segcom.api.session.StepRun;
import org.segcom.engine.internal.history.HistoryReader;
import org.segcom.engine.internal.history.PauseReader;
import org.segcom.engine.internal.history.Runs;
import org.segcom.engine.internal.history.StepBoundaries;
import org.segcom.engine.internal.history.TextFinder;
import org.segcom.engine.internal.history.TraceExport;
import org.segcom.engine.internal.history.Waveforms;
import org.segcom.engine.internal.log.CycleLog;
import org.segcom.engine.internal.log.InputLog;
import org.segcom.engine.internal.log.RecordLog;
import org.segcom.engine.internal.log.RecordLogView;
import org.segcom.engine.internal.machine.Machine;
import org.segcom.engine.internal.pipeline.Pipeline;

/** A session's history. It takes the lock only to get a view of the logs, so a long search never stalls the traffic. */
final class SessionHistory implements History {
    private final EngineSession session;
    private final SessionLock lock;
    private final InputLog log;

    SessionHistory(EngineSession session, InputLog log) {
        this.session = session;
        lock = session.lock();
        this.log = log;
    }

    @Override
    public long length() {
        return lock.locked(supervisor -> supervisor
                .query(pipeline -> pipeline.machine().step())
                .orElseGet(() -> session.snapshot().place().step()));
    }

    @Override
    public Snapshot at(long position) {
        return read(history -> history.at(position));
    }

    @Override
    public Snapshot at(long position, long time) {
        return read(history -> PauseReader.snapshot(history, position, time));
    }

    @Override
    public Screen screenAt(long position, long time) {
        return read(history -> PauseReader.screen(history, position, time));
    }

    @Override
    public List<Step> steps(long first, int count) {
        return read(history -> history.steps(first, count));
    }

    @Override
    public List<StepRun> runs(long step, int before, int after) {
        return read(history -> Runs.around(history, step, Math.max(0, before), Math.max(0, after)));
    }

    @Override
    public long move(long position, Stride stride, boolean forwards) {
        return read(history -> StepBoundaries.move(history.cycles(), position, stride, forwards));
    }

    @Override
    public OptionalLong find(String text, long step, boolean forwards) {
        return read(history -> TextFinder.find(history, text, step, forwards));
    }

    @Override
    public Optional<Match> search(String text, long step, boolean forwards) {
        return read(history -> session.search().next(history, text, step, forwards));
    }

    @Override
    public long positionAt(long time) {
        return read(history -> history.positionAt(time));
    }

    @Override
    public ScreenReplay replayScreens() {
        return session.screenReplays().start(this);
    }

    @Override
    public Optional<PinSpan> pinSpan() {
        long first = lock.locked(supervisor -> log.firstEdge());
        long last = lock.locked(supervisor -> log.lastEdge());
        return first > last
                ? Optional.empty()
                : Optional.of(read(history -> Waveforms.span(history.cycles(), first, last)));
    }

    @Override
    public Optional<Waveform> waveform(long from, long to, int mostSamples) {
        RecordLogView input = lock.locked(supervisor -> log.view());
        int number = log.connectionAt(to);
        return number < 0
                ? Optional.empty()
                : Waveforms.cut(input, number, log.connections().get(number), from, to, mostSamples);
    }

    @Override
    public void writeTrace(Appendable trace) throws IOException {
        try {
            TraceExport.write(reader(), session.setups(), trace);
        } catch (UncheckedIOException failure) {
            throw new IOException(failure.getMessage(), failure);
        }
    }

    <R> R read(Function<HistoryReader, R> query) {
        while (true) {
            try {
                return query.apply(reader());
            } catch (RecordLog.Closed rebuiltMeanwhile) {
                // A swap has made the cycles again. If the session itself is closed, reader() says so.
            }
        }
    }

    /**
     * The checkpoints of an earlier model would tell another story, so this waits for the replay of the present one.
     */
    private HistoryReader reader() {
        Optional<HistoryReader> reader = Optional.empty();
        while (reader.isEmpty()) {
            lock.catchUp();
            reader = lock.locked(supervisor ->
                    supervisor.isCatchingUp() ? Optional.empty() : Optional.of(supervisor.require(this::readerOf)));
        }
        return reader.get();
    }

    private HistoryReader readerOf(Pipeline pipeline) {
        CycleLog cycles = pipeline.cycleLog().orElseThrow();
        Machine machine = pipeline.machine();
        return new HistoryReader(
                machine.config(),
                cycles.view(),
                cycles.checkpoints(),
                log.connections(),
                pipeline.screenshots().list(),
                machine.startWasLate());
    }
}
