package org.segcom.workbench.internal.workspace;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.segcom.api.InputException;
import org.segcom.api.capture.Capture;
import org.segcom.api.capture.Channel;
import org.segcom.api.session.Session;
import org.segcom.api.session.SessionOptions;
import org.segcom.api.tool.Identifier.Identification;
import org.segcom.hostkit.ChosenOptions;

/**
 * A workspace for an uploaded capture. A change of options replays the file, and the lines typed since, into a new
 * session. So the wiring can change, there is progress to show, and the old session stays on show meanwhile.
 */
public final class CaptureWorkspace extends Workspace {
    private static final String REPLAYING = "Replaying";

    private final Upload upload;
    private final List<TypedLines> typed = new CopyOnWriteArrayList<>();
    private volatile @Nullable CandidateList candidates;

    CaptureWorkspace(WorkbenchServices services, Upload upload) {
        super(services);
        this.upload = upload;
    }

    @Override
    public String name() {
        return upload.name();
    }

    public List<Channel> channels() {
        return upload.channels();
    }

    public Optional<CandidateList> candidates() {
        return Optional.ofNullable(candidates);
    }

    /** Starts to identify the capture, and then to replay it with the best candidate. */
    public synchronized void identify() {
        jobs().start(new Job("Identifying", true), job -> {
            Optional<Identification> found = services.identifier()
                    .map(identifier -> identifier.identify(upload.source(), SessionOptions.DEFAULTS));
            candidates =
                    found.map(CandidateList::identified).orElseGet(() -> CandidateList.byNames(services, channels()));
            changed();
            job.setActivity(REPLAYING);
            found.flatMap(result -> ChosenOptions.best(result, SessionOptions.DEFAULTS))
                    .ifPresent(
                            best -> storeResult(job, replay(OptionsJson.of(best.options()), job), this::replaceMain));
        });
    }

    @Override
    public void applyOptions(OptionsJson options) {
        start(options, this::replaceMain);
    }

    @Override
    public void compareWith(OptionsJson options) {
        requireMain();
        start(options, this::replaceComparison);
    }

    @Override
    void typed(TypedLines lines) {
        typed.add(lines);
        try {
            comparison().ifPresent(configured -> lines.feed(services, configured.session()));
        } catch (InputException unsuitable) {
            dropComparison(unsuitable);
        }
    }

    @Override
    public synchronized void close() {
        super.close();
        upload.close();
    }

    private synchronized void start(OptionsJson options, Consumer<ConfiguredSession> store) {
        // Bad options are refused before the job starts, while the user still has the form open.
        services.requireValid(options);
        if (!channels().isEmpty()) {
            services.sessions().wire(services.sessionOptions(options), channels());
        }
        jobs().start(new Job(REPLAYING, true), job -> storeResult(job, replay(options, job), store));
    }

    private ConfiguredSession replay(OptionsJson options, Job job) {
        Session session = services.sessions().open(services.sessionOptions(options));
        try (Capture capture = services.captures().open(upload.source())) {
            session.load(capture, job);
            typed.forEach(lines -> lines.feed(services, session));
            return new ConfiguredSession(options, session);
        } catch (RuntimeException failure) {
            session.close();
            throw failure;
        }
    }
}
