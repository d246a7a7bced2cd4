package org.segcom.itest.workbench;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import java.nio.file.Files;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.Keys;
import org.segcom.api.tool.Identifier;

/** The options form stays with its session, loses nothing, and refuses what cannot be. */
class OptionsDialogTest extends PageTest {
    private static final String ST7525 = "st7525-192x64";

    @Test
    void dialogsCloseWhenThePageLeavesTheirSession() throws Exception {
        String first = server.openEmpty(Fixtures.MODULE);
        enter(first, 0);
        openDiagonal();
        page.click("#edit-options");
        page.choose("[name=mirror]", "x");

        page.back();
        page.isAt(0);
        page.seesProperty("#options", "open", "false");
        page.run("arguments[0].requestSubmit()", page.find("#options-form"));

        page.click("#save");
        try (var identifier = server.offer(Identifier.class, Fixtures.identifierOf(Fixtures.MODULE))) {
            page.drop("a.trace", "cmd AF A8\n");
            page.isAt(2);
        }
        page.seesProperty("#saving", "open", "false");
        assertThat(server.get(first).at("result.setup.mirror")).isNull();

        page.click("#compare");
        server.closeSessions();
        page.seesProperty("#options", "open", "false");
    }

    @Test
    void passingOverAnotherModuleOrBusLosesNothing() throws Exception {
        String session = openWired();
        JsonElement before = server.get(session).at("result.setup");
        page.click("#edit-options");

        page.choose("[name=bus]", "8080");
        page.choose("[name=module]", "hd44780-16x2");
        page.choose("[name=bus]", "pcf8574");
        page.type("[name=pin-A0]", "P0");
        page.type(
                "[name=file-rom]",
                Files.writeString(folder.resolve("own.rom"), "x").toString());
        page.sees("[name=file-rom]", "own.rom");
        page.choose("[name=module]", ST7525);
        page.choose("[name=module]", "hd44780-20x4");
        page.sees("[name=file-rom]", "own.rom");
        page.seesProperty("[name=pin-A0]", "value", "P0");
        page.choose("[name=module]", ST7525);
        page.choose("[name=bus]", "spi");
        page.type("[name=celsius]", "30", Keys.ENTER);

        Await.eventually(
                () -> assertThat(server.get(session).at("result.setup.celsius")).isNotNull());
        assertThat(server.get(session).at("result.setup").getAsJsonObject().asMap())
                .containsAllEntriesOf(before.getAsJsonObject().asMap());
    }

    @Test
    void theToolbarGivesAModuleBackWhatItHad() throws Exception {
        String session = openWired();
        JsonElement before = server.get(session).at("result.setup");

        page.choose("#module", "pcd8544-84x48");
        page.sees("#main-caption", "pcd8544-84x48");
        server.awaitIdle(session);
        assertThat(server.get(session).at("result.setup.straps")).isNull();
        page.choose("#module", ST7525);
        page.sees("#main-caption", ST7525);

        assertThat(server.get(session).at("result.setup")).isEqualTo(before);
    }

    @Test
    void anImpossibleValueIsRefusedByItsFieldAndAnUnratedOneIsAFinding() throws Exception {
        openWired();
        page.click("#edit-options");

        refuses("celsius", "-400", "absolute zero");
        refuses("vdd", "3..3", "Write volts");
        refuses("vdd2", "0", "above 0 V");
        refuses("pin-ORDER", "up", "Write");
        // The ST7525 works from -30 °C.
        page.type("[name=celsius]", "-200 °C", Keys.ENTER);

        page.sees("#findings", "temperature-out-of-range");
    }

    @Test
    void theRoutesRefuseAnImpossibleNumber() {
        assertThat(server.send("POST", "/api/sessions", "{\"module\": \"" + ST7525 + "\", \"celsius\": -400}")
                        .error(422))
                .contains("-400", "absolute zero");
    }

    private void refuses(String name, String text, String cause) {
        String field = "[name=" + name + "]";
        page.type(field, Keys.chord(Keys.CONTROL, "a"), text, Keys.ENTER);
        page.sees(field + "[aria-invalid=true] + [role=alert]", cause);
        page.press(Keys.chord(Keys.CONTROL, "a"), Keys.DELETE);
    }

    /** Opens a capture whose clock only the map finds, with a strap and two supplies set. */
    private String openWired() throws Exception {
        try (var identifier = server.offer(Identifier.class, Fixtures.identifierOf())) {
            String session = server.settled(server.upload("a.vcd", Fixtures.tooFastSpi("probe")));
            server.put(session, "setup", """
                    {'module': 'st7525-192x64', 'bus': 'spi', 'map': {'SCL': 'probe', 'SDA': 'SDA', 'A0': 'A0', 'CS': 'CS'},
                     'straps': {'SA0': true}, 'vdd': 3.1, 'vdd2': 2.9}""");
            enter(session, 1);
            return session;
        }
    }
}
