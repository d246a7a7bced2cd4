package org.segcom.junit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.platform.engine.discovery.DiscoverySelectors.selectClass;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.junit.platform.testkit.engine.EngineTestKit;
import org.junit.platform.testkit.engine.Events;
import org.opentest4j.AssertionFailedError;
import org.segcom.api.finding.Finding;
import org.segcom.api.finding.Severity;
import org.segcom.api.panel.Mirror;
import org.segcom.api.session.Session;
import org.segcom.api.session.SessionOptions;
import org.segcom.api.session.SessionStatus;

class DisplayTest {
    /** The glass with only the top left dot dark. */
    private static final String ONE_DOT = "P1\n61 16\n1" + " 0".repeat(61 * 16 - 1) + "\n";

    @TempDir
    Path folder;

    @Lcd("s4525-61x16")
    Display lcd;

    /** A user's test, which the tests below run with different settings. */
    static class Example {
        static Path picture;
        static Session session;

        @Test
        void twoDots(@Lcd("s4525-61x16") Display display) {
            session = display.session();
            draw(display, 0x03);
            display.assertMatches(picture);
        }
    }

    private static void draw(Display display, int firstColumn) {
        display.bus().command(0xA8, 0xB8, 0x00).data(firstColumn).data(new int[79]);
        display.bus().command(0xB9, 0x00).data(new int[80]).command(0xAF);
    }

    private Events runExample(Path picture, boolean accept) {
        Example.picture = picture;
        return EngineTestKit.engine("junit-jupiter")
                .selectors(selectClass(Example.class))
                .configurationParameter("segcom.accept", Boolean.toString(accept))
                .configurationParameter(
                        "segcom.failures", folder.resolve("failures").toString())
                .execute()
                .testEvents();
    }

    private Path failureFile(String name) {
        return folder.resolve("failures")
                .resolve(Example.class.getName())
                .resolve("twoDots")
                .resolve(name);
    }

    @Test
    void aWrongColourNamesItsWrite(@Lcd("ssd1331-96x64") Display oled) {
        oled.bus().command(0xA0, 0x72, 0xAF).data(0xF8, 0x00);

        oled.assertColour(0, 0, 0xFF0000);
        assertThatThrownBy(() -> oled.assertColour(0, 0, 0x0000FF))
                .isInstanceOf(AssertionError.class)
                .hasMessageStartingWith("Expected #0000FF. Dot 0,0 is #FF0000.")
                .hasMessageContaining("was last written");
    }

    @Test
    void aMatchingScreenPasses() throws IOException {
        Path picture = Files.writeString(folder.resolve("dot.pbm"), ONE_DOT);
        draw(lcd, 0x01);

        assertThatCode(() -> lcd.assertMatches(picture)).doesNotThrowAnyException();
        assertThatCode(lcd::assertNoRuleBroken).doesNotThrowAnyException();
    }

    @Test
    void aMismatchFailsAndWritesTheDifference() throws IOException {
        Path picture = Files.writeString(folder.resolve("dot.pbm"), ONE_DOT);

        assertThat(runExample(picture, false).failed().list())
                .singleElement()
                .asString()
                .contains("1 dot", "dot.diff.png", "-Dsegcom.accept=true");
        assertThat(failureFile("dot.diff.png")).isNotEmptyFile();
        assertThat(failureFile("dot.actual.png")).isNotEmptyFile();
        assertThat(picture).hasContent(ONE_DOT);
        assertThat(Example.session.status().state()).isEqualTo(SessionStatus.State.CLOSED);
    }

    @ParameterizedTest
    @ValueSource(strings = {"new/dots.pbm", "new/dots.png"})
    void aMissingPictureFailsUntilItIsAccepted(String name) {
        Path picture = folder.resolve(name);

        assertThat(runExample(picture, false).failed().count()).isOne();
        assertThat(picture).doesNotExist();
        assertThat(runExample(picture, true).succeeded().count()).isOne();
        assertThat(runExample(picture, false).succeeded().count()).isOne();
    }

