package org.segcom.identify.internal.scoring;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.BitSet;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.segcom.api.panel.Frame;

final class PictureScoresTest {
    @Test
    void rowsInTheWrongOrderRaiseTheEntropy() {
        assertThat(PictureScores.entropy(disc(y -> y ^ (y << 2 & 4))))
                .isGreaterThan(PictureScores.entropy(disc(y -> y)));
    }

    @Test
    void pagesUpsideDownLowerTheContinuity() {
        assertThat(PictureScores.continuity(disc(y -> y ^ 7))).isLessThan(PictureScores.continuity(disc(y -> y)));
    }

    private static Frame disc(IntUnaryOperator row) {
        BitSet dark = new BitSet();
        IntStream.range(0, 64 * 32)
                .filter(dot -> Math.hypot(dot % 64 - 15, row.applyAsInt(dot / 64) - 15) < 13)
                .forEach(dark::set);
        return new Frame(64, 32, dark);
    }
}
