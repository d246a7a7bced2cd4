package org.segcom.itest.plugins;

import static org.assertj.core.api.Assertions.assertThat;

import aQute.bnd.osgi.repository.SimpleIndexer;
import com.sun.net.httpserver.HttpServer;
import java.io.File;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Installing from OSGi and Maven repositories, with dependencies. */
class RepositoryTest extends User {
    private static final String MATHS_1 = "maths;version=\"[1,2)\"";

    private final List<String> requests = new CopyOnWriteArrayList<>();
    private HttpServer server;
    private String url;

    /** Serves the test's folder. */
    @BeforeEach
    void serve() throws IOException {
        System.setProperty("maven.repo.local", folder.resolve("m2").toString());
        server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        server.createContext("/", exchange -> {
            try (exchange) {
                String path = exchange.getRequestURI().getPath().substring(1);
                requests.add(path);
                Path file = folder.resolve(path);
                boolean found = Files.isRegularFile(file);
                exchange.sendResponseHeaders(found ? 200 : 404, found ? Files.size(file) : -1);
                if (found) {
                    Files.copy(file, exchange.getResponseBody());
                }
            }
        });
        server.start();
        url = "http://localhost:" + server.getAddress().getPort() + "/";
    }

    @AfterEach
    void stop() {
        server.stop(0);
        System.clearProperty("maven.repo.local");
    }

    @Test
    void anIndexGivesTheNewestChipThatResolvesAndOnlyWhatThatNeeds() throws Exception {
        write("osgi/lcd-1.jar", Jar.chip("1.0.0"));
        write("osgi/lcd-2.jar", Jar.chip("2.0.0").importing(MATHS_1).importing("log;resolution:=optional"));
        write("osgi/lcd-3.jar", Jar.chip("3.0.0").importing("absent"));
        write("osgi/maths-1.0.jar", Jar.library("maths", "1.0.0"));
        write("osgi/maths-1.5.jar", Jar.library("maths", "1.5.0").importing("numbers"));
        write("osgi/maths-2.0.jar", Jar.library("maths", "2.0.0"));
        write("osgi/numbers.jar", Jar.library("numbers", "1.0.0"));
        write("osgi/log.jar", Jar.library("log", "1.0.0"));
        Files.copy(built("segcom-chip-kit"), folder.resolve("osgi/kit.jar"));
        index("osgi/index.xml");

        Run run = run("install", "st7525", "--repository", url + "osgi");

        assertThat(run.err()).contains("lcd-3.jar: it needs the package absent");
        assertThat(installed()).containsExactlyInAnyOrder("com.example.lcd 2.0.0", "maths 1.5.0", "numbers 1.0.0");
        assertThat(requests)
                .containsExactlyInAnyOrder(
                        "osgi/index.xml", "osgi/lcd-2.jar", "osgi/maths-1.5.jar", "osgi/numbers.jar");
        assertThat(replay("st7525-192x64").status()).isZero();

        Path older = write("older/lcd.jar", Jar.chip("1.0.0")).getParent();
        assertThat(ok("install", "st7525", "--repository", older)).startsWith("com.example.lcd 2.0.0 is installed");

        assertThat(ok("uninstall", "st7525")).contains("Removed maths 1.5.0", "Removed numbers 1.0.0");
        assertThat(installed()).isEmpty();
    }

    @Test
    void aLibraryStaysForAsLongAsAnythingNeedsIt() throws IOException {
        Path libraries =
                write("libraries/maths.jar", Jar.library("maths", "1.0.0")).getParent();
        Path chip = write("lcd.jar", Jar.chip("1.0.0").importing(MATHS_1));
        ok("install", chip, "--repository", libraries);
        ok("install", write("plot.jar", Jar.library("plot", "1.0.0").importing(MATHS_1)));
        assertThat(refused("uninstall", "maths")).contains("needed by com.example.lcd 1.0.0 and plot 1.0.0");

        assertThat(ok("install", write("maths-2.jar", Jar.library("maths", "2.0.0"))))
                .contains("Kept maths 1.0.0");
        ok("uninstall", "plot");
        assertThat(installed()).containsExactlyInAnyOrder("com.example.lcd 1.0.0", "maths 1.0.0", "maths 2.0.0");

        assertThat(ok("install", write("lcd-2.jar", Jar.chip("2.0.0")))).contains("Removed maths 1.0.0");
        assertThat(installed()).containsExactlyInAnyOrder("com.example.lcd 2.0.0", "maths 2.0.0");
    }