    @Test
    void aMaskAppliesOnlyToItsView() throws IOException {
        Path picture = Files.writeString(folder.resolve("dot.pbm"), ONE_DOT);
        draw(lcd, 0x03);

        assertThatCode(() -> lcd.ignoring(0, 1, 1, 1).assertMatches(picture)).doesNotThrowAnyException();
        assertThatThrownBy(() -> lcd.assertMatches(picture)).isInstanceOf(AssertionFailedError.class);
    }

    @Test
    void assertsText(@Lcd("hd44780-16x2") Display text) {
        text.bus().command(0x38, 0x0C).data('H', 'i').command(0xC0).data('9');

        text.assertText("Hi", "9");
        text.ignoring(0, 8, 5, 8).assertText("Hi\n?\n");
        assertThatThrownBy(() -> text.assertText("Hi"))
                .isInstanceOf(AssertionFailedError.class)
                .hasMessageContaining("row 2 is '9'");
    }

    @Test
    void reportsEveryScreenshotThatFails(@Lcd("hd44780-16x2") Display text) throws IOException {
        assertThatThrownBy(() -> text.assertScreenshotsMatch(folder)).hasMessageContaining("No screenshot was taken");
        Files.writeString(folder.resolve("a.txt"), "x");
        Files.writeString(folder.resolve("c.txt"), "ABC");
        text.bus().command(0x38, 0x0C).data('A').screenshot("a");
        text.bus().data('B').screenshot("b").data('C').screenshot("c");

        assertThatThrownBy(() -> text.assertScreenshotsMatch(folder))
                .hasMessageContainingAll("2 failures", "a.diff.png", "b.png is missing");

        Files.writeString(folder.resolve("a.txt"), "A");
        Files.writeString(folder.resolve("b.txt"), "AB");
        text.assertScreenshotsMatch(folder);
    }

    @Test
    void readsAField(@Lcd("src/test/resources/meter.module") Display meter) {
        meter.bus().command(0x38, 0x0C).data("U= 1.25V".chars().toArray());

        assertThat(meter.field("volts")).isEqualTo("1.25");
        assertThatThrownBy(() -> meter.field("amps")).hasMessageContaining("it has [volts]");
    }

    @Test
    void showsTheDisplayThatTheMapChooses(@Lcd(value = "ssd1306-128x64", map = "ADDRESS=3D") Display second) {
        second.bus().i2c(0x3C, 0x00, 0x8D, 0x14, 0xAF).i2c(0x3C, 0x40, 0xFF);
        second.bus().i2c(0x3D, 0x00, 0x8D, 0x14, 0xAF).i2c(0x3D, 0x40, 0x07);

        assertThat(second.session().screen().frame().darkDots()).isEqualTo(3);
    }

    @Test
    void takesAModuleFile(@Lcd("src/test/resources/small.module") Display small) {
        assertThat(small.session().screen().frame().width()).isEqualTo(40);
    }

    @Test
    void aBrokenRuleFailsUnlessItIsAllowed() {
        draw(lcd, 0x01);
        lcd.bus().command(0xFF); // no instruction of the S-4525BA has this code
        Finding finding = lcd.session().snapshot().findings().stream()
                .filter(each -> each.severity() == Severity.WARNING)
                .findFirst()
                .orElseThrow();

        assertThatThrownBy(lcd::assertNoRuleBroken)
                .isInstanceOf(AssertionFailedError.class)
                .hasMessageContainingAll(finding.rule().id(), finding.rule().advice());
        assertThatCode(() -> lcd.assertNoRuleBroken(finding.rule().id())).doesNotThrowAnyException();
    }

    @Test
    void eachDisplayHasItsOwnSessionAndOptions(
            @Lcd(value = "st7525-192x64", bus = "SPI", mirror = Mirror.Y, vdd = 1.8) Display other) {
        SessionOptions options = other.session().options();

        assertThat(other.session().id()).isNotEqualTo(lcd.session().id());
        assertThat(options.bus()).contains("spi");
        assertThat(options.mirror()).isEqualTo(Mirror.Y);
        assertThat(options.vdd()).hasValue(1.8);
    }
}
