package org.segcom.itest.workbench;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.segcom.api.host.Program;

/** What the workbench saves draws the same picture when it is dropped back in, and on the command line. */
class SavedSetupTest {
    private static final String ROM = "segcom-rom 1\ncodes 20\n" + "X.X.X\n".repeat(7);

    /** By sample, corrections beside the mirror. */
    private static final Map<String, String> CORRECTIONS = Map.of(
            "thermostat.sr", "{module: 'st7525-192x65', vdd: 3, celsius: -5}",
            "oximeter.trace", "{module: 'sh1106-128x64', straps: {EXTVCC: true}}",
            "greenhouse.trace",
                    "{straps: {A02: true}, files: {rom: {name: 'my rom', base64: '%s'}}}"
                            .formatted(Base64.getEncoder().encodeToString(ROM.getBytes(StandardCharsets.UTF_8))),
            "scale-fault.vcd", "{beganLate: true}",
            "tuner.vcd", "{vlcd: 6.5, bias: 5, clock: 2000}",
            "charger.sr", "{module: 'st7735-128x160-green'}");

    private final Server server = Server.shared();

    @TempDir
    Path folder;

    static List<String> samples() throws IOException {
        return Files.readAllLines(Server.SAMPLES.resolve("cases.tsv")).stream()
                .skip(1)
                .map(row -> row.substring(0, row.indexOf('\t')))
                .toList();
    }

    @AfterEach
    void closeSessions() {
        server.closeSessions();
    }

    @ParameterizedTest
    @MethodSource("samples")
    void aCorrectedSampleComesBackAsItWasSaved(String sample) throws IOException {
        String session = server.openSample(sample);
        JsonObject options = server.get(session).at("result.setup").getAsJsonObject();
        options.addProperty("mirror", "xy");
        JsonParser.parseString(CORRECTIONS.getOrDefault(sample, "{}"))
                .getAsJsonObject()
                .asMap()
                .forEach(options::add);
        server.put(session, "setup", options.toString());
        assertThat(server.get(session).at("problem")).isNull();
        byte[] picture = picture(session);
        String trace = server.get(session + "/traffic.trace").text();

        String again = server.settled(server.upload("saved.trace", trace));
        assertThat(picture(again)).isEqualTo(picture);
        options.remove("map");
        assertThat(server.get(again).at("result.setup").getAsJsonObject().keySet())
                .containsAll(options.keySet());
        assertThat(server.get(again).string("proposal.summary")).startsWith("Taken from saved.trace: --module ");

        Path saved = Files.writeString(folder.resolve("saved.trace"), trace);
        Path drawn = folder.resolve("drawn.ppm");
        ByteArrayOutputStream printed = new ByteArrayOutputStream();
        PrintStream out = new PrintStream(printed, true, StandardCharsets.UTF_8);
        server.segcom
                .service(Program.class)
                .run(
                        List.of("replay", saved.toString(), "--out", drawn.toString()),
                        InputStream.nullInputStream(),
                        out,
                        out);
        assertThat(drawn).as(printed.toString(StandardCharsets.UTF_8)).hasBinaryContent(picture);
    }

    @ParameterizedTest
    @CsvSource({"sbn1661-122x32, , 122", "multimeter, multimeter.sr, 122"})
    void aHeldModuleNeitherGivesWayToAnotherOfItsNameNorHidesIt(String id, String sample, int width) {
        String module = "format = 1\nid = " + id
                + "\nchip = s4525\nsize = 8 x 16\nbond = x 0-7, y 0-15, seg 0-7, com 0-15\nrare = yes\n";
        String trace = "#! segcom-setup --module " + id + ".module\n#! segcom-file module "
                + Base64.getEncoder().encodeToString(module.getBytes(StandardCharsets.UTF_8)) + "\ncmd AF\ndata FF\n";
        String session = server.settled(server.upload("own.trace", trace));
        assertThat(server.get(session + "/report.json").number("screen.width")).isEqualTo(8);
        assertThat(server.get((sample == null ? server.openEmpty(id) : server.openSample(sample)) + "/report.json")
                        .number("screen.width"))
                .isEqualTo(width);
    }

    /** A whole ST7920 ROM has 8,192 glyphs of 16 × 16 dots, which is over 2 MiB of text. */
    @Test
    void aWholeChineseRomGoesInAsAnOptionAndComesBackInTheTrace() {
        StringBuilder rom = new StringBuilder("segcom-rom 1\nrows 16\n");
        for (int code = 0xA1A0; code < 0xA1A0 + 8192; code++) {
            rom.append("codes %04X\n".formatted(code)).append("X...............\n".repeat(16));
        }
        String session = server.openEmpty("st7920-128x64");
        server.put(
                session,
                "setup",
                "{'module': 'st7920-128x64', 'files': {'rom': {'name': 'whole.rom', 'base64': '%s'}}}"
                        .formatted(Base64.getEncoder()
                                .encodeToString(rom.toString().getBytes(StandardCharsets.UTF_8))));
        server.send("POST", session + "/lines", "wait 50ms\ncmd 30 0C 01\nwait 2ms\ndata B0 A1")
                .json();

        String again = server.settled(server.upload(
                "saved.trace", server.get(session + "/traffic.trace").text()));

        for (String each : List.of(session, again)) {
            assertThat(server.get(each + "/report.json").number("screen.darkDots"))
                    .isEqualTo(16);
        }
    }

    @Test
    void theReportsHaveTheSetupAndACommandForWhicheverFileHoldsTheTraffic() {
        String session = server.openSample("oscilloscope.sr");
        server.put(
                session,
                "setup",
                "{'module': 'st7525-192x65', 'bus': 'i2c', 'map': 'RST=1,SCL=2,SDA=0', 'mirror': 'y'}");
        String flags = "--module st7525-192x65 --bus i2c --map RST=1,SCL=2,SDA=0 --mirror y";
        assertThat(server.get(session + "/report.json").string("setup.mirror")).isEqualTo("y");
        assertThat(server.get(session + "/report.json").string("command"))
                .isEqualTo("segcom replay oscilloscope.sr " + flags);
        assertThat(server.get(session + "/report.txt").text()).startsWith("Set-up: " + flags + "\n");

        server.send("POST", session + "/lines", "cmd A7").json();
        assertThat(server.get(session + "/report.txt").text())
                .contains("To repeat it: segcom replay oscilloscope-traffic.trace\n");
    }

    private byte[] picture(String session) {
        Server.Answer answer = server.get(session + "/picture.ppm");
        assertThat(answer.status()).as(server.get(session).text()).isEqualTo(200);
        return answer.response().body();
    }
}
