package org.segcom.capture.kit;

import java.io.BufferedInputStream;
import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PushbackInputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Iterator;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import java.util.zip.ZipInputStream;
import org.jspecify.annotations.Nullable;

/** The entries of a zip, from {@link ZipFile}; or from {@link ZipInputStream} if the zip has no usable directory. */
final class ZipEntries implements Closeable {
    private static final int MAX_ENTRIES = 200_000;
    private static final int LONGEST_NAME = 255;
    private static final byte[] DIRECTORY_SIGNATURE = {'P', 'K', 1, 2};

    private final FileChannel file;
    private final @Nullable ZipFile zip;
    private final Map<String, ZipEntry> byName = new HashMap<>();
    private final Map<String, Long> offsets = new HashMap<>();
    private boolean complete;
    private int count;

    /** The path is that of the file, if it has one. */
    ZipEntries(FileChannel file, Optional<Path> path) throws IOException {
        this.file = file;
        zip = openZipFile(file, path);
        try {
            if (zip == null) {
                listInOrder();
            } else {
                complete = true;
                for (Iterator<? extends ZipEntry> rest = zip.entries().asIterator(); rest.hasNext(); ) {
                    add(rest.next(), 0);
                }
            }
        } catch (IOException | RuntimeException failure) {
            close();
            throw failure;
        }
    }

    Map<String, ZipEntry> byName() {
        return byName;
    }

    /** Tells whether the zip reaches its directory, so that no entry is lost. */
    boolean isComplete() {
        return complete;
    }

    /** Unpacks an entry. Where the file is cut off, reading ends in an {@link EOFException}. */
    InputStream open(ZipEntry entry) throws IOException {
        if (zip != null) {
            return new CheckedEntryStream(entry, zip.getInputStream(entry));
        }
        OneEntry in = new OneEntry(new FileRegion(file, Objects.requireNonNull(offsets.get(entry.getName()))));
        in.getNextEntry();
        return new CheckedEntryStream(entry, in);
    }

    @Override
    public void close() throws IOException {
        if (zip != null) {
            zip.close();
        }
        file.close();
    }

    /** ZipFile needs a name, so a file without one is copied, and the copy is unlinked as it is opened. */
    private static @Nullable ZipFile openZipFile(FileChannel file, Optional<Path> path) throws IOException {
        boolean named = path.isPresent() && path.get().getFileSystem().equals(FileSystems.getDefault());
        Path name = named ? path.get() : Files.createTempFile("segcom", ".zip");
        try {
            if (!named) {
                try (OutputStream copy = Files.newOutputStream(name)) {
                    Channels.newInputStream(file.position(0)).transferTo(copy);
                }
            }
            int mode = ZipFile.OPEN_READ | (named ? 0 : ZipFile.OPEN_DELETE);
            return new ZipFile(name.toFile(), mode, StandardCharsets.ISO_8859_1);
        } catch (ZipException | EOFException | RuntimeException | OutOfMemoryError unusable) {
            // ZipFile allocates as much as the directory claims, before it checks that claim.
            return null;
        } finally {
            if (!named) {
                name.toFile().delete();
            }
        }
    }

    /** Goes from the header of each entry to the next, as far as the file goes. */
    private void listInOrder() throws IOException {
        try {
            for (long at = 0; at >= 0; ) {
                FileRegion rest = new FileRegion(file, at);
                try (OneEntry in = new OneEntry(rest)) {
                    ZipEntry entry = in.getNextEntry();
                    if (entry == null) {
                        complete = Arrays.equals(new FileRegion(file, at).readNBytes(4), DIRECTORY_SIGNATURE);
                        return;
                    }
                    add(entry, at);
                    long toSkip = entry.getCompressedSize();
                    if (toSkip == -1) { // The size follows the data.
                        new CheckedEntryStream(entry, in).transferTo(OutputStream.nullOutputStream());
                    }
                    at = rest.position() - in.bytesReadAhead() + Math.max(0, toSkip);
                }
            }
        } catch (EOFException expected) {
            // This is where the file was cut.
        } catch (IllegalArgumentException invalid) {
            throw new ZipException("an entry has no valid size");
        }
    }

    private void add(ZipEntry entry, long offset) throws ZipException {
        if (++count > MAX_ENTRIES) {
            throw new ZipException("it has more entries than the limit of " + MAX_ENTRIES);
        }
        if (entry.getSize() < -1 || entry.getSize() > Long.MAX_VALUE / MAX_ENTRIES) {
            throw new ZipException("an entry has no valid size");
        }
        if (entry.getName().length() <= LONGEST_NAME) {
            if (byName.put(entry.getName(), entry) != null) {
                throw new ZipException("it has two entries named " + Text.quote(entry.getName()));
            }
            if (zip == null) {
                offsets.put(entry.getName(), offset);
            }
        }
    }

    /** Reads the entry at the start of a region. */
    private static final class OneEntry extends ZipInputStream {
        OneEntry(FileRegion region) throws IOException {
            super(new BufferedInputStream(region), StandardCharsets.ISO_8859_1);
            // A name that is flagged as UTF-8 and is not would end the listing, so the flag is cleared.
            byte[] start = in.readNBytes(8);
            start[7] &= ~0x08;
            ((PushbackInputStream) in).unread(start);
        }

        int bytesReadAhead() throws IOException {
            return in.available();
        }
    }
}
