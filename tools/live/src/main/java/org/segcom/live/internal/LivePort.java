package org.segcom.live.internal;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.channels.ServerSocketChannel;
import java.nio.channels.SocketChannel;
import java.time.Duration;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.segcom.api.InputException;
import org.segcom.api.capture.Source;
import org.segcom.api.tool.LivePorts;

/** Accepts connections, and feeds each on a thread of its own. */
final class LivePort implements LivePorts.Port {
    static final int MAX_CONNECTIONS = 16;

    private static final Duration RETRY_DELAY = Duration.ofMillis(100);
    private static final Duration CLOSE_TIMEOUT = Duration.ofSeconds(2);

    private final ServerSocketChannel server;
    private final BiConsumer<Source, TraceConnection> feed;
    private final Consumer<LivePort> onClose;
    private final int number;
    private final Thread acceptor;
    private final Map<TraceConnection, Thread> connections = new ConcurrentHashMap<>();
    private final AtomicInteger open = new AtomicInteger();
    private final AtomicLong ended = new AtomicLong();
    private volatile @Nullable String lastError;

    private LivePort(ServerSocketChannel server, BiConsumer<Source, TraceConnection> feed, Consumer<LivePort> onClose) {
        this.server = server;
        this.feed = feed;
        this.onClose = onClose;
        number = server.socket().getLocalPort();
        acceptor = daemon(this::acceptAll);
    }

    /** Takes a port. Each connection is given to {@code feed}, which returns when it has read all of it. */
    static LivePort bind(int number, BiConsumer<Source, TraceConnection> feed, Consumer<LivePort> onClose) {
        if (number < 0 || number > 0xFFFF) {
            throw new InputException("A port number lies between 0 and 65535, not " + number);
        }
        try {
            ServerSocketChannel server = ServerSocketChannel.open();
            try {
                // Always IPv4, so that firmware need not guess.
                InetAddress loopback = InetAddress.getByAddress(new byte[] {127, 0, 0, 1});
                return new LivePort(server.bind(new InetSocketAddress(loopback, number)), feed, onClose);
            } catch (IOException failure) {
                server.close();
                throw failure;
            }
        } catch (IOException failure) {
            throw new InputException("Cannot listen on 127.0.0.1:" + number + ": " + failure.getMessage(), failure);
        }
    }

    void start() {
        acceptor.start();
    }

    private Thread daemon(Runnable work) {
        Thread thread = new Thread(work, "segcom live port " + number);
        thread.setDaemon(true);
        return thread;
    }

    private void acceptAll() {
        for (long count = 1; server.isOpen(); count++) {
            try {
                admit(server.accept(), "connection " + count);
            } catch (IOException closedOrOutOfDescriptors) {
                LockSupport.parkNanos(server.isOpen() ? RETRY_DELAY.toNanos() : 0);
            }
        }
    }

    private void admit(SocketChannel channel, String name) throws IOException {
        TraceConnection connection = TraceConnection.over(channel);
        if (open.get() >= MAX_CONNECTIONS) {
            connection.refuse("this port already has its limit of " + MAX_CONNECTIONS + " connections");
            return;
        }
        Thread thread = daemon(() -> {
            try {
                serve(connection, name);
            } finally {
                connection.drop();
                connections.remove(connection);
            }
        });
        connections.put(connection, thread);
        open.incrementAndGet();
        thread.start();
    }

    /** A bad line ends the connection, since nothing after it could be trusted to mean what it says. */
    private void serve(TraceConnection connection, String name) {
        boolean isTrace = true;
        try {
            // A page in a browser can reach a loopback port. It must not draw, nor count as an ended connection.
            isTrace = !connection.isFromBrowser();
            if (isTrace) {
                feed.accept(Source.of(name, connection), connection);
            } else {
                connection.fail("this port takes trace lines, not HTTP");
            }
        } catch (IOException | RuntimeException failure) {
            if (server.isOpen()) {
                String message = Objects.requireNonNullElse(failure.getMessage(), failure.toString());
                lastError = message;
                connection.fail(message);
            }
        } finally {
            connection.flushAnswers();
            open.decrementAndGet();
            ended.addAndGet(isTrace ? 1 : 0);
        }
        connection.drainInput();
    }

    @Override
    public int number() {
        return number;
    }

    @Override
    public int openConnections() {
        return open.get();
    }

    @Override
    public long endedConnections() {
        return ended.get();
    }

    @Override
    public Optional<String> lastError() {
        return Optional.ofNullable(lastError);
    }

    /** No thread is interrupted, because that would close any file that the session was writing. */
    @Override
    public void close() {
        try {
            server.close();
            acceptor.join(CLOSE_TIMEOUT.toMillis());
            connections.keySet().forEach(TraceConnection::drop);
            for (Thread thread : connections.values()) {
                thread.join(CLOSE_TIMEOUT.toMillis());
            }
        } catch (InterruptedException interrupted) {
            connections.keySet().forEach(TraceConnection::drop);
            Thread.currentThread().interrupt();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        } finally {
            onClose.accept(this);
        }
    }
}