    @Test
    void aModuleFileBringsItsChipThroughACompressedIndexThatAnotherRefersTo() throws Exception {
        write("osgi/lcd.jar", Jar.chip("1.0.0"));
        index("osgi/index.xml.gz");
        Path all = write("all.xml", """
                <repository xmlns="http://www.osgi.org/xmlns/repository/v1.0.0">
                  <referral url="osgi/index.xml.gz"/>
                  <referral url="all.xml"/>
                </repository>
                """);

        ok("install", write("meter.module", "format = 1\nchip = st7525\nsize = 8 x 8\n"), "--repository", all);

        assertThat(replay("meter").status()).isZero();
        assertThat(ok("uninstall", "meter")).contains("Removed com.example.lcd");
    }

    @Test
    void aFaultyIndexIsRefused() throws Exception {
        write("osgi/lcd.jar", Jar.chip("1.0.0"));
        Path index = index("osgi/index.xml");
        assertThat(refused("install", "other", "--repository", index)).contains("'other' is offered by");

        write("osgi/lcd.jar", Jar.chip("1.0.0").header("Bundle-Vendor", "changed"));
        assertThat(refused("install", "st7525", "--repository", index)).contains("lcd.jar: its SHA-256 checksum");

        write("osgi/index.xml", "<!DOCTYPE repository SYSTEM \"" + url + "index.dtd\"><repository/>");
        assertThat(refused("install", "st7525", "--repository", index)).contains("not an OSGi repository index");
        assertThat(requests).isEmpty();

        assertThat(refused("install", "st7525", "--repository", url + "absent.xml"))
                .contains("no such file");
        assertThat(refused("install", "st7525", "--repository", folder.resolve("absent")))
                .contains("no such file or folder");
    }

    @Test
    void coordinatesBringWhatIsMissingOfTheirPomFromTheNamedRepositoriesAlone() throws Exception {
        deploy("m2", "lcd", "1.0-SNAPSHOT", Jar.chip("1.0.0.SNAPSHOT").importing(MATHS_1), """
                <repositories><repository><id>own</id><url>%sunnamed</url></repository></repositories>
                <dependencies>%s</dependencies>
                """.formatted(
                        url, dependencies("absent", "maths", "spare")));
        deploy(
                "maven",
                "maths",
                "1",
                Jar.library("maths", "1.0.0").importing("numbers"),
                "<dependencies>" + dependencies("numbers") + "</dependencies>");
        deploy("maven", "numbers", "1", Jar.library("numbers", "1.0.0"), "");
        deploy("maven", "spare", "1", Jar.library("spare", "1.0.0"), "");
        String lcd = "com.example:lcd:1.0-SNAPSHOT";

        assertThat(refused("install", lcd)).contains("needs the package maths", "com.example:maths:jar:1: not found");
        assertThat(requests).isEmpty();

        ok("install", lcd, "--repository", url + "maven");
        assertThat(installed())
                .containsExactlyInAnyOrder("com.example.lcd 1.0.0.SNAPSHOT", "maths 1.0.0", "numbers 1.0.0");
        assertThat(requests)
                .allMatch(path -> path.startsWith("maven/"))
                .noneMatch(path -> path.contains("spare-1.jar"));
    }

    @Test
    void aMavenChecksumMayBeMissingButNotWrong() throws Exception {
        Path jar = deploy("maven", "lcd", "1", Jar.chip("1.0.0"), "");
        Object[] install = {"install", "com.example:lcd:1", "--repository", folder.resolve("maven")};
        assertThat(refused("install", "com.example:lcd:1")).contains("not found in " + folder.resolve("m2"));

        Files.writeString(Path.of(jar + ".sha1"), "0".repeat(40));
        assertThat(refused(install)).contains(folder.resolve("maven") + ": its checksum is not");

        Files.delete(Path.of(jar + ".sha1"));
        ok(install);
    }

    private Path index(String name) throws Exception {
        File index = folder.resolve(name).toFile();
        new SimpleIndexer()
                .files(List.of(index.getParentFile().listFiles()))
                .base(index.getParentFile().toURI())
                .compress(name.endsWith(".gz"))
                .index(index);
        return index.toPath();
    }

    private Path deploy(String repository, String artifact, String version, Jar jar, String more) throws Exception {
        String stem = "%s/com/example/%2$s/%3$s/%2$s-%3$s".formatted(repository, artifact, version);
        write(stem + ".pom", """
                <project><modelVersion>4.0.0</modelVersion>
                <groupId>com.example</groupId><artifactId>%s</artifactId><version>%s</version>%s</project>
                """.formatted(artifact, version, more));
        Path file = write(stem + ".jar", jar);
        byte[] sum = MessageDigest.getInstance("SHA-1").digest(Files.readAllBytes(file));
        write(stem + ".jar.sha1", HexFormat.of().formatHex(sum));
        return file;
    }

    private static String dependencies(String... artifacts) {
        StringBuilder xml = new StringBuilder();
        for (String artifact : artifacts) {
            xml.append("<dependency><groupId>com.example</groupId><artifactId>")
                    .append(artifact)
                    .append("</artifactId><version>1</version></dependency>");
        }
        return xml.toString();
    }
}
