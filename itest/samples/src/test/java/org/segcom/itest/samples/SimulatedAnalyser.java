package org.segcom.itest.samples;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Records the levels of named channels over time, and saves them as a logic analyser would. Times are in ns. */
final class SimulatedAnalyser {
    private static final int SAMPLES_PER_ENTRY = 1 << 20;

    private final List<String> channels;

    /** The levels from each time on. Bit 0 is the first channel. */
    private final NavigableMap<Long, Integer> changes = new TreeMap<>();

    private long now;
    private int levels;

    SimulatedAnalyser(List<String> channels) {
        this.channels = channels;
    }

    void set(String channel, boolean high) {
        int index = channels.indexOf(channel);
        if (index < 0) {
            throw new IllegalArgumentException("there is no channel " + channel + " among " + channels);
        }
        int next = high ? levels | (1 << index) : levels & ~(1 << index);
        if (next != levels || now == 0) {
            levels = next;
            changes.put(now, levels);
        }
    }

    void advance(long nanoseconds) {
        now += nanoseconds;
    }

    /** Returns a VCD with exact times. {@code codes} has one character for each channel, as its identifier. */
    String vcd(String comment, String codes) {
        StringBuilder text = new StringBuilder("$comment " + comment + " $end\n");
        text.append("$timescale 1ns $end\n$scope module lcd $end\n");
        for (int i = 0; i < channels.size(); i++) {
            text.append("$var wire 1 " + codes.charAt(i) + " " + channels.get(i) + " $end\n");
        }
        text.append("$upscope $end\n$enddefinitions $end\n");
        changes.forEach((time, word) -> {
            int changed = time == 0 ? -1 : word ^ changes.lowerEntry(time).getValue();
            text.append("#" + time + "\n");
            for (int i = 0; i < channels.size(); i++) {
                if (((changed >> i) & 1) != 0) {
                    text.append((word >> i) & 1).append(codes.charAt(i)).append('\n');
                }
            }
        });
        return text + "#" + now + "\n";
    }

    /** Returns a CSV with a row for each change and one for the end. */
    String csv(int samplePeriod) {
        StringBuilder text = new StringBuilder("Time [s]," + String.join(",", channels) + "\n");
        NavigableMap<Long, Integer> rows = new TreeMap<>(changes);
        rows.put(now, levels);
        rows.forEach((time, word) -> {
            text.append(BigDecimal.valueOf(time - time % samplePeriod, 9).toPlainString());
            for (int i = 0; i < channels.size(); i++) {
                text.append(',').append((word >> i) & 1);
            }
            text.append('\n');
        });
        return text.toString();
    }

    /** Returns a sigrok session file. */
    byte[] sigrok(int megahertz) throws IOException {
        int unit = (channels.size() + 7) / 8;
        StringBuilder metadata = new StringBuilder("[device 1]\ncapturefile=logic-1\n");
        metadata.append("total probes=" + channels.size() + "\nsamplerate=" + megahertz + " MHz\n");
        for (int i = 0; i < channels.size(); i++) {
            metadata.append("probe" + (i + 1) + "=" + channels.get(i) + "\n");
        }
        metadata.append("unitsize=" + unit + "\n");

        byte[] samples = sample(megahertz, unit);
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(file)) {
            add(zip, "version", "2".getBytes(UTF_8));
            add(zip, "metadata", metadata.toString().getBytes(UTF_8));
            int size = SAMPLES_PER_ENTRY * unit;
            for (int at = 0; at < samples.length; at += size) {
                int end = Math.min(at + size, samples.length);
                add(zip, "logic-1-" + (at / size + 1), Arrays.copyOfRange(samples, at, end));
            }
        }
        return file.toByteArray();
    }

    private byte[] sample(int megahertz, int unit) {
        byte[] samples = new byte[(int) (now * megahertz / 1000 + 1) * unit];
        int end = samples.length;
        for (var change : changes.descendingMap().entrySet()) {
            int start = (int) (change.getKey() * megahertz / 1000) * unit;
            int word = change.getValue();
            for (int at = start; at < end; at++) {
                samples[at] = (byte) (word >> (at % unit * 8));
            }
            end = start;
        }
        return samples;
    }

    private static void add(ZipOutputStream zip, String name, byte[] content) throws IOException {
        ZipEntry entry = new ZipEntry(name);
        entry.setTimeLocal(LocalDateTime.of(2026, 1, 1, 0, 0));
        zip.putNextEntry(entry);
        zip.write(content);
    }
}
