package org.segcom.itest.swap;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.PrintStream;
import java.util.Arrays;
import java.util.function.Consumer;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleException;
import org.osgi.framework.ServiceReference;
import org.segcom.api.session.Session;

/** A bad release gives a message, and leaves sessions on the last model that worked. */
class BadReleaseTest extends SwapFixture {
    private Session bystander;
    private String chipClass;

    /** Leaves version 8 in the folder as the only release, so that there is no built-in one to fall back on. */
    private Jar onlyReleaseIsInTheFolder() throws Exception {
        Jar jar = release(CHIP, "8.0.0");
        drop("chip.jar", jar.bytes());
        builtIn(CHIP).uninstall();
        driver.bytes(100);
        awaitRunning(session, CHIP, "8.0.0");
        return jar.version("9.0.0");
    }

    @BeforeEach
    void openBystander() {
        bystander = segcom.open("s4525-61x16");
        bystander.bus().command(0xAF, 0xB8, 0x00).data(0x0F);
        ServiceReference<?> chip = builtIn(CHIP).getRegisteredServices()[0];
        chipClass = segcom.context().getService(chip).getClass().getName();
    }

    private void assertGoesOn(String version, Consumer<Driver> trafficSoFar) throws InterruptedException {
        driver.bytes(100);
        awaitRunning(session, CHIP, version);
        assertSameAsUndisturbed(trafficSoFar.andThen(reference -> reference.bytes(100)));

        bystander.bus().data(0x0F);
        assertThat(bystander.status().message()).isEmpty();
        assertThat(bystander.screen().frame().darkDots()).isEqualTo(8);
    }

    private void awaitExplanation() throws InterruptedException {
        await(session, status -> status.message().orElse("").contains(FaultyChip.MESSAGE));
    }

    @Test
    void aHalfCopiedJar() throws Exception {
        byte[] jar = onlyReleaseIsInTheFolder().bytes();

        assertThat(drop("chip.jar", Arrays.copyOf(jar, jar.length / 2)))
                .contains("chip.jar", "half copied", "keeping " + CHIP + " 8.0.0");
        assertGoesOn("8.0.0", reference -> reference.bytes(100));

        drop("chip.jar", jar);
        awaitRunning(session, CHIP, "9.0.0");
    }

    @Test
    void aJarThatDoesNotResolve() throws Exception {
        Jar jar = onlyReleaseIsInTheFolder().importing("org.example.absent");

        assertThat(drop("chip.jar", jar.bytes())).contains("does not resolve", "org.example.absent", "keeping");
        assertGoesOn("8.0.0", reference -> reference.bytes(100));
    }

    @Test
    void aJarWhoseComponentThrows() throws Exception {
        Jar jar = onlyReleaseIsInTheFolder().faulty(FaultyChip.ON_ACTIVATION, chipClass);

        PrintStream standardError = System.err;
        ByteArrayOutputStream logged = new ByteArrayOutputStream();
        System.setErr(new PrintStream(logged, true, UTF_8));
        try {
            assertThat(drop("chip.jar", jar.bytes()))
                    .contains(
                            "do not come up: IllegalStateException: " + FaultyChip.MESSAGE + " (FaultyChip.java:",
                            "keeping")
                    .hasLineCount(1);
            assertGoesOn("8.0.0", reference -> reference.bytes(100));
        } finally {
            System.setErr(standardError);
        }
        assertThat(logged.toString(UTF_8)).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {FaultyChip.TABLE_AT_ACTIVATION, FaultyChip.TABLE_IN_INFO})
    void aJarWithABadRowInItsTable(String fault) throws Exception {
        Jar jar = onlyReleaseIsInTheFolder().faulty(fault, chipClass);

        assertThat(drop("chip.jar", jar.bytes()))
                .contains(
                        "not installed",
                        "up: IllegalArgumentException: Set Page must have whole bytes, not 7 bits (FaultyChip.java:")
                .hasLineCount(1);
        assertGoesOn("8.0.0", reference -> reference.bytes(100));
    }

    @Test
    void anUpdateInPlaceWithABadRowInItsTable() throws Exception {
        builtIn(CHIP).update(release(CHIP, "9.0.0").faulty(FaultyChip.TABLE_AT_ACTIVATION, chipClass).stream());

        await(session, status -> status.message().orElse("").contains("Set Page must have whole bytes"));
    }

    @Test
    void aJarWhoseModelThrowsAtOnce() throws Exception {
        drop(
                "chip.jar",
                onlyReleaseIsInTheFolder()
                        .faulty(FaultyChip.ON_CREATION, chipClass)
                        .bytes());

        awaitExplanation();
        assertGoesOn("8.0.0", reference -> reference.bytes(100));
    }

    @Test
    void aJarWhoseModelThrowsLater() throws Exception {
        drop(
                "chip.jar",
                onlyReleaseIsInTheFolder()
                        .faulty(FaultyChip.ON_A_BYTE, chipClass)
                        .bytes());
        driver.bytes(10);
        awaitRunning(session, CHIP, "9.0.0");

        driver.send(FaultyChip.FATAL_BYTE).bytes(1);

        awaitExplanation();
        assertGoesOn(
                "8.0.0",
                reference -> reference.bytes(110).send(FaultyChip.FATAL_BYTE).bytes(1));
    }

    @Test
    void anUpdateInPlaceThatDoesNotResolve() throws Exception {
        Bundle chip = builtIn(CHIP);
        String old = chip.getVersion().toString();
        InputStream jar = release(CHIP, "9.0.0").importing("org.example.absent").stream();
        driver.bytes(100);

        // Whether a failure to restart is thrown or only logged is up to the framework.
        assertThat(catchThrowable(() -> chip.update(jar))).matches(e -> e == null || e instanceof BundleException);
        refresh();

        assertGoesOn(old, reference -> reference.bytes(100));
        assertThat(session.status().message()).isPresent();
    }

    @ParameterizedTest
    @ValueSource(strings = {FaultyChip.ON_CREATION, FaultyChip.ON_A_BYTE})
    void anUpdateInPlaceWhoseModelThrows(String fault) throws Exception {
        String old = builtIn(CHIP).getVersion().toString();
        driver.bytes(100);

        builtIn(CHIP).update(release(CHIP, "9.0.0").faulty(fault, chipClass).stream());
        refresh();
        driver.send(FaultyChip.FATAL_BYTE).bytes(1);

        awaitExplanation();
        assertGoesOn(
                old,
                reference -> reference.bytes(100).send(FaultyChip.FATAL_BYTE).bytes(1));
    }
}
