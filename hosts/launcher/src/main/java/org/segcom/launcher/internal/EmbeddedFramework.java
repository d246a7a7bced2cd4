package org.segcom.launcher.internal;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.apache.felix.framework.FrameworkFactory;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.ServiceReference;
import org.osgi.framework.launch.Framework;
import org.osgi.framework.wiring.FrameworkWiring;
import org.segcom.api.InputException;
import org.segcom.api.host.ChipStarter;
import org.segcom.api.panel.ModuleFiles;

/** One Felix, with its temporary folder and the folders that it watches. Thread-safe. */
public final class EmbeddedFramework implements AutoCloseable {
    private static final Duration TIME_TO_STOP = Duration.ofSeconds(5);

    private final BundleSelector selector;
    private final RunFolder runFolder;
    private final Framework felix;
    private final List<FolderWatcher> watchers = new ArrayList<>();
    private final @Nullable LazyChipStarter lazyChips;
    private boolean closed;

    private EmbeddedFramework(BundleSelector selector) {
        this.selector = selector;
        lazyChips = selector.chipsAreLazy() ? new LazyChipStarter() : null;
        runFolder = RunFolder.createIn(Path.of(System.getProperty("java.io.tmpdir")));
        Map<String, String> properties = new HashMap<>();
        properties.put(Constants.FRAMEWORK_SYSTEMPACKAGES_EXTRA, selector.apiPackages());
        properties.put(
                Constants.FRAMEWORK_STORAGE, runFolder.resolve("framework").toString());
        // A replacement starts before the bundle that it replaces stops, and may have the same version.
        properties.put(Constants.FRAMEWORK_BSNVERSION, Constants.FRAMEWORK_BSNVERSION_MULTIPLE);
        // URL handlers are global to the JVM, which belongs to the caller.
        properties.put("felix.service.urlhandlers", "false");
        properties.put("felix.cache.locking", "false");
        properties.put("felix.resolver.parallelism", "1");
        // Felix logs to standard output. Its failures reach us as exceptions.
        properties.put("felix.log.level", "0");
        // Declarative Services would log stack traces there. The catalog gives each of its failures in a line.
        properties.put("ds.log.enabled", System.getProperty("ds.log.enabled", "false"));
        // Left to itself, Felix HTTP listens on every interface as soon as it starts.
        properties.put("org.apache.felix.http.enable", "false");
        felix = new FrameworkFactory().newFramework(properties);
    }

    /** Starts the framework and the selected bundles, with a sentence to {@code problems} for each that fails. */
    public static EmbeddedFramework start(BundleSelector selector, Consumer<String> problems) {
        return start(selector, problems, List.of(), (plugin, cause) -> {});
    }

    /**
     * Starts a user's plug-ins too. They come after the selected bundles, none of which can then depend on one.
     *
     * @param refusals takes each plug-in that does not start, with the cause
     */
    public static EmbeddedFramework start(
            BundleSelector selector,
            Consumer<String> problems,
            List<BundleFile> plugins,
            BiConsumer<BundleFile, String> refusals) {
        List<BundleFile> files = selector.bundlesFor(plugins);
        EmbeddedFramework framework = new EmbeddedFramework(selector);
        try {
            framework.felix.start();
            if (framework.lazyChips != null) {
                framework.context().registerService(ChipStarter.class, framework.lazyChips, null);
            }
            framework.startAll(files, (file, cause) -> problems.accept(file.path() + ": " + cause));
            framework.startPlugins(plugins, refusals);
            return framework;
        } catch (BundleException e) {
            framework.close();
            throw new InputException("the framework does not start: " + BundleErrors.describe(e), e);
        } catch (RuntimeException e) {
            framework.close();
            throw e;
        }
    }

    public BundleContext context() {
        BundleContext context = felix.getBundleContext();
        if (context == null) {
            throw new IllegalStateException("segcom has been closed");
        }
        return context;
    }

