package org.segcom.capture.kit;

import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import org.segcom.api.InputException;
import org.segcom.api.capture.Capture;
import org.segcom.api.capture.Source;

/** A zip of settings and numbered pieces of sample data, which is how analysers save a session. It may be cut off. */
public final class Archive implements Closeable {
    static final long MAX_UNPACKED = 64L << 30;

    private static final int LOCAL_HEADER_SIZE = 30;
    private static final int NAME_LENGTH_OFFSET = 26;
    private static final int MAX_SETTINGS = 1 << 20;
    private static final int MAX_EXPANSION = 1032; // The best that deflate can do; only overlapping entries beat it.

    private final String name;
    private final ZipEntries zip;

    private Archive(String name, ZipEntries zip, long fileSize) {
        this.name = name;
        this.zip = zip;
        long total = size(zip.byName().keySet());
        if (total > MAX_UNPACKED) {
            throw new InputException(name + ": the zip unpacks to more than the limit of 64 GiB");
        }
        if (zip.isComplete() && total / MAX_EXPANSION > fileSize) {
            throw new InputException(name + ": the zip claims to hold more than a file of its size can");
        }
    }

    /** Makes a capture of an archive. */
    public interface Opener {
        Capture open(Archive archive) throws IOException;
    }

    /** Tells whether these first bytes are those of a zip. */
    public static boolean isZip(byte[] head) {
        return head.length >= 4 && head[0] == 'P' && head[1] == 'K' && head[2] == 3 && head[3] == 4;
    }

    /** Tells whether the first bytes of a zip hold the header of an entry whose name starts like this. */
    public static boolean hasEntry(byte[] head, String prefix) {
        return firstEntries(head).stream().anyMatch(name -> name.startsWith(prefix));
    }

    /** Returns the names of the entries whose headers lie in the first bytes of a zip. */
    public static List<String> firstEntries(byte[] head) {
        String text = new String(head, StandardCharsets.ISO_8859_1);
        List<String> names = new ArrayList<>();
        for (int at = isZip(head) ? 0 : -1;
                at >= 0 && at + LOCAL_HEADER_SIZE <= head.length;
                at = text.indexOf("PK\3\4", at + 1)) {
            int length = text.charAt(at + NAME_LENGTH_OFFSET) | text.charAt(at + NAME_LENGTH_OFFSET + 1) << Byte.SIZE;
            names.add(text.substring(at + LOCAL_HEADER_SIZE, Math.min(head.length, at + LOCAL_HEADER_SIZE + length)));
        }
        return names;
    }

    /** Opens a source as an archive, which the capture then owns. It is closed if no capture comes of it. */
    public static Capture open(Source source, Opener opener) throws IOException {
        Optional<Path> path = source.path();
        FileChannel file = path.isPresent() ? FileChannel.open(path.get()) : scratchFile();
        Closeable owned = file;
        try {
            if (path.isEmpty()) {
                spool(source, file);
            }
            ZipEntries zip = list(source, file);
            owned = zip;
            return opener.open(new Archive(source.name(), zip, file.size()));
        } catch (IOException | RuntimeException failure) {
            owned.close();
            throw failure;
        }
    }

    private static ZipEntries list(Source source, FileChannel file) throws IOException {
        try {
            return new ZipEntries(file, source.path());
        } catch (ZipException fault) {
            throw new InputException(source.name() + ": the zip cannot be read: " + fault.getMessage(), fault);
        }
    }

    /** Unix unlinks such a file at once, and Windows when the process ends, so not even a kill leaves it behind. */
    private static FileChannel scratchFile() throws IOException {
        return FileChannel.open(
                Files.createTempFile("segcom", ".zip"),
                StandardOpenOption.READ,
                StandardOpenOption.WRITE,
                StandardOpenOption.DELETE_ON_CLOSE);
    }

