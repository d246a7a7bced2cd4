package org.segcom.engine.internal.session;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.segcom.api.InputException;
import org.segcom.api.Time;
import org.segcom.api.session.LoadListener;
import org.segcom.api.session.Pins;
import org.segcom.api.session.Session;
import org.segcom.api.session.SessionOptions;
import org.segcom.api.session.SessionStatus;
import org.segcom.api.session.Snapshot;
import org.segcom.engine.internal.plugin.Origin;

class SwapTest extends EngineFixture {
    private ToyChip install(String version, Consumer<ToyChip> change) {
        ToyChip other = new ToyChip().with(change);
        plugins.chips.add(other, new ToyOrigin("toy.chip", version));
        return other;
    }

    private void remove(Origin.BundleChange bundleChange) {
        plugins.chips.remove(chip);
        chipBundle.bundleChange = bundleChange;
        plugins.changed();
    }

    private static String version(Session session) {
        return session.snapshot().chips().get(0).version();
    }

    @Test
    void anUpdateReplaysTheTrafficIntoTheNewModel() {
        Session session = open("toy-8");
        session.bus().data(0x0F);
        install("1.1.0", toy -> toy.inverts = true);

        assertThat(version(session)).isEqualTo("1.1.0");
        assertThat(session.status().catchingUp()).isFalse();
        assertThat(cell(session.snapshot(), 0)).isEqualTo(0xF0);
        assertThat(session.history().at(1).screen()).isEqualTo(session.screen());
    }

    /** Draws, and then sends enough commands that the replay of them takes several slices. */
    private Session longSession() {
        Session session = loaded(SessionOptions.of("toy-8"), new ToyTrace(DRAW));
        session.bus().command(new int[400_000]);
        return session;
    }

    @Test
    void aLongSessionRunsOnCarriedStateAndSaysSoUntilItHasCaughtUp() throws InterruptedException {
        EngineSession session = (EngineSession) longSession();
        // The lock keeps the replay from starting.
        session.lock().change(supervisor -> {
            install("1.1.0", toy -> toy.inverts = true);
            session.bus().data(0x0F);

            assertThat(session.status().catchingUp()).isTrue();
            assertThat(session.status().message().orElseThrow()).contains("carried over");
            assertThat(List.of(cell(session.snapshot(), 0), cell(session.snapshot(), 1)))
                    .containsExactly(0xF0, 0x02);
        });
        for (int tries = 0; tries < 20_000 && session.status().catchingUp(); tries++) {
            Thread.sleep(1);
        }

        assertThat(session.status().message()).isEmpty();
        assertThat(List.of(cell(session.snapshot(), 0), cell(session.snapshot(), 1)))
                .containsExactly(0xF0, 0xFD);
    }

    @Test
    void historyNeverShowsTheEarlierModelsCheckpoints() {
        Session session = longSession();
        install("1.1.0", toy -> toy.inverts = true);
        Snapshot end = session.history().at(session.history().length());

        assertThat(cell(end, 1)).isEqualTo(0xFD);
        assertThat(session.screen()).isEqualTo(end.screen());
    }

    @Test
    void aModelThatThrowsOnEarlierTrafficHandsBack() {
        Session session = longSession();
        install("1.1.0", toy -> toy.poison = 0x40);

        assertThat(cell(session.history().at(session.history().length()), 1)).isEqualTo(0x02);
        assertThat(version(session)).isEqualTo("1.0.0");
        assertThat(session.status().message().orElseThrow()).contains("poisoned");
    }

    @Test
    void aStateThatDoesNotFitIsMadeAgainFromTheTraffic() {
        Session session = open("toy-8");
        session.bus().data(0x0F);
        install("2.0.0", toy -> {
            toy.inverts = true;
            toy.stateVersion = 2;
        });
        assertThat(cell(session.snapshot(), 0)).isEqualTo(0xF0);
    }

