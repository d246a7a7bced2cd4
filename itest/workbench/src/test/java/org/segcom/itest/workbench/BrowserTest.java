package org.segcom.itest.workbench;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.Keys;
import org.segcom.api.capture.CaptureReader;
import org.segcom.api.capture.Source;
import org.segcom.api.panel.LcdModule;
import org.segcom.api.panel.ModuleFiles;
import org.segcom.api.picture.Pictures;
import org.segcom.api.tool.Identifier;

/** The main ways through the page. */
class BrowserTest extends PageTest {

    @Test
    void typesTraceLinesAndSeesTheirEffect() {
        page.click("#type-trace");
        page.seesProperty("[name=module]", "value", "st7525-192x64");
        page.choose("[name=module]", Fixtures.MODULE);
        page.click("#options-apply");
        page.type("#lines", "cmd AF A8 B8 00", Keys.chord(Keys.SHIFT, Keys.ENTER), "data 03", Keys.ENTER);
        page.seesDots("#glass", WIDTH, "#.", "#.", "..");

        page.press(Keys.UP, Keys.BACK_SPACE, "6", Keys.ENTER);
        page.seesDots("#glass", WIDTH, "..", "#.", "#.");
        page.press("status ??", Keys.ENTER);
        page.sees("#reply", "Read ");
    }

    @Test
    void losesNoLineThatIsEnteredBeforeTheLastHasItsAnswer() {
        String enterAtOnce = """
                const field = document.querySelector("#lines");
                for (const line of arguments) {
                  field.value = line;
                  field.dispatchEvent(new KeyboardEvent("keydown", { key: "Enter" }));
                }""";
        openDiagonal();

        page.run(enterAtOnce, "cmd B8 00", "data 03", "data 04");
        page.isAt(13);
        page.seesDots("#glass", WIDTH, "#.", "#.", ".#");

        page.run(enterAtOnce, "cmd 00", "dtaa 01", "data 02");
        page.sees("#reply", "dtaa");
        page.seesProperty("#lines", "value", "dtaa 01\ndata 02");
        page.isAt(14);
    }

    @Test
    void stepsByCycleInstructionAndFrame() {
        openDiagonal();
        page.seesDots("#glass", WIDTH, "...", ".#.", "..#");

        page.press(Keys.PAGE_UP);
        page.isAt(7);
        page.seesDots("#glass", WIDTH, "#..", ".#.", "..#");
        page.press(Keys.SHIFT, Keys.LEFT);
        page.isAt(4);
        page.press(Keys.RIGHT, Keys.RIGHT);
        page.seesDots("#glass", WIDTH, "#..", ".#.", "...");
        page.sees(".row[aria-selected=true] .current", "02");
        page.sees("#registers .changed", "2 1");
        page.sees("#ram .changed", "02");
        page.press(Keys.HOME);
        page.isAt(0);
        page.click("[aria-label^='Next instruction']");
        page.sees("#registers .changed", "on off");
        page.press("g");
        page.press("5", Keys.ENTER);
        page.isAt(5);
        page.click("[aria-label^='Play']");
        page.isAt(9);
    }

    @Test
    void jumpsFromADotToItsWriteByMouseAndByKeyboard() {
        openDiagonal();

        page.clickDot(WIDTH, 2, 2);
        page.isAt(7);
        page.sees("#why", "Dot 2,2 is dark");
        page.sees("#ram .picked", "04");

        page.press("d");
        page.press(Keys.LEFT, Keys.UP, Keys.ENTER);
        page.isAt(6);
        page.sees("#why", "Dot 1,1 is dark");
    }

    @Test
    void showsColoursOnTheGlassAndInRam() {
        String session = server.openEmpty("ssd1331-96x64");
        server.send("POST", session + "/lines", "cmd A0 72 AD 8E AF\ndata F8 00 00 1F 00 1F 00 1F 00 00");
        enter(session, 15);
        page.seesDots("#glass", 96, "RBBB#");

        page.clickDot(96, 1, 0);
        page.isAt(9);
        page.sees("#why", "Dot 1,0 is #0000FF");
        page.sees("#ram .picked", "0000FF");
    }

