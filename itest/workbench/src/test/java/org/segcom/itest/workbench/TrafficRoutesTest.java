package org.segcom.itest.workbench;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.segcom.api.tool.Identifier;

class TrafficRoutesTest {
    private final Server server = Server.shared();

    @AfterEach
    void closeSessions() {
        server.closeSessions();
    }

    @Test
    void listsAColourFrameAsOneRowAndFindsParametersThatAreSentAsData() {
        String session = server.openEmpty("ili9341-240x320");
        server.send("POST", session + "/lines", "cmd 36\ndata C8\ncmd 2C\ndata 12*153599 34\ncmd 29")
                .json();

        Server.Answer listing = server.get(session + "/runs?step=70000&before=9&after=9");
        assertThat(listing.number("first")).isZero();
        assertThat(listing.number("rows.3.steps")).isEqualTo(153_600);
        assertThat(listing.string("rows.4.bytes")).isEqualTo("29");
        assertThat(server.get(session + "/bytes?step=153601&count=2").string("bytes"))
                .isEqualTo("1234");
        assertThat(server.get(session + "/search?after=9&text=cmd+36+C8").text())
                .isEqualTo("{\"step\":0,\"steps\":2,\"number\":1,\"count\":1}");
        assertThat(server.get(session + "/search?after=9&text=cmd+C8").number("count"))
                .isZero();
    }

    @Test
    void tellsTheEndsOfACaptureFromAnywhereAndLabelsNoTypedLine() throws Exception {
        String session;
        try (var identifier = server.offer(Identifier.class, Fixtures.identifierOf("st7525-192x64"))) {
            session = server.settled(
                    server.upload("early.csv", "Time [s],SCL,SDA,A0,CS\n-2,0,0,0,1\n-1.5,0,0,0,0\n-1,0,0,0,1\n"));
        }
        server.send("POST", session + "/lines", "cmd AF").json();

        Server.Answer outside = server.get(session + "/waveform?from=0&to=1");
        assertThat(outside.at("pins").getAsJsonArray()).isEmpty();
        assertThat(outside.at("captured").toString())
                .isEqualTo("{\"from\":-2000000000000,\"to\":-1000000000000,\"position\":0}");
        Server.Answer whole = server.get(session + "/waveform?from=-9000000000000&to=0");
        assertThat(whole.at("samples").getAsJsonArray()).hasSize(3);
        assertThat(whole.at("steps").getAsJsonArray()).isEmpty();
        assertThat(server.get(server.openEmpty(Fixtures.MODULE) + "/waveform?from=0&to=1")
                        .at("captured"))
                .isNull();
    }
}
