package org.segcom.workbench.internal.workspace;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.segcom.api.InputException;
import org.segcom.api.capture.Capture;
import org.segcom.api.capture.Channel;
import org.segcom.api.capture.Source;
import org.segcom.api.session.Session;
import org.segcom.api.session.SessionOptions;
import org.segcom.api.tool.Identifier.Identification;
import org.segcom.hostkit.ChosenOptions;

/**
 * A workspace for an uploaded capture. A change of options replays the file, and the lines typed since, into a new
 * session. So the wiring can change, there is progress to show, and the old session stays on show meanwhile.
 */
public final class CaptureWorkspace extends Workspace {
    private static final String IDENTIFYING = "Identifying";
    private static final String REPLAYING = "Replaying";

    private final Upload upload;
    private final List<TypedLines> typed = new CopyOnWriteArrayList<>();
    private final TrafficOrigin origin;
    private final SessionOptions given;
    private volatile Source source;
    private volatile @Nullable CandidateList candidates;
    private volatile @Nullable FileFault fault;
    private volatile boolean checked;
    private volatile boolean hasSavedSetup;

    /** {@code given} has the module and the ROM that came with the capture. */
    CaptureWorkspace(WorkbenchServices services, Upload upload, TrafficOrigin origin, SessionOptions given) {
        super(services);
        this.upload = upload;
        this.origin = origin;
        this.given = given;
        source = upload.source();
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

    /** Tells whether the first candidate is the set-up that the file states. */
    public boolean hasSavedSetup() {
        return hasSavedSetup;
    }

    public Optional<FileFault> fault() {
        return Optional.ofNullable(fault);
    }

    /** Starts to do as {@link #identify()}, with only the traffic before the file's fault. */
    public synchronized void showStart() {
        String cause = fault().filter(FileFault::canShowStart)
                .orElseThrow(() -> new InputException("The capture has no fault with traffic before it"))
                .cause();
        jobs().start(new Job("Finding the last readable byte", true), job -> {
            Optional<Source> start = new CaptureCheck(services.captures(), job).readableStart(upload);
            if (!job.isCancelled()) {
                fault = new FileFault(cause, false, start.isPresent());
                source = start.orElseThrow(() -> new InputException("No traffic before the fault can be read."));
                job.setActivity(IDENTIFYING);
                identify(job);
            }
        });
    }

    /** Starts to identify the capture, and then to replay it with the best candidate. */
    synchronized void identify() {
        startChecked(IDENTIFYING, this::identify);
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
    TrafficOrigin untypedOrigin() {
        return origin;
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
        startChecked(REPLAYING, job -> storeResult(job, replay(options, job), store));
    }

    /** The first job that leaves nothing to show goes on to find out whether the file is to blame. */
    private void startChecked(String activity, Consumer<Job> work) {
        jobs().start(new Job(activity, true), job -> {
            try {
                work.accept(job);
            } finally {
                if (main().isEmpty() && !checked && !job.isCancelled()) {
                    job.setActivity("Checking the file");
                    fault = new CaptureCheck(services.captures(), job)
                            .fault(upload)
                            .orElse(null);
                    checked = !job.isCancelled();
                }
            }
        });
    }

    private void identify(Job job) {
        SessionOptions known = SavedSetup.withListedModule(given, services);
        Optional<Identification> found = services.identifier().map(identifier -> identifier.identify(source, known));
        CandidateList identified = found.map(result -> CandidateList.identified(result, known))
                .orElseGet(() -> CandidateList.byNames(services, channels()));
        // Set first, so that a malformed set-up still leaves some to choose from.
        candidates = identified;
        SavedSetup saved = SavedSetup.of(services.setups().complete(source, known), services);
        Optional<SessionOptions> stated = Optional.of(saved.options())
                .filter(options -> options.moduleId().isPresent());
        hasSavedSetup = stated.isPresent() && saved.note().isPresent();
        candidates = saved.before(identified);
        changed();
        job.setActivity(REPLAYING);
        found.filter(result -> !hasSavedSetup)
                .flatMap(result -> ChosenOptions.best(result, saved.options()))
                .map(ChosenOptions::options)
                .or(() -> stated)
                .ifPresent(options -> storeResult(job, replay(OptionsJson.of(options), job), this::replaceMain));
    }

    private ConfiguredSession replay(OptionsJson options, Job job) {
        Session session = services.sessions().open(services.sessionOptions(options));
        try (Capture capture = services.captures().open(source)) {
            session.load(capture, job);
            typed.forEach(lines -> lines.feed(services, session));
            return new ConfiguredSession(options, session);
        } catch (RuntimeException failure) {
            session.close();
            throw failure;
        }
    }
}
