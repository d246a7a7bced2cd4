package org.segcom.itest.workbench;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.Socket;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.util.List;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.segcom.api.capture.Source;
import org.segcom.api.panel.Frame;
import org.segcom.api.picture.Pictures;

class RoutesTest {
    private final Server server = Server.shared();

    @AfterEach
    void closingLeavesNothingBehind() {
        server.closeSessions();
        Await.eventually(() -> assertThat(server.engineSessions()).isEmpty());
        assertThat(server.uploads()).isEmpty();
    }

    @Test
    void everySampleEndsOnItsPicture() throws IOException {
        JsonArray samples = server.get("/api/samples").json().getAsJsonArray();

        assertThat(samples)
                .hasSize(Files.readAllLines(Server.SAMPLES.resolve("cases.tsv")).size() - 1);
        for (JsonElement each : samples) {
            server.closeSessions();
            String file = each.getAsJsonObject().get("file").getAsString();
            if (file.equals("shop-scale.trace")) {
                assertThat(server.get(server.openSample(file) + "/state").at("screen.text"))
                        .isEqualTo(
                                each.getAsJsonObject().getAsJsonObject("screen").get("text"))
                        .hasToString("[\" 1.250\",\"CHERRY  7.49\"]");
                continue;
            }
            if (file.startsWith("charger")) {
                BufferedImage drawn = ImageIO.read(Server.SAMPLES
                        .resolve(file.replaceFirst("\\..*", ".png"))
                        .toFile());
                assertThat(server.get(server.openSample(file) + "/picture.ppm")
                                .response()
                                .body())
                        .as(file)
                        .endsWith(channels(drawn));
                continue;
            }
            Source expected = Source.of(Server.SAMPLES.resolve(file.replaceFirst("\\..*", ".pbm")));
            assertThat(picture(server.openSample(file), "picture.pbm"))
                    .as(file)
                    .isEqualTo(pictures().read(expected));
        }
    }

    @ParameterizedTest
    @CsvSource({
        "'', 9",
        "at=99, 9",
        "at=-1, 0",
        "at=4&forward=cycle, 5",
        "at=4&forward=instruction, 7",
        "at=7&back=instruction, 4",
        "at=0&forward=frame, 7",
        "back=frame, 7",
        "at=0&back=cycle, 0",
        "time=10000000000, 7"
    })
    void seeks(String query, long position) {
        assertThat(server.get(diagonal() + "/state?" + query).number("position"))
                .isEqualTo(position);
    }

    @Test
    void showsTheWholeRamWithWhatIsHiddenAndUnwritten() {
        Server.Answer state = server.get(diagonal() + "/state?at=6");

        // The S-4525BA has four pages of 80 columns, and this glass shows 61 columns of the first two.
        assertThat(state.string("chips.0.memories.0.shown"))
                .isEqualTo(("1".repeat(61) + "0".repeat(19)).repeat(2) + "0".repeat(160));
        assertThat(state.at("chips.0.memories.0.cells").toString()).isEqualTo("[1,2" + ",-1".repeat(318) + "]");
    }

    @Test
    void listsARunOfDataAsOneInstruction() {
        Server.Answer listing = server.get(diagonal() + "/instructions?around=0");

        assertThat(listing.at("rows").getAsJsonArray())
                .extracting(row -> row.getAsJsonObject().get("bytes").getAsString())
                .containsExactly("AF", "A8", "B8", "00", "010204", "00", "00");
    }

    @Test
    void listsOnlyPartOfAVeryLongRun() {
        String session = server.openEmpty(Fixtures.MODULE);
        type(session, "data 55*20000").json();

        Server.Answer listing = server.get(session + "/instructions?around=10000");

        assertThat(listing.number("first")).isBetween(1L, 10_000L);
        assertThat(listing.number("end")).isBetween(10_001L, 19_999L);
        assertThat(listing.at("rows.0.cut").getAsBoolean()).isTrue();
    }

    @Test
    void searchesRoundTheEnd() {
        String search = diagonal() + "/search?text=";

        assertThat(server.get(search + "cmd+00&after=3").number("step")).isEqualTo(7);
        assertThat(server.get(search + "cmd+00&after=7").number("step")).isEqualTo(3);
        assertThat(server.get(search + "cmd+af&before=0").number("step")).isZero();
        assertThat(server.get(search + "nothing&after=0").at("step")).isNull();
    }

    @Test
    void findsTheWriteBehindADotAsOfAPosition() {
        String why = diagonal() + "/why?x=0&y=0";

        assertThat(server.get(why).number("position")).isEqualTo(9);
        assertThat(server.get(why + "&at=8").number("position")).isEqualTo(5);
        assertThat(server.get(why + "&at=4").at("position")).isNull();
    }

    @Test
    void typedLinesKeepTheirSelectionAndGiveTheirReads() {
        String session = server.openEmpty("s4525-122x32");
        type(session, "select 2");
        type(session, "cmd B8 00\r\ndata 5A");

        assertThat(type(session, "cmd 00\nread ?? ??").number("reads.1")).isEqualTo(0x5A);
        assertThat(server.get(session + "/state").number("chips.0.memories.0.cells.0"))
                .isEqualTo(-1);
    }

    @ParameterizedTest
    @CsvSource({"data 4G, line 2", "select 2, line 2", "data 00*999999 00*9, million"})
    void aBadTypedLineAppliesNone(String line, String cause) {
        String session = diagonal();

        assertThat(type(session, "cmd AE\n" + line).error(422)).contains(cause);
        assertThat(server.get(session).number("result.length")).isEqualTo(9);
    }

