package org.segcom.itest.live;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.segcom.api.InputException;
import org.segcom.api.tool.LivePorts;

/** The protocol of a live port. Status and reads are those of the S-4525BA: Table 14, and Operation 8. */
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class PortTest {
    private static final String OFF = "60";
    private static final String ON = "40";
    private static final String START = "select 1 2\ncmd AF A9 B8 00\nselect 1\n";

    private final SessionWithPort live = new SessionWithPort("s4525-122x32");
    private final List<PortClient> clients = new ArrayList<>();

    @AfterEach
    void closeAll() throws IOException {
        for (PortClient client : clients) {
            client.close();
        }
        live.close();
    }

    @Test
    void answersEachReadBeforeTheNextLineComes() throws IOException {
        PortClient client = connect();
        assertThat(client.send("status ??\n").answer()).isEqualTo(OFF);
        assertThat(client.send(START + "status ??\r\n").answer()).isEqualTo(ON);

        client.send("data 3C A5\ncmd 00\nread ??\n").answer();
        assertThat(client.send("read ??*2\n").finish()).containsExactly("3C", "A5");
        assertThat(live.port.lastError()).isEmpty();
    }

    @Test
    void answersWithWhatTheChipGivesAndCountsAWrongExpectation() throws IOException {
        assertThat(connect().send("status 00\n").finish()).containsExactly(OFF);
        assertThat(live.session.snapshot().failedReads()).isOne();
    }

    @Test
    void takesLinesInAnyPiecesAndALastOneWithNoEnd() throws IOException {
        PortClient client = connect();
        for (char next : ("\uFEFF" + START + "data 0x81, 7e # pasted").toCharArray()) {
            client.send(String.valueOf(next));
        }
        assertThat(client.finish()).isEmpty();
        assertFirstColumns(0x81, 0x7E);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "data 02 zz|'zz' is not a byte",
                "paint 02|'paint' is not a step",
                "select 3|enable line 3",
                "wait -1ms|backwards"
            })
    void endsAConnectionAtABadLineAndKeepsWhatCameBefore(String line, String cause) throws IOException {
        List<String> answers = connect()
                .send(START + "data 01\nstatus ??\n" + line + "\ndata 04\n")
                .finish();

        assertThat(answers).hasSize(2).startsWith(ON);
        assertThat(answers.get(1)).startsWith("error: connection 1: line 6: ").contains(cause);
        assertThat(live.port.lastError()).contains(answers.get(1).substring("error: ".length()));

        assertThat(connect().send("data 08\n").finish()).isEmpty();
        assertFirstColumns(0x01, 0x08);
    }

    @Test
    void escapesControlCharactersInAnErrorLine() throws IOException {
        assertThat(connect().send("data \u202E\033\n").finish())
                .singleElement()
                .asString()
                .startsWith("error: ")
                .matches("[ -~]+");
    }

    @Test
    void keepsASelectForEachConnection() throws IOException {
        PortClient right = connect();
        PortClient left = connect();
        right.send(START + "select 2\ndata 01\nstatus ??\n").answer();
        left.send("data 02\nstatus ??\n").answer();
        right.send("data 04\n").finish();
        left.send("data 08\n").finish();

        assertThat(live.frame())
                .isEqualTo(SessionWithPort.paged(
                        122,
                        32,
                        (page, column) -> page > 0
                                ? 0
                                : switch (column) {
                                    case 0 -> 0x02;
                                    case 1 -> 0x08;
                                    case 61 -> 0x01;
                                    case 62 -> 0x04;
                                    default -> 0;
                                }));
    }

    @Test
    void appliesAllTrafficOfAClientThatNeverReads() throws IOException {
        // 9 MB of answers, which is more than the buffers of both ends can hold.
        int reads = 3_000_000;
        PortClient neverReads = connect().send(START + "status ??*" + reads + "\ndata 55\n");
        assertThat(connect().send("select 2\nstatus ??\n").answer()).isIn(OFF, ON);
        neverReads.endTrace();

        SessionWithPort.await(() -> live.port.endedConnections() == 1);
        assertThat(live.session.history().length()).isEqualTo(4 + reads + 1 + 1);
        assertFirstColumns(0x55);
        assertThat(live.port.lastError()).isEmpty();
    }

    @Test
    void appliesAllTrafficOfAClientThatLeavesWithAnswersUnread() throws IOException {
        PortClient leavesEarly = connect().send(START + "status ??*3\ndata 55\n");
        SessionWithPort.await(() -> live.frame().darkDots() > 0);
        leavesEarly.close();

        SessionWithPort.await(() -> live.port.endedConnections() == 1);
        assertFirstColumns(0x55);
        assertThat(live.port.lastError()).isEmpty();
    }

    @Test
    void refusesTheSeventeenthConnectionUntilOneEnds() throws IOException {
        for (int count = 0; count < 16; count++) {
            assertThat(connect().send("status ??\n").answer()).isEqualTo(OFF);
        }
        assertThat(connect().answer()).isEqualTo("error: this port already has its limit of 16 connections");
        assertThat(live.port.openConnections()).isEqualTo(16);

        clients.get(0).finish();
        assertThat(connect().send("status ??\n").answer()).isEqualTo(OFF);
    }

    @Test
    void takesALineOfUpToEightMebibytes() throws IOException {
        int limit = 8 << 20;
        PortClient client = connect();
        assertThat(client.send("status ??" + " ".repeat(limit - 10) + "\n").answer())
                .isEqualTo(OFF);
        assertThat(client.send("#".repeat(limit) + "\n").answer())
                .isEqualTo("error: connection 1: line 2: the line is longer than the limit of 8 MiB");
    }

    @ParameterizedTest
    @ValueSource(strings = {"POST / HTTP/1.1", "OPTIONS * HTTP/1.1"})
    void neitherDrawsNorCountsARequestFromABrowser(String request) throws IOException {
        assertThat(connect().send(request + "\r\n\r\n" + START + "data FF\n").finish())
                .containsExactly("error: this port takes trace lines, not HTTP");
        assertThat(live.session.history().length()).isZero();
        assertThat(live.port.endedConnections()).isZero();
    }

    @Test
    void doesNotTakeCapitalsAndACommentForHttp() throws IOException {
        assertThat(connect().send("CMD /* on */ AF\nSTATUS ??\n").finish()).containsExactly(ON);
    }

    @Test
    void dropsItsConnectionsWhenClosedAndLeavesTheSession() throws IOException {
        PortClient client = connect();
        client.send(START + "data 01\nstatus ??\n").answer();
        live.port.close();

        assertThat(client.answer()).isNull();
        assertThat(live.port.openConnections()).isZero();
        live.session.bus().select(1).data(0x02);
        assertFirstColumns(0x01, 0x02);
    }

    @Test
    void saysWhyAPortCannotBeHad() {
        LivePorts ports = SessionWithPort.SEGCOM.service(LivePorts.class);
        assertThatThrownBy(() -> ports.listen(live.session, live.port.number()))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith("Cannot listen on 127.0.0.1:" + live.port.number());
        assertThatThrownBy(() -> ports.listen(live.session, 65_536)).hasMessageContaining("between 0 and 65535");
    }

    private PortClient connect() throws IOException {
        PortClient client = new PortClient(live.port.number());
        clients.add(client);
        return client;
    }

    private void assertFirstColumns(int... bytes) {
        assertThat(live.frame())
                .isEqualTo(SessionWithPort.paged(
                        122, 32, (page, column) -> page == 0 && column < bytes.length ? bytes[column] : 0));
    }
}
