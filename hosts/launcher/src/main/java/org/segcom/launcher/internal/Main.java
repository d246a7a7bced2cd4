package org.segcom.launcher.internal;

import java.io.BufferedOutputStream;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.InputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.segcom.api.InputException;
import org.segcom.api.SafeText;
import org.segcom.api.host.PluginManager;
import org.segcom.api.host.Program;
import org.segcom.api.host.Shell;
import org.segcom.api.host.Workbench;
import org.segcom.api.tool.LivePorts;
import org.segcom.api.tool.Stimulus;

/** The {@code segcom} command: starts the installation that the property {@code segcom.home} names, and its program. */
public final class Main {
    private static final int BAD_USAGE = 2;
    private static final Duration TIME_TO_TIDY_UP = Duration.ofSeconds(3);

    /** For these, Ctrl-C only ends the input, and they still have their results to write. */
    private static final List<String> FINISHING = List.of("replay", "screens", "listen");

    private static final Duration TIME_TO_FINISH = Duration.ofSeconds(30);

    /** These run without the user's plug-ins, so that a broken one can still be removed. */
    private static final List<String> MANAGING = List.of("install", "uninstall", "new-chip");

    private final PrintStream out;
    private final PrintStream err;

    public Main(PrintStream out, PrintStream err) {
        this.out = out;
        this.err = err;
    }

    public static void main(String[] words) {
        PrintStream out = streamOf(FileDescriptor.out);
        PrintStream err = streamOf(FileDescriptor.err);
        // Whatever a library or a plug-in prints must not get into the result.
        System.setOut(err);
        System.setErr(err);
        int status = new Main(out, err).run(Installation.ofThisProcess(), List.of(words));
        out.flush();
        System.exit(status);
    }

    /** Runs one command, and returns its exit status. */
    public int run(Installation installation, List<String> words) {
        try {
            // Taken now, because Gogo replaces System.in when it starts.
            InputStream in = System.in;
            LaunchArguments arguments = LaunchArguments.parse(words);
            try (EmbeddedFramework framework = start(installation, arguments.command())) {
                Thread command = Thread.currentThread();
                CountDownLatch finished = new CountDownLatch(1);
                Duration grace = FINISHING.contains(arguments.command()) ? TIME_TO_FINISH : TIME_TO_TIDY_UP;
                Runtime.getRuntime().addShutdownHook(new Thread(() -> abort(command, finished, grace, framework)));
                try {
                    for (Path folder : arguments.folders()) {
                        framework.watch(folder, this::printError);
                    }
                    return programOf(framework).run(words, in, out, err);
                } finally {
                    finished.countDown();
                }
            }
        } catch (InputException e) {
            printError(String.valueOf(e.getMessage()));
            return BAD_USAGE;
        }
    }

    private EmbeddedFramework start(Installation installation, String command) {
        BundleSelector selector = select(installation.home(), command);
        if (!MANAGING.contains(command)) {
            return UserPlugins.start(selector, installation.plugins(), this::printError);
        }
        PluginManagerFactory factory = PluginManagerFactory.load(installation.home());
        EmbeddedFramework framework = EmbeddedFramework.start(selector, this::printError);
        framework.context().registerService(PluginManager.class, factory.create(installation, framework), null);
        return framework;
    }

    /** Leaves out what the command does not use. Each bundle slows the start, the web server and the console most. */
    static BundleSelector select(Path home, String command) {
        BundleSelector selector = new BundleSelector(Installation.builtIn(home));
        if (!command.equals("serve")) {
            selector.leaveOut(Workbench.class);
        }
        if (!command.equals("shell")) {
            selector.leaveOut(Shell.class);
        }
        if (List.of("replay", "screens", "decode", "encode", "check").contains(command) || MANAGING.contains(command)) {
            selector.startChipsLazily();
        }
        if (command.equals("replay") || command.equals("screens")) {
            selector.leaveOut(Stimulus.class);
        }
        if (command.equals("replay")) {
            selector.leaveOut(LivePorts.class);
        }
        return selector;
    }

    private static Program programOf(EmbeddedFramework framework) {
        try {
            return framework.service(Program.class);
        } catch (IllegalStateException e) {
            throw new InputException("the installation is incomplete: " + e.getMessage(), e);
        }
    }

    /** On Ctrl-C, gives the command a moment to tidy up, and then stops the bundles. */
    private static void abort(Thread command, CountDownLatch finished, Duration grace, EmbeddedFramework framework) {
        try (framework) {
            if (finished.getCount() > 0) {
                command.interrupt();
                boolean unused = finished.await(grace.toMillis(), TimeUnit.MILLISECONDS);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    /** A message may quote a file's name or a manifest, which must not be able to steer the terminal. */
    private void printError(String message) {
        err.println("segcom: " + SafeText.line(message));
    }

    /** Output is UTF-8 whatever the locale. */
    private static PrintStream streamOf(FileDescriptor descriptor) {
        return new PrintStream(
                new BufferedOutputStream(new FileOutputStream(descriptor)), true, StandardCharsets.UTF_8);
    }
}
