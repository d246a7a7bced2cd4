package org.segcom.itest.workbench;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.Keys;

/** The page says which moment it shows, and keeps it. */
class MomentPageTest extends PageTest {
    /** Step 4 sets dot 0,0 while the display is off, and step 6 switches that on. */
    private static final String DRAWN_WHILE_OFF = "cmd A8 B8 00\ndata 01 02\ncmd AF\ndata 04\n";

    @Test
    void aDotIsExplainedForTheMomentOfThePickWithTheWayBack() {
        show(DRAWN_WHILE_OFF, 7);

        page.clickDot(WIDTH, 0, 0);
        page.isAt(4);
        page.sees("#why", "At step 7 (6000 ns): Dot 0,0 is dark", "now shows step 4", "the display is off");
        page.click("#why button:nth-of-type(3)");
        page.isAt(6);
        page.seesDots("#glass", WIDTH, "#..", ".#.", "...");

        page.press(Keys.HOME);
        page.isAt(0);
        page.sees("#why", "Click a dot", "Back to step 7");
        page.click("#why button");
        page.isAt(7);
    }

    @Test
    void aPickOrAMoveStopsPlay() {
        StringBuilder screens = new StringBuilder("cmd AF A8 B8\n");
        for (int screen = 1; screen <= 200; screen++) {
            screens.append("cmd 00\ndata %02X\nwait 500ms\n".formatted(screen));
        }
        show(screens.toString(), 403);

        for (Runnable action : List.<Runnable>of(() -> page.clickDot(WIDTH, 0, 0), () -> page.press(Keys.RIGHT))) {
            page.press("p");
            page.seesProperty("#moves > :nth-child(5)", "title", "Pause (P)");
            action.run();
            assertThat(page.find("#moves > :nth-child(5)").getDomProperty("title"))
                    .isEqualTo("Play (P)");
        }
    }

    @Test
    void aMoveThatWaitsForItsScreenIsNotMadeInTheNextSession() {
        String next = server.openEmpty(Fixtures.MODULE);
        server.send("POST", next + "/lines", Fixtures.DIAGONAL).json();
        show(DRAWN_WHILE_OFF, 7);

        page.run("""
                const [{ film }, { step }] = await Promise.all([import("/app/screens.js"), import("/app/session.js")]);
                film.set(undefined);
                step("back", "frame");
                location.hash = arguments[0];""", next.replace("/api/sessions", "#") + "?at=5");

        page.isAt(5);
    }

    @Test
    void theStepFieldTakesStepsAndTimesAndExplainsTheRest() {
        String session = server.openEmpty(Fixtures.MODULE);
        server.send("POST", session + "/lines", "cmd AF\ndata 00*1300").json();
        enter(session + "?at=5", 5);

        goTo("1,234");
        page.seesProperty("#position", "value", "1,234");
        page.sees("#time", "1.233 ms");
        page.seesProperty("#time button", "title", "Copy --until 1.233ms");
        goTo("14 µs");
        page.isAt(15);
        goTo("1.5");
        assertThat(page.find("#position").getDomProperty("validationMessage")).contains("whole step", "1.5 ms");
        page.press(Keys.ESCAPE);
        page.isAt(15);
    }

    @Test
    void aReloadKeepsThePositionAndTheEndFollowsNewTraffic() {
        String session = server.openEmpty(Fixtures.MODULE);
        server.send("POST", session + "/lines", Fixtures.DIAGONAL).json();
        enter(session, 9);

        page.press(Keys.LEFT, Keys.LEFT);
        Await.eventually(
                () -> assertThat(page.run("return location.hash")).asString().endsWith("?at=7"));
        page.reload();
        page.isAt(7);

        page.press(Keys.END);
        Await.eventually(
                () -> assertThat(page.run("return location.hash")).asString().doesNotContain("?"));
        server.send("POST", session + "/lines", "data 01").json();
        page.isAt(10);
        page.back();
        page.sees("#samples", "coffee.trace");
    }

    @Test
    void aDotOfTheComparisonIsExplainedByItsModule() {
        String session = server.openEmpty(Fixtures.MODULE);
        server.send("POST", session + "/lines", Fixtures.DIAGONAL).json();
        server.put(session, "rival", "{\"module\": \"" + Fixtures.MODULE + "\", \"mirror\": \"x\"}");
        enter(session, 9);

        page.type("#comparison-glass", Keys.DOWN, Keys.ENTER);
        page.sees("#why", "on " + Fixtures.MODULE + ": Dot 0,1 is clear", "segment 60");
    }

    private static void goTo(String text) {
        page.press("g");
        page.press(text, Keys.ENTER);
    }
}
