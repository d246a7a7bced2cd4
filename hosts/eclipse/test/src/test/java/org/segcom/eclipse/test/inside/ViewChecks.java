package org.segcom.eclipse.test.inside;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.segcom.eclipse.test.inside.User.eventually;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.core.runtime.Platform;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.segcom.api.capture.Source;
import org.segcom.api.panel.Frame;
import org.segcom.api.picture.Pictures;
import org.segcom.api.session.Sessions;

/** What a user does with the view. These run inside the workbench that {@code WorkbenchTest} starts. */
class ViewChecks {
    private static final Path SAMPLES = Path.of("samples");
    private static final BundleContext FRAMEWORK =
            Platform.getBundle("org.eclipse.core.runtime").getBundleContext();

    private final User user = new User();

    @TempDir
    Path folder;

    @BeforeAll
    static void nothingRunsUntilTheViewOpens() {
        assertThat(FRAMEWORK.getBundles())
                .filteredOn(bundle -> bundle.getSymbolicName().startsWith("org.segcom."))
                .hasSizeGreaterThan(10)
                .noneMatch(bundle -> bundle.getState() == Bundle.ACTIVE);
    }

    @BeforeEach
    void forgetWhatTheWorkbenchRemembers() {
        user.enter("Module:", "");
        user.choose("Bus:", "automatic");
        user.choose("Mirror:", "automatic");
        user.enter("Pins:", "");
    }

    @AfterEach
    void closingTheViewReleasesItsSession() {
        user.close();
        eventually(
                () -> service(Sessions.class).list(), open -> assertThat(open).isEmpty());
    }

    @Test
    void showsACaptureWithItsFindings() {
        user.enter("Module:", "nju6452-122x32");
        user.enter("Capture:", SAMPLES.resolve("scale-fault.vcd"));

        user.awaitStatus("Showing scale-fault.vcd", "6800 bus");
        user.awaitGlass(sample("scale-fault.pbm"));
        assertThat(eventually(user::findings, rows -> assertThat(rows).isNotEmpty())
                        .get(0))
                .startsWith("warning");
        eventually(user::details, details -> assertThat(details).contains("Rule "));
    }

    @Test
    void foldsFindingsUnderTheirCauseAndAppliesItsWiring() {
        user.enter("Module:", "st7565-128x64");
        user.choose("Bus:", "spi");
        user.enter("Pins:", "A0=!DC");
        user.drop(SAMPLES.resolve("weather.sr"));
        user.awaitStatus("Showing weather.sr");

        List<String> folded =
                eventually(user::findings, rows -> assertThat(rows).isNotEmpty());
        int following = Integer.parseInt(folded.get(0).replaceFirst("\\w+ \\+(\\d+) .*", "$1"));
        user.unfoldFirstFinding();
        eventually(user::findings, rows -> assertThat(rows).hasSize(folded.size() + following));

        user.applySuggestion("Wire A0=DC");
        user.awaitGlass(sample("weather.pbm"));
        eventually(user::suggestion, offered -> assertThat(offered).isEmpty());
    }

    @Test
    void switchesToTheSuggestedModule() {
        user.enter("Module:", "sh1106-128x64");
        user.enter("Capture:", SAMPLES.resolve("oximeter-fault.trace"));
        user.awaitGlass(sample("oximeter-fault.pbm"));
        eventually(
                user::details,
                details -> assertThat(details).contains("wrong-driver").doesNotContain("--module"));
        user.saveScreenshot(System.getProperty("segcom.screenshot"));

        user.applySuggestion("Switch to ssd1306-128x64");
        user.awaitStatus("Module ssd1306-128x64");
        eventually(() -> user.typed("Module:"), module -> assertThat(module).isEqualTo("ssd1306-128x64"));
    }

    @Test
    void findsAModuleByKindAndSize() {
        eventually(
                user::listedModules,
                ids -> assertThat(ids).hasSizeGreaterThan(100).startsWith("automatic"));
        user.search("colour oled 96 x 64");
        eventually(
                user::proposals,
                lines -> assertThat(lines)
                        .isNotEmpty()
                        .allMatch(line -> line.matches("ssd1331.* colour OLED, 96 x 64")));

        user.acceptProposal();
        user.toggleListen(0);
        user.awaitStatus("Module ssd1331-96x64.");
    }

