package org.segcom.itest.plugins;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Installing and uninstalling files. */
class InstallTest extends User {
    private static final String MODULE = "st7525-192x64";
    private static final String METER = "format = 1\nchip = st7525\nsize = 8 x 1\n";

    @Test
    void aChipIsInEveryLaterRunUntilItIsUninstalled() throws IOException {
        Path jar = write("lcd.jar", Jar.chip("1.0.0"));
        Run install = run("install", jar);
        assertThat(install.out()).startsWith("Installed com.example.lcd 1.0.0: chip st7525, module " + MODULE);
        assertThat(install.err()).contains("runs with your user's rights");

        Files.delete(jar);
        assertThat(replay(MODULE).status()).isZero();
        assertThat(ok("list", "--json")).contains("com.example.lcd");

        assertThat(ok("uninstall", "ST7525")).startsWith("Uninstalled com.example.lcd 1.0.0");
        assertThat(installed()).isEmpty();
        assertThat(replay(MODULE).status()).isEqualTo(2);
    }

    @Test
    void aBusIsUninstalledByItsIdAndAChipByItsModuleOrBundle() throws IOException {
        ok("install", write("spi.jar", Jar.of("segcom-transport-spi").named("com.example.spi", "1.0.0")));
        ok("install", write("lcd.jar", Jar.chip("1.0.0")));
        ok("install", write("rival.jar", Jar.chip("1.0.0").named("com.example.rival", "1.0.0")));

        assertThat(ok("install", write("lcd.jar", Jar.chip("1.0.0").header("Bundle-Vendor", "rebuilt"))))
                .contains("com.example.rival has the chip st7525 too");

        assertThat(refused("uninstall", MODULE)).contains("com.example.lcd 1.0.0 and com.example.rival 1.0.0");
        ok("uninstall", "com.example.rival");
        ok("uninstall", MODULE);
        assertThat(ok("uninstall", "spi")).contains("com.example.spi 1.0.0: bus spi");
        assertThat(installed()).isEmpty();
    }

    @Test
    void installingAgainReplacesWhateverHasTheSameName() throws IOException {
        Path first = write("1.jar", Jar.chip("1.0.0"));
        ok("install", first);
        assertThat(ok("install", first)).startsWith("com.example.lcd 1.0.0 is installed already");
        assertThat(ok("install", write("1b.jar", Jar.chip("1.0.0").header("Bundle-Vendor", "rebuilt"))))
                .startsWith("Replaced com.example.lcd 1.0.0:");
        assertThat(ok("install", write("2.jar", Jar.chip("2.0.0"))))
                .startsWith("Replaced com.example.lcd 1.0.0 with 2.0.0");
        assertThat(ok("install", first)).startsWith("Replaced com.example.lcd 2.0.0 with 1.0.0");

        refused("install", write("3.jar", Jar.chip("3.0.0").importing("absent")));
        assertThat(installed()).containsExactly("com.example.lcd 1.0.0");
    }

    static Stream<Arguments> faults() throws IOException {
        String failing = Jar.Failing.class.getName();
        return Stream.of(
                Arguments.of("the package maths from version 2", chip().importing("maths;version=\"[2,3)\"")),
                Arguments.of("another version of segcom", chip().importing("org.segcom.api.tool;version=99")),
                Arguments.of(
                        "JavaSE 99",
                        chip().adding("Require-Capability", "osgi.ee;filter:=\"(&(osgi.ee=JavaSE)(version=99))\"")),
                Arguments.of(Jar.Failing.MESSAGE, chip().withFailingClass().header("Bundle-Activator", failing)),
                Arguments.of(
                        Jar.Failing.MESSAGE,
                        chip().withFailingClass()
                                .components("class=\"[^\"]*\"", "class=\"" + failing.replace("$", "\\$") + "\"")),
                Arguments.of("declares a chip, and registers none", chip().components("<service", "<<")),
                Arguments.of(
                        "declares a chip, and registers none",
                        chip().components("<service", "<reference name=\"a\" interface=\"absent.Service\"/><service")),
                Arguments.of("declares other", chip().adding("Provide-Capability", "segcom.chip;segcom.chip=other")),
                Arguments.of("Model", chip().withoutEntries(".*Model\\.class")),
                Arguments.of("exports nothing", Jar.library("empty", "1.0.0").without("Export-Package")),
                Arguments.of("not an OSGi bundle", chip().without("Bundle-SymbolicName")),
                Arguments.of("headers of its manifest are not valid", chip().header("Bundle-Version", "one")),
                Arguments.of("only a higher version", chip().named("org.segcom.chip.s4525", "0.9.0")));
    }

