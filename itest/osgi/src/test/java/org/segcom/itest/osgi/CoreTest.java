package org.segcom.itest.osgi;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.wiring.BundleWire;
import org.osgi.framework.wiring.BundleWiring;
import org.osgi.test.common.annotation.InjectBundleContext;
import org.osgi.test.junit5.context.BundleContextExtension;

/** The core bundles are good guests in another's framework. */
@ExtendWith(BundleContextExtension.class)
class CoreTest {
    private static final Set<String> DECLARATIVE_SERVICES =
            Set.of("org.apache.felix.scr", "org.osgi.service.component");

    /** How a class file's constant pool holds the names of the methods that end a JVM. */
    private static final List<String> WAYS_OUT = List.of("\1\0\4exit", "\1\0\4halt");

    @InjectBundleContext
    BundleContext context;

    private List<Bundle> core() {
        List<Bundle> core = Stream.of(context.getBundles())
                .filter(bundle -> bundle.getSymbolicName().matches("org\\.segcom\\.(?!itest|example).*"))
                .toList();
        assertThat(core).hasSizeGreaterThan(18).allMatch(bundle -> bundle.getState() == Bundle.ACTIVE);
        return core;
    }

    @Test
    void theyAreWiredOnlyToEachOtherTheFrameworkAndDeclarativeServices() {
        for (Bundle bundle : core()) {
            for (BundleWire wire : bundle.adapt(BundleWiring.class).getRequiredWires(null)) {
                Bundle provider = wire.getProvider().getBundle();
                String name = provider.getSymbolicName();

                assertThat(provider.getBundleId() == 0
                                || DECLARATIVE_SERVICES.contains(name)
                                || name.matches("org\\.segcom\\.(api|text|.*kit.*)"))
                        .as("%s", wire)
                        .isTrue();
            }
        }
    }

    @Test
    void noClassUsesAwtOrEndsTheJvm() throws IOException {
        for (Bundle bundle : core()) {
            for (URL entry : Collections.list(bundle.findEntries("/", "*.class", true))) {
                try (InputStream in = entry.openStream()) {
                    String bytes = new String(in.readAllBytes(), StandardCharsets.ISO_8859_1);

                    assertThat(Stream.concat(WAYS_OUT.stream(), Stream.of("java/awt/", "javax/"))
                                    .filter(bytes::contains))
                            .as(entry.getPath())
                            .isEmpty();
                }
            }
        }
    }
}
