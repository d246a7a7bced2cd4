package org.segcom.shell.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.StringJoiner;
import org.apache.felix.service.command.CommandSession;
import org.apache.felix.service.command.Descriptor;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.segcom.api.InputException;
import org.segcom.api.SafeText;
import org.segcom.api.capture.Capture;
import org.segcom.api.capture.Captures;
import org.segcom.api.capture.Source;
import org.segcom.api.panel.Frame;
import org.segcom.api.panel.Glass;
import org.segcom.api.panel.Mirror;
import org.segcom.api.panel.PixelFormat;
import org.segcom.api.panel.Screen;
import org.segcom.api.picture.Pictures;
import org.segcom.api.picture.TerminalColours;
import org.segcom.api.session.LoadListener;
import org.segcom.api.session.Session;
import org.segcom.api.session.SessionOptions;
import org.segcom.api.session.SessionStatus;
import org.segcom.api.session.Sessions;
import org.segcom.api.session.Snapshot;
import org.segcom.api.tool.Reports;
import org.segcom.hostkit.OptionName;
import org.segcom.hostkit.TerminalPicture;
import org.segcom.hostkit.TerminalSize;

/** Commands that feed the session in use, show it, and change what it runs on. */
@Component(
        service = DisplayCommands.class,
        property = {
            "osgi.command.scope=segcom",
            "osgi.command.function=feed",
            "osgi.command.function=show",
            "osgi.command.function=swap",
            "osgi.command.function=pin"
        })
public final class DisplayCommands {
    private static final String SELECT = "_select_";
    private static final String NEWEST = "newest";

    private final Sessions sessions;
    private final Captures captures;
    private final Pictures pictures;
    private final Reports reports;
    private final ConsoleOptions consoleOptions;

    @Activate
    public DisplayCommands(
            @Reference Sessions sessions,
            @Reference Captures captures,
            @Reference Pictures pictures,
            @Reference Reports reports,
            @Reference ConsoleOptions consoleOptions) {
        this.sessions = sessions;
        this.captures = captures;
        this.pictures = pictures;
        this.reports = reports;
        this.consoleOptions = consoleOptions;
    }

    @Descriptor("feed a capture or trace file, or one step of a trace, such as: feed cmd AF")
    public String feed(CommandSession console, @Descriptor("a file, or the words of a step") String... words) {
        if (words.length == 0) {
            throw new InputException("feed needs a file, or a step such as `cmd AF`");
        }
        Session session = CurrentSession.get(console, sessions);
        String text = String.join(" ", words);
        boolean step = text.equalsIgnoreCase("reset") || (text.contains(" ") && !isFile(console, text));
        ReadValues reads = new ReadValues(step);
        long failedBefore = session.snapshot().failedReads();
        if (step) {
            feedStep(console, session, text, reads);
        } else {
            try (Capture capture = captures.open(Source.of(text, pathOf(console, text)))) {
                session.load(capture, reads);
            }
        }
        if (session.snapshot().failedReads() > failedBefore) {
            throw new InputException(("a read did not give the expected value; see `show`. " + reads.text()).strip());
        }
        boolean waiting = session.status().state() == SessionStatus.State.WAITING;
        return waiting ? CurrentSession.describe(session) : reads.text();
    }

    @Descriptor("show the glass and the findings")
    public String show(CommandSession console) throws IOException {
        Session session = CurrentSession.get(console, sessions);
        Snapshot snapshot = session.snapshot();
        StringBuilder text = new StringBuilder(CurrentSession.describe(session)).append('\n');
        Optional<String> coloured = drawInColour(snapshot.screen());
        if (coloured.isPresent()) {
            // A command's result loses its escape sequences.
            console.getConsole().print(SafeText.lines(text.toString()) + coloured.get());
            text.setLength(0);
        } else {
            text.append(draw(snapshot.screen()));
        }
        reports.writeText(snapshot, text);
        return text.toString();
    }

    @Descriptor("replay the traffic so far into another module, go on with that, and show which dots differ")
    public String swap(
            CommandSession console, @Descriptor("a module that `list` shows, or a module file") String module) {
        Session session = CurrentSession.get(console, sessions);
        // A pinned bundle or version belongs to the chip that is being left.
        return switchTo(
                session,
                consoleOptions
                        .parser(console)
                        .with(session.options().withChipBundle("").withChipVersion(""), OptionName.MODULE, module));
    }

    @Descriptor("keep the session on one version of its chip, or on one of several bundles that offer it")
    public String pin(
            CommandSession console, @Descriptor("a version or a bundle that `list` shows, or newest") String choice) {
        Session session = CurrentSession.get(console, sessions);
        SessionOptions options = session.options().withChipVersion("");
        if (!choice.equals(NEWEST)) {
            options = choice.matches("\\d.*") ? options.withChipVersion(choice) : options.withChipBundle(choice);
        }
        return switchTo(session, options);
    }

    /** Every trace starts on select 1, so the last one that was typed for this session goes in front of the step. */
    private void feedStep(CommandSession console, Session session, String step, ReadValues reads) {
        String variable = SELECT + session.id();
        boolean selects = step.toLowerCase(Locale.ROOT).startsWith("select");
        Object earlier = selects ? null : console.get(variable);
        try (Capture capture =
                captures.open(Source.of("feed", earlier == null ? step : earlier + "\n" + step), "trace")) {
            session.load(capture, reads);
        }
        if (selects) {
            console.put(variable, step);
        }
    }

    private String switchTo(Session session, SessionOptions options) {
        Frame before = session.screen().frame();
        session.switchTo(options);
        Frame after = session.screen().frame();
        return CurrentSession.describe(session) + "\n" + difference(before, after);
    }

    private String difference(Frame before, Frame after) {
        if (before.width() != after.width() || before.height() != after.height()) {
            return "the glass was %d x %d dots, and is now %d x %d"
                    .formatted(before.width(), before.height(), after.width(), after.height());
        }
        Frame dots = before.difference(after);
        Screen screen = new Screen(Glass.of(dots.width(), dots.height()), Mirror.NONE, dots, dots, 0, 0.5, List.of());
        return pictures.compare(before, after)
                .map(where -> where + "\n" + draw(screen))
                .orElse("no dot differs");
    }

    private String draw(Screen screen) {
        TerminalSize size = TerminalSize.measure().orElseGet(TerminalSize.UNLIMITED::orEnvironment);
        return pictures.toText(screen, size.columns(), Integer.MAX_VALUE);
    }

    private Optional<String> drawInColour(Screen screen) {
        TerminalColours colours = TerminalPicture.colours(System.getenv());
        return colours == TerminalColours.NONE || screen.frame().format() == PixelFormat.MONO
                ? Optional.empty()
                : TerminalSize.measure().map(size -> TerminalPicture.draw(pictures, screen, size, colours));
    }

    private static boolean isFile(CommandSession console, String name) {
        try {
            return Files.exists(pathOf(console, name));
        } catch (InvalidPathException e) {
            // Windows has no names with the * and ? of a trace.
            return false;
        }
    }

    private static Path pathOf(CommandSession console, String name) {
        return ConsoleOptions.folder(console).resolve(name);
    }

    /** Collects what the reads of a typed step return. */
    private static final class ReadValues implements LoadListener {
        private final StringJoiner values = new StringJoiner(" ", "read ", "").setEmptyValue("");
        private final boolean wanted;

        ReadValues(boolean wanted) {
            this.wanted = wanted;
        }

        @Override
        public boolean wantsAnswers() {
            return wanted;
        }

        @Override
        public void answered(int value) {
            values.add("%02X".formatted(value));
        }

        String text() {
            return values.toString();
        }
    }
}
