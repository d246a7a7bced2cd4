package org.segcom.benchmarks;

import java.io.BufferedOutputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.segcom.api.Time;
import org.segcom.api.bus.EdgeBatch;

/** Writes simulated captures of a bus, laid out as sigrok and simulators write them. */
final class CaptureFiles {
    private static final int SAMPLES_A_MICROSECOND = 24;
    private static final int PIECE_SIZE = 4 << 20;

    /** Takes one instant, with the levels before it and from it on. */
    private interface Change {
        void at(long time, int before, int after) throws IOException;
    }

    private final FirmwareBus bus;
    private final long period;
    private final long pause;

    CaptureFiles(FirmwareBus bus, long period, long pause) {
        this.bus = bus;
        this.period = period;
        this.pause = pause;
    }

    /** Writes a sigrok session, sampled at 24 MHz. */
    Path session(Path file, int frames) throws IOException {
        List<String> pins = bus.pins();
        int width = (pins.size() + 7) / 8;
        StringBuilder metadata = new StringBuilder(
                        "[global]\nsigrok version=0.5.2\n\n[device 1]\ncapturefile=logic-1\n")
                .append("total probes=%d\nsamplerate=24 MHz\ntotal analog=0\n".formatted(pins.size()));
        pins.forEach(pin -> metadata.append("probe%d=%s\n".formatted(pins.indexOf(pin) + 1, pin)));
        metadata.append("unitsize=%d\n".formatted(width));
        try (ZipOutputStream zip = new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(file)))) {
            zip.putNextEntry(new ZipEntry("version"));
            zip.write('2');
            zip.putNextEntry(new ZipEntry("metadata"));
            zip.write(metadata.toString().getBytes(StandardCharsets.UTF_8));
            try (Pieces samples = new Pieces(zip)) {
                each(frames, (time, before, after) -> {
                    while (samples.written < time * SAMPLES_A_MICROSECOND / Time.US * width) {
                        samples.write(before >> ((int) (samples.written % width) * Byte.SIZE));
                    }
                });
            }
        }
        return file;
    }

    /** Writes a VCD with one change on a line, in nanoseconds. */
    Path vcd(Path file, int frames) throws IOException {
        List<String> pins = bus.pins();
        try (Writer out = Files.newBufferedWriter(file)) {
            out.write("$timescale 1ns $end\n$scope module lcd $end\n");
            for (int pin = 0; pin < pins.size(); pin++) {
                out.write("$var wire 1 " + (char) ('!' + pin) + " " + pins.get(pin) + " $end\n");
            }
            out.write("$upscope $end\n$enddefinitions $end\n");
            StringBuilder text = new StringBuilder();
            each(frames, (time, before, after) -> {
                text.setLength(0);
                text.append('#').append(time / Time.NS).append('\n');
                for (int pin = 0; pin < pins.size(); pin++) {
                    if (time == 0 || ((before ^ after) >> pin & 1) != 0) {
                        text.append(after >> pin & 1).append((char) ('!' + pin)).append('\n');
                    }
                }
                out.append(text);
            });
        }
        return file;
    }

    private void each(int frames, Change change) {
        int[] levels = {0};
        bus.send(frames, period, pause, (EdgeBatch edges) -> {
            try {
                for (int i = 0; i < edges.size(); i++) {
                    int after = bus.pack(edges.levels(i));
                    change.at(edges.time(i), levels[0], after);
                    levels[0] = after;
                }
            } catch (IOException failure) {
                throw new UncheckedIOException(failure);
            }
        });
    }

    /** Cuts the samples into numbered entries. */
    private static final class Pieces implements AutoCloseable {
        private final ZipOutputStream zip;
        private final ByteArrayOutputStream piece = new ByteArrayOutputStream(PIECE_SIZE);
        private int number;
        long written;

        Pieces(ZipOutputStream zip) {
            this.zip = zip;
        }

        void write(int value) throws IOException {
            if (piece.size() == PIECE_SIZE) {
                close();
            }
            piece.write(value);
            written++;
        }

        @Override
        public void close() throws IOException {
            zip.putNextEntry(new ZipEntry("logic-1-" + ++number));
            piece.writeTo(zip);
            piece.reset();
        }
    }
}
