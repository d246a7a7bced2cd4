package org.segcom.itest.workbench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.http.HttpRequest;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.segcom.api.InputException;
import org.segcom.api.host.Workbench;

/** A server of its own, with limits that a test can reach. */
class LimitsTest {
    private static final int MIB = 1 << 20;
    private static final Map<String, String> LIMITS = Map.of(
            "segcom.workbench.uploadMiB", "1", "segcom.workbench.idleSeconds", "3", "segcom.workbench.sessions", "2");

    private static Server server;

    @BeforeAll
    static void start() {
        LIMITS.forEach(System::setProperty);
        try {
            server = new Server();
            assertThat(server.get("/api/catalog").number("uploadLimit")).isEqualTo(MIB);
        } finally {
            LIMITS.keySet().forEach(System::clearProperty);
        }
    }

    @AfterEach
    void closeSessions() {
        server.closeSessions();
    }

    @AfterAll
    static void stop() {
        server.close();
    }

    @Test
    void refusesAnUploadThatDeclaresTooMuchBeforeReadingIt() throws IOException {
        assertThat(server.statusOf(
                        "POST /api/captures?name=big", "Host: 127.0.0.1:PORT", "Content-Length: " + (MIB + 1)))
                .isEqualTo(413);
    }

    @Test
    void holdsOptionsAndTypedLinesToTheirLimits() {
        String session = server.openEmpty(Fixtures.MODULE);

        assertThat(server.send("PUT", session + "/setup", " ".repeat(12 * MIB + 1))
                        .error(413))
                .endsWith("12 MiB");
        assertThat(server.send("POST", session + "/lines", " ".repeat(MIB + 1)).error(413))
                .endsWith("of 1 MiB");
    }

    @Test
    void holdsAnUploadOfUnknownLengthToTheLimit() {
        assertThat(uploadInChunks(MIB + 1).error(413)).isEqualTo("big is larger than the limit of 1 MiB");
        assertThat(server.uploads()).isEmpty();

        assertThat(uploadInChunks(MIB).status()).isEqualTo(201);
    }

    @Test
    void holdsSeveralFilesAndWhatAZipUnpacksToToTheLimitInAll() throws Exception {
        byte[] half = UploadFixtures.bytes("cmd AF\n" + "\n".repeat(MIB / 2));
        Map<String, byte[]> files = Map.of("a.trace", half, "b.trace", half);

        for (Map<String, byte[]> sent : List.of(files, Map.of("both.zip", UploadFixtures.zip(files)))) {
            assertThat(UploadFixtures.send(server, sent).error(413))
                    .isEqualTo("The sum of the files is larger than the limit of 1 MiB");
            assertThat(server.uploads()).isEmpty();
        }
    }

    @Test
    void releasesASessionThatNobodyUsesButNotTheOnlyCopyOfSomeTraffic() {
        String typed = server.openEmpty(Fixtures.MODULE);
        server.send("POST", typed + "/lines", "cmd AF").json();
        String idle = "/api/sessions/"
                + server.send("POST", "/api/samples/coffee.trace", "").string("id");

        Await.eventually(() ->
                assertThat(server.get("/api/sessions").json().getAsJsonArray()).hasSize(1));

        assertThat(server.uploads()).isEmpty();
        assertThat(server.get(idle).error(404)).contains("nobody used it");
        assertThat(server.engineSessions()).hasSize(1);
        assertThat(server.get(typed).number("result.length")).isEqualTo(1);
    }

    @Test
    void saysWhyAPortCannotBeHad() throws IOException {
        try (ServerSocket taken = new ServerSocket(0, 1, InetAddress.getByAddress(new byte[] {127, 0, 0, 1}))) {
            assertThatThrownBy(() -> server.segcom.service(Workbench.class).serve(taken.getLocalPort()))
                    .isInstanceOf(InputException.class)
                    .hasMessageStartingWith("Cannot listen on 127.0.0.1:" + taken.getLocalPort());
        }
    }

    private static Server.Answer uploadInChunks(int size) {
        byte[] trace = ("cmd AF\n" + "\n".repeat(size - 7)).getBytes(StandardCharsets.UTF_8);
        return server.send(
                "POST",
                "/api/captures?name=big",
                HttpRequest.BodyPublishers.ofInputStream(() -> new ByteArrayInputStream(trace)));
    }
}
