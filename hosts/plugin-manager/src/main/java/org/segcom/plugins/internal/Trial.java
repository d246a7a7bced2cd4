package org.segcom.plugins.internal;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.osgi.framework.Bundle;
import org.osgi.framework.Constants;
import org.osgi.framework.ServiceReference;
import org.segcom.api.InputException;
import org.segcom.api.capture.CaptureReader;
import org.segcom.api.controller.Chip;
import org.segcom.api.host.Shell;
import org.segcom.api.host.Workbench;
import org.segcom.api.panel.LcdModule;
import org.segcom.api.session.Catalog;
import org.segcom.api.session.Session;
import org.segcom.api.session.SessionOptions;
import org.segcom.api.session.Sessions;
import org.segcom.api.transport.Transport;
import org.segcom.launcher.internal.BundleFile;
import org.segcom.launcher.internal.BundleSelector;
import org.segcom.launcher.internal.EmbeddedFramework;

/**
 * What happened when some plug-ins were started beside the built-in bundles, as a later run would start them, in a
 * framework that is then thrown away.
 *
 * @param faults why each jar that does not work does not
 * @param provided all that was registered, by the built-in bundles too
 */
record Trial(Map<Path, String> faults, List<Provided> provided) {
    private static final Duration PATIENCE = Duration.ofSeconds(60);
    private static final int REFUSED = 2;

    /** The kind of entry that a service of each type must give in the catalog. */
    private static final Map<String, String> KINDS = Map.of(
            Chip.class.getName(), Provided.CHIP,
            Transport.class.getName(), Provided.BUS,
            LcdModule.class.getName(), Provided.MODULE,
            CaptureReader.class.getName(), Provided.FORMAT);

    static Trial of(BuiltIns builtIns, List<BundleFile> plugins, Consumer<String> notes) throws InterruptedException {
        FutureTask<Trial> task = new FutureTask<>(() -> run(builtIns.selector(), plugins));
        Thread thread = new Thread(task, "segcom trial");
        // A bundle that never returns must not keep the process.
        thread.setDaemon(true);
        thread.start();
        try {
            return task.get(PATIENCE.toSeconds(), TimeUnit.SECONDS);
        } catch (InterruptedException e) {
            if (isExiting(thread)) {
                // The process is ending with the plug-in's own status, which may well claim success.
                notes.accept("segcom: a plug-in ended the process when it was started.\nNothing was changed.");
                Runtime.getRuntime().halt(REFUSED);
            }
            throw e;
        } catch (TimeoutException e) {
            throw new InputException("the plug-ins had not started after " + PATIENCE.toSeconds() + " seconds", e);
        } catch (ExecutionException e) {
            throw e.getCause() instanceof InputException known
                    ? known
                    : new InputException("starting the plug-ins failed: " + e.getCause(), e);
        } finally {
            task.cancel(true);
        }
    }

    /** Returns what one bundle registered. */
    List<Provided> providedBy(String name, String version) {
        return by(provided, name, version).toList();
    }

    private static boolean isExiting(Thread thread) {
        return Stream.of(thread.getStackTrace())
                .anyMatch(frame -> frame.getClassName().equals(Runtime.class.getName())
                        && frame.getMethodName().equals("exit"));
    }

    private static Stream<Provided> by(List<Provided> all, String name, String version) {
        return all.stream()
                .filter(thing -> thing.bundle().equals(name) && thing.version().equals(version));
    }

