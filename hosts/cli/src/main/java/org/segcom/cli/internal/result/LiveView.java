package org.segcom.cli.internal.result;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.segcom.api.SafeText;
import org.segcom.api.picture.Pictures;
import org.segcom.api.session.Session;
import org.segcom.api.session.Snapshot;
import org.segcom.cli.internal.io.CommandContext;
import org.segcom.cli.internal.io.StandardStreams;

/**
 * Redraws a session on a terminal while traffic arrives. It polls from a thread of its own, so a slow terminal skips
 * pictures and never holds up the traffic. It uses the alternate screen, and so leaves nothing behind.
 */
public final class LiveView implements AutoCloseable {
    private static final long REDRAW_MILLIS = 50;
    private static final int ROUNDS_TO_REFRESH = 20;
    private static final int MOST_FINDINGS = 3;
    private static final long JOIN_MILLIS = 2_000;

    // The alternate screen, with the cursor hidden and without wrapping, so that a wide glass is cut and not garbled.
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
    private final CountDownLatch closed = new CountDownLatch(1);
    private final Thread redrawThread = new Thread(this::follow, "segcom-view");

    private LiveView(Session session, Supplier<String> title, CommandContext context) {
        this.session = session;
        this.title = title;
        streams = context.streams();
        pictures = context.services().get(Pictures.class);
    }

    /** Starts to follow a session, under a title that may change. */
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
        String shown = "";
        String drawing = "";
        long revision = -1;
        for (long round = 1; !closed.await(REDRAW_MILLIS, TimeUnit.MILLISECONDS); round++) {
            if (session.revision() != revision) {
                revision = session.revision();
                drawing = drawing();
            }
            String page = title.get() + "\n" + drawing;
            if (!page.equals(shown)) {
                shown = page;
                streams.printRaw(positioned(page) + NEXT_LINE + ERASE_BELOW);
            } else if (round % ROUNDS_TO_REFRESH == 0) {
                // Java is not told when the window is resized, so redraw now and then. Keep the cursor where the user
                // types.
                streams.printRaw(SAVE_CURSOR + positioned(page) + RESTORE_CURSOR);
            }
        }
    }

    private String drawing() {
        Snapshot now = session.snapshot();
        StringBuilder text = new StringBuilder(ResultWriter.drawing(pictures, now.screen()));
        session.status().message().ifPresent(message -> text.append(message).append('\n'));
        now.findings().stream()
                .limit(MOST_FINDINGS)
                .forEach(finding -> text.append(finding).append('\n'));
        return text.toString();
    }

    /** Puts each line on its own row. A line feed would scroll the title out of a window that is too short. */
    private static String positioned(String page) {
        StringBuilder text = new StringBuilder();
        int row = 1;
        for (String line : SafeText.lines(page).lines().toList()) {
            text.append("\033[").append(row++).append(";1H").append(line).append(ERASE_LINE);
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