    @Test
    void newTimingLimitsApplyToTheEdgesSoFar() {
        Session session = loaded(SessionOptions.of("toy-8"), drawn(new ToyCapture()));
        install("1.1.0", toy -> toy.pulseNs = 2000);
        assertThat(only(session.snapshot()).count()).isEqualTo(11);
    }

    @Test
    void aSessionWaitsKeepsItsTrafficAndGoesOn() {
        Session session = loaded(SessionOptions.of("toy-8"), new ToyTrace(DRAW));
        remove(Origin.BundleChange.UNINSTALLED);
        session.bus().data(0x55);
        session.load(new ToyCapture().data(0x66), LoadListener.NONE);
        assertThat(session.status().state()).isEqualTo(SessionStatus.State.WAITING);
        assertThat(session.status().message()).hasValue("No bundle provides chip toy");
        assertThat(cell(session.snapshot(), 0)).isEqualTo(0x01);

        install("1.0.1", toy -> {});
        assertThat(session.status().state()).isEqualTo(SessionStatus.State.RUNNING);
        assertThat(List.of(cell(session.snapshot(), 0), cell(session.snapshot(), 1)))
                .containsExactly(0x55, 0x66);
        assertThat(session.history().length()).isEqualTo(13);
    }

    @Test
    void aReadWaitsForTheChipToReturn() {
        Session session = loaded(SessionOptions.of("toy-8"), new ToyTrace(DRAW));
        remove(Origin.BundleChange.UNCHANGED);
        CompletableFuture<Integer> read = CompletableFuture.supplyAsync(session.bus()::read);
        install("1.0.0", toy -> {});
        assertThat(read.join()).isEqualTo(0x01);
    }

    @Test
    void transportAndPanelCanBeSwappedInMidStrobe() {
        Session session = sessions.open(SessionOptions.of("toy-8").withBus("toy"));
        Pins pins = session.pins(ToyBus.PINS.toArray(String[]::new));
        pins.set("RST", true)
                .set("A0", true)
                .setData(0x3C)
                .idle(Time.US)
                .set("E", true)
                .idle(Time.US);
        plugins.transports.remove(bus);
        plugins.panels.remove(panel);
        pins.set("E", false).idle(Time.US);
        plugins.transports.add(new ToyBus(), new ToyOrigin("toy.bus", "2.0.0"));
        assertThat(session.status().message()).hasValue("No bundle provides the panel");
        plugins.panels.add(new ToyPanel(), new ToyOrigin("toy.panel", "3.0.0"));
        assertThat(session.status().providers())
                .isEqualTo(Map.of("toy.chip", "1.0.0", "toy.bus", "2.0.0", "toy.panel", "3.0.0"));
        assertThat(cell(session.snapshot(), 0)).isEqualTo(0x3C);
        assertThat(session.history().length()).isEqualTo(1);
    }

    @Test
    void anUpdateThatDoesNotComeUpLeavesTheOldModelRunning() {
        Session session = open("toy-8");
        remove(Origin.BundleChange.UPDATED);
        assertThat(session.bus().data(7).command(0).read()).isEqualTo(7);
        assertThat(session.status().message())
                .hasValueSatisfying(text -> assertThat(text).contains("has not come up"));
    }

    @Test
    void aModelThatThrowsAtOnceIsNotMovedTo() {
        Session session = open("toy-8");
        install("1.1.0", toy -> toy.broken = true);
        remove(Origin.BundleChange.UNINSTALLED);
        assertThat(session.bus().data(7).command(0).read()).isEqualTo(7);
        assertThat(session.status().message().orElseThrow())
                .startsWith("toy.chip 1.1.0 failed: IllegalStateException: out of order");
    }