    @Test
    void drawsShapesAndExplainsThemByName() throws Exception {
        String glass = """
                format = 1
                id = icons
                chip = s4525
                size = 1 x 1
                shape = <b>&lt, 1/0, evenodd, path M1 0h3v3h-3z m1 1h1v1h-1z
                shape = off, 2/0, path M0 2h1v1h-1z
                """;
        LcdModule module = server.segcom.service(ModuleFiles.class).read(Source.of("icons", glass));
        try (AutoCloseable offered = server.offer(LcdModule.class, module)) {
            String session = server.openEmpty("icons");
            server.send("POST", session + "/lines", "cmd AF B8 00\ndata 00 01 00");
            enter(session, 6);
            page.seesDots("#glass", 4, ".###", ".#.#", ".###");

            page.clickDot(4, 3, 1);
            page.isAt(5);
            page.sees("#why", "Shape <b>&lt (dot 0,1) is dark");
            page.press("d");
            page.press(Keys.DOWN, Keys.ENTER);
            page.sees("#why", "Shape off (dot 0,2) is clear");
        }
    }

    @Test
    void searchesAndScrollsALongListing() {
        show("cmd AF\n" + "cmd B8\n".repeat(400) + "cmd AE\n" + "cmd B9\n".repeat(400), 802);

        page.press("/");
        page.press("cmd ae", Keys.ENTER);
        page.isAt(402);
        page.sees(".row[aria-selected=true]", "cmd AE", "off");
        Await.eventually(() -> {
            page.run("arguments[0].scrollTop = 0", page.find("#listing"));
            page.find("#step-0").click();
        });
        page.isAt(1);
        page.type("#search", "x", Keys.ENTER);
        page.sees("#search-result", "No match");
    }

    @Test
    void opensAFileAndFollowsAFindingToItsWaveforms() throws Exception {
        Path file = Files.writeString(folder.resolve("hasty.vcd"), Fixtures.tooFastSpi("SCK"));

        try (var identifier = server.offer(Identifier.class, Fixtures.identifierOf("st7525-192x64"))) {
            page.type("#file", file.toString());
            page.sees("#notices", "Identified as st7525-192x64");
        }
        page.click("#tab-ram");
        page.sees("#findings", "timing-clock-period");
        page.run("[...document.querySelectorAll('.finding')].find((each) => each.innerText.includes('tSCYC')).click()");

        // The clock's period is 20 ns, and the ST7525's serial interface table asks for 110 ns at 3.3 V.
        page.seesProperty(
                "#wave-canvas",
                "ariaLabel",
                "Waveforms of SCL, SDA, A0, CS. tSCYC measures 20 ns, against a minimum of 110 ns.");
    }

    @Test
    void correctsTheWiringOfADroppedFileWhoseNamesAreMarkup() throws Exception {
        String clock = "<img/src=x>";
        try (var identifier = server.offer(Identifier.class, Fixtures.identifierOf())) {
            page.drop(Fixtures.MARKUP + ".vcd", Fixtures.tooFastSpi(clock));
            page.sees("#notices", "Summary " + Fixtures.MARKUP);
        }
        page.sees("#name", Fixtures.MARKUP + ".vcd");

        page.click("#notices button");
        page.choose("[name=module]", "st7525-192x64");
        page.choose("[name=bus]", "spi");
        page.click("#options-apply");
        page.sees("#options-error", "No channel matches SCL", clock);
        page.choose("[name=pin-SCL]", clock);
        page.click("#options-apply");

        page.sees("#listing", "cmd AF");
        page.type("#lines", "<b>", Keys.ENTER);
        page.sees("#reply", "line 1", "<b>");
        assertThat(page.run("return document.querySelectorAll('img, :is(#reply, #notices, #name) b').length"))
                .as("just the logo")
                .isEqualTo(1L);
    }

