package org.segcom.shell.internal;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.felix.service.command.CommandProcessor;
import org.apache.felix.service.command.CommandSession;
import org.apache.felix.service.command.Converter;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.Constants;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.segcom.api.SafeText;
import org.segcom.api.host.Shell;
import org.segcom.text.TextFiles;

/**
 * Reads lines and gives them to Gogo. Gogo's own console is not used, because it takes over the process's streams as
 * soon as its bundle starts, and has no exit status for a script.
 */
@Component
public final class GogoConsole implements Shell {
    private static final int FAILED = 2;
    private static final Set<String> EXIT_COMMANDS = Set.of("exit", "quit");

    private final CommandProcessor processor;
    private final Bundle framework;
    private final BundleContext context;

    @Activate
    public GogoConsole(BundleContext context, @Reference CommandProcessor processor) {
        this.processor = processor;
        this.context = context;
        framework = context.getBundle(Constants.SYSTEM_BUNDLE_LOCATION);
    }

    @Override
    @SuppressWarnings("SystemConsoleNull") // On Java 22 to 24 a script sees prompts too, on standard error.
    public int run(InputStream in, PrintStream out, PrintStream err) {
        boolean terminal = System.console() != null;
        if (terminal) {
            err.println("segcom shell. Try `list`, `open MODULE`, `feed FILE` and `show`; `help` lists all commands.");
        }
        // Latin-1 only splits the bytes into lines; telling the encoding here would hold up the first prompt.
        BufferedReader lines = new BufferedReader(new InputStreamReader(in, StandardCharsets.ISO_8859_1));
        boolean failed = false;
        // Commands get no input, so that none can swallow the lines that follow it.
        try (CommandSession session = processor.createSession(InputStream.nullInputStream(), out, err)) {
            // With no current folder Gogo leaves * and ? alone, which traces need.
            session.currentDir(null);
            session.put("SCOPE", "segcom:*");
            for (int number = 1; framework.getState() == Bundle.ACTIVE; number++) {
                if (terminal) {
                    err.print("segcom> ");
                    err.flush();
                }
                String bytes = lines.readLine();
                String line = bytes == null ? null : TextFiles.decode(bytes.getBytes(StandardCharsets.ISO_8859_1));
                if (line == null || EXIT_COMMANDS.contains(line.strip())) {
                    break;
                }
                Optional<String> failure = execute(session, line, out);
                if (failure.isPresent()) {
                    err.println((terminal ? "" : "line " + number + ": ") + SafeText.lines(failure.get()));
                    failed = true;
                }
            }
        } catch (IOException e) {
            err.println("standard input cannot be read: " + e.getMessage());
            return FAILED;
        }
        return failed && !terminal ? FAILED : 0;
    }

    /** Runs a line and prints its result. Returns why it failed, if it did. */
    private Optional<String> execute(CommandSession session, String line, PrintStream out) {
        try {
            Object result = session.execute(line);
            String text = result == null
                    ? ""
                    : session.format(result, Converter.INSPECT).toString();
            if (!text.isBlank()) {
                out.println(SafeText.lines(text.stripTrailing()));
            }
            return Optional.empty();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return Optional.of("interrupted");
        } catch (Exception e) {
            String message = Objects.requireNonNullElse(e.getMessage(), e.toString());
            Matcher wrongArguments = Pattern.compile("Cannot coerce (\\w+)\\(").matcher(message);
            if (!wrongArguments.lookingAt()) {
                return Optional.of(message);
            }
            return BundleConverter.ambiguityIn(line, context)
                    .or(() -> Optional.of("those arguments do not fit; see `help " + wrongArguments.group(1) + "`"));
        }
    }
}