    @Test
    void aModelThatThrowsLaterHandsBackAndHarmsNoOtherSession() {
        Session victim = open("toy-8");
        Session other = open("toy-8");
        install("1.1.0", toy -> toy.poison = 0x66);
        remove(Origin.BundleChange.UNINSTALLED);
        victim.bus().data(0x55, 0x66, 0x77);
        other.bus().data(0x55);
        assertThat(version(victim)).isEqualTo("1.0.0");
        assertThat(IntStream.range(0, 4).map(index -> cell(victim.snapshot(), index)))
                .containsExactly(0x55, 0x66, 0x77, -1);
        assertThat(version(other)).isEqualTo("1.1.0");
    }

    @Test
    void withNothingToFallBackOnTheSessionWaitsForAFix() {
        chip.poison = 0x66;
        Session session = open("toy-8");
        session.bus().data(0x66, 0x77);
        assertThat(session.status().state()).isEqualTo(SessionStatus.State.WAITING);
        assertThat(session.status().message().orElseThrow()).contains("poisoned");
        install("1.0.1", toy -> {});
        assertThat(cell(session.snapshot(), 1)).isEqualTo(0x77);
    }

    @Test
    void withoutHistoryAFailureIsTheCallers() {
        chip.poison = 0x66;
        assertThatThrownBy(() -> replay("data 66"))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith("toy.chip 1.0.0 failed: ArithmeticException: poisoned");
    }

    @Test
    void aPinnedSessionStaysOnItsVersion() {
        Session pinned = sessions.open(SessionOptions.of("toy-8").withChipVersion("1.0"));
        Session free = open("toy-8");
        install("1.1.0", toy -> {});
        assertThat(List.of(version(pinned), version(free))).containsExactly("1.0.0", "1.1.0");
        assertThatThrownBy(() -> sessions.open(SessionOptions.of("toy-8").withChipVersion("9")))
                .hasMessage("No bundle provides chip toy version 9");
    }

    @Test
    void switchingAndForkingReplayTheTraffic() {
        install("1.0.0", toy -> {
            toy.id = "twin";
            toy.inverts = true;
        });
        Session session = loaded(SessionOptions.of("toy-8"), drawn(new ToyCapture()));
        Session fork = session.fork(SessionOptions.of("twin-8"));
        fork.bus().data(0xFF);
        assertThat(session.screen().frame().darkDots()).isEqualTo(8);
        assertThat(fork.screen().frame().darkDots()).isEqualTo(49);
        session.switchTo(SessionOptions.of("twin-8"));
        assertThat(session.screen().frame().darkDots()).isEqualTo(56);
    }

    @Test
    void aSwitchThatDoesNotSuitTheTrafficChangesNothing() {
        Session session = loaded(SessionOptions.of("toy-16"), new ToyTrace("select 2;" + DRAW));
        assertThatThrownBy(() -> session.switchTo(SessionOptions.of("toy-8")))
                .hasMessageContaining("no chip or enable line 2");
        assertThat(session.snapshot().module().id()).isEqualTo("toy-16");
        assertThat(session.screen().frame().darkDots()).isEqualTo(8);
    }

    @Test
    void noCycleIsLostOrRepeatedUnderConcurrentSwaps() {
        Session session = open("toy-8");
        AtomicBoolean swapping = new AtomicBoolean(true);
        CompletableFuture<Integer> fed = CompletableFuture.supplyAsync(() -> {
            int count = 0;
            while (swapping.get() || count < 100) {
                session.bus().data(count++ & 0xFF);
            }
            return count;
        });
        ToyChip current = chip;
        for (int swap = 1; swap <= 200; swap++) {
            plugins.chips.remove(current);
            current = install("1.0." + swap, toy -> {});
        }
        swapping.set(false);
        Session undisturbed = open("toy-8");
        undisturbed
                .bus()
                .data(IntStream.range(0, fed.join()).map(count -> count & 0xFF).toArray());
        assertThat(session.snapshot().place()).isEqualTo(undisturbed.snapshot().place());
        assertThat(session.snapshot().chips().get(0).state())
                .isEqualTo(undisturbed.snapshot().chips().get(0).state());
    }
}
