package org.segcom.engine.internal.pipeline;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.segcom.api.Place;
import org.segcom.api.panel.Frame;
import org.segcom.api.panel.Glass;
import org.segcom.api.panel.Mirror;
import org.segcom.api.panel.PixelFormat;
import org.segcom.api.panel.Screen;

class ScreenshotsTest {
    private static Frame noise(int seed) {
        return new Frame(
                24,
                32,
                PixelFormat.COLOUR,
                new Random(seed).ints(24 * 32, 0, 1 << 24).toArray());
    }

    private static Screen screen(int seed, int blinkSeed) {
        return new Screen(Glass.of(24, 32), Mirror.NONE, noise(seed), noise(blinkSeed), 0, 0.5, List.of());
    }

    @Test
    void keepsTheLastThatFitItsBytesAndSaysSo() {
        // Noise cannot be compressed below its three bytes a dot, so there is room for three frames.
        Screenshots screenshots = new Screenshots(4 * 3 * 24 * 32);
        screenshots.add("a", Place.START, screen(1, 1));
        screenshots.add("b", Place.START, screen(2, 2));
        assertThat(screenshots.lacksRoomFor("a")).isFalse();
        screenshots.add("c", Place.START, screen(3, 4));

        assertThat(screenshots.lacksRoomFor("a")).isTrue();
        assertThat(screenshots.list()).map(shot -> shot.screen()).containsExactly(screen(2, 2), screen(3, 4));
        assertThat(screenshots.assumptions()).containsExactly("Only the last 2 screenshots are kept.");
    }
}