    @Test
    void takesTheSetupOfASavedTraceUnlessAFieldOverrulesIt() throws IOException {
        String trace = "#! segcom-setup --module s4525-61x16 --mirror xy\ncmd AF A8 B8 02\ndata 01\n";
        user.drop(Files.writeString(folder.resolve("saved.trace"), trace));
        user.awaitStatus("Taken from saved.trace");
        user.awaitGlass(oneDotAt(58, 15));

        user.choose("Mirror:", "none");
        user.awaitGlass(oneDotAt(2, 0));
    }

    @Test
    void takesADroppedModuleFile() {
        user.drop(SAMPLES.resolve("shop-scale.module"));
        user.drop(SAMPLES.resolve("shop-scale.trace"));
        user.awaitStatus("Showing shop-scale.trace", "Module shop-scale");
    }

    @Test
    void answersEveryQueryOnItsPort() throws IOException {
        user.enter("Module:", "s4525-61x16");
        try (Socket firmware = new Socket(InetAddress.getLoopbackAddress(), listen())) {
            firmware.setSoTimeout(30_000);
            firmware.getOutputStream()
                    .write("cmd AF A8 B8 00\ndata 07\npicture?\npng?\nfindings?\nreport?\n".getBytes(US_ASCII));
            firmware.shutdownOutput();
            assertThat(new String(firmware.getInputStream().readAllBytes(), US_ASCII).lines())
                    .satisfiesExactly(
                            picture -> assertThat(picture).contains("\"darkDots\":3"),
                            png -> assertThat(png).startsWith("{\"png\":"),
                            findings -> assertThat(findings).contains("\"findings\":["),
                            report -> assertThat(report).contains("\"module\":\"s4525-61x16\""));
        }
    }

    @Test
    void fitsATallColourGlassIntoTheView() throws IOException {
        user.enter("Module:", "ili9341-240x320");
        String start = "cmd 11\nwait 120ms\ncmd 3A\ndata 55\ncmd 36\ndata 48\ncmd 29 2C\n";
        String red = "data F8 00\n".repeat(240 * 10);
        user.drop(Files.writeString(
                folder.resolve("bars.trace"), start + red + "data 00*144000\n" + "data 00 1F\n".repeat(240 * 10)));

        eventually(
                user::glassColoursDownTheMiddle,
                colours -> assertThat(colours).containsSubsequence(0xFF0000, 0, 0x0000FF));
    }

    @Test
    void wiresNumberedChannelsAsTyped() {
        user.enter("Module:", "st7525-192x64");
        user.choose("Bus:", "i2c");
        user.enter("Pins:", "SCL");
        user.drop(SAMPLES.resolve("oscilloscope.sr"));
        assertThat(user.awaitStatus("\"Pins\" SCL: write PIN=CHANNEL")).doesNotContain("--map");

        user.enter("Pins:", ", rst=1,, scl = 2, sda=0,");
        user.awaitGlass(sample("oscilloscope.pbm"));
    }

    @Test
    void asksForTheModuleWhereNothingCanIdentifyIt() throws Exception {
        user.awaitStatus("Open a capture");
        Bundle identify = Platform.getBundle("org.segcom.identify");
        identify.stop(Bundle.STOP_TRANSIENT);
        try {
            user.drop(SAMPLES.resolve("thermostat.sr"));
            user.awaitStatus("Choose the module");
            user.enter("Module:", "st7525-192x64");
            user.awaitGlass(sample("thermostat.pbm"));
        } finally {
            identify.start(Bundle.START_TRANSIENT);
        }
    }

    @Test
    void keepsThePictureBeforeABadLine() throws IOException {
        user.enter("Module:", "s4525-61x16");
        user.enter("Capture:", folder.resolve("absent.trace"));
        user.awaitStatus("absent.trace: no such file");

        user.drop(Files.writeString(folder.resolve("R&D %s.trace"), "cmd AF A8 B8 02\ndata 01\ndata zz\n"));
        user.awaitStatus("R&D %s.trace: line 3: 'zz' is not a byte", "only the start");
        user.awaitGlass(oneDotAt(2, 0));
        user.choose("Mirror:", "xy");
        user.awaitGlass(oneDotAt(58, 15));
    }

