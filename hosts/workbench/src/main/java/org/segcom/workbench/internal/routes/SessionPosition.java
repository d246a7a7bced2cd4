package org.segcom.workbench.internal.routes;

import java.util.Arrays;
import org.segcom.api.Place;
import org.segcom.api.Time;
import org.segcom.api.panel.Screen;
import org.segcom.api.session.History;
import org.segcom.api.session.Session;
import org.segcom.api.session.SessionStatus;
import org.segcom.api.session.Snapshot;
import org.segcom.workbench.internal.http.Exchange;
import org.segcom.workbench.internal.http.HttpException;

/** A session at the position that a request names. */
record SessionPosition(Snapshot snapshot, long length) {
    /** Starts from {@code at}, {@code time} or else the end, and moves by {@code forward} or {@code back}. */
    static SessionPosition of(Session session, Exchange exchange) {
        if (isWaiting(session)) {
            Snapshot frozen = session.snapshot();
            return new SessionPosition(frozen, frozen.place().step());
        }
        History history = session.history();
        long length = history.length();
        long step = exchange.has("at") ? exchange.number("at", 0, length) : length;
        if (exchange.has("time")) {
            step = history.positionAt(exchange.number("time", -Time.MAX, Time.MAX));
        }
        if (exchange.has("forward")) {
            step = history.move(step, stride(exchange.requiredText("forward")), true);
        } else if (exchange.has("back")) {
            step = history.move(step, stride(exchange.requiredText("back")), false);
        }
        // Live traffic may have taken the position past the length that we read.
        return new SessionPosition(history.at(step), Math.max(length, step));
    }

    /** Returns another session's screen at this position. If its chips decode other cycles from the pins, it goes by time. */
    Screen screenOf(Session comparison) {
        if (isWaiting(comparison)) {
            return comparison.snapshot().screen();
        }
        History history = comparison.history();
        Place place = snapshot.place();
        long step = history.length() == length ? place.step() : history.positionAt(place.time());
        return history.at(step).screen();
    }

    private static boolean isWaiting(Session session) {
        return session.status().state() == SessionStatus.State.WAITING;
    }

    private static History.Stride stride(String name) {
        return Arrays.stream(History.Stride.values())
                .filter(stride -> stride.name().equalsIgnoreCase(name))
                .findFirst()
                .orElseThrow(() -> HttpException.malformed("A move goes by cycle, instruction or frame"));
    }
}
