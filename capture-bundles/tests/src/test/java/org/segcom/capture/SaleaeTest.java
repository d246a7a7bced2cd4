package org.segcom.capture;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.segcom.capture.Inputs.bytes;
import static org.segcom.capture.ReadResult.assertRefused;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.Channels;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.segcom.api.InputException;
import org.segcom.api.Time;
import org.segcom.api.bus.Resolution;
import org.segcom.api.capture.Source;

class SaleaeTest {
    @TempDir
    Path folder;

    @Test
    void channelFilesAreMergedInNumericOrder() throws IOException {
        save("digital_10.bin", version0(1, 2e-6, 3e-6));
        save("digital_2.bin", version0(0, -5e-7, 2e-6));
        save("analog_0.bin", start(0).putInt(12, 1).putDouble(0).putLong(0));

        ReadResult export = ReadResult.of(source());

        assertThat(export.names()).containsExactly("digital_2", "digital_10");
        assertThat(export.events()).isEqualTo("-1000:01 -500:11 2000:00 3000:01");
        assertThat(export.end()).isEqualTo(Time.S);
        assertThat(export.cutOff()).isEmpty();
    }

    @Test
    void aZipOfTheFolderMayBeginWithALargeFileOfAnotherKind() throws IOException {
        byte[] photo = new byte[1 << 17];
        new Random(1).nextBytes(photo);
        ByteBuffer channel = version0(0, 1e-6);
        Path file = folder.resolve("export.zip");
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
            zip.putNextEntry(new ZipEntry("export/board.jpg"));
            zip.write(photo);
            zip.putNextEntry(new ZipEntry("export/digital_0.bin"));
            Channels.newChannel(zip).write(channel.flip());
        }

        assertThat(ReadResult.of(Source.of(file)).events()).isEqualTo("-1000:0 1000:1");
    }

    @Test
    void thePeriodOfVersion0IsInferredFromItsTimes() throws IOException {
        save(
                "digital_0.bin",
                version0(
                        0,
                        IntStream.range(0, 40)
                                .mapToDouble(i -> (7.0 * i + i * i) / 2 / 24e6)
                                .toArray()));

        assertThat(ReadResult.of(source()).resolution().period()).isCloseTo(Time.S / 24e6, within(0.01));
    }

    @Test
    void version1StatesItsRateAndMayHaveGaps() throws IOException {
        ByteBuffer file = start(1).putLong(2);
        file.putInt(0).putDouble(50e6).putDouble(0).putDouble(2e-6).putLong(1).putDouble(1e-6);
        file.putInt(1).putDouble(50e6).putDouble(3e-6).putDouble(4e-6).putLong(0);
        save("digital_0.bin", file);

        ReadResult export = ReadResult.of(source());

        assertThat(export.events()).isEqualTo("0:0 1000:1 2000:x 3000:1");
        assertThat(export.resolution()).isEqualTo(Resolution.sampledAt(50e6));
    }

    @Test
    void anExportEndsWhereAChannelIsCutOff() throws IOException {
        save("digital_0.bin", version0(0, 1e-6, 4e-6).position(55));
        save("digital_1.bin", version0(0, 5e-7, 5e-6));

        ReadResult export = ReadResult.of(source());

        assertThat(export.events()).isEqualTo("-1000:00 500:01 1000:11");
        assertThat(export.cutOff()).contains("in/digital_0.bin ends early, at 1000 ns");
    }

    @Test
    void aFaultIsPlaced() throws IOException {
        assertFault(version0(0, 2e-6, 1e-6), "byte 52: time runs backwards, from 2000 ns to 1000 ns");
        assertFault(version0(0, Double.NaN), "byte 44: NaN is not a time");
        assertFault(version0(0, 1e9), "byte 44: 1.0E9 is not a time within the limit");
        assertFault(version0(2), "byte 16: the first level is 2");
        assertFault(version0(0).putDouble(1), "byte 44: there is more data than the header counts");
        assertFault(version0(0).putInt(8, 7), "byte 8: version 7 with type 0 is not a published layout");
        assertFault(version0(0).putInt(0, 0), "byte 0: it lacks the header");
    }

    @Test
    void oneChannelFileAloneOrAnEmptyFolderGetsAdvice() throws IOException {
        assertRefused(source(), "is a folder that holds no channel files");
        save("digital_0.bin", version0(0));
        assertRefused(Source.of(folder.resolve("digital_0.bin")), "a Saleae binary export has a file for each channel");
    }

    private void assertFault(ByteBuffer file, String message) throws IOException {
        save("digital_0.bin", file);
        assertThatThrownBy(() -> ReadResult.of(source()))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith("in/digital_0.bin: " + message);
    }

    private Source source() {
        return Source.of("in", folder);
    }

    private void save(String name, ByteBuffer file) throws IOException {
        byte[] bytes = new byte[file.position()];
        file.get(0, bytes);
        Files.write(folder.resolve(name), bytes);
    }

    private static ByteBuffer version0(int level, double... changes) {
        ByteBuffer file = start(0).putInt(level).putDouble(-1e-6).putDouble(1).putLong(changes.length);
        Arrays.stream(changes).forEach(file::putDouble);
        return file;
    }

    private static ByteBuffer start(int version) {
        return ByteBuffer.allocate(512)
                .order(ByteOrder.LITTLE_ENDIAN)
                .put(bytes("<SALEAE>"))
                .putInt(version)
                .putInt(0);
    }
}
