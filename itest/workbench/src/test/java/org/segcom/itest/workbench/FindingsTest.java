package org.segcom.itest.workbench;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.Keys;

/** The list of findings: its folds, its buttons, and what it makes of a comparison. */
class FindingsTest extends PageTest {
    /** Neither chip lists 5A. Only the S-4543A lacks A9, which sets the duty of an S-4525A. */
    private static final String TWO_COMMANDS = "cmd AF 5A A9 B8 00\ndata 01\n";

    @Test
    void foldsWhatFollowsFromAnInvertedLineAndAppliesAndUndoesItsWiring() {
        String session = server.openSample("thermostat.sr");
        String meant = server.get(session + "/picture.pbm").text();
        // The user's map calls A0 by another of its names.
        server.put(session, "setup", "{'module': 'st7525-192x64', 'bus': 'spi', 'map': {'DC': '!DC'}, 'vdd': 3.1}");
        JsonElement faulty = server.get(session).at("result.setup");
        List<JsonElement> flat =
                server.get(session).at("result.findings").getAsJsonArray().asList();
        long following = flat.stream()
                .filter(finding -> finding.getAsJsonObject().has("cause"))
                .count();
        enter(session);

        page.sees(".consequences summary", following + " findings follow from this");
        assertThat(page.find("#findings").getText()).doesNotContain("unlisted-command", "--map", "Wiring");
        page.type(".consequences summary", Keys.ENTER);
        page.sees(".consequences", "unlisted-command");

        page.sees(".offer button", "Invert A0");
        page.type(".offer button", Keys.ENTER);
        page.hasFocusOn(".applied button");
        assertThat(page.find("#findings").getText()).doesNotContain("bus-line-inverted");
        assertThat(server.get(session + "/picture.pbm").text()).isEqualTo(meant);
        assertThat(server.get(session).string("result.setup.vdd")).isEqualTo("3.1");

        page.press(Keys.ENTER);
        page.sees("#findings", "bus-line-inverted");
        page.hasFocusOn(".finding");
        assertThat(server.get(session).at("result.setup")).isEqualTo(faulty);
    }

    @Test
    void keepsItsPlaceUnderLiveTrafficAndAppliesOneSuggestionAfterAnother() {
        String session = server.openEmpty("ssd1306-128x64");
        server.put(session, "setup", "{'module': 'ssd1306-128x64', 'straps': {'SA0': true}}");
        server.send("POST", session + "/lines", "cmd AE A8 3F A0 C8 AF\ndata 01 03")
                .json();
        enter(session, 8);
        page.type(".finding", Keys.ENTER);
        page.sees(".advice", "Send 8D 14");

        server.send("POST", session + "/lines", "data 07").json();
        page.sees("#length", "9");
        page.hasFocusOn(".finding[aria-expanded=true]");

        page.sees(".offer button", "Strap EXTVCC=1");
        page.click(".offer button");
        page.sees(".offer button", "Mirror left to right");
        page.click(".offer button");
        page.sees(".applied", "Mirror left to right");
        assertThat(server.get(session)
                        .at("result.setup.straps")
                        .getAsJsonObject()
                        .keySet())
                .containsExactlyInAnyOrder("SA0", "EXTVCC");

        page.click(".applied button");
        page.sees(".applied", "Strap EXTVCC=1");
    }

    @Test
    void aFindingOfTheSecondModuleLeadsToItsOwnInstruction() {
        // The S-4543A has no reset pin, so it makes one step fewer of this capture.
        String session = server.openSample("multimeter.sr");
        JsonElement first = server.get(session).at("result.setup");
        server.put(session, "rival", "{'module': 's4543-120x32', 'bus': '6800'}");
        enter(session);

        click(".second", "Command A9");
        page.sees(".second [aria-expanded=true] ~ .seen", "had just taken cmd A9");
        page.sees("#listing [aria-selected=true]", "A9");

        page.sees(".second .offer button", "Second module: Switch to ");
        page.type(".second .offer button", Keys.ENTER);
        page.sees("#findings", "No datasheet rule is broken on either module");
        assertThat(server.get(session).at("result.setup")).isEqualTo(first);
    }

