package org.segcom.itest.swap;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Objects;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.osgi.framework.Bundle;
import org.osgi.framework.wiring.FrameworkWiring;
import org.segcom.api.finding.Severity;
import org.segcom.api.session.Session;
import org.segcom.api.session.SessionOptions;
import org.segcom.api.session.SessionStatus;
import org.segcom.api.session.Snapshot;
import org.segcom.launcher.Segcom;

/** A running segcom with a watched folder, a session under test, and an undisturbed one to compare it with. */
abstract class SwapFixture {
    static final String CHIP = "org.segcom.chip.st7525";
    static final String TRANSPORT = "org.segcom.transport.spi";
    static final String PANEL = "org.segcom.panel";

    static final Segcom UNDISTURBED = Segcom.start();

    static {
        Runtime.getRuntime().addShutdownHook(new Thread(UNDISTURBED::close));
    }

    final Segcom segcom = Segcom.start();
    final Session session;
    final Driver driver;

    private final SessionOptions options;
    private final BlockingQueue<String> messages = new LinkedBlockingQueue<>();

    @TempDir
    Path folder;

    SwapFixture(SessionOptions options) {
        session = segcom.open(options);
        driver = new Driver(session);
        this.options = options;
    }

    SwapFixture() {
        this(Driver.OPTIONS);
    }

    @BeforeEach
    void watch() {
        segcom.watch(folder, messages::add);
    }

    @AfterEach
    void stop() {
        segcom.close();
    }

    Bundle builtIn(String name) {
        return Stream.of(segcom.context().getBundles())
                .filter(bundle -> name.equals(bundle.getSymbolicName()))
                .findFirst()
                .orElseThrow();
    }

    Jar release(String name, String version) throws IOException {
        return Jar.of(builtIn(name)).version(version);
    }

    /** Copies a jar into the folder, and returns what the watcher says of it. */
    String drop(String name, byte[] jar) throws IOException, InterruptedException {
        Files.move(
                Files.write(folder.resolve(name + ".part"), jar), folder.resolve(name), StandardCopyOption.ATOMIC_MOVE);
        return nextMessage();
    }

    String nextMessage() throws InterruptedException {
        return Objects.requireNonNull(messages.poll(1, TimeUnit.MINUTES), "the watcher said nothing");
    }

    void refresh() throws InterruptedException {
        CountDownLatch done = new CountDownLatch(1);
        segcom.context().getBundle().adapt(FrameworkWiring.class).refreshBundles(null, event -> done.countDown());
        done.await();
    }

    /** Waits for a session to settle, as it may move on a thread of its own. */
    static void await(Session session, Predicate<SessionStatus> condition) throws InterruptedException {
        for (int tries = 0; tries < 20_000 && !condition.test(session.status()); tries++) {
            Thread.sleep(1);
        }
        assertThat(session.status()).matches(condition);
    }

    static void awaitRunning(Session session, String bundle, String version) throws InterruptedException {
        await(
                session,
                status -> status.state() == SessionStatus.State.RUNNING
                        && version.equals(status.providers().get(bundle)));
    }

    /** Asserts that the session is exactly where some traffic takes one in a framework in which nothing changes. */
    void assertSameAsUndisturbed(Consumer<Driver> traffic) {
        try (Session reference = UNDISTURBED.open(options)) {
            traffic.accept(new Driver(reference));
            Snapshot expected = reference.snapshot();
            Snapshot actual = session.snapshot();

            assertThat(expected.screen().frame().darkDots()).isPositive();
            assertThat(actual.place()).isEqualTo(expected.place());
            assertThat(actual.chips().get(0).state())
                    .isEqualTo(expected.chips().get(0).state());
            assertThat(actual.screen()).isEqualTo(expected.screen());
            assertThat(actual.findings()).containsAll(expected.findings());
            assertThat(actual.findings())
                    .filteredOn(finding -> finding.severity() != Severity.ERROR)
                    .hasSameSizeAs(expected.findings());
        }
    }
}
