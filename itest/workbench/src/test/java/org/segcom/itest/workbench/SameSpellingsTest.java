package org.segcom.itest.workbench;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.Gson;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.PrintStream;
import java.lang.reflect.Proxy;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReference;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.segcom.api.host.Program;
import org.segcom.api.host.Shell;
import org.segcom.api.session.Session;
import org.segcom.api.session.SessionOptions;
import org.segcom.api.session.Sessions;

/** The command line, case lists, the shell and the workbench give a session the same options for the same text. */
class SameSpellingsTest {
    private static final String MODULE = "ST7525-192x64";

    private final Server server = Server.shared();
    private final ByteArrayOutputStream messages = new ByteArrayOutputStream();
    private final PrintStream printer = new PrintStream(messages, true, StandardCharsets.UTF_8);

    @TempDir
    Path folder;

    @AfterEach
    void closeSessions() {
        server.closeSessions();
        server.engineSessions().forEach(Session::close);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            bus         | bus     | true  | SPI                        | Optional[spi]
            map         | map     | true  | scl=Channel 0, SDA = a, b, | {SCL=Channel 0, SDA=a, b}
            map         | map     | true  | A0=!dc,~CS=low,D[7:0]=data | {A0=!dc, ~CS=low, D[7:0]=data}
            mirror      | mirror  | true  | YX                         | XY
            strap       | straps  | false | sa0=high                   | {SA0=true}
            vdd         | vdd     | false | 3,1V                       | OptionalDouble[3.1]
            vdd         | vdd     | false | 31e-1                      | OptionalDouble[3.1]
            vlcd        | vlcd       | false | 9 v                        | OptionalDouble[9.0]
            vdd2        | vdd2    | false | 2,8 V                      | OptionalDouble[2.8]
            bias        | bias    | false | 1/6,7                      | OptionalDouble[6.7]
            clock       | clock   | false | 18 kHz                     | OptionalDouble[18000.0]
            temperature | celsius | false | -5 °C                      | -5.0
            """)
    void everyHostTakesTheSpelling(String flag, String field, boolean isColumn, String text, String meaning)
            throws Exception {
        String trace = Files.writeString(folder.resolve("a.trace"), "cmd AF\n").toString();
        assertThat(values(byCommand("replay", trace, "--module", MODULE, "--" + flag, text)))
                .contains(meaning);
        if (isColumn) {
            Path list = Files.writeString(
                    folder.resolve("cases.tsv"), "file\tmodule\t%s\na.trace\t%s\t%s\n".formatted(flag, MODULE, text));
            assertThat(values(byCommand("check", list.toString()))).contains(meaning);
        }
        assertThat(values(byShell("open --%s '%s' %s".formatted(flag, text, MODULE))))
                .contains(meaning);

        server.settled(server.send("POST", "/api/sessions", new Gson().toJson(Map.of("module", MODULE, field, text))));
        assertThat(values(newestSession())).contains(meaning);
    }

    @Test
    void aModuleFileIsReadByEveryHostButTheWorkbench() throws Exception {
        String trace = Files.writeString(folder.resolve("a.trace"), "cmd AF\n").toString();
        String file = Files.writeString(folder.resolve("own.module"), "format = 1\nchip = st7525\nsize = 128 x 32\n")
                .toString();

        assertThat(byCommand("replay", trace, "--module", file).moduleId()).contains("own");
        assertThat(byShell("open '" + file + "'").moduleId()).contains("own");
        assertThat(byShell("open " + MODULE + "\nswap '" + file + "'").moduleId())
                .contains("own");
        assertThat(server.send("POST", "/api/sessions", new Gson().toJson(Map.of("module", file)))
                        .status())
                .isEqualTo(422);
    }

    private static List<String> values(SessionOptions given) {
        return List.of(
                        given.bus(),
                        given.map(),
                        given.mirror(),
                        given.straps(),
                        given.vdd(),
                        given.vlcd(),
                        given.vdd2(),
                        given.bias(),
                        given.clock(),
                        given.celsius())
                .stream()
                .map(Object::toString)
                .toList();
    }

    /** A command closes its session, so the options are noted as it opens it. */
    private SessionOptions byCommand(String... words) throws Exception {
        Sessions engine = server.segcom.service(Sessions.class);
        AtomicReference<SessionOptions> opened = new AtomicReference<>();
        Sessions recorder = (Sessions) Proxy.newProxyInstance(
                getClass().getClassLoader(), new Class<?>[] {Sessions.class}, (proxy, method, arguments) -> {
                    if (method.getName().equals("open")) {
                        opened.set((SessionOptions) arguments[0]);
                    }
                    return method.invoke(engine, arguments);
                });
        try (AutoCloseable offered = server.offer(Sessions.class, recorder)) {
            int status = server.segcom
                    .service(Program.class)
                    .run(List.of(words), InputStream.nullInputStream(), printer, printer);
            assertThat(status).as("%s", messages).isZero();
        }
        return opened.get();
    }

    private SessionOptions byShell(String script) {
        InputStream in = new ByteArrayInputStream(script.getBytes(StandardCharsets.UTF_8));
        assertThat(server.segcom.service(Shell.class).run(in, printer, printer))
                .as("%s", messages)
                .isZero();
        return newestSession();
    }

    private SessionOptions newestSession() {
        List<Session> open = server.engineSessions();
        return open.get(open.size() - 1).options();
    }
}
