package org.segcom.workbench.internal.workspace;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.segcom.api.InputException;
import org.segcom.api.session.Session;
import org.segcom.api.tool.LivePorts;

/** A workspace whose traffic is typed, or comes from running firmware. The session's own history is the only record of it. */
public final class LiveWorkspace extends Workspace {
    /** A fork holds up the firmware, so each is followed by a rest of this many times its length. */
    private static final int REST_PER_FORK = 4;

    private volatile LivePorts.@Nullable Port port;
    private volatile int lastPort;
    private volatile boolean hadFirmware;
    private volatile long forkedAtRevision;
    private volatile long restUntil = System.nanoTime();

    LiveWorkspace(WorkbenchServices services, OptionsJson options) {
        super(services);
        requireValid(options);
        replaceMain(new ConfiguredSession(options, services.sessions().open(services.sessionOptions(options))));
    }

    @Override
    public String name() {
        return lastPort == 0 ? "Scratch" : "Live on port " + lastPort;
    }

    public Optional<LivePorts.Port> port() {
        return Optional.ofNullable(port);
    }

    /** Returns the port that it listens on, or did last. */
    public Optional<Integer> lastPort() {
        return Optional.of(lastPort).filter(number -> number > 0);
    }

    /** Listens for firmware, on any free port if the number is 0. */
    public synchronized void listen(int number) {
        if (port().filter(open -> open.number() == number).isEmpty()) {
            LivePorts.Port next = services.livePorts().listen(requireMain().session(), number);
            stopListening();
            port = next;
            lastPort = next.number();
            changed();
        }
    }

    public synchronized void stopListening() {
        port().ifPresent(open -> {
            open.close();
            hadFirmware |= open.openConnections() + open.endedConnections() > 0;
        });
        port = null;
        changed();
    }

    @Override
    public synchronized void applyOptions(OptionsJson options) {
        Session session = requireMain().session();
        requireValid(options);
        // The firmware's connection belongs to this very session, so it is switched in place.
        jobs().start(new Job("Switching", false), job -> {
            session.switchTo(services.sessionOptions(options));
            storeResult(job, new ConfiguredSession(options, session), this::replaceMain);
        });
    }

    @Override
    public synchronized void compareWith(OptionsJson options) {
        requireValid(options);
        jobs().start(new Job("Replaying", true), job -> storeResult(job, fork(options), this::replaceComparison));
    }

    @Override
    public void refreshComparison() {
        if (isForkDue()) {
            refork();
        }
    }

    @Override
    public String revision() {
        String connections = port().map(open -> open.openConnections() + "." + open.endedConnections())
                .orElse("");
        return super.revision() + "." + connections + (isForkDue() ? ".due" : "");
    }

    @Override
    void typed(TypedLines lines) {
        // The comparison gets them with its next fork.
    }

    @Override
    TrafficOrigin untypedOrigin() {
        return port != null || hadFirmware ? TrafficOrigin.ONLY_HERE : TrafficOrigin.EMPTY;
    }

    @Override
    public synchronized void close() {
        stopListening();
        super.close();
    }

    /** The engine looks at the select only when traffic comes, and would then refuse all of it. */
    private void requireValid(OptionsJson options) {
        var unused = services.sessionOptions(options).firstSelect();
        services.requireValid(options);
    }

    private boolean isForkDue() {
        return comparison().isPresent()
                && jobs().job().isEmpty()
                && System.nanoTime() - restUntil >= 0
                && main().filter(configured -> configured.session().revision() != forkedAtRevision)
                        .isPresent();
    }

    private synchronized void refork() {
        try {
            comparison().filter(stale -> isForkDue()).ifPresent(stale -> replaceComparison(fork(stale.options())));
        } catch (InputException unsuitable) {
            dropComparison(unsuitable);
        }
    }

    private ConfiguredSession fork(OptionsJson options) {
        Session session = requireMain().session();
        long revision = session.revision();
        long start = System.nanoTime();
        Session fork = session.fork(services.sessionOptions(options));
        long end = System.nanoTime();
        restUntil = end + REST_PER_FORK * (end - start);
        forkedAtRevision = revision;
        return new ConfiguredSession(options, fork);
    }
}
