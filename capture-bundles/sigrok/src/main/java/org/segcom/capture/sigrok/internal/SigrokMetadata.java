package org.segcom.capture.sigrok.internal;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.segcom.api.InputException;
import org.segcom.api.capture.Channel;
import org.segcom.capture.kit.Archive;
import org.segcom.capture.kit.ChannelList;
import org.segcom.capture.kit.SampleClock;
import org.segcom.capture.kit.Text;

/**
 * What a session says about its logic samples.
 *
 * @param unitSize the bytes in a sample
 * @param bits for each channel, its bit in a sample
 * @param pieces the entries that hold the samples, in order
 * @param rateIsWrong true if the stated rate would make it last for months, and so was dropped
 */
record SigrokMetadata(
        SampleClock clock,
        int unitSize,
        List<Channel> channels,
        List<Integer> bits,
        List<String> pieces,
        boolean rateIsWrong) {
    static final int MAX_UNIT_SIZE = 128;

    private static final String ENTRY = "metadata";

    static SigrokMetadata read(String name, Archive archive) throws IOException {
        if (!archive.has(ENTRY)) {
            throw new InputException(name
                    + (archive.isComplete()
                            ? ": is a zip, but not a sigrok session, as it has no metadata; if a capture is in it, unpack it first"
                            : ": is a zip that is cut off before its metadata, so its samples cannot be understood"));
        }
        checkVersion(archive);
        Map<String, String> settings = archive.settings(ENTRY);
        String captureFile = settings.get("capturefile");
        if (captureFile == null) {
            throw archive.fault(
                    ENTRY, "the session has no logic channels; convert analogue ones to logic and save it again");
        }
        int unitSize = unitSize(archive, settings.getOrDefault("unitsize", ""));
        ChannelList channels = new ChannelList();
        List<Integer> bits = new ArrayList<>();
        for (int bit = 0; bit < unitSize * Byte.SIZE; bit++) {
            String probe = settings.get("probe" + (bit + 1));
            if (probe != null) {
                channels.add(probe.isEmpty() ? Integer.toString(bit) : unescape(probe));
                bits.add(bit);
            }
        }
        if (bits.isEmpty()) {
            throw archive.fault(ENTRY, "it names no logic channel");
        }
        String rate = settings.getOrDefault("samplerate", "0");
        SampleClock clock = SampleClock.parse(rate)
                .orElseThrow(() -> archive.fault(ENTRY, Text.quote(rate) + " is not a sample rate from 1 Hz to 1 THz"));
        List<String> pieces = archive.has(captureFile) ? List.of(captureFile) : archive.pieces(captureFile + "-", 1);
        if (pieces.isEmpty() && archive.isComplete()) {
            throw archive.fault(captureFile, "the session holds no samples");
        }
        boolean rateIsWrong = !clock.reaches(archive.size(pieces) / unitSize);
        return new SigrokMetadata(
                rateIsWrong ? SampleClock.UNKNOWN : clock, unitSize, channels.toList(), bits, pieces, rateIsWrong);
    }

    private static void checkVersion(Archive archive) throws IOException {
        if (archive.has("version")) {
            try (InputStream in = archive.join(List.of("version"))) {
                String version = new String(in.readNBytes(16), StandardCharsets.ISO_8859_1).strip();
                if (!version.equals("1") && !version.equals("2")) {
                    throw archive.fault(
                            "version",
                            "only versions 1 and 2 are known, not " + Text.quote(version) + "; export a VCD instead");
                }
            }
        }
    }

    private static int unitSize(Archive archive, String text) {
        int size = text.matches("[0-9]{1,4}") ? Integer.parseInt(text) : 0;
        if (size < 1 || size > MAX_UNIT_SIZE) {
            throw archive.fault(ENTRY, "unitsize must be from 1 to " + MAX_UNIT_SIZE + ", but is " + Text.quote(text));
        }
        return size;
    }

    /** Undoes the escapes of a GLib key file. */
    private static String unescape(String value) {
        StringBuilder plain = new StringBuilder();
        for (int i = 0; i < value.length(); i++) {
            boolean escape =
                    value.charAt(i) == '\\' && i + 1 < value.length() && "stnr\\".indexOf(value.charAt(i + 1)) >= 0;
            plain.append(escape && value.charAt(++i) != '\\' ? ' ' : value.charAt(i));
        }
        return plain.toString().strip();
    }
}