    private static void spool(Source source, FileChannel file) throws IOException {
        try (InputStream in = source.open()) {
            byte[] block = new byte[1 << 16];
            for (int count; (count = in.read(block)) >= 0; ) {
                for (ByteBuffer rest = ByteBuffer.wrap(block, 0, count); rest.hasRemaining(); ) {
                    file.write(rest);
                }
                if (file.position() > MAX_UNPACKED) {
                    throw new InputException(source.name() + ": the zip is larger than the limit of 64 GiB");
                }
            }
        } catch (EOFException cutShort) {
            // What arrived is a zip that was cut off, and is treated as one.
        }
    }

    /** Tells whether the zip reaches its directory, which comes after the last entry. */
    public boolean isComplete() {
        return zip.isComplete();
    }

    public Set<String> entries() {
        return Set.copyOf(zip.byName().keySet());
    }

    public boolean has(String entry) {
        return zip.byName().containsKey(entry);
    }

    /** Reads an entry of {@code key = value} lines. Keys are in lower case, and the first of a name stands. */
    public Map<String, String> settings(String entry) throws IOException {
        byte[] text;
        try (InputStream in = join(List.of(entry))) {
            text = in.readNBytes(MAX_SETTINGS + 1);
        } catch (EOFException cutShort) {
            throw fault(entry, "the file is cut off before its first sample");
        }
        if (text.length > MAX_SETTINGS) {
            throw fault(entry, "it is larger than the limit of 1 MiB");
        }
        Map<String, String> settings = new LinkedHashMap<>();
        for (String line : Text.decode(text, 0, text.length).lines().toList()) {
            int equals = line.indexOf('=');
            if (equals > 0) {
                String key = line.substring(0, equals).strip().toLowerCase(Locale.ROOT);
                settings.putIfAbsent(key, line.substring(equals + 1).strip());
            }
        }
        return settings;
    }

    /**
     * Returns the entries that are a prefix and a number, in numeric order.
     *
     * @throws InputException if one is missing between the first and the last
     */
    public List<String> pieces(String prefix, int first) {
        List<String> pieces = new ArrayList<>();
        while (has(prefix + (first + pieces.size()))) {
            pieces.add(prefix + (first + pieces.size()));
        }
        long numbered = zip.byName().keySet().stream()
                .filter(entry -> entry.startsWith(prefix) && isNumber(entry.substring(prefix.length())))
                .count();
        if (numbered > pieces.size() && isComplete()) {
            throw fault(prefix + (first + pieces.size()), "this piece of the samples is missing");
        }
        return pieces;
    }

    /** Returns the unpacked size of some entries, as far as it is known. */
    public long size(Collection<String> entries) {
        long total = 0;
        for (String entry : entries) {
            total += Math.max(0, entry(entry).getSize());
        }
        return total;
    }

    /** Returns some entries as one stream. Where the file was cut off, it throws {@link EOFException}. */
    public InputStream join(List<String> entries) {
        return new JoinedEntries(entries.iterator());
    }

    public InputException fault(String entry, String cause) {
        return new InputException(name, "entry " + Text.quote(entry), cause);
    }

    @Override
    public void close() throws IOException {
        zip.close();
    }

    private ZipEntry entry(String entry) {
        return Objects.requireNonNull(zip.byName().get(entry), entry);
    }

    private static boolean isNumber(String text) {
        return !text.isEmpty() && text.chars().allMatch(c -> c >= '0' && c <= '9');
    }

    private final class JoinedEntries extends BlockStream {
        private final Iterator<String> rest;
        private String current = "";
        private InputStream in = InputStream.nullInputStream();

        JoinedEntries(Iterator<String> entries) {
            this.rest = entries;
        }

        @Override
        int readBlock(byte[] into, int offset, int length) throws IOException {
            try {
                int count;
                while ((count = in.read(into, offset, length)) < 0 && rest.hasNext()) {
                    in.close();
                    current = rest.next();
                    in = zip.open(entry(current));
                }
                return count;
            } catch (ZipException | EOFException fault) {
                if (fault instanceof EOFException && !isComplete()) {
                    throw fault;
                }
                throw fault(current, "the entry is damaged: " + fault.getMessage());
            }
        }

        @Override
        public void close() throws IOException {
            in.close();
        }
    }
}
