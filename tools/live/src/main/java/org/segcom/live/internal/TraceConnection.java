package org.segcom.live.internal;

import java.io.IOException;
import java.io.InputStream;
import java.net.StandardSocketOptions;
import java.nio.ByteBuffer;
import java.nio.channels.CancelledKeyException;
import java.nio.channels.ClosedChannelException;
import java.nio.channels.ClosedSelectorException;
import java.nio.channels.SelectionKey;
import java.nio.channels.Selector;
import java.nio.channels.SocketChannel;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.HexFormat;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.segcom.api.SafeText;
import org.segcom.api.session.LoadListener;

/**
 * One client: a stream of its trace, and the way back for answers. A client that stops taking answers gets no more of
 * them, and its traffic goes on. Only {@link #drop} may be called from another thread.
 */
final class TraceConnection extends InputStream implements LoadListener {
    private static final int BUFFER = 64 * 1024;
    private static final int MOST_HELD_ANSWERS = 8 << 20;

    /** A client that sends this much after a read or a query is not waiting for the answer. */
    private static final int FAR_AHEAD = 4096;

    private static final Duration PAUSE = Duration.ofMillis(250);
    private static final int LONGEST_ERROR = 1000;
    private static final Duration CLIENT_TIMEOUT = Duration.ofSeconds(2);
    private static final HexFormat HEX = HexFormat.of().withUpperCase();
    /** The start of an HTTP request or a TLS handshake. No trace starts like this. */
    private static final Pattern BROWSER = Pattern.compile("(GET|HEAD|POST|OPTIONS) [/*]|\\x16\\x03");

    private static final int PEEK_LENGTH = 16;

    private final SocketChannel channel;
    private final Selector selector;
    private final SelectionKey key;
    private final ByteBuffer received = ByteBuffer.allocate(BUFFER).flip();
    private ByteBuffer answers = ByteBuffer.allocate(BUFFER);

    /** How many bytes have come since the oldest answer that is still held was asked for, that read included. */
    private long receivedAhead;

    private int lastRead;
    private boolean endsInRead;
    private boolean hasAnswered;
    private boolean fellBehind;
    private boolean answering = true;
    private boolean inLine;

    private TraceConnection(SocketChannel channel, Selector selector) throws IOException {
        this.channel = channel;
        this.selector = selector;
        key = channel.register(selector, 0);
    }

    static TraceConnection over(SocketChannel channel) throws IOException {
        try {
            channel.setOption(StandardSocketOptions.TCP_NODELAY, true).configureBlocking(false);
            return new TraceConnection(channel, Selector.open());
        } catch (IOException failure) {
            channel.close();
            throw failure;
        }
    }

    /** Waits for the start of the first line, and looks at it without taking it. */
    boolean isFromBrowser() throws IOException {
        String start = "";
        while (start.length() < PEEK_LENGTH && start.indexOf('\n') < 0 && receive()) {
            start = new String(
                    received.array(), 0, Math.min(received.limit(), PEEK_LENGTH), StandardCharsets.ISO_8859_1);
        }
        return BROWSER.matcher(start).lookingAt();
    }

    @Override
    public int read() throws IOException {
        return received.hasRemaining() || receive() ? received.get() & 0xFF : -1;
    }

    @Override
    public int read(byte[] bytes, int offset, int length) throws IOException {
        if (length > 0 && !received.hasRemaining() && !receive()) {
            return -1;
        }
        int count = Math.min(length, received.remaining());
        received.get(bytes, offset, count);
        return count;
    }

    @Override
    public int available() {
        return received.remaining();
    }

    /** Waits for more bytes, sending answers meanwhile. Returns false at the end. */
    private boolean receive() throws IOException {
        received.compact();
        try {
            int count = readAhead();
            while (count == 0) {
                send();
                await(SelectionKey.OP_READ | (answers.position() > 0 ? SelectionKey.OP_WRITE : 0), Duration.ZERO);
                count = channel.read(received);
            }
            lastRead = Math.max(0, count);
            int tail = Math.min(lastRead, PEEK_LENGTH);
            endsInRead = new String(received.array(), received.position() - tail, tail, StandardCharsets.ISO_8859_1)
                    .strip()
                    .endsWith("?");
            receivedAhead += lastRead;
            fellBehind |= hasAnswered && !received.hasRemaining();
            inLine = count > 0 ? received.get(received.position() - 1) != '\n' : inLine;
            return count > 0;
        } catch (IOException failure) {
            if (!channel.isOpen()) {
                throw failure;
            }
            // A client that leaves with answers unread resets the connection, which is harmless if nothing was queued.
            if (inLine || fellBehind) {
                throw new IOException(
                        hasAnswered
                                ? "the client closed with answers unread, which resets the connection and loses what it had yet to send;"
                                        + " read the answers, or pipe the trace into 'segcom replay -'"
                                : failure.getMessage(),
                        failure);
            }
            return false;
        } finally {
            received.flip();
        }
    }

