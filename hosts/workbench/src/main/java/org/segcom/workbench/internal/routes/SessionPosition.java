package org.segcom.workbench.internal.routes;

import java.util.Arrays;
import java.util.OptionalLong;
import org.segcom.api.Time;
import org.segcom.api.session.History;
import org.segcom.api.session.Session;
import org.segcom.api.session.SessionStatus;
import org.segcom.api.session.Snapshot;
import org.segcom.workbench.internal.http.Exchange;
import org.segcom.workbench.internal.http.HttpException;
import org.segcom.workbench.internal.view.PositionMap;

/**
 * A session at the moment that a request names.
 *
 * @param withinPause whether the clock has run on from the position, so that only the time names the moment
 */
record SessionPosition(Session session, Snapshot snapshot, long length, boolean withinPause) {
    /** Starts from {@code at}, {@code time} or else the end, and moves by {@code forward} or {@code back}. */
    static SessionPosition of(Session session, Exchange exchange) {
        if (isWaiting(session)) {
            return frozen(session);
        }
        History history = session.history();
        long length = history.length();
        OptionalLong time = exchange.has("time") ? OptionalLong.of(time(exchange)) : OptionalLong.empty();
        long step = exchange.has("at")
                ? exchange.number("at", 0, length)
                : time.isPresent() ? history.positionAt(time.getAsLong()) : length;
        if (exchange.has("forward") || exchange.has("back")) {
            boolean forwards = exchange.has("forward");
            return at(
                    session,
                    history.move(step, stride(exchange.requiredText(forwards ? "forward" : "back")), forwards),
                    length);
        }
        SessionPosition position = at(session, step, length);
        if (time.isEmpty() || time.getAsLong() == position.time()) {
            return position;
        }
        // A time alone stands for the step before it, unless the picture has moved since.
        return exchange.has("at")
                        || !history.screenAt(step, time.getAsLong())
                                .frame()
                                .equals(position.snapshot().screen().frame())
                ? position.runOnTo(time.getAsLong())
                : position;
    }

    long step() {
        return snapshot.place().step();
    }

    long time() {
        return snapshot.place().time();
    }

    /** Returns the value of {@code --until} that stops here: the time, unless a later step shares it. */
    String until() {
        boolean isNamedByTime = !isWaiting(session) && session.history().positionAt(time()) == step();
        return isNamedByTime ? Time.formatExactly(time()).replace(" ", "") : "step:" + step();
    }

    /** Returns the same moment in the session that this one is compared with. */
    SessionPosition in(Session comparison) {
        if (isWaiting(comparison)) {
            return frozen(comparison);
        }
        History other = comparison.history();
        SessionPosition there = at(
                comparison,
                isWaiting(session)
                        ? other.positionAt(time())
                        : new PositionMap(session.history(), other).inComparison(step()),
                other.length());
        return withinPause ? there.runOnTo(time()) : there;
    }

    private static SessionPosition at(Session session, long step, long length) {
        // Live traffic may have taken the position past the length that was read.
        return new SessionPosition(session, session.history().at(step), Math.max(length, step), false);
    }

    private static SessionPosition frozen(Session session) {
        Snapshot last = session.snapshot();
        return new SessionPosition(session, last, last.place().step(), false);
    }

    private SessionPosition runOnTo(long time) {
        Snapshot later = session.history().at(step(), time);
        return later.place().time() == time() ? this : new SessionPosition(session, later, length, true);
    }

    /** A browser's numbers cannot hold every time, so one may come as text with a unit. */
    private static long time(Exchange exchange) {
        String text = exchange.requiredText("time");
        if (!text.matches("(?i).*s")) {
            return exchange.number("time", -Time.MAX, Time.MAX);
        }
        try {
            return Time.parse(text);
        } catch (IllegalArgumentException malformed) {
            throw HttpException.malformed(String.valueOf(malformed.getMessage()));
        }
    }

    static boolean isWaiting(Session session) {
        return session.status().state() == SessionStatus.State.WAITING;
    }

    private static History.Stride stride(String name) {
        return Arrays.stream(History.Stride.values())
                .filter(stride -> stride.name().equalsIgnoreCase(name))
                .findFirst()
                .orElseThrow(() -> HttpException.malformed("A move goes by cycle, instruction or frame"));
    }
}