    @Test
    void tellsFindingsOfOneRuleApartAndKeepsTheFocusWhenTheComparisonEnds() {
        String session = server.openEmpty(Fixtures.MODULE);
        server.send("POST", session + "/lines", TWO_COMMANDS).json();
        server.put(session, "rival", "{'module': 's4543-120x32'}");
        enter(session, 6);

        page.sees(".second", "Only on the second module, s4543-120x32", "Command A9");
        page.sees(".both", "On both modules", "Command 5A");
        assertThat(page.find(".second").getText()).doesNotContain("Command 5A");

        page.type("#end-compare", Keys.ENTER);
        page.hasFocusOn("#compare");
        page.sees(".first", "Command 5A");
    }

    @Test
    void onANarrowPageAFindingBringsWhatItMovedIntoView() {
        String session = server.settled(server.upload("fast.vcd", Fixtures.tooFastSpi("SCL")));
        server.put(session, "setup", "{'module': 'st7525-192x64', 'bus': 'spi'}");
        page.resize(600, 700);
        try {
            enter(session, 1);
            click("#findings", "tSCYC");
            isInView("#waves");
            click("#findings", "power-up-order");
            isInView("#listing");
        } finally {
            page.resize(1366, 860);
        }
    }

    @Test
    void whatADecoderConcludesHasThePositionOfItsTime() {
        // The third transfer is cut short, after two whole bytes.
        String session = server.settled(server.upload("cut.vcd", spi(8, 8, 5, 8)));
        server.put(session, "setup", "{'module': 'st7525-192x64', 'bus': 'spi'}");

        assertThat(server.get(session).at("result.findings").getAsJsonArray())
                .map(JsonElement::getAsJsonObject)
                .filteredOn(finding -> finding.get("message").getAsString().contains("after 5 of 8 bits"))
                .map(finding -> finding.get("position").getAsInt())
                .containsExactly(2);
    }

    /** Returns a VCD of transfers that each send so many bits of Display On. */
    private static String spi(int... lengths) {
        StringBuilder vcd = new StringBuilder("$timescale 1us $end\n$var wire 1 c SCL $end\n$var wire 1 d SDA $end\n")
                .append("$var wire 1 a A0 $end\n$var wire 1 s CS $end\n$enddefinitions $end\n#0 0c 0d 0a 1s\n");
        for (int transfer = 0; transfer < lengths.length; transfer++) {
            int time = 40 * (transfer + 1);
            vcd.append("#%d 0s\n".formatted(time));
            for (int bit = 0; bit < lengths[transfer]; bit++, time += 2) {
                vcd.append("#%d 0c %dd\n#%d 1c\n".formatted(time + 1, 0xAF >> (7 - bit) & 1, time + 2));
            }
            vcd.append("#%d 0c\n#%d 1s\n".formatted(time + 1, time + 2));
        }
        return vcd.toString();
    }

    private void enter(String session) {
        page.open(server.address.resolve(session.replace("/api/sessions", "/#")));
        page.sees(
                "#length", String.format(Locale.ROOT, "%,d", server.get(session).number("result.length")));
    }

    private static void click(String group, String text) {
        page.sees(group, text);
        page.run(
                "[...arguments[0].querySelectorAll('.finding')].find((it) => it.innerText.includes(arguments[1])).click()",
                page.find(group),
                text);
    }

    private static void isInView(String selector) {
        String script =
                "const { top, bottom } = arguments[0].getBoundingClientRect(); return top >= 0 && bottom <= innerHeight + 1";
        Await.eventually(() ->
                assertThat(page.run(script, page.find(selector))).as(selector).isEqualTo(true));
    }
}
