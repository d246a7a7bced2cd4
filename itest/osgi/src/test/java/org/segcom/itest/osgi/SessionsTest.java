package org.segcom.itest.osgi;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.util.Collections;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.FrameworkUtil;
import org.osgi.test.common.annotation.InjectService;
import org.osgi.test.junit5.service.ServiceExtension;
import org.segcom.api.Time;
import org.segcom.api.capture.Source;
import org.segcom.api.panel.Frame;
import org.segcom.api.panel.LcdModule;
import org.segcom.api.session.Catalog;
import org.segcom.api.session.Pins;
import org.segcom.api.session.Session;
import org.segcom.api.session.SessionOptions;
import org.segcom.api.session.SessionStatus;
import org.segcom.api.session.Sessions;
import org.segcom.example.osgi.Previews;

/** Uses segcom as another bundle would: through services alone. */
@ExtendWith(ServiceExtension.class)
class SessionsTest {
    private static final Source TWO_DOTS = Source.of("two dots", "cmd AF B8 02\ndata 81\n");

    private final BundleContext context =
            FrameworkUtil.getBundle(SessionsTest.class).getBundleContext();

    @InjectService
    Sessions sessions;

    @InjectService
    Catalog catalog;

    private Bundle bundle(String name) {
        return Stream.of(context.getBundles())
                .filter(bundle -> name.equals(bundle.getSymbolicName()))
                .findFirst()
                .orElseThrow();
    }

    /** Packs an installed bundle again, since how to reach its jar differs between frameworks. */
    private static InputStream contentOf(Bundle bundle) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream jar = new ZipOutputStream(bytes)) {
            for (URL entry : Collections.list(bundle.findEntries("/", "*", true))) {
                jar.putNextEntry(new ZipEntry(entry.getPath().substring(1)));
                if (!entry.getPath().endsWith("/")) {
                    try (InputStream in = entry.openStream()) {
                        in.transferTo(jar);
                    }
                }
            }
        }
        return new ByteArrayInputStream(bytes.toByteArray());
    }

    private static void assertTwoDots(Session session) {
        Frame frame = session.screen().frame();
        assertThat(frame.darkDots()).isEqualTo(2);
        assertThat(frame.isDark(2, 0) && frame.isDark(2, 7)).isTrue();
    }

    @Test
    void everyPlugInIsFoundAsAService() {
        assertThat(catalog.chips())
                .extracting(Catalog.Entry::id)
                .contains("nju6452", "s4525", "s4543", "s4562", "st7525");
        assertThat(catalog.transports())
                .extracting(Catalog.Entry::id)
                .containsExactly(
                        "6800",
                        "8080",
                        "ht1621",
                        "i2c",
                        "max7219",
                        "pcf8574",
                        "serial",
                        "sharp-serial",
                        "spi",
                        "spi3",
                        "st7920-serial",
                        "tm1637");
        assertThat(catalog.formats()).extracting(Catalog.Entry::id).contains("trace", "vcd");
    }

    @Test
    void aTraceReachesTheGlass() {
        try (Session session = sessions.open(SessionOptions.of("s4525-61x16"))) {
            session.load(TWO_DOTS);

            assertTwoDots(session);
        }
    }

    @Test
    void pinsReachTheGlass() {
        try (Session session = sessions.open(SessionOptions.of("st7525-192x64").withBus("spi"))) {
            Pins pins = session.pins("SCL", "SDA", "A0").set("SCL", false);
            for (int word : new int[] {0xAF, 0xB0, 0x10, 0x02, 0x181}) {
                pins.set("A0", word > 0xFF);
                for (int bit = 7; bit >= 0; bit--) {
                    pins.set("SDA", (word >> bit & 1) != 0).idle(Time.US);
                    pins.set("SCL", true).idle(Time.US).set("SCL", false);
                }
            }
            pins.idle(Time.US);

            assertTwoDots(session);
        }
    }

    @Test
    void aSessionOutlivesAnUpdateOfItsChip() throws BundleException, IOException {
        Bundle chip = bundle("org.segcom.chip.s4525");
        try (Session session = sessions.open(SessionOptions.of("s4525-61x16"))) {
            session.bus().command(0xAF, 0xB8, 0x02);

            chip.update(contentOf(chip));
            session.bus().data(0x81);

            assertTwoDots(session);
            assertThat(session.status().state()).isEqualTo(SessionStatus.State.RUNNING);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"nju6452", "s4525", "s4543", "s4562", "st7525"})
    void withoutOneChipAllOtherModulesWork(String id) throws BundleException, IOException {
        Bundle chip = bundle("org.segcom.chip." + id);
        InputStream content = contentOf(chip);
        String location = "again:" + id;
        chip.uninstall();
        try {
            assertThat(catalog.modules())
                    .hasSizeGreaterThan(8)
                    .noneMatch(module -> module.id().startsWith(id));
            for (Catalog.Entry<LcdModule> module : catalog.modules()) {
                try (Session session = sessions.open(SessionOptions.of(module.id()))) {
                    session.bus().data(0x41);

                    assertThat(session.history().length()).as(module.id()).isPositive();
                    assertThat(session.status().state()).as(module.id()).isEqualTo(SessionStatus.State.RUNNING);
                }
            }
        } finally {
            context.installBundle(location, content).start();
        }
    }

    @Test
    void theExampleComponentWorks(@InjectService Previews previews) {
        assertThat(previews.of("s4525-61x16", TWO_DOTS).darkDots()).isEqualTo(2);
    }
}
