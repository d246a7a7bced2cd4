package org.segcom.itest.system;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.osgi.framework.Bundle;
import org.segcom.api.session.Catalog;
import org.segcom.api.session.SessionOptions;
import org.segcom.api.session.Sessions;
import org.segcom.launcher.internal.BundleFile;
import org.segcom.launcher.internal.Container;
import org.segcom.launcher.internal.Selection;

/** A run starts only the bundles of the chips that it uses. */
class HeldChipsTest {
    @Test
    void aSessionStartsItsOwnChipAndAListStartsAll() {
        Selection selection = new Selection(BundleFile.onClassPath(getClass().getClassLoader()));
        selection.letChipsWait();
        try (Container container = Container.start(selection, problem -> {
            throw new AssertionError(problem);
        })) {
            assertThat(activeChips(container)).isEmpty();

            container
                    .service(Sessions.class)
                    .open(SessionOptions.of("hd44780-20x4"))
                    .close();
            assertThat(activeChips(container)).containsExactly("org.segcom.chip.hd44780");

            assertThat(container.service(Catalog.class).chips())
                    .hasSameSizeAs(Product.SEGCOM.service(Catalog.class).chips());
        }
    }

    private static Stream<String> activeChips(Container container) {
        return Stream.of(container.context().getBundles())
                .filter(bundle -> bundle.getState() == Bundle.ACTIVE
                        && bundle.getSymbolicName().startsWith("org.segcom.chip."))
                .filter(bundle -> bundle.getRegisteredServices() != null)
                .map(Bundle::getSymbolicName);
    }
}
