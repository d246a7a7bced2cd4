package org.segcom.capture.saleae.internal;

import java.io.Closeable;
import java.io.IOException;
import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.segcom.api.Time;

/**
 * Merges the events of several channels into instants. It ends where a channel is cut off, as its pin is unknown from
 * there.
 */
final class ChannelMerger implements Closeable {
    long time;
    int levels;
    int unknown;

    /** Reading takes a third longer with a list. */
    private ChannelCursor[] cursors = {};

    private @Nullable ChannelCursor cutOff;

    void add(ChannelFile file, int pins) throws IOException {
        ChannelCursor cursor = new ChannelCursor(file, pins);
        cursors = Arrays.copyOf(cursors, cursors.length + 1);
        cursors[cursors.length - 1] = cursor;
        unknown |= pins;
        advance(cursor);
    }

    boolean next() throws IOException {
        long earliest = ChannelCursor.NEVER;
        for (ChannelCursor cursor : cursors) {
            earliest = Math.min(earliest, cursor.time);
        }
        if (earliest == ChannelCursor.NEVER || cutOff != null) {
            return false;
        }
        time = earliest;
        for (ChannelCursor cursor : cursors) {
            for (; cursor.time == earliest; advance(cursor)) {
                levels = cursor.high && cursor.known ? levels | cursor.pins : levels & ~cursor.pins;
                unknown = cursor.known ? unknown & ~cursor.pins : unknown | cursor.pins;
            }
        }
        return true;
    }

    Optional<String> cutOff() {
        return Optional.ofNullable(cutOff).map(cursor -> cursor.name() + " ends early, at " + Time.format(time));
    }

    long bytesRead() {
        long total = 0;
        for (ChannelCursor cursor : cursors) {
            total += cursor.bytesRead();
        }
        return total;
    }

    @Override
    public void close() throws IOException {
        for (ChannelCursor cursor : cursors) {
            cursor.close();
        }
    }

    private void advance(ChannelCursor cursor) throws IOException {
        cursor.advance();
        if (cursor.isCutOff()) {
            cutOff = cursor;
        }
    }
}