    public <T> T service(Class<T> type) {
        BundleContext context = context();
        ServiceReference<T> reference = context.getServiceReference(type);
        T service = reference == null ? null : context.getService(reference);
        if (service == null) {
            throw new IllegalStateException("no running bundle provides " + type.getName());
        }
        return service;
    }

    public synchronized void watch(Path folder, Consumer<String> messages) {
        if (!Files.isDirectory(folder)) {
            throw new InputException(folder + (Files.exists(folder) ? ": not a folder" : ": no such folder"));
        }
        BundleDeployer deployer = new BundleDeployer(
                context(), runFolder.resolve("incoming-" + watchers.size() + ".jar"), lazyChips, messages);
        FolderWatcher watcher = new FolderWatcher(folder, deployer);
        watchers.add(watcher);
        watcher.start();
    }

    @Override
    public synchronized void close() {
        if (closed) {
            return;
        }
        closed = true;
        // A caller that is closing because it was interrupted still has to wait for the bundles to stop.
        boolean interrupted = Thread.interrupted();
        try {
            for (FolderWatcher watcher : watchers) {
                watcher.stop(TIME_TO_STOP);
            }
            felix.stop();
            felix.waitForStop(TIME_TO_STOP.toMillis());
        } catch (BundleException e) {
            throw new IllegalStateException("the framework does not stop", e);
        } catch (InterruptedException e) {
            interrupted = true;
        } finally {
            runFolder.close();
            if (interrupted) {
                Thread.currentThread().interrupt();
            }
        }
    }

    private void startPlugins(List<BundleFile> plugins, BiConsumer<BundleFile, String> problems) {
        for (BundleFile plugin : plugins) {
            // It may replace or use a chip that waits, and so has to start after that one.
            if (lazyChips != null && plugin.dealsWithChipsOrBuses() && !plugin.canStartLazily()) {
                lazyChips.startAll();
            }
        }
        if (!plugins.isEmpty()) {
            startAll(plugins, problems);
        }
    }

    private void startAll(List<BundleFile> files, BiConsumer<BundleFile, String> problems) {
        List<BundleFile> starting = new ArrayList<>();
        for (BundleFile file : files) {
            try {
                if (!selector.leavesForLater(file)) {
                    context().installBundle(file.location());
                }
                if (lazyChips != null && file.canStartLazily()) {
                    lazyChips.defer(file.ids(), () -> startLate(file, problems));
                } else {
                    starting.add(file);
                }
            } catch (BundleException e) {
                problems.accept(file, BundleErrors.describe(e));
            }
        }
        // One pass of the resolver is much quicker than one for each bundle.
        felix.adapt(FrameworkWiring.class).resolveBundles(null);
        for (BundleFile file : starting) {
            start(file, problems);
        }
    }

    private void startLate(BundleFile file, BiConsumer<BundleFile, String> problems) {
        List<BundleFile> missing = new ArrayList<>();
        for (BundleFile library : selector.neededBy(file)) {
            if (context().getBundle(library.location()) == null) {
                missing.add(library);
            }
        }
        if (!missing.isEmpty()) {
            startAll(missing, problems);
        }
        start(file, problems);
    }

    private void start(BundleFile file, BiConsumer<BundleFile, String> problems) {
        try {
            // For a bundle that is installed already, this only finds it.
            Bundle bundle = context().installBundle(file.location());
            if (!file.has(Constants.FRAGMENT_HOST)) {
                // The framework never restarts, so it need not write down that the bundle was running.
                bundle.start(Bundle.START_TRANSIENT);
                if (file.has(ModuleExtender.HEADER)) {
                    ModuleExtender.register(bundle, file.header(ModuleExtender.HEADER), service(ModuleFiles.class));
                }
            }
        } catch (BundleException e) {
            problems.accept(file, BundleErrors.describe(e));
        } catch (InputException e) {
            problems.accept(file, String.valueOf(e.getMessage()));
        }
    }
}
