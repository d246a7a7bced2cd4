package org.segcom.itest.workbench;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonParser;
import java.io.File;
import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Hashtable;
import java.util.List;
import java.util.Map;
import org.osgi.framework.Bundle;
import org.segcom.api.host.Workbench;
import org.segcom.api.session.Session;
import org.segcom.api.session.Sessions;
import org.segcom.launcher.Segcom;

/** A real framework that serves the workbench, and a client of its routes. */
final class Server implements AutoCloseable {
    static final Path SAMPLES = Path.of(System.getProperty("segcom.root"), "samples");

    private static Server shared;

    final Segcom segcom = Segcom.start();
    final URI address = segcom.service(Workbench.class).serve(0);

    private final HttpClient client = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .proxy(HttpClient.Builder.NO_PROXY)
            .build();

    /** Returns the server that the tests share, since each takes seconds to start. */
    static synchronized Server shared() {
        if (shared == null) {
            shared = new Server();
            Runtime.getRuntime().addShutdownHook(new Thread(shared::close));
        }
        return shared;
    }

    /** What a route answered. */
    record Answer(HttpResponse<byte[]> response) {
        int status() {
            return response.statusCode();
        }

        String header(String name) {
            return response.headers().firstValue(name).orElse("");
        }

        String text() {
            return new String(response.body(), StandardCharsets.UTF_8);
        }

        JsonElement json() {
            assertThat(status()).as(text()).isBetween(200, 299);
            return JsonParser.parseString(text());
        }

        /** Follows a path of names and indexes, such as {@code chips.0.partNumber}; null if it leads nowhere. */
        JsonElement at(String path) {
            JsonElement element = json();
            for (String part : path.split("\\.", -1)) {
                if (element != null) {
                    element = element.isJsonArray()
                            ? element.getAsJsonArray().get(Integer.parseInt(part))
                            : element.getAsJsonObject().get(part);
                }
            }
            return element;
        }

        long number(String path) {
            return at(path).getAsLong();
        }

        String string(String path) {
            return at(path).getAsString();
        }

        /** Returns the message of an error answer, which must have this status. */
        String error(int status) {
            assertThat(status()).as(text()).isEqualTo(status);
            return JsonParser.parseString(text()).getAsJsonObject().get("error").getAsString();
        }
    }

    Answer send(String method, String path, HttpRequest.BodyPublisher body) {
        HttpRequest request = HttpRequest.newBuilder(address.resolve(path))
                .method(method, body)
                // What curl says of any body.
                .header("Content-Type", "application/x-www-form-urlencoded")
                .timeout(Await.LIMIT)
                .build();
        try {
            return new Answer(client.send(request, HttpResponse.BodyHandlers.ofByteArray()));
        } catch (IOException | InterruptedException failure) {
            throw new IllegalStateException(failure);
        }
    }

    Answer send(String method, String path, String body) {
        return send(method, path, HttpRequest.BodyPublishers.ofString(body));
    }

    Answer get(String path) {
        return send("GET", path, "");
    }

    Answer upload(String name, String content) {
        return send("POST", "/api/captures?name=" + URLEncoder.encode(name, StandardCharsets.UTF_8), content);
    }

    /** Returns the path of a session that has just been opened, once it has no job. */
    String settled(Answer opened) {
        String session = "/api/sessions/" + opened.string("id");
        awaitIdle(session);
        return session;
    }

    String openSample(String file) {
        return settled(send("POST", "/api/samples/" + file, ""));
    }

    String openEmpty(String module) {
        return settled(send("POST", "/api/sessions", "{\"module\": \"" + module + "\"}"));
    }

    /** Puts options, in which single quotes stand for double ones, and waits for the job. */
    void put(String session, String role, String options) {
        send("PUT", session + "/" + role, options.replace('\'', '"')).json();
        awaitIdle(session);
    }

    void awaitIdle(String session) {
        Await.eventually(() -> assertThat(get(session + "/progress").at("job")).isNull());
    }

    void closeSessions() {
        for (JsonElement session : get("/api/sessions").json().getAsJsonArray()) {
            send(
                    "DELETE",
                    "/api/sessions/" + session.getAsJsonObject().get("id").getAsString(),
                    "");
        }
    }

    Bundle bundle(String name) {
        return Arrays.stream(segcom.context().getBundles())
                .filter(bundle -> name.equals(bundle.getSymbolicName()))
                .findFirst()
                .orElseThrow();
    }

    /** Stops a bundle until the result is closed. */
    AutoCloseable without(String name) throws Exception {
        Bundle bundle = bundle(name);
        bundle.stop();
        return bundle::start;
    }

    /** Registers a service above any other of its type, until the result is closed. */
    @SuppressWarnings("JdkObsolete") // The OSGi API takes a Dictionary.
    <S> AutoCloseable offer(Class<S> type, S service) {
        return segcom.context().registerService(type, service, new Hashtable<>(Map.of("service.ranking", 1)))
                ::unregister;
    }

    List<Session> engineSessions() {
        return segcom.service(Sessions.class).list();
    }

    List<File> uploads() {
        File[] files = bundle("org.segcom.workbench").getDataFile("uploads").listFiles();
        return files == null ? List.of() : List.of(files);
    }

    /** Connects to the server's own port, or to a live port that it has opened. */
    static Socket connect(long port) throws IOException {
        Socket socket = new Socket(InetAddress.getByAddress(new byte[] {127, 0, 0, 1}), (int) port);
        socket.setSoTimeout((int) Await.LIMIT.toMillis());
        return socket;
    }

    static void write(Socket socket, String text) throws IOException {
        socket.getOutputStream().write(text.getBytes(StandardCharsets.UTF_8));
    }

    /** Sends a request as it is written, which a client library would not, and returns the status. */
    int statusOf(String requestLine, String... headers) throws IOException {
        try (Socket socket = connect(address.getPort())) {
            String head = requestLine + " HTTP/1.1\r\n" + String.join("\r\n", headers) + "\r\n\r\n";
            write(socket, head.replace("PORT", Integer.toString(address.getPort())));
            String start = new String(socket.getInputStream().readNBytes(12), StandardCharsets.UTF_8);
            return Integer.parseInt(start.substring(9));
        }
    }

    @Override
    public void close() {
        segcom.close();
    }
}
