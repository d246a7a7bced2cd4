package org.segcom.launcher;

import java.nio.file.Path;
import java.util.function.Consumer;
import org.osgi.annotation.versioning.ProviderType;
import org.osgi.framework.BundleContext;
import org.segcom.api.InputException;
import org.segcom.api.capture.Source;
import org.segcom.api.picture.Pictures;
import org.segcom.api.session.Catalog;
import org.segcom.api.session.Session;
import org.segcom.api.session.SessionOptions;
import org.segcom.api.session.Sessions;
import org.segcom.api.tool.Setups;
import org.segcom.launcher.internal.BundleFile;
import org.segcom.launcher.internal.BundleSelector;
import org.segcom.launcher.internal.EmbeddedFramework;

/**
 * A running segcom: an OSGi framework of its own, with the segcom bundles that are on the class path. The caller and
 * the bundles share the API packages and nothing else. Thread-safe, and several may run at once.
 *
 * <pre>{@code
 * try (Segcom segcom = Segcom.start(); Session lcd = segcom.open(moduleId)) {
 *     lcd.bus().command(0xAF).data(0x55);
 *     Frame frame = lcd.screen().frame();
 * }
 * }</pre>
 */
@ProviderType
public final class Segcom implements AutoCloseable {
    private final EmbeddedFramework framework;

    private Segcom(EmbeddedFramework framework) {
        this.framework = framework;
    }

    /**
     * Starts every bundle on the class path that provides something to segcom, and the libraries that those need.
     *
     * @throws InputException if one of them does not start, or there is no temporary folder to work in
     */
    public static Segcom start() {
        BundleSelector selector = new BundleSelector(BundleFile.onClassPath(Segcom.class.getClassLoader()));
        return new Segcom(EmbeddedFramework.start(selector, problem -> {
            throw new InputException(problem);
        }));
    }

    /** Opens a session on an installed module; see {@link Sessions#open}. */
    public Session open(String moduleId) {
        return open(SessionOptions.of(moduleId));
    }

    /** Opens a session; see {@link Sessions#open}. */
    public Session open(SessionOptions options) {
        return service(Sessions.class).open(options);
    }

    /**
     * Opens a session with some options and what the set-up of a trace adds to them, and feeds it that trace. For a
     * trace that segcom has saved, {@link SessionOptions#DEFAULTS} will do.
     *
     * @throws InputException if no module is named, or the trace cannot be replayed
     */
    public Session replay(Source trace, SessionOptions options) {
        Setups.Completed completed = service(Setups.class).complete(trace, options);
        Session session = open(completed.options());
        try {
            session.load(completed.source());
            return session;
        } catch (RuntimeException failure) {
            session.close();
            throw failure;
        }
    }

    /**
     * Returns a service of the API, such as {@link Catalog} or {@link Pictures}.
     *
     * @throws IllegalStateException if no bundle provides it
     */
    public <T> T service(Class<T> type) {
        return framework.service(type);
    }

    /** Returns the framework's own context, with which to install, update and remove bundles. */
    public BundleContext context() {
        return framework.context();
    }

    /**
     * Installs the jars that are in a folder now, and from then on follows those that are added, replaced or deleted.
     *
     * @param messages takes a sentence for each jar that is refused and for each later change, on any thread
     * @throws InputException if there is no such folder
     */
    public void watch(Path folder, Consumer<String> messages) {
        framework.watch(folder, messages);
    }

    /** Stops the framework, which closes its sessions, and deletes its temporary files. */
    @Override
    public void close() {
        framework.close();
    }
}
