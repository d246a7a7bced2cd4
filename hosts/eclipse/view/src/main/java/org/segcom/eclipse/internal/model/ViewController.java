package org.segcom.eclipse.internal.model;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.jobs.ISchedulingRule;
import org.eclipse.core.runtime.jobs.Job;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.BundleContext;
import org.segcom.api.InputException;
import org.segcom.api.capture.Captures;
import org.segcom.api.capture.Source;
import org.segcom.api.panel.Frame;
import org.segcom.api.panel.Screen;
import org.segcom.api.picture.Painting;
import org.segcom.api.picture.Pictures;
import org.segcom.hostkit.OptionValues;

/**
 * Does what the user asks, in order, as jobs that the Progress view shows and can cancel. Its public methods are for
 * the UI thread, and none of them waits.
 */
public final class ViewController implements AutoCloseable {
    private final IdeBundles bundles;
    private final ILog log;
    private final SessionPoller poller;
    private final ISchedulingRule inOrder = new SerialRule();

    // For the UI thread.
    private @Nullable String capture;
    private @Nullable Job reading;

    // For the jobs, of which one runs at a time.
    private @Nullable SessionInput input;

    /** Starts segcom's bundles in the background. The listener is called, on another thread, with each change. */
    public ViewController(BundleContext context, Consumer<ViewState> listener) {
        bundles = new IdeBundles(context);
        log = Platform.getLog(context.getBundle());
        poller = new SessionPoller(bundles, listener);
    }

    /** Shows a file, or a folder of channel files, in place of whatever is shown. */
    public void open(String name, OptionFields fields) {
        cancelReading();
        capture = name;
        reading = submit("Reading " + name, monitor -> {
            replace(null);
            poller.showNote("Opening " + name + ".");
            CaptureInput opened = CaptureInput.open(source(name), fields.toOptions(bundles), bundles);
            replace(opened);
            opened.load(bundles.get(Captures.class), monitor);
        });
    }

    private static Source source(String name) {
        Path path = OptionValues.path(name);
        if (!Files.isRegularFile(path) && !Files.isDirectory(path)) {
            throw new InputException(name + ": no such file or folder");
        }
        Path last = path.getFileName();
        return Source.of(last == null ? name : last.toString(), path);
    }

    /** Starts afresh as the display of running firmware, on any free port if the number is 0. */
    public void listen(int port, OptionFields fields) {
        cancelReading();
        capture = null;
        submit("Opening a live port", monitor -> {
            replace(null);
            replace(LiveInput.open(port, fields.toOptions(bundles), bundles));
        });
    }

    public void stopListening() {
        submit("Closing the live port", monitor -> {
            if (input instanceof LiveInput live) {
                live.stopListening();
            }
        });
    }

    /** Shows the same traffic with other options. A capture is read again, since its wiring may change too. */
    public void applyOptions(OptionFields fields) {
        if (capture != null) {
            open(capture, fields);
            return;
        }
        submit("Switching the LCD module", monitor -> {
            if (input instanceof LiveInput live) {
                live.switchTo(fields.toOptions(bundles));
            }
        });
    }

    /** Installs or updates a chip's bundle, or any other plug-in for segcom. */
    public void loadBundle(Path jar) {
        submit("Loading " + jar, monitor -> poller.showNote("Loaded " + bundles.load(jar) + "."));
    }

    /** See {@link Pictures#paint}; empty while that service is away. */
    public Optional<Painting> paint(Screen screen, Frame phase, int pitch) {
        return bundles.find(Pictures.class).map(pictures -> pictures.paint(screen, phase, pitch));
    }

    private void replace(@Nullable SessionInput next) {
        SessionInput last = input;
        input = next;
        poller.watch(next);
        if (last != null) {
            last.close();
        }
    }

    private void cancelReading() {
        if (reading != null) {
            reading.cancel();
        }
    }

    private Job submit(String name, Consumer<IProgressMonitor> work) {
        return schedule(name, monitor -> {
            poller.clearMessages();
            try {
                bundles.startNewBundles();
                work.accept(monitor);
            } catch (InputException refused) {
                poller.showError(String.valueOf(refused.getMessage()));
            } catch (RuntimeException | LinkageError fault) {
                log.error(name + " failed", fault);
                poller.showError(name + " failed through a fault in segcom or a plug-in. The Error Log shows where.");
            }
        });
    }

    private Job schedule(String name, Consumer<IProgressMonitor> work) {
        Job job = Job.create(name, (ICoreRunnable) work::accept);
        job.setRule(inOrder);
        job.schedule();
        return job;
    }

    @Override
    public void close() {
        cancelReading();
        poller.close();
        schedule("Closing the LCD view", monitor -> {
            replace(null);
            bundles.close();
        });
    }

    /** Jobs that share this rule run one at a time, in the order in which they were scheduled. */
    private static final class SerialRule implements ISchedulingRule {
        @Override
        public boolean contains(ISchedulingRule rule) {
            return equals(rule);
        }

        @Override
        public boolean isConflicting(ISchedulingRule rule) {
            return equals(rule);
        }
    }
}
