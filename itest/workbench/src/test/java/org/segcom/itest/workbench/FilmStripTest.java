package org.segcom.itest.workbench;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.openqa.selenium.Keys;

/** The film strip and the plot, as a user meets them. */
class FilmStripTest extends PageTest {
    private static final String SELECTED = "#strip [aria-selected=true]";

    /** The 12 ms between the two digits of a reading end a frame of {@code forward=frame}, but no screen. */
    @Test
    void movesStopAtTheScreensOfTheStripWhichHoldsOnlyThoseInView() {
        String session = server.openEmpty("hd44780-16x2");
        StringBuilder trace = new StringBuilder("wait 50ms\ncmd 38 0C 06 01\nwait 3ms\n");
        for (int reading = 10; reading < 100; reading++) {
            trace.append("cmd 80\ndata 3%d\nwait 12ms\ndata 3%d\nwait 1s\n".formatted(reading / 10, reading % 10));
        }
        server.send("POST", session + "/lines", trace.toString()).json();
        enter(session, 4 + 3 * 90);
        page.sees("#film-status", "90 of 90");
        page.sees("#film-notes", "looked half-drawn");
        assertThat(page.run("return document.querySelectorAll('#strip [role=option]').length < 20"))
                .isEqualTo(true);

        page.press(Keys.PAGE_UP);
        page.isAt(4 + 3 * 89);
        page.type("#strip", Keys.HOME);
        page.isAt(7);
        page.press(Keys.ARROW_RIGHT);
        page.isAt(10);
        page.seesProperty(SELECTED, "ariaLabel", "Screen 2 at 1.077 s, text 11");
        page.click("#screen-4");
        page.isAt(16);

        page.click("#film-fold");
        page.seesProperty("#strip", "hidden", "true");
        page.sees("#film-status", "4 of 90");
        page.click("#film-fold");
    }

    @Test
    void typedLinesAddAScreenAndEachStepOfAScrollIsOne() {
        String session = server.openEmpty("ssd1306-128x64");
        server.send("POST", session + "/lines", "cmd 8D 14 A1 C8 AF B0 00 10\ndata 01\nwait 200ms\n")
                .json();
        enter(session, 9);
        page.sees("#film-status", "1 of 1");
        page.click("#tab-plot");
        page.sees("#plot-advice", "base = ssd1306-128x64", "field = ");

        page.type("#lines", "cmd 26 00 00 00 07 00 FF 2F", Keys.ENTER);
        page.isAt(17);
        server.send("POST", session + "/lines", "wait 300ms\n").json();
        page.click("#screen-3");
        page.sees("#film-status", "3 of ");
        page.seesDots("#glass", 128, "##.#");
        page.press(Keys.ARROW_LEFT);
        page.seesDots("#glass", 128, "#.##");
    }

    @Test
    void theMultimetersVoltsCanBeReadOffThePlot() {
        page.click("#samples button");
        page.click("#tab-plot");
        page.sees("#lanes", "volts", "12.48", "auto", "on");

        page.actions().moveToElement(page.find("#plot-canvas")).perform();
        page.sees("#lanes", "7.93");
        page.actions().click().perform();
        page.sees("#film-status", "2 of 4");
        page.press(Keys.ARROW_RIGHT);
        page.seesProperty("#plot-canvas", "ariaValueText", "Screen 3 at 209.1 ms, volts 11.86, auto on");
    }
}
