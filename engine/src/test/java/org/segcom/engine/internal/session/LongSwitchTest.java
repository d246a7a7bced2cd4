package org.segcom.engine.internal.session;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.segcom.api.bus.Cycle;
import org.segcom.api.session.SessionOptions;
import org.segcom.api.transport.Decoder;
import org.segcom.api.transport.DecoderContext;
import org.segcom.api.transport.Link;
import org.segcom.engine.internal.diagnosis.InputFindings;

/** Switches and updates after more edges than are decoded again at once. */
class LongSwitchTest extends EngineFixture {
    private static final int STROBES = 70_000;
    private static final SessionOptions TWIN = SessionOptions.of("twin-8");

    private final AtomicInteger decoders = new AtomicInteger();
    private EngineSession session;

    @BeforeEach
    void loadManyEdges() {
        ToyBus counting = new ToyBus() {
            @Override
            public Decoder decoder(Link link, DecoderContext context) {
                decoders.incrementAndGet();
                // To a chip that cannot be read, this bus gives one more cycle.
                if (!link.profile().readable()) {
                    context.cycle(0, Cycle.of(Cycle.WRITE, 1, 0x5A));
                }
                return super.decoder(link, context);
            }
        };
        plugins.transports.add(counting, new ToyOrigin("toy.bus", "2.0.0"));
        session = (EngineSession)
                loaded(SessionOptions.of("toy-8"), drawn(new ToyCapture()).cmd(new int[STROBES - 11]));
    }

    private void installTwin(Consumer<ToyChip> change) {
        plugins.chips.add(new ToyChip().with(change).with(toy -> toy.id = "twin"), new ToyOrigin("twin", "1.0.0"));
    }

    @Test
    void aChipWithTheSameBusTakesTheCyclesAndTheDecoder() {
        installTwin(toy -> toy.inverts = true);
        session.switchTo(TWIN);

        assertThat(session.status().catchingUp()).isFalse();
        assertThat(cell(session.snapshot(), 1)).isEqualTo(0xFD);
        assertThat(session.snapshot().margins()).isNotEmpty();
        assertThat(decoders).hasValue(1);
    }

    @Test
    void soDoesAnUpdate() {
        plugins.chips.add(new ToyChip().with(toy -> toy.inverts = true), new ToyOrigin("toy.chip", "1.1.0"));

        assertThat(cell(session.history().at(STROBES), 1)).isEqualTo(0xFD);
        assertThat(decoders).hasValue(1);
    }

    @Test
    void otherLimitsGiveThePictureAtOnceButNoVerdictOfTheEarlierChip() {
        installTwin(toy -> {
            toy.inverts = true;
            toy.pulseNs = 2000;
        });
        // The lock keeps the replay from starting.
        session.lock().change(supervisor -> {
            session.switchTo(TWIN);

            assertThat(session.screen().frame().darkDots()).isEqualTo(56);
            assertThat(session.status().catchingUp()).isTrue();
            assertThat(supervisor.snapshot(InputFindings.NONE).margins()).isEmpty();
            assertThat(only(session.quickSnapshot()).count()).isEqualTo(STROBES);
            assertThat(session.status().catchingUp()).isFalse();
        });
    }

    @Test
    void otherFramingIsDecodedAgainBeforeAnythingShows() {
        installTwin(toy -> toy.readable = false);
        session.lock().change(supervisor -> {
            session.switchTo(TWIN);

            assertThat(session.status().catchingUp()).isFalse();
            assertThat(cell(session.snapshot(), 0)).isEqualTo(0x5A);
        });
    }

    @Test
    void aModelThatThrowsChangesNothing() {
        installTwin(toy -> toy.poison = 0x40);

        assertThatThrownBy(() -> session.switchTo(TWIN)).hasMessageContaining("poisoned");
        assertThat(session.snapshot().module().id()).isEqualTo("toy-8");
        assertThat(cell(session.history().at(STROBES), 6)).isEqualTo(0x40);
    }
}
