package org.segcom.itest.workbench;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SameOriginFilterTest {
    private static final String OWN_HOST = "Host: 127.0.0.1:PORT";

    private final Server server = Server.shared();

    @AfterEach
    void closeSessions() {
        server.closeSessions();
    }

    @Test
    void listensOnLoopbackAlone() throws Exception {
        var runtimes = server.segcom
                .context()
                .getAllServiceReferences("org.osgi.service.servlet.runtime.HttpServiceRuntime", null);

        assertThat(runtimes).hasSize(1);
        assertThat((String[]) runtimes[0].getProperty("osgi.http.endpoint"))
                .containsExactly("http://127.0.0.1:" + server.address.getPort() + "/");
    }

    @ParameterizedTest
    @ValueSource(strings = {"/", "/app/main.js", "/api/catalog", "/nowhere"})
    void refusesAForeignHost(String path) throws IOException {
        for (String host :
                List.of("foreign.example", "foreign.example:PORT", "localhost.foreign.example:PORT", "127.0.0.1:1")) {
            assertThat(server.statusOf("GET " + path, "Host: " + host)).as(host).isEqualTo(403);
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "http://foreign.example",
                "null",
                "http://127.0.0.1:1",
                "https://127.0.0.1:PORT",
                "http://localhost:PORT.foreign.example"
            })
    void refusesAForeignOrigin(String origin) throws IOException {
        assertThat(server.statusOf("GET /", OWN_HOST, "Origin: " + origin)).isEqualTo(403);
        assertThat(server.statusOf("POST /api/samples/coffee.trace", OWN_HOST, "Origin: " + origin))
                .isEqualTo(403);
        assertThat(server.get("/api/sessions").text()).isEqualTo("[]");
    }

    @Test
    void answersItsOwnNames() throws IOException {
        assertThat(server.statusOf("GET /api/catalog", OWN_HOST)).isEqualTo(200);
        assertThat(server.statusOf("GET /api/catalog", "Host: LocalHost:PORT", "Origin: http://localhost:PORT"))
                .isEqualTo(200);
    }

    @Test
    void letsAnotherSiteLinkToThePageButNotReachARoute() throws IOException {
        assertThat(server.statusOf("GET /", OWN_HOST, "Sec-Fetch-Site: cross-site"))
                .isEqualTo(200);
        assertThat(server.statusOf("GET /api/catalog", OWN_HOST, "Sec-Fetch-Site: cross-site"))
                .isEqualTo(403);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "GET /META-INF/MANIFEST.MF",
                "GET /app/../../META-INF/MANIFEST.MF",
                "GET /app/%2e%2e/%2e%2e/samples/cases.tsv",
                "POST /api/samples/cases.tsv",
                "POST /api/samples/..%2Fweb%2Findex.html"
            })
    void servesNothingButItsPagesAndSamples(String requestLine) throws IOException {
        assertThat(server.statusOf(requestLine, OWN_HOST)).isIn(400, 404);
    }

    @Test
    void takesNoNameForAPath(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("own.module"), "untouched");

        Path trace = Files.writeString(folder.resolve("own.trace"), "untouched");

        assertThat(server.upload(file.toString(), Fixtures.DIAGONAL).error(422)).doesNotContain("untouched");
        String session = server.settled(server.upload(trace.toString(), Fixtures.DIAGONAL));
        JsonObject options = new JsonObject();
        options.addProperty("module", file.toString());

        assertThat(server.send("PUT", session + "/setup", options.toString()).error(422))
                .doesNotContain("untouched");
        assertThat(server.get(session).string("name")).isEqualTo(trace.toString());
        assertThat(trace).hasContent("untouched");
        assertThat(file).hasContent("untouched");
    }

    @Test
    void keepsAFileNameOutOfTheHeaders() {
        String session = server.settled(server.upload("ä \"b\"\r\nSet-Cookie: c/d.trace", Fixtures.DIAGONAL));
        server.put(session, "setup", "{'module': 's4525-61x16'}");

        Server.Answer saved = server.get(session + "/report.json");

        assertThat(saved.header("Set-Cookie")).isEmpty();
        assertThat(saved.header("Content-Disposition"))
                .isEqualTo("attachment; filename=\"___b___Set-Cookie__c_d-report.json\";"
                        + " filename*=UTF-8''%C3%A4%20%22b%22_u000d_u000aSet-Cookie%3A%20c_d-report.json");
    }

    @Test
    void letsThePageLoadNothingFromElsewhere() {
        Server.Answer page = server.get("/");

        assertThat(page.header("Content-Security-Policy")).contains("default-src 'self'", "frame-ancestors 'none'");
        assertThat(page.header("X-Content-Type-Options")).isEqualTo("nosniff");
    }
}
