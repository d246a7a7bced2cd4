package org.segcom.cli.internal.result;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.segcom.api.picture.Pictures;
import org.segcom.api.picture.TerminalColours;
import org.segcom.api.session.Session;
import org.segcom.api.session.Snapshot;
import org.segcom.cli.internal.io.CommandContext;
import org.segcom.cli.internal.io.StandardStreams;
import org.segcom.hostkit.TerminalSize;

/**
 * Redraws a session on a terminal while traffic arrives. It polls from a thread of its own, so a slow terminal skips
 * pictures and never holds up the traffic. It uses the alternate screen, and so leaves nothing behind.
 */
public final class LiveView implements AutoCloseable {
    private static final long REDRAW_MILLIS = 50;
    private static final int ROUNDS_TO_REFRESH = 10;
    private static final long JOIN_MILLIS = 2_000;

    // The alternate screen, with the cursor hidden and without wrapping, which would garble a window that has just
    // shrunk.
    private static final String ENTER = "\033[?1049h\033[?25l\033[?7l";
    private static final String LEAVE = "\033[?7h\033[?25h\033[?1049l";
    private static final String NEXT_LINE = "\r\033[B";
    private static final String SAVE_CURSOR = "\033" + "7";
    private static final String RESTORE_CURSOR = "\033" + "8";
    private static final String ERASE_LINE = "\033[K";
    private static final String ERASE_BELOW = "\033[J";

    private final Session session;
    private final Supplier<String> title;
    private final StandardStreams streams;
    private final Pictures pictures;
    private final TerminalColours colours;
    private final CountDownLatch closed = new CountDownLatch(1);
    private final Thread redrawThread = new Thread(this::follow, "segcom-view");

    private LiveView(Session session, Supplier<String> title, CommandContext context) {
        this.session = session;
        this.title = title;
        streams = context.streams();
        pictures = context.services().get(Pictures.class);
        colours = streams.outputColours();
    }

    /** Starts to follow a session, under a title that may change. Its further lines go below the picture. */
    public static LiveView open(Session session, Supplier<String> title, CommandContext context) {
        LiveView view = new LiveView(session, title, context);
        context.cleanup().add(view::close);
        view.redrawThread.setDaemon(true);
        view.redrawThread.start();
        return view;
    }

    private void follow() {
        try {
            streams.printRaw(ENTER);
            try {
                redrawUntilClosed();
            } finally {
                streams.printRaw(LEAVE);
            }
        } catch (InterruptedException | RuntimeException e) {
            // The command notices a lost terminal or a failed session too, and reports it.
        }
    }

    private void redrawUntilClosed() throws InterruptedException {
        TerminalSize size = streams.outputSize();
        Snapshot now = null;
        long revision = 0;
        List<String> shown = List.of();
        for (long round = 1; !closed.await(REDRAW_MILLIS, TimeUnit.MILLISECONDS); round++) {
            // Java is not told when the window is resized, so look now and then.
            boolean refresh = round % ROUNDS_TO_REFRESH == 0;
            if (refresh) {
                size = TerminalSize.measure().orElse(size);
            }
            if (now == null || session.revision() != revision) {
                revision = session.revision();
                now = session.snapshot();
            } else if (!refresh) {
                continue;
            }
            List<String> page = page(now, size);
            if (!page.equals(shown)) {
                shown = page;
                streams.printRaw(positioned(page) + (page.size() < size.lines() ? NEXT_LINE + ERASE_BELOW : ""));
            } else if (refresh) {
                // Another program may have written over it. Keep the cursor where the user types.
                streams.printRaw(SAVE_CURSOR + positioned(page) + RESTORE_CURSOR);
            }
        }
    }

    private List<String> page(Snapshot now, TerminalSize size) {
        List<String> heading = title.get().lines().toList();
        List<String> messages = new ArrayList<>(heading.subList(1, heading.size()));
        session.status().message().ifPresent(messages::add);
        now.findings().forEach(finding -> messages.add(finding.toString()));
        return LivePage.of(
                size, heading.get(0), lines -> pictures.toText(now.screen(), size.columns(), lines, colours), messages);
    }

    /**
     * Puts each line on its own row, since a line feed on the last would scroll. It erases first, because erasing after
     * a full line would take its last character.
     */
    private static String positioned(List<String> page) {
        StringBuilder text = new StringBuilder();
        int row = 1;
        for (String line : page) {
            text.append("\033[").append(row++).append(";1H").append(ERASE_LINE).append(line);
        }
        return text.toString();
    }

    @Override
    public void close() {
        closed.countDown();
        try {
            redrawThread.join(JOIN_MILLIS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