    /**
     * Reads what has come without sending any answer, since a client that closes with one unread loses what it has yet
     * to send. Returns 0 if the client may be waiting for them.
     */
    private int readAhead() throws IOException {
        if (answers.position() == 0) {
            return 0;
        }
        int count = channel.read(received);
        return count == 0 && receivedAhead >= FAR_AHEAD && !endsInRead && await(SelectionKey.OP_READ, PAUSE)
                ? channel.read(received)
                : count;
    }

    /** Waits until the socket is ready, for ever if the limit is zero, and tells whether it is. */
    private boolean await(int operations, Duration limit) throws IOException {
        try {
            key.interestOps(operations);
            return selector.select(ready -> {}, limit.toMillis()) > 0;
        } catch (CancelledKeyException | ClosedSelectorException closed) {
            throw (IOException) new ClosedChannelException().initCause(closed);
        }
    }

    @Override
    public boolean wantsAnswers() {
        return true;
    }

    @Override
    public void answered(int value) {
        if (makeRoom(3)) {
            answers.put((byte) HEX.toHighHexDigit(value))
                    .put((byte) HEX.toLowHexDigit(value))
                    .put((byte) '\n');
        }
    }

    /** Queues the answer to a query. It is not even made for a client that takes no more. */
    void answer(Supplier<String> line) {
        if (answering) {
            byte[] bytes = line.get().getBytes(StandardCharsets.UTF_8);
            if (makeRoom(bytes.length)) {
                answers.put(bytes);
            }
        }
    }

    /** Makes room for an answer, and tells whether the client still takes them. */
    private boolean makeRoom(int length) {
        receivedAhead = answers.position() == 0 ? lastRead : receivedAhead;
        if (answers.position() + length > MOST_HELD_ANSWERS) {
            flushAnswers();
        }
        if (answers.remaining() < length) {
            int capacity = Math.max(answers.position() + length, Math.min(2 * answers.capacity(), MOST_HELD_ANSWERS));
            answers = ByteBuffer.allocate(capacity).put(answers.flip());
        }
        return answering;
    }

    /** Queues an error line behind the answers. */
    void fail(String message) {
        flushAnswers();
        if (answering) {
            String line = SafeText.line(message.substring(0, Math.min(message.length(), LONGEST_ERROR)));
            answers.put(("error: " + line + "\n").getBytes(StandardCharsets.UTF_8));
        }
    }

    /** Sends all that is queued, unless the client takes none of it for a while. */
    void flushAnswers() {
        try {
            for (send(); answers.position() > 0; send()) {
                if (!await(SelectionKey.OP_WRITE, CLIENT_TIMEOUT)) {
                    stopAnswering();
                    // A client that does read later must find an end, not wait for ever.
                    channel.shutdownOutput();
                }
            }
        } catch (IOException gone) {
            stopAnswering();
        }
    }

    private void send() {
        if (answers.position() == 0) {
            return;
        }
        try {
            hasAnswered = true;
            channel.write(answers.flip());
            answers.compact();
        } catch (IOException gone) {
            stopAnswering();
        }
    }

    private void stopAnswering() {
        answering = false;
        answers.clear();
    }

    /** Sends an error and closes, without waiting for the client. */
    void refuse(String message) {
        fail(message);
        send();
        drop();
    }

    /** Discards input until the client ends or times out. Closing with bytes unread could lose the error line. */
    void drainInput() {
        long deadline = System.nanoTime() + CLIENT_TIMEOUT.toNanos();
        try {
            channel.shutdownOutput();
            while (System.nanoTime() - deadline < 0 && channel.read(received.clear()) >= 0) {
                await(SelectionKey.OP_READ, CLIENT_TIMEOUT);
            }
        } catch (IOException gone) {
            drop();
        }
    }

    /** Ends the connection at once. Closing it as a stream does not, so that an error line can still follow. */
    void drop() {
        try (selector;
                channel) {
            selector.wakeup();
        } catch (IOException alreadyBroken) {
            // Nothing is left to release.
        }
    }
}