    @Test
    void showsProgressAndCancels() throws Exception {
        try (var reader = server.offer(CaptureReader.class, new Fixtures.EndlessReader());
                var identifier = server.offer(Identifier.class, Fixtures.identifierOf(Fixtures.MODULE))) {
            page.drop("endless", "\0\1\2");
            page.sees("#activity", "Replaying");
            page.seesProperty("#progress", "value", "0.4");

            page.click("#cancel");

            page.sees("#notices", "has not been replayed");
            Await.eventually(() -> assertThat(server.engineSessions()).isEmpty());
        }
    }

    @Test
    void switchesTheChipAndComparesTwo() {
        openDiagonal();
        page.choose("#module", "nju6452-61x16");
        page.sees("#main-caption", "nju6452-61x16");

        page.click("#compare");
        page.choose("[name=module]", Fixtures.MODULE);
        page.choose("[name=mirror]", "x");
        page.click("#options-apply");

        page.sees("#difference", "4 dots differ");
        page.seesDots("#glass", WIDTH, "...", ".R.", "..R");
        page.seesDots("#comparison-glass", WIDTH, "...", ".B.", "..B");
        page.click("#end-compare");
        page.seesDots("#glass", WIDTH, "...", ".#.", "..#");
    }

    @Test
    void watchesLiveFirmwareWhileItsChipGoesAndComesBack() throws Exception {
        page.click("#live");
        page.choose("[name=module]", Fixtures.MODULE);
        page.click("#options-apply");
        page.sees("#notices", "0 connections");
        String port = page.find("#notices").getText().replaceFirst("(?s).*127\\.0\\.0\\.1:(\\d+).*", "$1");

        try (Socket firmware = Server.connect(Long.parseLong(port))) {
            Server.write(firmware, "cmd AF A8 B8 00\ndata 01\n");
            page.seesDots("#glass", WIDTH, "#.");
            try (var stopped = server.without("org.segcom.chip.s4525")) {
                page.sees("#notices", "Waiting");
                page.sees("#toasts", "S-4525BA", "was removed");
                Server.write(firmware, "data 01\n");
            }
            page.seesDots("#glass", WIDTH, "##");
            page.sees("#listing", "data 01 01");
        }
        page.sees("#toasts", "is now installed");
        page.run("document.querySelector('#toasts').replaceChildren()");
        page.click("#show-chips");
        page.sees("#chip-rows", "S-4525BA", "org.segcom.chip.s4525");
    }

    @Test
    void blinksACursor() {
        String session = server.openEmpty("s4562-12x2");
        server.send("POST", session + "/lines", "cmd 30 01\nwait 3ms\ncmd 0D").json();
        enter(session, 3);
        Set<Object> phases = new HashSet<>();

        Await.eventually(() -> {
            phases.add(page.run("return arguments[0].toDataURL()", page.find("#glass")));
            assertThat(phases).hasSize(2);
        });
    }

    @Test
    void savesThePictureAtTheStepOnShow() {
        openDiagonal();
        page.press(Keys.PAGE_UP);
        page.isAt(7);

        page.click("#save");
        page.click("#downloads [href*='picture.png']");

        Source saved = Source.of(folder.resolve("downloads/Scratch-picture.png"));
        Await.eventually(() -> assertThat(
                        server.segcom.service(Pictures.class).read(saved).darkDots())
                .isEqualTo(3));
    }

    @Test
    void aSampleSurvivesAReloadAndFitsANarrowWindowWithEveryControlNamed() {
        page.click("[name='coffee.trace']");
        page.isAt(115);
        page.resize(500, 860);
        try {
            page.reload();
            page.isAt(115);

            assertThat(page.find("#glass").getAccessibleName()).contains("Double espresso");
            assertThat(page.run("return document.documentElement.scrollWidth <= innerWidth"))
                    .isEqualTo(true);
            page.click("#edit-options");
            assertThat(page.run("""
                    return [...document.querySelectorAll("button, input, select, textarea, progress, [tabindex='0']")]
                      .filter((each) => each.checkVisibility() && !each.hasAttribute("aria-labelledby"))
                      .filter((each) => !(each.ariaLabel || each.labels?.length || (each.matches("button") && each.innerText)))
                      .map((each) => each.outerHTML);""")).isEqualTo(List.of());
        } finally {
            page.resize(1366, 860);
        }
    }
}
