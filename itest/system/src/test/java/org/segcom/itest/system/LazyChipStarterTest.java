package org.segcom.itest.system;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.osgi.framework.Bundle;
import org.segcom.api.host.Program;
import org.segcom.api.session.Catalog;
import org.segcom.api.session.SessionOptions;
import org.segcom.api.session.Sessions;
import org.segcom.launcher.internal.BundleFile;
import org.segcom.launcher.internal.BundleSelector;
import org.segcom.launcher.internal.EmbeddedFramework;

/** A run starts only the bundles of the chips that it uses. */
class LazyChipStarterTest {
    @Test
    void aSessionStartsItsOwnChipAndAListStartsAll() {
        try (EmbeddedFramework framework = startLazily()) {
            assertThat(activeChips(framework)).isEmpty();

            framework
                    .service(Sessions.class)
                    .open(SessionOptions.of("hd44780-20x4"))
                    .close();
            assertThat(activeChips(framework)).containsExactly("org.segcom.chip.hd44780");

            assertThat(framework.service(Catalog.class).chips())
                    .hasSameSizeAs(Product.SEGCOM.service(Catalog.class).chips());
        }
    }

    /** Each needs a framework in which nothing has asked for a bus yet. */
    @ParameterizedTest
    @ValueSource(strings = {"replay", "replay --bus spi"})
    void aRunWithNoModuleIdentifiesAmongAllBuses(String words) {
        List<String> arguments = new ArrayList<>(List.of(words.split(" ", -1)));
        arguments.add(Product.ROOT.resolve("samples/thermostat.sr").toString());
        ByteArrayOutputStream printed = new ByteArrayOutputStream();
        PrintStream out = new PrintStream(printed, true, StandardCharsets.UTF_8);

        try (EmbeddedFramework framework = startLazily()) {
            int status = framework.service(Program.class).run(arguments, InputStream.nullInputStream(), out, out);

            assertThat(printed.toString(StandardCharsets.UTF_8)).contains("st7525-192x64");
            assertThat(status).isZero();
        }
    }

    private static EmbeddedFramework startLazily() {
        BundleSelector selector =
                new BundleSelector(BundleFile.onClassPath(LazyChipStarterTest.class.getClassLoader()));
        selector.startChipsLazily();
        return EmbeddedFramework.start(selector, problem -> {
            throw new AssertionError(problem);
        });
    }

    private static Stream<String> activeChips(EmbeddedFramework framework) {
        return Stream.of(framework.context().getBundles())
                .filter(bundle -> bundle.getState() == Bundle.ACTIVE
                        && bundle.getSymbolicName().startsWith("org.segcom.chip."))
                .filter(bundle -> bundle.getRegisteredServices() != null)
                .map(Bundle::getSymbolicName);
    }
}
