package org.segcom.itest.swap;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.InputStream;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.Semaphore;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.osgi.framework.Bundle;
import org.osgi.framework.wiring.BundleWiring;
import org.segcom.api.capture.Source;
import org.segcom.api.panel.ModuleFiles;
import org.segcom.api.session.ScreenReplay;
import org.segcom.api.session.Snapshot;

class EnduranceTest extends SwapFixture {
    private static final int SWAPS = 1_000;

    /** Not a whole number of bytes, so that swaps fall on every bit; and few, since a new transport replays them all. */
    private static final int BITS_PER_SWAP = 61;

    private static final List<String> BUNDLES = List.of(CHIP, TRANSPORT, CHIP, PANEL);

    /** Each swap draws the glass several times, so it is small. All of the chip's RAM is compared nonetheless. */
    EnduranceTest() {
        super(Driver.OPTIONS.withModule(UNDISTURBED
                .service(ModuleFiles.class)
                .read(Source.of("small.module", "format = 1\nchip = st7525\nsize = 16 x 8"))));
    }

    @Test
    void aThousandSwapsUnderTrafficLoseNoCycleAndLeakNoClassLoader() throws Exception {
        // Each swap would search this random traffic for a wrong wiring, which takes far longer than the swap.
        builtIn("org.segcom.identify").stop();
        Map<String, Jar> jars = new HashMap<>();
        for (String name : BUNDLES) {
            jars.put(name, Jar.of(builtIn(name)));
        }
        ScreenReplay heldByAHost = session.history().replayScreens();
        Semaphore swapsBegun = new Semaphore(0);
        ExecutorService threads = Executors.newFixedThreadPool(2);
        List<WeakReference<ClassLoader>> retired = new ArrayList<>();
        try {
            Future<?> firmware = threads.submit(() -> {
                for (int burst = 0; burst < SWAPS; burst++) {
                    swapsBegun.acquire();
                    for (int bit = 0; bit < BITS_PER_SWAP; bit++) {
                        driver.bits(1);
                        // Spreads the burst over the time that a swap takes.
                        if (bit % 4 == 0) {
                            LockSupport.parkNanos(50_000);
                        }
                    }
                }
                return null;
            });
            Future<?> viewer = threads.submit(() -> {
                while (!firmware.isDone()) {
                    assertThat(session.screen().frame().width()).isEqualTo(16);
                    Thread.sleep(50);
                }
                return null;
            });
            for (int swap = 0; swap < SWAPS; swap++) {
                String name = BUNDLES.get(swap % BUNDLES.size());
                Bundle bundle = builtIn(name);
                InputStream release = jars.get(name).version("9.0." + swap).stream();
                retired.add(new WeakReference<>(bundle.adapt(BundleWiring.class).getClassLoader()));
                swapsBegun.release();
                bundle.update(release);
                awaitRunning(session, name, "9.0." + swap);
            }
            firmware.get();
            viewer.get();
        } finally {
            threads.shutdownNow();
        }
        builtIn("org.segcom.identify").start();
        assertSameAsUndisturbed(reference -> reference.bits(SWAPS * BITS_PER_SWAP));

        refresh();
        // An open session keeps the release before the present one of each bundle, to fall back on.
        assertCollected(retired.subList(0, SWAPS - BUNDLES.size()));
        assertThat(heldByAHost.isCurrent()).isFalse();
        Snapshot kept = session.snapshot();
        session.close();
        assertCollected(retired);
        assertThat(kept.screen().frame().darkDots()).isPositive();
    }

    private static void assertCollected(List<WeakReference<ClassLoader>> loaders) throws InterruptedException {
        for (int tries = 0; tries < 20 && !survivors(loaders).isEmpty(); tries++) {
            System.gc();
            Thread.sleep(20);
        }
        assertThat(survivors(loaders))
                .as("the swaps whose class loader is still reachable")
                .isEmpty();
    }

    private static List<Integer> survivors(List<WeakReference<ClassLoader>> loaders) {
        return IntStream.range(0, loaders.size())
                .filter(swap -> !loaders.get(swap).refersTo(null))
                .boxed()
                .toList();
    }
}
