package org.segcom.itest.workbench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.segcom.itest.workbench.UploadFixtures.bytes;
import static org.segcom.itest.workbench.UploadFixtures.saleaeExport;
import static org.segcom.itest.workbench.UploadFixtures.zip;

import com.google.gson.JsonElement;
import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.net.http.HttpRequest;
import java.nio.file.Files;
import java.util.Map;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.segcom.api.tool.Identifier;

/** Files that come together, and files that cannot be read to their end. */
class UploadsTest {
    private static final String MODULE = "st7525-192x64";

    private final Server server = Server.shared();
    private AutoCloseable identifier = () -> {};

    /** The real one would take most of these tests' time. */
    @BeforeEach
    void identifyAtOnce() {
        identifier = server.offer(
                Identifier.class,
                (source, known) ->
                        Fixtures.identifierOf(known.moduleId().orElse(MODULE)).identify(source, known));
    }

    @AfterEach
    void leavesNoFileBehind() throws Exception {
        identifier.close();
        server.closeSessions();
        assertThat(server.uploads()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "export/", "../../", "/tmp/", "C:\\captures\\"})
    void opensTheChannelFilesOfAnExportAsOneCaptureInItsOwnFolder(String prefix) throws Exception {
        Map<String, byte[]> files = saleaeExport(prefix);
        files.put(prefix + ".DS_Store", bytes("\0\0\0\1Bud1"));

        Server.Answer opened = send(files);

        assertThat(opened.at("leftOut").getAsJsonArray()).isEmpty();
        assertThat(server.get(server.settled(opened) + "/traffic.trace").text()).contains("cmd AF");
        assertThat(server.uploads())
                .singleElement()
                .satisfies(folder ->
                        assertThat(folder.list()).containsExactlyInAnyOrder("A0.bin", "CS.bin", "SCL.bin", "SDA.bin"));
    }

    @Test
    void opensEachCaptureOfAZipAndSaysWhatItLeftOut() throws Exception {
        Map<String, byte[]> files = saleaeExport("one/");
        files.putAll(saleaeExport("two/"));
        files.put("boot.trace", bytes("cmd AF\n"));
        files.put("screen.png", Files.readAllBytes(Server.SAMPLES.resolve("charger.png")));
        files.put("__MACOSX/one/._CS.bin", bytes("\0\5\26\7"));

        Server.Answer opened = upload("all.zip", zip(files));

        assertThat(opened.at("sessions").getAsJsonArray())
                .map(session -> session.getAsJsonObject().get("name").getAsString())
                .containsExactlyInAnyOrder("boot.trace", "one", "two");
        assertThat(opened.at("leftOut").getAsJsonArray())
                .map(JsonElement::getAsString)
                .singleElement()
                .asString()
                .startsWith("screen.png: is a picture");
    }

    @Test
    void aModuleFileGoesWithItsCaptureAlsoOnceItIsEdited() throws Exception {
        for (int width : new int[] {100, 104}) {
            String session = server.settled(send(Map.of(
                    "boot.trace", bytes("cmd AF\n"),
                    "dropped.module", bytes("format = 1\nchip = st7525\nsize = " + width + " x 32\n"))));

            assertThat(server.get(session + "/picture.pbm").text()).containsPattern("\\s" + width + " 32\\s");
        }
    }

    @Test
    void aRomFileGoesWithItsCapture() throws Exception {
        String session = server.settled(send(Map.of(
                "boot.trace", bytes("cmd 38 0C\n"),
                "boot.module", bytes("format = 1\nbase = hd44780-16x2\n"),
                "font.rom", bytes("segcom-rom 1\ncodes 41\n" + "XXXXX\n".repeat(7)))));

        assertThat(server.get(session).at("problem")).isNull();
        assertThat(server.get(session).string("result.setup.files.rom.name")).isEqualTo("font.rom");
    }

    @Test
    void namesTheFileThatKeepsAnExportFromOpening() throws Exception {
        Map<String, byte[]> files = saleaeExport("export/");
        files.put("export/digital_7.bin", bytes("\0\0\0\0"));

        assertThat(send(files).error(422)).startsWith("export/digital_7.bin");
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void showsTheTrafficBeforeAFaultWhenAsked(boolean gzipped) throws Exception {
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        try (OutputStream out = gzipped ? new GZIPOutputStream(file) : file) {
            out.write(bytes("cmd AF\n" + "data 01\n".repeat(50) + "data 0G\n" + "data 02\n".repeat(50)));
        }
        String session = server.settled(upload("broken.trace", file.toByteArray()));
        assertThat(server.get(session).string("fileFault.cause")).startsWith("broken.trace: line 52");
        assertThat(server.get(session).at("result")).isNull();

        server.put(session, "start", "");

        assertThat(server.get(session + "/report.txt").text()).contains("capture-cut-off");
        assertThat(server.get(session).number("result.length")).isEqualTo(51);
    }

    @Test
    void blamesTheFileOnlyIfNoOptionsCanHelp() {
        String header = "$timescale 1ns $end\n$var wire 1 c X $end\n$enddefinitions $end\n#0 0c\n";

        Server.Answer idle = server.get(server.settled(server.upload("idle.vcd", header + "#9\n")));
        Server.Answer unwired = server.get(server.settled(server.upload("a.vcd", Fixtures.tooFastSpi("X"))));

        assertThat(idle.string("fileFault.cause")).isEqualTo("idle.vcd: no channel ever changes its level");
        assertThat(unwired.string("problem")).contains("No channel matches SCL");
        assertThat(unwired.at("fileFault")).isNull();
    }

    private Server.Answer send(Map<String, byte[]> files) throws Exception {
        return UploadFixtures.send(server, files);
    }

    private Server.Answer upload(String name, byte[] content) {
        return server.send("POST", "/api/captures?name=" + name, HttpRequest.BodyPublishers.ofByteArray(content));
    }
}
