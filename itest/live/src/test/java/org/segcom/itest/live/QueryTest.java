package org.segcom.itest.live;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Base64;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.segcom.api.capture.Source;
import org.segcom.api.picture.Pictures;
import org.segcom.api.session.Screenshot;
import org.segcom.api.session.Session;
import org.segcom.api.tool.Reports;

/** What a client of a live port can ask for. */
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class QueryTest {
    private static final String MODULE = "s4525-61x16";
    private static final String START = "cmd AF A8 B8 00\n";

    @Test
    void answersInOrderWithTheTrafficAndTheReads() throws IOException {
        String trace = START + "data 01\npicture?\nstatus ??\ndata 02\n  PICTURE?  # again\r\ndata 01\npng?";
        try (SessionWithPort live = new SessionWithPort(MODULE);
                PortClient client = new PortClient(live.port.number());
                Session replay = SessionWithPort.SEGCOM.open(MODULE)) {
            List<String> answers = client.send(trace).finish();

            assertThat(answers).hasSize(4).element(1).isEqualTo("40");
            assertThat(corner(answers.get(0))).containsExactly("#..", "...");
            assertThat(corner(answers.get(2))).containsExactly("#..", ".#.");
            assertThat(answers.get(2)).startsWith("{\"width\":61,\"height\":16,\"darkDots\":2,");
            byte[] png =
                    Base64.getDecoder().decode(json(answers.get(3)).get("png").getAsString());
            assertThat(SessionWithPort.SEGCOM
                            .service(Pictures.class)
                            .read(Source.of("answer", new ByteArrayInputStream(png)))
                            .toString())
                    .startsWith("#.#.");

            replay.load(Source.of("recording", trace));
            assertThat(replay.screen().frame()).isEqualTo(live.frame());
            assertThat(replay.snapshot().place())
                    .isEqualTo(live.session.snapshot().place());
        }
    }

    /** 2E is no command of the ST7525, but its driver is often that of the UC1609, where it is one. */
    @Test
    void onlyTheWholeReportTriesOtherChips() throws IOException {
        try (SessionWithPort live = new SessionWithPort("st7525-192x64");
                PortClient client = new PortClient(live.port.number())) {
            assertThat(client.send("cmd AF\nfindings?\n").answer()).doesNotContain("unlisted-command");
            assertThat(client.send("cmd 2E\nfindings?\n").answer())
                    .contains("\"rule\":\"unlisted-command\"", "\"line\":3")
                    .doesNotContain("related-chip");

            String report = client.send("report?\n").answer();
            StringBuilder file = new StringBuilder();
            SessionWithPort.SEGCOM.service(Reports.class).writeJson(live.session.snapshot(), Optional.empty(), file);
            assertThat(report).contains("related-chip");
            assertThat(json(report)).isEqualTo(json(file.toString()));
        }
    }

    /** SSD1306 8.1.5: the control byte 00 comes before commands, and 40 before data. */
    @Test
    void seesRawI2cAtOnceAndKeepsScreenshots() throws IOException {
        try (SessionWithPort live = new SessionWithPort("ssd1306-128x64");
                PortClient client = new PortClient(live.port.number())) {
            client.send("i2c 3C 00 8D 14 AF\ni2c 3C 40 07\n");
            assertThat(json(client.send("picture?\n").answer()).get("litDots").getAsInt())
                    .isEqualTo(3);
            client.send("screenshot one\ni2c 3C 40 03\nscreenshot two\n").finish();

            List<Screenshot> taken = live.session.snapshot().screenshots();
            assertThat(taken).extracting(Screenshot::name).containsExactly("one", "two");
            assertThat(taken)
                    .extracting(shot -> shot.screen().frame().darkDots())
                    .containsExactly(3, 5);
        }
    }

    @Test
    void anUnknownQueryIsABadLine() throws IOException {
        try (SessionWithPort live = new SessionWithPort(MODULE);
                PortClient client = new PortClient(live.port.number())) {
            assertThat(client.send("picure?\n").answer())
                    .startsWith("error: connection 1: line 1: ")
                    .contains("picture?", "report?");
        }
    }

    @Test
    void appliesAllTrafficOfAClientThatAsksAndNeverReads() throws IOException {
        try (SessionWithPort live = new SessionWithPort("st7525-192x64");
                PortClient client = new PortClient(live.port.number())) {
            // 10 MB of answers, which is more than is held back.
            client.send("picture?\n".repeat(800) + "cmd AF B0 00 10\ndata 01\n").endTrace();

            SessionWithPort.await(() -> live.frame().darkDots() == 1);
            assertThat(live.port.lastError()).isEmpty();
        }
    }

    private static List<String> corner(String picture) {
        return json(picture).getAsJsonArray("rows").asList().stream()
                .limit(2)
                .map(JsonElement::getAsString)
                .map(row -> row.substring(0, 3))
                .toList();
    }

    private static JsonObject json(String text) {
        return JsonParser.parseString(text).getAsJsonObject();
    }
}
