package org.segcom.engine.internal.session;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentSkipListMap;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.osgi.service.component.annotations.ReferencePolicy;
import org.segcom.api.InputException;
import org.segcom.api.capture.Capture;
import org.segcom.api.capture.Captures;
import org.segcom.api.capture.Channel;
import org.segcom.api.session.LoadListener;
import org.segcom.api.session.Session;
import org.segcom.api.session.SessionOptions;
import org.segcom.api.session.Sessions;
import org.segcom.api.session.Snapshot;
import org.segcom.api.session.Wiring;
import org.segcom.engine.internal.log.InputLog;
import org.segcom.engine.internal.machine.MachineConfig;
import org.segcom.engine.internal.plugin.PluginRegistry;
import org.segcom.engine.internal.plugin.Whiteboard;
import org.segcom.engine.internal.swap.PluginSelector;
import org.segcom.engine.internal.trace.TraceWriter;
import org.segcom.engine.internal.wiring.ChannelMapper;

/** Opens sessions, and tells them when plug-ins come and go. */
@Component(service = Sessions.class)
public final class SessionManager implements Sessions {

    private final PluginRegistry plugins;
    private final Map<Long, EngineSession> sessions = new ConcurrentSkipListMap<>();
    private final Runnable onPluginChange = this::reselectPlugins;

    // Optional, so that sessions outlive the bundle that opens files.
    @Reference(cardinality = ReferenceCardinality.OPTIONAL, policy = ReferencePolicy.DYNAMIC)
    private volatile @Nullable Captures captures;

    @Activate
    public SessionManager(@Reference Whiteboard whiteboard) {
        this(whiteboard.plugins());
    }

    SessionManager(PluginRegistry plugins) {
        this.plugins = plugins;
        plugins.addListener(onPluginChange);
    }

    @Deactivate
    void deactivate() {
        plugins.removeListener(onPluginChange);
        sessions.values().forEach(Session::close);
    }

    @Override
    public Session open(SessionOptions options) {
        return register(new EngineSession(this, prepared(options), options.keepsHistory() ? new InputLog() : null));
    }

    @Override
    public List<Session> list() {
        return List.copyOf(sessions.values());
    }

    @Override
    public Optional<Session> find(String id) {
        return list().stream().filter(session -> session.id().equals(id)).findFirst();
    }

    @Override
    public Wiring wire(SessionOptions options, List<Channel> channels) {
        plugins.startChipsFor(options);
        return ChannelMapper.map(PluginSelector.moduleInterface(plugins, options), options, plugins, channels)
                .wiring();
    }

    @Override
    public Snapshot decode(SessionOptions options, Capture capture, LoadListener listener, Appendable trace)
            throws IOException {
        boolean named = options.moduleId().isPresent();
        SessionOptions chosen = named ? options : DefaultModule.choose(plugins, options, capture);
        try (EngineSession session =
                new EngineSession(this, prepared(chosen).withoutHistory().withoutDriverCheck(), null)) {
            MachineConfig config = session.lock()
                    .locked(supervisor -> supervisor.requireRunning().config());
            String heading = capture.name() + ", with instructions named as on "
                    + config.module().id() + (named ? "" : ", which stands in for an unknown module");
            TraceWriter writer =
                    new TraceWriter(config, heading, plugins.setups().filter(any -> named), trace);
            new CaptureLoader(session, capture, listener, writer).load();
            return session.snapshot();
        } catch (UncheckedIOException failure) {
            throw Objects.requireNonNull(failure.getCause());
        }
    }

    private void reselectPlugins() {
        sessions.values().forEach(EngineSession::reselectPlugins);
    }

    /** Starts the chips that some options need, and returns the options with their files read. */
    SessionOptions prepared(SessionOptions options) {
        plugins.startChipsFor(options);
        return UserFiles.inMemory(options);
    }

    PluginRegistry plugins() {
        return plugins;
    }

    Captures captures() {
        Captures service = captures;
        if (service == null) {
            throw new InputException("No bundle that opens inputs is installed");
        }
        return service;
    }

    Session register(EngineSession session) {
        sessions.put(session.number(), session);
        // A bundle may have changed while the session was being opened and not yet listed.
        session.reselectPlugins();
        return session;
    }

    void forget(long number) {
        sessions.remove(number);
    }
}
