package org.segcom.itest.workbench;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.segcom.api.tool.Identifier;

/** The instruction list, its search, and the waveforms. */
class TrafficPageTest extends PageTest {
    /** Counts the dots of the waveforms' top 60 pixels that have the light or dark theme's green of "met". */
    private static final String GREEN_DOTS = """
            const canvas = document.getElementById("wave-canvas");
            const dots = new Uint32Array(canvas.getContext("2d").getImageData(0, 0, canvas.width, 60).data.buffer);
            return dots.filter((dot) => dot === 0xff4a7817 || dot === 0xff9ad45f).length;""";

    @Test
    void scrollsPastLongBurstsBothWaysWithoutMovingTheRowsInView() throws Exception {
        String session = server.openEmpty("st7525-192x64");
        String burst = "data 55*5000\n";
        server.send("POST", session + "/lines", "cmd AF\n" + burst + "cmd B0\n".repeat(850) + burst + "cmd AF")
                .json();
        page.open(server.address.resolve(session.replace("/api/sessions", "/#")));
        page.sees("#step-5851", "Write data × 5,000");
        try (var unrelated = server.without("org.segcom.chip.s4525")) {
            awaitCatalog();
        }

        Object shift = page.run("""
                const box = document.getElementById("listing");
                box.scrollTop = 0;
                const row = box.firstElementChild;
                const top = row.getBoundingClientRect().top;
                return new Promise((done) => new MutationObserver(
                    () => done(Math.round(row.getBoundingClientRect().top - top))).observe(box, { childList: true }));""");
        assertThat(shift).isEqualTo(0L);

        scrollAndClick(0, "#step-0");
        page.isAt(1);
        page.press(Keys.HOME);
        page.isAt(0);
        scrollAndClick(1_000_000, "#step-5851");
        page.seesProperty("#position", "value", "10,851");
        page.sees(".run", "Bytes 4,865 to 5,000");
    }

    @Test
    void countsMatchesAndEachQuickEnter() {
        show("cmd B8 00\ndata 01 02\n".repeat(12), 48);

        page.press("/");
        page.press("0x01, 0x02", Keys.ENTER, Keys.ENTER, Keys.ENTER, Keys.ENTER);
        page.sees("#search-result", "4 of 12");
        page.isAt(16);
        page.press(Keys.chord(Keys.SHIFT, Keys.ENTER));
        page.sees("#search-result", "3 of 12");
        page.isAt(12);
    }

    @Test
    void keepsTheWaveformsOfALateCaptureWithTypedLinesAfterIt() throws Exception {
        // The capture runs from 1000 s for 5 us.
        String session = open(Pattern.compile("#(\\d+)")
                .matcher(Fixtures.tooFastSpi("SCK"))
                .replaceAll(time -> "#" + (1_000_000_000_000L + Long.parseLong(time.group(1)))));
        server.send("POST", session + "/lines", "wait 1s\ncmd A7").json();
        enter(session, 2);
        seesWaveformsAround("1000.0000");

        page.press("w");
        page.press(Keys.HOME);
        seesWaveformsAround("1000.000000");
        page.press(Keys.LEFT, Keys.LEFT);
        seesWaveformsAround("1000.000000");
        WebElement canvas = page.find("#wave-canvas");
        for (int drags = 0; drags < 3; drags++) {
            page.actions()
                    .moveToElement(canvas, 250, 0)
                    .clickAndHold()
                    .moveByOffset(-450, 0)
                    .release()
                    .perform();
        }
        seesWaveformsAround("1000.000005");
        page.isAt(2);
    }

    @Test
    void aTimingLinkShowsAndFocusesTheWaveformsAndOnlyWhatIsMetIsGreen() throws Exception {
        // Samples 100 ns apart cannot tell whether data was set up 30 ns before an edge, but 2 us of CS set-up is
        // ample.
        StringBuilder csv =
                new StringBuilder("; Samplerate: 10 MHz\nSCL,SDA,A0,CS\n0,0,0,1\n" + "0,0,0,0\n".repeat(20));
        for (int bit = 7; bit >= 0; bit--) {
            csv.append("0,%1$d,0,0\n1,%1$d,0,0\n".formatted(0xAF >> bit & 1));
        }
        enter(open(csv + "0,0,0,0\n".repeat(20) + "0,0,0,1\n"), 1);
        page.resize(700, 600);
        try {
            followTimingLink(".met");
            Await.eventually(() -> assertThat((Long) page.run(GREEN_DOTS)).isPositive());
            followTimingLink(".info");
            Await.eventually(() -> assertThat(page.find("#wave-canvas").getDomProperty("ariaLabel"))
                    .contains("too coarse"));
            assertThat(page.run(GREEN_DOTS)).isEqualTo(0L);
        } finally {
            page.resize(1366, 860);
        }
    }

    private String open(String capture) throws Exception {
        try (var identifier = server.offer(Identifier.class, Fixtures.identifierOf("st7525-192x64"))) {
            return server.settled(server.upload("capture", capture));
        }
    }

    private void followTimingLink(String verdict) {
        page.run("""
                document.getElementById("tab-timing").click();
                const link = document.querySelector(`#timing tr:has(${arguments[0]}) button`);
                link.focus();
                scrollTo(0, 0);
                link.click();""", verdict);
        page.hasFocusOn("#wave-canvas");
        assertThat(page.run("return document.activeElement.getBoundingClientRect().bottom <= innerHeight + 1"))
                .isEqualTo(true);
    }

    private void scrollAndClick(int top, String row) {
        Await.eventually(() -> {
            page.run("arguments[0].scrollTop = arguments[1]", page.find("#listing"), top);
            page.find(row).click();
        });
    }

    private void seesWaveformsAround(String seconds) {
        Await.eventually(() -> assertThat(page.find("#wave-canvas").getDomProperty("ariaDescription"))
                .contains("around " + seconds));
        page.seesProperty("#wave-canvas", "ariaLabel", "Waveforms of SCL, SDA, A0, CS.");
        page.seesProperty("#no-waves", "hidden", "true");
    }
}
