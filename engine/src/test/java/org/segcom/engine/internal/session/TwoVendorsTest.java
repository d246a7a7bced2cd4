package org.segcom.engine.internal.session;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.segcom.api.session.Session;
import org.segcom.api.session.SessionOptions;
import org.segcom.api.session.SessionStatus;
import org.segcom.engine.internal.plugin.Origin;

/** Unrelated bundles offer the same chip id. */
class TwoVendorsTest extends EngineFixture {
    private static final String BOTH =
            "The chip toy is taken from toy.chip, but other.chip offers it too; choose with --chip-bundle.";

    private void installRival(String version) {
        plugins.chips.add(new ToyChip().with(toy -> toy.inverts = true), new ToyOrigin("other.chip", version));
    }

    @ParameterizedTest
    @ValueSource(strings = {"0.1.0", "9.0.0"})
    void whateverItsVersionTheSecondIsNamedAndNotTaken(String version) {
        Session before = open("toy-8");
        installRival(version);

        for (Session session : List.of(
                before, open("toy-8"), sessions.open(SessionOptions.of("toy-8").withoutHistory()))) {
            assertThat(session.status().providers()).containsKey("toy.chip");
            assertThat(session.status().message()).hasValue(BOTH);
            assertThat(session.snapshot().assumptions()).containsExactly(BOTH);
        }
    }

    @Test
    void theUserChoosesAndVersionsCompareWithinThatBundle() {
        installRival("0.1.0");
        Session session = sessions.open(SessionOptions.of("toy-8").withChipBundle("other.chip"));
        installRival("0.2.0");

        assertThat(session.status().providers()).containsEntry("other.chip", "0.2.0");
        assertThat(session.status().message()).isEmpty();
        assertThatThrownBy(() -> sessions.open(SessionOptions.of("toy-8").withChipBundle("third")))
                .hasMessage("No bundle provides chip toy under the name third");
    }

    @Test
    void aSessionWaitsForItsOwnBundleUntilThatIsUninstalled() {
        Session session = open("toy-8");
        installRival("9.0.0");
        plugins.chips.remove(chip);
        assertThat(session.status().state()).isEqualTo(SessionStatus.State.WAITING);
        assertThat(session.status().message()).hasValue("No bundle provides chip toy under the name toy.chip");

        chipBundle.bundleChange = Origin.BundleChange.UNINSTALLED;
        plugins.changed();
        assertThat(session.status().providers()).containsKey("other.chip");
    }

    @Test
    void anUpdateKeepsItsBundlesPlace() {
        installRival("9.0.0");
        plugins.chips.remove(chip);
        plugins.chips.add(new ToyChip(), new ToyOrigin("toy.chip", "1.0.1"));

        assertThat(open("toy-8").status().providers()).containsEntry("toy.chip", "1.0.1");
    }
}
