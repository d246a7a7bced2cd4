package org.segcom.capture.kit;

import java.io.IOException;
import java.io.InputStream;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;

/** Checks an entry of a zip against its stated size and checksum, which {@code ZipFile} does not do. */
final class CheckedEntryStream extends BlockStream {
    private final ZipEntry entry;
    private final InputStream in;
    private final CRC32 crc = new CRC32();
    private long given;

    CheckedEntryStream(ZipEntry entry, InputStream unpacked) {
        this.entry = entry;
        this.in = unpacked;
    }

    @Override
    int readBlock(byte[] into, int offset, int length) throws IOException {
        int count = in.read(into, offset, length);
        if (count < 0) {
            if (given != entry.getSize() || crc.getValue() != entry.getCrc()) {
                throw new ZipException("its size or checksum is wrong");
            }
            return -1;
        }
        given += count;
        if (given > (entry.getSize() < 0 ? Archive.MAX_UNPACKED : entry.getSize())) {
            throw new ZipException("it unpacks to more than its stated size");
        }
        crc.update(into, offset, count);
        return count;
    }

    @Override
    public void close() throws IOException {
        in.close();
    }
}
