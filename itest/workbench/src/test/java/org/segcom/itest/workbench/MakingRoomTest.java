package org.segcom.itest.workbench;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.Socket;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** Which of 16 sessions goes when another opens. */
class MakingRoomTest {
    private static final String OPTIONS = "{\"module\": \"" + Fixtures.MODULE + "\"}";

    private final Server server = Server.shared();

    @AfterEach
    void closeSessions() {
        server.closeSessions();
    }

    @Test
    void closesWhatCanBeReopenedInOrderAndNothingElse() throws Exception {
        String listening = live();
        String stopped = live();
        try (Socket firmware = Server.connect(server.get(stopped).number("port.number"))) {
            Server.write(firmware, "cmd AF\n");
            Await.eventually(() ->
                    assertThat(server.get(stopped).number("result.length")).isEqualTo(1));
        }
        server.send("DELETE", stopped + "/port", "").json();
        List<String> kept = new ArrayList<>(List.of(listening, stopped, typedIn(server.openSample("coffee.trace"))));
        while (kept.size() < 12) {
            kept.add(typedIn(server.openEmpty(Fixtures.MODULE)));
        }
        String empty = server.openEmpty(Fixtures.MODULE);
        String file = server.settled(server.upload("a.trace", "cmd AF\n"));
        String older = server.openSample("coffee.trace");
        String newer = server.openSample("coffee.trace");

        assertThat(server.upload("photo.jpg", "\0\1\2").status()).isEqualTo(422);
        assertThat(server.send("POST", "/api/sessions?port=" + server.address.getPort(), OPTIONS)
                        .status())
                .isEqualTo(422);
        String noSuchSelect = OPTIONS.replace("}", ", \"map\": \"SELECT=9\"}");
        assertThat(server.send("POST", "/api/sessions", noSuchSelect).error(422))
                .contains("SELECT");
        assertThat(open()).hasSize(16);

        for (String next : List.of(older, newer, file, empty)) {
            assertThat(open()).contains(next);
            kept.add(typedIn(server.openEmpty(Fixtures.MODULE)));
            assertThat(open()).doesNotContain(next);
        }
        assertThat(server.send("POST", "/api/samples/coffee.trace", "").error(409))
                .startsWith("All 16 sessions");
        assertThat(open()).isEqualTo(kept);
    }

    private String live() {
        return server.settled(server.send("POST", "/api/sessions?port=0", OPTIONS));
    }

    private String typedIn(String session) {
        server.send("POST", session + "/lines", "cmd AF").json();
        return session;
    }

    /** Listing does not count as using them. */
    private List<String> open() {
        return server.get("/api/sessions").json().getAsJsonArray().asList().stream()
                .map(session ->
                        "/api/sessions/" + session.getAsJsonObject().get("id").getAsString())
                .toList();
    }
}
