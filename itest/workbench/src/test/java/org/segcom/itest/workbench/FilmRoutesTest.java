package org.segcom.itest.workbench;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.segcom.api.capture.Source;
import org.segcom.api.host.Program;
import org.segcom.api.panel.Field;
import org.segcom.api.panel.Fields;
import org.segcom.api.panel.LcdModule;
import org.segcom.api.panel.ModuleFiles;
import org.segcom.api.panel.Run;

/** The routes behind the film strip and the plot. */
class FilmRoutesTest {
    private static final String START_TEXT = "wait 50ms\ncmd 38 0C 06 01\nwait 3ms\n";

    private final Server server = Server.shared();

    @AfterEach
    void closeSessions() {
        server.closeSessions();
    }

    @ParameterizedTest
    @CsvSource({
        "multimeter.sr, multimeter.module",
        "shop-scale.trace, shop-scale.module",
        "phone.csv, s4562-12x4",
        "charger.sr, st7735-128x160"
    })
    void theTableIsTheOneThatTheCommandWrites(String sample, String module, @TempDir Path folder) {
        PrintStream silent = new PrintStream(OutputStream.nullOutputStream(), true, StandardCharsets.UTF_8);
        String given =
                module.endsWith(".module") ? Server.SAMPLES.resolve(module).toString() : module;
        String input = Server.SAMPLES.resolve(sample).toString();
        List<String> words =
                List.of("screens", input, "--module", given, "--format", "none", "--out", folder.toString());
        assertThat(server.segcom.service(Program.class).run(words, InputStream.nullInputStream(), silent, silent))
                .isZero();

        assertThat(folder.resolve("screens.csv"))
                .hasBinaryContent(server.get(server.openSample(sample) + "/screens.csv")
                        .response()
                        .body());
    }

    @Test
    void aReadingThatIsNoNumberHasNoValue() {
        String session = server.openEmpty("hd44780-16x2");
        server.send("POST", session + "/lines", START_TEXT + printed("-1.5") + printed("OL  ") + printed("   0"))
                .json();

        assertThat(all(complete(session, 0), "values")).containsExactly("[-1.5]", "[null]", "[0.0]");
    }

    @Test
    void liveTrafficAddsToTheScreensAndASwitchStartsThemAgain() throws IOException {
        Server.Answer opened = server.send("POST", "/api/sessions?port=0", "{\"module\": \"hd44780-16x2\"}");
        String session = server.settled(opened);
        try (Socket firmware = Server.connect(server.get(session).number("port.number"))) {
            Server.write(firmware, START_TEXT + printed("1") + "cmd 80\ndata 32\n");
            Await.eventually(
                    () -> assertThat(all(complete(session, 0), "readings")).containsExactly("[\"1\"]", "[\"2\"]"));
            String id = complete(session, 0).string("id");

            Server.write(firmware, "data 33\n");
            Await.eventually(
                    () -> assertThat(all(complete(session, 1), "readings")).containsExactly("[\"23\"]"));
            assertThat(complete(session, 1).string("id")).isEqualTo(id);

            server.put(session, "setup", "{'module': 'hd44780-20x4'}");
            assertThat(complete(session, 0).string("id")).isNotEqualTo(id);
            assertThat(all(complete(session, 0), "readings")).containsExactly("[\"1\"]", "[\"23\"]");
        }
    }

    @Test
    void theSearchStopsAtAMillionReadingsAndSaysSo() throws Exception {
        List<Field> icons = IntStream.range(0, 1000)
                .<Field>mapToObj(index -> new Field.DotIcon("icon" + index, new Run(0, 1, 1), new Run(0, 1, 1)))
                .toList();
        String file = "format = 1\nid = icons\nbase = " + Fixtures.MODULE + "\n";
        LcdModule module = server.segcom.service(ModuleFiles.class).read(Source.of("icons.module", file));
        try (var offered = server.offer(LcdModule.class, module.withFields(new Fields(icons, Optional.empty())))) {
            String session = server.openEmpty("icons");
            String blinks = "cmd 00\ndata 01\nwait 1s\ncmd 00\ndata 02\nwait 1s\n".repeat(501);
            server.send("POST", session + "/lines", "cmd AF A8 B8\n" + blinks).json();

            Server.Answer end = complete(session, 999);
            assertThat(end.number("limit")).isEqualTo(1000);
            assertThat(all(end, "number")).containsExactly("1000");
            assertThat(server.get(session + "/screens.csv").error(422)).contains("first 1000 screens");
        }
    }

    private Server.Answer complete(String session, int after) {
        String path = session + "/screens?after=" + after;
        Await.eventually(() -> assertThat(server.get(path).string("complete")).isEqualTo("true"));
        return server.get(path);
    }

    /** Returns one field of each screen, settled or pending, as JSON. */
    private static List<String> all(Server.Answer answer, String field) {
        return Stream.of("screens", "pending")
                .flatMap(list -> answer.at(list).getAsJsonArray().asList().stream())
                .map(screen -> screen.getAsJsonObject().get(field))
                .map(JsonElement::toString)
                .toList();
    }

    static String printed(String text) {
        return text.chars()
                .mapToObj(code -> "%02X".formatted(code))
                .collect(Collectors.joining(" ", "cmd 80\ndata ", "\nwait 1s\n"));
    }
}