    private static Jar chip() throws IOException {
        return Jar.chip("1.0.0");
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("faults")
    void aBundleThatDoesNotWorkIsRefused(String cause, Jar jar) throws IOException {
        assertThat(refused("install", write("bad.jar", jar))).contains("bad.jar: ", cause, "Nothing was changed");
    }

    @Test
    void whatIsNoPluginIsRefused() throws IOException {
        Path half = write("half.jar", chip());
        byte[] whole = Files.readAllBytes(half);
        Files.write(half, Arrays.copyOf(whole, whole.length / 2));

        assertThat(refused("install", half)).contains("half copied");
        assertThat(refused("install", folder.resolve("absent.jar"))).contains("absent.jar: no such file");
        assertThat(refused("install", folder)).contains("a folder");
        assertThat(refused("install", write("notes.txt", "hello"))).contains("notes.txt: line 1");
        assertThat(refused("install", "com.example:lcd")).contains("GROUP:ARTIFACT:VERSION");
        assertThat(refused("install", "st7525")).contains("--repository");
    }

    @Test
    void aModuleFileNeedsItsChipAndKeepsItInstalled() throws IOException {
        Path meter = write("meter.module", METER);
        assertThat(refused("install", meter)).contains("it needs the chip st7525");

        // As a chip that was written before manifests declared ids.
        ok("install", write("lcd.jar", chip().without("Provide-Capability")));
        assertThat(run("install", meter)).isEqualTo(new Run(0, "Installed module.meter: module meter\n", ""));
        assertThat(replay("meter").status()).isZero();
        assertThat(folder.resolve("dot.pbm")).content().matches("P1\\s+(#.*\\s+)?8 1\\s+1( ?0){7}\\s*");

        assertThat(refused("install", write("wide.module", METER.replace("8 x", "999 x"))))
                .contains("the module wide does not work");
        assertThat(refused("uninstall", "st7525")).contains("is needed by module.meter");
        assertThat(refused("install", write("2.jar", Jar.of("segcom-chip-s4543").named("com.example.lcd", "2.0.0"))))
                .contains("it would break module.meter");
        ok("install", write("2.jar", Jar.chip("2.0.0").without("Provide-Capability")));
        ok("uninstall", "meter");
        assertThat(installed()).containsExactly("com.example.lcd 2.0.0");
    }

    @Test
    void aBuiltInCanBeUpgradedButNotUninstalled() throws IOException {
        assertThat(refused("uninstall", "s4525")).contains("the chip s4525 is built into segcom");
        assertThat(refused("uninstall", "8080")).contains("the bus 8080 is built into segcom");
        assertThat(refused("uninstall", "other")).contains("'other' is not installed");
        assertThat(ok("install", built("segcom-chip-s4525"))).startsWith("Nothing to install");

        ok("install", write("new.jar", Jar.of("segcom-chip-s4525").header("Bundle-Version", "99.0.0")));
        assertThat(ok("list", "--json")).contains("99.0.0");
        ok("uninstall", "s4525");
        assertThat(ok("list", "--json")).contains("s4525").doesNotContain("99.0.0");
    }

    @Test
    void aReplayStartsAnInstalledChipOnlyIfItUsesIt() throws IOException {
        ok("install", write("lcd.jar", chip()));
        // From now on, starting it shows.
        chip().importing("absent").write(plugins().jarOf(plugins().read().get(0)));

        assertThat(replay("s4525-61x16").err()).doesNotContain("com.example.lcd");
        assertThat(replay(MODULE).err()).contains("the plug-in com.example.lcd is left out", "the package absent");
    }

    @Test
    void aDamagedPluginHoldsUpNothingAndCanBeMendedOrRemoved() throws IOException {
        Path jar = write("lcd.jar", chip());
        ok("install", jar);
        Path kept = plugins().jarOf(plugins().read().get(0));
        Files.writeString(kept, "damaged");

        Run list = run("list");
        assertThat(list.status()).isZero();
        assertThat(list.err()).contains("segcom uninstall com.example.lcd");
        ok("install", write("maths.jar", Jar.library("maths", "1.0.0")));
        ok("install", jar);
        assertThat(replay(MODULE).status()).isZero();

        Files.delete(kept);
        ok("uninstall", "st7525");
        assertThat(installed()).containsExactly("maths 1.0.0");

        Files.writeString(plugins().list(), Files.readString(plugins().list()) + "nonsense\n");
        assertThat(run("list")).satisfies(run -> assertThat(run.status()).isZero());
        assertThat(refused("install", jar)).contains("installed.tsv: line 3");
    }

    @Test
    void installsAtOnceAllTakeEffect() throws Exception {
        List<Process> processes = new ArrayList<>();
        for (String name : List.of("one", "two")) {
            Path jar = write(name + ".jar", Jar.library(name, "1.0.0"));
            ProcessBuilder builder = new ProcessBuilder("sh", home + "/bin/segcom", "install", jar.toString())
                    .redirectErrorStream(true)
                    .redirectOutput(folder.resolve(name + ".log").toFile());
            builder.environment().put("XDG_DATA_HOME", folder.resolve("data").toString());
            // With a cache folder that cannot be made, the launcher skips its class archive, which is slow to build.
            builder.environment().put("SEGCOM_CACHE", jar.resolve("none").toString());
            processes.add(builder.start());
        }
        for (Process process : processes) {
            assertThat(process.waitFor(2, TimeUnit.MINUTES)).isTrue();
            assertThat(process.exitValue()).isZero();
        }
        assertThat(installed()).containsExactlyInAnyOrder("one 1.0.0", "two 1.0.0");
    }
}
