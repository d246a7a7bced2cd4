package org.segcom.itest.swap;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.segcom.api.Time;
import org.segcom.api.session.Catalog;
import org.segcom.api.session.ScreenWatch;
import org.segcom.api.session.Session;
import org.segcom.api.session.SessionOptions;
import org.segcom.api.session.SessionStatus;

/** Good releases arrive, and providers come and go. Each change falls in the middle of a byte. */
class UpdateTest extends SwapFixture {
    @ParameterizedTest
    @ValueSource(strings = {CHIP, TRANSPORT, PANEL})
    void anUpdateInPlaceKeepsPictureAndRegisters(String bundle) throws Exception {
        driver.bits(803);

        builtIn(bundle).update(release(bundle, "9.0.0").stream());
        refresh();
        driver.bits(797);

        awaitRunning(session, bundle, "9.0.0");
        assertSameAsUndisturbed(reference -> reference.bytes(200));
    }

    @Test
    void screenshotsAndAWatchOutlastAnUpdateOfTheChip() throws Exception {
        List<Integer> dots = new ArrayList<>();
        ScreenWatch watch = session.watch(
                ScreenWatch.BY_PATTERN, shown -> dots.add(shown.screen().frame().darkDots()));
        session.bus()
                .command(0xB0, 0x10, 0x00, 0xAF)
                .data(0x01)
                .screenshot("before")
                .idle(Time.S);

        builtIn(CHIP).update(release(CHIP, "9.0.0").stream());
        refresh();
        awaitRunning(session, CHIP, "9.0.0");
        session.bus().data(0x03).screenshot("after");
        watch.finish();

        assertThat(dots).containsExactly(1, 3);
        assertThat(session.snapshot().screenshots())
                .extracting(shot -> shot.name() + " " + shot.screen().frame().darkDots())
                .containsExactly("before 1", "after 3");
    }

    @ParameterizedTest
    @ValueSource(strings = {CHIP, TRANSPORT, PANEL})
    void aJarInTheFolderTakesOverIsReplacedAndGivesWayAgain(String bundle) throws Exception {
        driver.bits(403);
        assertThat(drop("new.jar", release(bundle, "9.0.0").bytes())).endsWith("started " + bundle + " 9.0.0");
        driver.bits(400);
        awaitRunning(session, bundle, "9.0.0");

        drop("new.jar", release(bundle, "9.1.0").bytes());
        driver.bits(400);
        awaitRunning(session, bundle, "9.1.0");

        Files.delete(folder.resolve("new.jar"));
        assertThat(nextMessage()).endsWith("removed " + bundle + " 9.1.0");
        driver.bits(397);
        awaitRunning(session, bundle, builtIn(bundle).getVersion().toString());

        assertSameAsUndisturbed(reference -> reference.bytes(200));
    }

    @ParameterizedTest
    @ValueSource(strings = {CHIP, TRANSPORT, PANEL})
    void aSessionWaitsForARemovedBundleAndKeepsItsTraffic(String bundle) throws Exception {
        byte[] successor = release(bundle, "9.0.0").bytes();
        driver.bits(803);

        builtIn(bundle).uninstall();
        refresh();
        driver.bits(400);
        await(
                session,
                status -> status.state() == SessionStatus.State.WAITING
                        && status.message().isPresent());

        drop("back.jar", successor);
        driver.bits(397);
        awaitRunning(session, bundle, "9.0.0");
        assertSameAsUndisturbed(reference -> reference.bytes(200));
    }

    @Test
    void twoVersionsRunSideBySideWithASessionPinnedToEither() throws Exception {
        String old = builtIn(CHIP).getVersion().toString();
        Session onOld = segcom.open(Driver.OPTIONS.withChipVersion(old));
        drop("nine.jar", release(CHIP, "9.0.0").bytes());
        Session onNine = segcom.open(Driver.OPTIONS.withChipVersion("9.0.0"));
        driver.bytes(100);

        drop("ten.jar", release(CHIP, "10.0.0").bytes());

        assertThat(segcom.service(Catalog.class).chips())
                .filteredOn(chip -> chip.bundle().equals(CHIP))
                .extracting(Catalog.Entry::version)
                .containsExactly("10.0.0", "9.0.0", old);
        awaitRunning(session, CHIP, "10.0.0");
        awaitRunning(onNine, CHIP, "9.0.0");
        awaitRunning(onOld, CHIP, old);

        session.switchTo(Driver.OPTIONS.withChipVersion(old));
        awaitRunning(session, CHIP, old);
        driver.bytes(100);
        assertSameAsUndisturbed(reference -> reference.bytes(200));
    }

    private Jar inverting(String version) throws IOException {
        String chipClass = segcom.context()
                .getService(builtIn(CHIP).getRegisteredServices()[0])
                .getClass()
                .getName();
        return release(CHIP, version).faulty(FaultyChip.INVERTS, chipClass);
    }

    @Test
    void everyViewShowsTheCorrectedModelsReplay() throws Exception {
        session.bus().command(0xAF).data(0x01);
        builtIn(CHIP).update(inverting("9.0.0").stream());
        awaitRunning(session, CHIP, "9.0.0");

        assertThat(List.of(
                        session.screen(),
                        session.snapshot().screen(),
                        session.history().at(session.history().length()).screen()))
                .allMatch(screen -> screen.frame().darkDots() == 7);
    }

    @Test
    void anotherVendorsChipIsTakenOnlyOnRequest() throws Exception {
        session.bus().command(0xAF).data(0x01);
        drop("other.jar", inverting("9.0.0").named("com.example.other").bytes());

        assertThat(session.status().message().orElseThrow()).contains(CHIP, "com.example.other");
        assertThat(session.screen().frame().darkDots()).isOne();
        session.switchTo(session.options().withChipBundle("com.example.other"));
        assertThat(session.screen().frame().darkDots()).isEqualTo(7);
    }

    @Test
    void aSwitchReplaysTheTrafficIntoTheSecondSource() {
        Consumer<Session> firmware =
                lcd -> lcd.bus().command(0xAF, 0xA8, 0xB9, 0x05).data(0x3C, 0x42, 0x81);
        Session switched = segcom.open("s4525-61x16");
        Session direct = segcom.open("nju6452-61x16");
        firmware.accept(switched);
        firmware.accept(direct);

        switched.switchTo(SessionOptions.of("nju6452-61x16"));

        assertThat(switched.screen().frame().darkDots()).isEqualTo(8);
        assertThat(switched.snapshot().chips().get(0).state())
                .isEqualTo(direct.snapshot().chips().get(0).state());
        assertThat(switched.status().providers()).containsKey("org.segcom.chip.nju6452");
    }
}
