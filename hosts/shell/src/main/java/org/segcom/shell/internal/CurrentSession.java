package org.segcom.shell.internal;

import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.felix.service.command.CommandSession;
import org.segcom.api.InputException;
import org.segcom.api.session.Session;
import org.segcom.api.session.SessionOptions;
import org.segcom.api.session.SessionStatus;
import org.segcom.api.session.Sessions;

/** The session that a console's commands work on. Each console has its own, kept by id in a Gogo variable. */
final class CurrentSession {
    private static final String VARIABLE = "lcd";

    private CurrentSession() {}

    static void set(CommandSession console, Session session) {
        console.put(VARIABLE, session.id());
    }

    static Optional<Session> find(CommandSession console, Sessions sessions) {
        return Optional.ofNullable(console.get(VARIABLE)).flatMap(id -> sessions.find(id.toString()));
    }

    static Session get(CommandSession console, Sessions sessions) {
        return find(console, sessions)
                .orElseThrow(() -> new InputException("no session is in use; `open MODULE` starts one"));
    }

    /** Says what a session runs on, in one line. */
    static String describe(Session session) {
        SessionStatus status = session.status();
        SessionOptions options = session.options();
        return "session " + session.id() + ": " + options.moduleId().orElse("")
                + Stream.concat(options.chipBundle().stream(), options.chipVersion().stream())
                        .map(pin -> ", pinned to " + pin)
                        .collect(Collectors.joining())
                + ", " + status.state().name().toLowerCase(Locale.ROOT)
                + status.providers().entrySet().stream()
                        .map(provider -> provider.getKey() + " " + provider.getValue())
                        .collect(Collectors.joining(", ", " (", ")"))
                + status.message().map(message -> "\n  " + message).orElse("");
    }
}
