package org.segcom.itest.system;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.osgi.framework.Bundle;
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
        BundleSelector selector =
                new BundleSelector(BundleFile.onClassPath(getClass().getClassLoader()));
        selector.startChipsLazily();
        try (EmbeddedFramework framework = EmbeddedFramework.start(selector, problem -> {
            throw new AssertionError(problem);
        })) {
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

    private static Stream<String> activeChips(EmbeddedFramework framework) {
        return Stream.of(framework.context().getBundles())
                .filter(bundle -> bundle.getState() == Bundle.ACTIVE
                        && bundle.getSymbolicName().startsWith("org.segcom.chip."))
                .filter(bundle -> bundle.getRegisteredServices() != null)
                .map(Bundle::getSymbolicName);
    }
}
