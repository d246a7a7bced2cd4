package org.segcom.capture.saleae.internal;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Optional;
import org.segcom.api.InputException;

/**
 * One digital channel of an export.
 *
 * @param chunks how many unbroken stretches it has; version 0 always has one
 * @param rate in hertz; 0 in version 0, which does not state it
 */
record ChannelFile(ExportFile file, int version, long chunks, double rate) {
    private static final byte[] SIGNATURE = "<SALEAE>".getBytes(StandardCharsets.US_ASCII);
    private static final int DIGITAL = 0;
    private static final int ANALOGUE = 1;
    private static final int SHORTEST = 44;

    static boolean hasSignature(byte[] head) {
        return head.length >= SIGNATURE.length
                && Arrays.equals(head, 0, SIGNATURE.length, SIGNATURE, 0, SIGNATURE.length);
    }

    /** Reads the header; empty for an analogue channel. */
    static Optional<ChannelFile> inspect(ExportFile file) throws IOException {
        String name = file.name();
        byte[] head = file.head(SHORTEST);
        if (!hasSignature(head) || head.length < 24) {
            throw new InputException(name, "byte 0", "it lacks the header of a Logic 2 binary export");
        }
        ByteBuffer header = ByteBuffer.wrap(Arrays.copyOf(head, SHORTEST)).order(ByteOrder.LITTLE_ENDIAN);
        int version = header.getInt(8);
        int type = header.getInt(12);
        if (version < 0 || version > 1 || (type != DIGITAL && type != ANALOGUE)) {
            throw new InputException(
                    name,
                    "byte 8",
                    "version " + version + " with type " + type
                            + " is not a published layout, and may come from inside a .sal; in Logic 2 choose File, Export Raw Data");
        }
        if (type == ANALOGUE) {
            return Optional.empty();
        }
        return Optional.of(
                version == 0
                        ? new ChannelFile(file, version, 1, 0)
                        : new ChannelFile(file, version, header.getLong(16), header.getDouble(28)));
    }

    String channel() {
        return file.fileName().substring(0, file.fileName().lastIndexOf('.'));
    }

    int firstChunkOffset() {
        return version == 0 ? 16 : 24;
    }
}
