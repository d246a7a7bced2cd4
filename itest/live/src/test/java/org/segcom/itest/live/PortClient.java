package org.segcom.itest.live;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.util.List;

/** Firmware at the other end of a live port. */
final class PortClient implements AutoCloseable {
    private final Socket socket = new Socket();
    private final BufferedReader answers;

    PortClient(int port) throws IOException {
        // Small, so that answers which are not read soon back up.
        socket.setReceiveBufferSize(4096);
        socket.setSoTimeout(60_000);
        socket.connect(new InetSocketAddress(InetAddress.getLoopbackAddress(), port));
        answers = new BufferedReader(new InputStreamReader(socket.getInputStream(), UTF_8));
    }

    PortClient send(String text) throws IOException {
        socket.getOutputStream().write(text.getBytes(UTF_8));
        return this;
    }

    String answer() throws IOException {
        return answers.readLine();
    }

    void endTrace() throws IOException {
        socket.shutdownOutput();
    }

    /** Ends the trace, and returns the lines that come until segcom has applied all of it. */
    List<String> finish() throws IOException {
        endTrace();
        return answers.lines().toList();
    }

    @Override
    public void close() throws IOException {
        socket.close();
    }
}
