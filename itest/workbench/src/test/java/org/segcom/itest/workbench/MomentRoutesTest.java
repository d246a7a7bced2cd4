package org.segcom.itest.workbench;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.segcom.api.host.Program;

/** The routes name a moment so that the command line draws the same picture. */
class MomentRoutesTest {
    private final Server server = Server.shared();

    @AfterEach
    void closeSessions() {
        server.closeSessions();
    }

    /** The cases are steps that share a time, a time past 2^53 picoseconds, and a picture that scrolls in a pause. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            max7219-8x8    | cmd 0C 01 01 FF; reset; cmd 0C 01                              | at=5       | step:5
            s4525-61x16    | cmd AF; wait 10000s; wait 1ps; data 01 02                      | at=2       | 10000.000001000001s
            ssd1306-128x64 | cmd 8D 14 AF; data FF; cmd 26 00 00 07 07 00 FF 2F; wait 200ms | time=100ms | 100ms
            """)
    void theCommandLineStopsAtTheMomentThatAStateNames(String module, String steps, String query, String until) {
        String trace = steps.replace("; ", "\n");
        String session = server.openEmpty(module);
        server.send("POST", session + "/lines", trace).json();
        ByteArrayOutputStream picture = new ByteArrayOutputStream();
        server.segcom
                .service(Program.class)
                .run(
                        List.of("replay", "-", "--module", module, "--until", until, "--out", "-"),
                        new ByteArrayInputStream(trace.getBytes(StandardCharsets.UTF_8)),
                        new PrintStream(picture, true, StandardCharsets.UTF_8),
                        new PrintStream(OutputStream.nullOutputStream(), true, StandardCharsets.UTF_8));

        assertThat(server.get(session + "/state?" + query).string("until")).isEqualTo(until);
        assertThat(server.get(session + "/picture.pbm?" + query).text())
                .isEqualTo(picture.toString(StandardCharsets.UTF_8));
    }

    @Test
    void aDotOfAComparisonWithFewerStepsLeadsToItsWriteInTheMainSession() {
        String session = server.openSample("multimeter.sr");
        server.put(session, "rival", "{\"module\": \"s4543-120x32\"}");
        Server.Answer both = server.get(session);
        assertThat(both.number("rival.length")).isLessThan(both.number("result.length"));

        // The same byte sets this dot on both.
        assertThat(server.get(session + "/why?x=20&y=12&rival=true").number("position"))
                .isEqualTo(server.get(session + "/why?x=20&y=12").number("position"));
    }
}
