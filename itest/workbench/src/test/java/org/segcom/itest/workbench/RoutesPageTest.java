package org.segcom.itest.workbench;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** Holds the manual's page on routes to what the server does. */
class RoutesPageTest {
    private static final Path ROOT = Path.of(System.getProperty("segcom.root"));
    private static final Pattern SERVED = Pattern.compile("\"([A-Z]+)\",\\s*\"(/api/[^\"]*[^/])\"");

    private final Server server = Server.shared();
    private final RoutesPage page = new RoutesPage(Files.readString(ROOT.resolve("docs/routes.md")));
    private final Set<String> asked = new HashSet<>();

    RoutesPageTest() throws IOException {}

    @AfterEach
    void closeSessions() {
        server.closeSessions();
    }

    @Test
    void namesEveryRouteOfTheSource() throws IOException {
        List<String> served = new ArrayList<>();
        try (Stream<Path> files =
                Files.list(ROOT.resolve("hosts/workbench/src/main/java/org/segcom/workbench/internal/routes"))) {
            for (Path file : files.toList()) {
                SERVED.matcher(Files.readString(file))
                        .results()
                        .forEach(route -> served.add(asOnThePage(route.group(1), route.group(2))));
            }
        }

        assertThat(served).contains("GET /state").isSubsetOf(page.answers.keySet());
    }

    @Test
    void describesEveryAnswer() {
        ask("GET", "/api/catalog", "");
        ask("GET", "/api/samples", "");

        String capture = server.settled(ask("POST", "/api/captures?name=fast.vcd", Fixtures.tooFastSpi("SCL")));
        server.put(capture, "setup", "{'module': 'st7525-192x64', 'vdd': 3, 'straps': {'SA0': true}}");
        server.put(capture, "rival", "{'module': 'st7525-192x65', 'mirror': 'x'}");
        ask("GET", capture + "/rival/step?at=1", "");
        lookInto(capture);

        String colour = server.settled(ask("POST", "/api/sessions?port=0", "{\"module\": \"ssd1331-96x64\"}"));
        ask("POST", colour + "/lines", "cmd A0 72 AD 8E\ndata F8 00\ncmd AF\nstatus ??");
        lookInto(colour);

        lookInto(server.settled(ask("POST", "/api/samples/shop-scale.trace", "")));
        ask("GET", "/api/sessions", "");

        page.answers.forEach((route, type) -> assertThat(type.isEmpty() || asked.contains(route))
                .as(route + " was asked")
                .isTrue());
    }

    private void lookInto(String session) {
        for (String path : List.of(
                "",
                "/progress",
                "/state",
                "/why?x=0&y=0",
                "/screens",
                "/screen?at=1&time=0",
                "/runs?step=0&before=1&after=9",
                "/instructions?around=0",
                "/bytes?step=0&count=1",
                "/search?text=AF&after=-1",
                "/waveform?from=0&to=1000000000")) {
            ask("GET", session + path, "");
        }
    }

    private Server.Answer ask(String method, String path, String body) {
        Server.Answer answer = server.send(method, path, body);
        String route = asOnThePage(method, path);
        page.check(answer.json(), page.answers.get(route), route);
        asked.add(route);
        return answer;
    }

    private static String asOnThePage(String method, String path) {
        String plain = path.replaceFirst("\\?.*", "")
                .replaceFirst("^/api/sessions/[^/]+", "")
                .replaceFirst("samples/.+", "samples/FILE");
        return (method + " " + plain).strip();
    }
}