    @Test
    void followsFirmwareAndSwitchesTheChipUnderIt() throws IOException {
        user.enter("Module:", "s4525-61x16");
        try (Socket firmware = new Socket(InetAddress.getLoopbackAddress(), listen())) {
            firmware.setSoTimeout(30_000);
            // Reset clears the column address on the S-4525BA, and leaves it on the NJU6452A.
            firmware.getOutputStream().write("cmd AF A8 B8 05 E2 B8\ndata 01\n".getBytes(US_ASCII));
            user.awaitGlass(oneDotAt(0, 0));
            user.enter("Module:", "nju6452-61x16");
            user.awaitGlass(oneDotAt(5, 0));

            firmware.getOutputStream().write("cmd 05\nread ?? ??\nfrob\n".getBytes(US_ASCII));
            assertThat(new String(firmware.getInputStream().readAllBytes(), US_ASCII))
                    .contains("\n01\nerror: ");
        }
        user.awaitStatus("line 5: 'frob' is not a step");

        user.toggleListen(0);
        user.awaitStatus("Stopped listening");
        user.awaitGlass(oneDotAt(5, 0));
    }

    @Test
    void saysWhyItCannotListen() throws IOException {
        user.toggleListen(0);
        user.awaitStatus("Choose a module");
        user.enter("Module:", "s4525-61x16");
        try (ServerSocket taken = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            user.toggleListen(taken.getLocalPort());
            user.awaitStatus("Cannot listen on 127.0.0.1:" + taken.getLocalPort());
        }
        eventually(user::isListenPressed, pressed -> assertThat(pressed).isFalse());
    }

    @Test
    void offersAChipAsSoonAsItIsInstalled() throws Exception {
        eventually(
                user::listedModules,
                ids -> assertThat(ids).contains("st7525-192x64").doesNotContain("s4543-120x33"));

        // Installed and not started, as p2 does it.
        Bundle chip = FRAMEWORK.installBundle(plugin("s4543").toUri().toString());
        eventually(user::listedModules, ids -> assertThat(ids).contains("s4543-120x33"));
        chip.uninstall();
        eventually(user::listedModules, ids -> assertThat(ids).doesNotContain("s4543-120x33"));
    }

    @Test
    void loadsADroppedChipAndBlinksItsCursor() throws IOException {
        user.drop(Files.writeString(folder.resolve("notes.jar"), "not a jar"));
        user.awaitStatus("notes.jar: cannot be loaded");
        user.drop(plugin("s4562"));
        user.awaitStatus("Loaded org.segcom.chip.s4562");

        user.enter("Module:", "s4562-12x2");
        user.drop(Files.writeString(folder.resolve("blink.trace"), "cmd 30 01\nwait 3ms\ncmd 0F\n"));
        user.awaitStatus("Showing blink.trace");
        byte[] first = eventually(user::glassPixels, pixels -> {}).data;
        byte[] second = eventually(
                        user::glassPixels,
                        pixels -> assertThat(Arrays.equals(pixels.data, first)).isFalse())
                .data;
        eventually(
                user::glassPixels,
                pixels -> assertThat(Arrays.equals(pixels.data, second)).isFalse());
        eventually(
                user::glassPixels,
                pixels -> assertThat(Arrays.equals(pixels.data, second)).isTrue());
    }

    private int listen() {
        user.toggleListen(0);
        return Integer.parseInt(user.awaitStatus("Listening on").replaceFirst(".*:(\\d+),.*", "$1"));
    }

    private static Frame oneDotAt(int x, int y) {
        BitSet dark = new BitSet();
        dark.set(y * 61 + x);
        return new Frame(61, 16, dark);
    }

    private static Frame sample(String name) {
        return service(Pictures.class).read(Source.of(SAMPLES.resolve(name)));
    }

    private static Path plugin(String chip) throws IOException {
        try (Stream<Path> jars = Files.list(Path.of(System.getProperty("segcom.plugins")))) {
            return jars.filter(jar -> jar.getFileName().toString().contains(chip))
                    .findFirst()
                    .orElseThrow();
        }
    }

    private static <T> T service(Class<T> type) {
        return FRAMEWORK.getService(FRAMEWORK.getServiceReference(type));
    }
}