    private static Trial run(BundleSelector selector, List<BundleFile> plugins) {
        selector.leaveOut(Workbench.class);
        selector.leaveOut(Shell.class);
        Map<Path, String> faults = new LinkedHashMap<>();
        // The framework that runs this command has reported any fault of a built-in bundle.
        try (EmbeddedFramework framework = EmbeddedFramework.start(
                selector, problem -> {}, plugins, (file, cause) -> faults.put(file.path(), cause))) {
            Catalog catalog = framework.service(Catalog.class);
            // A class that did not initialise gives the cause only once, so this comes before anything else is asked.
            Map<Long, String> failures = catalog.failures();
            List<Provided> provided = Provided.in(catalog);
            for (BundleFile file : plugins) {
                Bundle bundle = framework.context().getBundle(file.location());
                if (!faults.containsKey(file.path())) {
                    List<Provided> own = by(
                                    provided,
                                    bundle.getSymbolicName(),
                                    bundle.getVersion().toString())
                            .toList();
                    Optional.ofNullable(failures.get(bundle.getBundleId()))
                            .map(cause -> "its components do not come up: " + cause)
                            .or(() -> registrationFault(file, bundle, own, framework))
                            .or(() -> sessionFault(own, framework))
                            .ifPresent(fault -> faults.put(file.path(), fault));
                }
            }
            return new Trial(faults, provided);
        }
    }

    /** Declarative Services starts a bundle whatever becomes of its components, so they are held to its manifest. */
    private static Optional<String> registrationFault(
            BundleFile file, Bundle bundle, List<Provided> own, EmbeddedFramework framework) {
        if (bundle.getState() == Bundle.INSTALLED) {
            return Optional.of("it is a fragment, and does not attach to its host");
        }
        List<String> types = new ArrayList<>();
        ServiceReference<?>[] services = bundle.getRegisteredServices();
        for (ServiceReference<?> service : services == null ? new ServiceReference<?>[0] : services) {
            if (framework.context().getService(service) == null) {
                String cause = framework.service(Catalog.class).failures().get(bundle.getBundleId());
                return Optional.of("its components do not come up" + (cause == null ? "" : ": " + cause));
            }
            types.addAll(List.of((String[]) service.getProperty(Constants.OBJECTCLASS)));
        }
        for (Map.Entry<String, String> kind : KINDS.entrySet()) {
            long registered = types.stream().filter(kind.getKey()::equals).count();
            if (registered == 0 && file.services().contains(kind.getKey())) {
                return Optional.of("it declares a " + kind.getValue() + ", and registers none");
            }
            if (own.stream()
                            .filter(thing -> thing.kind().equals(kind.getValue()))
                            .count()
                    < registered) {
                return Optional.of("its " + kind.getValue() + " fails when it is asked to describe itself");
            }
        }
        for (String id : file.chipIds()) {
            if (!id.isEmpty() && own.stream().noneMatch(thing -> thing.id().equals(id))) {
                return Optional.of("its manifest declares " + id + ", and it registers no such chip or module");
            }
        }
        boolean isLibrary = Stream.of(
                        Constants.EXPORT_PACKAGE,
                        Constants.PROVIDE_CAPABILITY,
                        Constants.FRAGMENT_HOST,
                        Constants.BUNDLE_ACTIVATOR)
                .anyMatch(file::has);
        return types.isEmpty() && !isLibrary
                ? Optional.of("it registers no chip, bus or module, and exports nothing")
                : Optional.empty();
    }

    /** Opens each of a bundle's modules, which makes its chips' models, and draws it. */
    private static Optional<String> sessionFault(List<Provided> own, EmbeddedFramework framework) {
        List<String> chips =
                Provided.chipsIn(own.stream().map(Provided::text).toList()).toList();
        for (Catalog.Entry<LcdModule> module : framework.service(Catalog.class).modules()) {
            if (own.contains(new Provided(Provided.MODULE, module.id(), module.bundle(), module.version()))) {
                SessionOptions options =
                        SessionOptions.DEFAULTS.withModule(module.details()).withoutHistory();
                if (module.details().chips().stream().limit(1).anyMatch(slot -> chips.contains(slot.chip()))) {
                    options = options.withChipBundle(module.bundle()).withChipVersion(module.version());
                }
                try (Session session = framework.service(Sessions.class).open(options)) {
                    session.snapshot();
                } catch (InputException e) {
                    return Optional.of("the module " + module.id() + " does not work: " + e.getMessage());
                }
            }
        }
        return Optional.empty();
    }
}
