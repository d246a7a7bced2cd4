package org.segcom.itest.workbench;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Several files by path, and the ways to send them together. */
final class UploadFixtures {
    private static final HttpClient CLIENT = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .proxy(HttpClient.Builder.NO_PROXY)
            .build();

    private UploadFixtures() {}

    /** Returns a Saleae binary export of the one command AF over SPI, whose paths begin with a prefix. */
    static Map<String, byte[]> saleaeExport(String prefix) {
        Map<String, byte[]> files = new LinkedHashMap<>();
        files.put(prefix + "CS.bin", channel(1, 5, 30));
        files.put(prefix + "SCL.bin", channel(0, IntStream.rangeClosed(11, 26).toArray()));
        // 1010 1111, taken at 11, 13 and so on.
        files.put(prefix + "SDA.bin", channel(1, 12, 14, 16, 18));
        files.put(prefix + "A0.bin", channel(0));
        return files;
    }

    /** Version 0: the signature, version, type, first level, begin, end, and the times of the changes. */
    private static byte[] channel(int level, int... microseconds) {
        ByteBuffer file =
                ByteBuffer.allocate(44 + Double.BYTES * microseconds.length).order(ByteOrder.LITTLE_ENDIAN);
        file.put(bytes("<SALEAE>")).putInt(0).putInt(0).putInt(level);
        file.putDouble(0).putDouble(40e-6).putLong(microseconds.length);
        Arrays.stream(microseconds).forEach(time -> file.putDouble(time / 1e6));
        return file.array();
    }

    static byte[] bytes(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }

    static byte[] zip(Map<String, byte[]> files) throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(packed)) {
            for (Map.Entry<String, byte[]> file : files.entrySet()) {
                zip.putNextEntry(new ZipEntry(file.getKey()));
                zip.write(file.getValue());
            }
        }
        return packed.toByteArray();
    }

    /** Uploads files as a browser's form does. */
    static Server.Answer send(Server server, Map<String, byte[]> files) throws IOException, InterruptedException {
        ByteArrayOutputStream body = new ByteArrayOutputStream();
        files.forEach((path, content) -> {
            body.writeBytes(bytes(
                    "--edge\r\nContent-Disposition: form-data; name=\"file\"; filename=\"" + path + "\"\r\n\r\n"));
            body.writeBytes(content);
            body.writeBytes(bytes("\r\n"));
        });
        body.writeBytes(bytes("--edge--\r\n"));
        HttpRequest request = HttpRequest.newBuilder(server.address.resolve("/api/captures"))
                .header("Content-Type", "multipart/form-data; boundary=edge")
                .POST(HttpRequest.BodyPublishers.ofByteArray(body.toByteArray()))
                .timeout(Await.LIMIT)
                .build();
        return new Server.Answer(CLIENT.send(request, HttpResponse.BodyHandlers.ofByteArray()));
    }
}