    @Test
    void typedLinesSurviveASwitchAndReachTheComparison() {
        String session = server.openSample("scale-fault.vcd");
        long length = server.get(session).number("result.length");
        type(session, "cmd AF");
        server.put(session, "setup", "{'module': 's4525-122x32'}");
        server.put(session, "rival", "{'module': 'nju6452-122x32'}");
        type(session, "cmd AE");

        Server.Answer described = server.get(session);

        assertThat(described.string("result.setup.module")).isEqualTo("s4525-122x32");
        assertThat(List.of(described.number("result.length"), described.number("rival.length")))
                .containsOnly(length + 2);
    }

    @Test
    void aSwitchThatFailsKeepsTheSession() {
        String session = server.settled(server.upload("two.trace", "select 2\ncmd AF\n"));
        server.put(session, "setup", "{'module': 's4525-122x32'}");

        server.put(session, "setup", "{'module': 's4525-61x16'}");

        assertThat(server.get(session).string("problem")).startsWith("two.trace: line 1");
        assertThat(server.get(session).string("result.setup.module")).isEqualTo("s4525-122x32");
    }

    @Test
    void aComparisonFollowsLiveTrafficAcrossASwitch() throws IOException {
        String session = server.openEmpty(Fixtures.MODULE);
        server.send("PUT", session + "/port?port=0", "").json();
        server.put(session, "rival", "{'module': 'nju6452-61x16'}");
        try (Socket firmware = Server.connect(server.get(session).number("port.number"))) {
            Server.write(firmware, "cmd AF\n");
            server.put(session, "setup", "{'module': 's4525-122x32'}");
            Server.write(firmware, "data 01 02\n");

            Await.eventually(
                    () -> assertThat(server.get(session).number("rival.length")).isEqualTo(3));
        }
    }

    @Test
    void aSavedTraceReplaysToTheSavedPicture() {
        String session = server.openSample("multimeter.sr");

        String again = server.openEmpty("s4525-122x32");
        type(again, server.get(session + "/traffic.trace").text()).json();

        assertThat(picture(again, "picture.pbm")).isEqualTo(picture(session, "picture.png"));
        assertThat(picture(again, "picture.pbm?at=0").darkDots()).isZero();
    }

    @Test
    void withoutAnIdentifierItListsCandidatesByChannelNamesAndWaits() throws Exception {
        try (var stopped = server.without("org.segcom.identify")) {
            Server.Answer described = server.get(server.settled(server.upload("a.vcd", Fixtures.tooFastSpi("SCK"))));

            assertThat(described.at("proposal.candidates").getAsJsonArray())
                    .map(candidate -> candidate.getAsJsonObject().getAsJsonObject("setup"))
                    .anySatisfy(options -> {
                        assertThat(options.get("bus").getAsString()).isEqualTo("spi");
                        assertThat(options.getAsJsonObject("map").get("SCL").getAsString())
                                .isEqualTo("SCK");
                    });
            assertThat(described.at("result")).isNull();
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            PUT   | /setup                  | [1                                              | 400 | JSON
            PUT   | /setup                  | {"module": "s4525-61x16", "vdd": "high"}        | 400 | JSON
            PUT   | /setup                  | {}                                              | 422 | no module
            PUT   | /setup                  | {"module": "nothing"}                           | 422 | nothing
            PUT   | /setup                  | {"module": "s4525-61x16", "mirror": "z"}        | 422 | mirror
            PUT   | /rival                  | {"module": "s4525-61x16", "map": {"A0": null}}  | 422 | no value
            PUT   | /port?port=70000        | ``                                              | 422 | 65535
            GET   | /state?at=first         | ``                                              | 400 | whole number
            GET   | /state?forward=leap     | ``                                              | 400 | instruction
            GET   | /why?x=61&y=0           | ``                                              | 422 | outside the glass
            GET   | /why?x=0&y=0&rival      | ``                                              | 409 | not compared
            GET   | /rival/step?at=0        | ``                                              | 409 | not compared
            GET   | /picture.png?at=first   | ``                                              | 400 | whole number
            GET   | /waveform?from=0        | ``                                              | 400 | 'to'
            GET   | /bundles                | ``                                              | 404 | no such route
            POST  | /state                  | ``                                              | 405 | GET
            """)
    void saysWhatIsWrongWithARequest(String method, String path, String body, int status, String cause) {
        assertThat(server.send(method, diagonal() + path, body).error(status)).contains(cause);
    }

    @Test
    void keepsNothingOfAFileThatIsNoCapture() {
        assertThat(server.upload("photo.jpg", "\0\1\2\3").error(422)).startsWith("photo.jpg");
        assertThat(server.uploads()).isEmpty();
    }

    private String diagonal() {
        String session = server.openEmpty(Fixtures.MODULE);
        type(session, Fixtures.DIAGONAL).json();
        return session;
    }

    private Server.Answer type(String session, String lines) {
        return server.send("POST", session + "/lines", lines);
    }

    private Pictures pictures() {
        return server.segcom.service(Pictures.class);
    }

    private Frame picture(String session, String file) {
        byte[] saved = server.get(session + "/" + file).response().body();
        return pictures().read(Source.of(file, new ByteArrayInputStream(saved)));
    }

    private static byte[] channels(BufferedImage image) {
        ByteBuffer bytes = ByteBuffer.allocate(3 * image.getWidth() * image.getHeight());
        for (int rgb : image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth())) {
            bytes.put((byte) (rgb >> 16)).putShort((short) rgb);
        }
        return bytes.array();
    }
}
