package org.segcom.itest.workbench;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.Keys;
import org.segcom.api.tool.Identifier;

/** Opening and closing sessions in the page, and what it offers when that fails. */
class SessionsPageTest extends PageTest {
    private static final String OPTIONS = "{\"module\": \"" + Fixtures.MODULE + "\"}";
    private static final String SAMPLE = "[name='coffee.trace']";

    @Test
    void aDoubleClickOpensOneSession() {
        page.sees("#samples", "coffee.trace");

        page.run("arguments[0].click(); arguments[0].click()", page.find(SAMPLE));

        page.sees("#listing", "data");
        assertThat(server.get("/api/sessions").json().getAsJsonArray()).hasSize(1);
    }

    @Test
    void asksBeforeTypedTrafficIsClosedOrMakesRoom() {
        List<String> typed = new ArrayList<>();
        for (int i = 0; i < 16; i++) {
            typed.add(server.openEmpty(Fixtures.MODULE));
            server.send("POST", typed.get(i) + "/lines", "cmd AF").json();
        }
        page.sees("#recent li:nth-child(16)", "1 step");
        page.click("#recent li button");
        page.sees(".question", "kept nowhere else", "1 step", "Save trace");
        page.press(Keys.ENTER);

        page.click(SAMPLE);
        page.sees(".question", "All 16 sessions");
        page.click(".question li:nth-child(2) .discard");

        page.sees("#name", "coffee.trace");
        assertThat(typed)
                .filteredOn(session -> server.get(session).status() == 404)
                .containsExactly(typed.get(1));
    }

    @Test
    void listensAgainOnTheSamePortOrAsksForAnother() throws Exception {
        String session = server.settled(server.send("POST", "/api/sessions?port=0", OPTIONS));
        int port = (int) server.get(session).number("port.number");
        page.sees("#recent", "Live on port " + port, Fixtures.MODULE, "0 steps", "opened");
        enter(session, 0);
        page.click("#listen");
        page.sees("#notices", "Not listening");

        try (ServerSocket taken = new ServerSocket(port, 1, InetAddress.getByAddress(new byte[] {127, 0, 0, 1}))) {
            page.type("#listen", Keys.ENTER);
            page.sees(".question", "Cannot listen on 127.0.0.1:" + taken.getLocalPort());
        }
        page.press(Keys.ENTER);

        page.sees("#notices", "Listening for trace lines on 127.0.0.1:" + port);
        try (Socket firmware = Server.connect(port)) {
            Server.write(firmware, "cmd AF\n");
            page.isAt(1);
        }
        Await.eventually(() -> assertThat((String) page.run("return document.title"))
                .contains("port " + port, Fixtures.MODULE, "1 step"));
    }

    @Test
    void opensSeveralChosenFilesAndOffersTheWiringThatTheyLack() throws Exception {
        List<String> paths = new ArrayList<>();
        for (Map.Entry<String, byte[]> file : UploadFixtures.saleaeExport("").entrySet()) {
            Path path = folder.resolve(file.getKey().replace("SCL", "digital_0"));
            paths.add(Files.write(path, file.getValue()).toString());
        }
        try (var identifier = server.offer(Identifier.class, Fixtures.identifierOf("st7525-192x64"))) {
            page.type("#file", String.join("\n", paths));
            page.sees(
                    "#notices", "No channel matches SCL", "Options › Wiring", "Set the wiring…", "Open another file…");
        }
        assertThat(page.find("#notices").getText()).doesNotContain("--", "segcom", "Choose a module");

        page.click("#notices .link");
        page.hasFocusOn("#options [name=bus]");
    }

    @Test
    void aBrokenFileOffersItsStartAndAPictureAnotherFile() throws Exception {
        page.drop("a.pbm", "P1\n1 1\n0\n");
        page.sees("#toasts", "a.pbm: is a picture", "Open another file…");
        assertThat(page.find("#toasts").getText()).doesNotContain("--");

        try (var identifier = server.offer(Identifier.class, Fixtures.identifierOf(Fixtures.MODULE))) {
            page.drop("broken.trace", Fixtures.DIAGONAL + "data 0G\n");
            page.sees("#notices", "line 6", "Close");
            assertThat(page.find("#notices").getText()).doesNotContain("Choose a module");

            page.click("#notices button");
            page.isAt(9);
        }
        page.sees("#notices", "Only the traffic before this fault");
    }

    @Test
    void wordsAnyAdviceForThePage() {
        Map<String, String> wordings = Map.of(
                "If it has a supply, add --strap VCC=1.", "If it has a supply, set Options › Strap VCC=1.",
                "Choose with --map 'CS=my pin'.", "Choose with Options › Wiring CS=my pin.",
                "No module 'x'; 'segcom list' shows them", "No module 'x'",
                "It is blank. Add --new-flag 3 to see why. Send AF.", "It is blank. Send AF.",
                "line 3: 'cmd --map; x' is unknown", "line 3: 'cmd --map; x' is unknown");

        wordings.forEach((message, words) -> assertThat(page.run(
                        "return import('/app/wording.js').then(({ inPageWords }) => inPageWords(arguments[0]))",
                        message))
                .isEqualTo(words));
    }
}
