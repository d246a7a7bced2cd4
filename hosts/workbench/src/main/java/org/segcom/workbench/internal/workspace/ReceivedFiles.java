package org.segcom.workbench.internal.workspace;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.segcom.api.InputException;
import org.segcom.api.capture.Captures;
import org.segcom.api.capture.Source;
import org.segcom.workbench.internal.http.HttpException;

/** The files of one request, streamed to disk under names that we choose. Closing deletes those that nobody has taken. */
public final class ReceivedFiles implements AutoCloseable {
    public static final int MOST_FILES = 1000;

    private static final int BUFFER = 1 << 16;
    private static final int LONGEST_PATH = 1024;

    /** What systems and tools leave in a folder. */
    private static final Pattern JUNK = Pattern.compile("(?i)(^|/)(\\.[^./]|__MACOSX/|Thumbs\\.db$|desktop\\.ini$)");

    private final Path folder;
    private final long limit;
    private final List<Item> items = new ArrayList<>();
    private long size;
    private int count;

    /**
     * One file.
     *
     * @param directory where it lay on the client; like the name, it is only a label
     */
    record Item(String directory, String name, Path file) {
        Source source() {
            return Source.of(name, file);
        }

        boolean hasEnding(String ending) {
            return name.toLowerCase(Locale.ROOT).endsWith(ending);
        }
    }

    ReceivedFiles(Path folder, long limit) {
        this.folder = folder;
        this.limit = limit;
    }

    /** Stores the only file of a request. */
    public void addAlone(String name, InputStream content) throws IOException {
        store("", name, content, name);
    }

    /** Stores one of several files, unless it is junk. */
    public void add(String path, InputStream content) throws IOException {
        if (++count > MOST_FILES) {
            throw new InputException("There are more files than the limit of " + MOST_FILES);
        }
        if (path.length() > LONGEST_PATH) {
            throw new InputException("A file's name is longer than " + LONGEST_PATH + " characters");
        }
        String plain = path.replace('\\', '/');
        int slash = plain.lastIndexOf('/');
        if (!JUNK.matcher(plain).find()) {
            store(plain.substring(0, Math.max(0, slash)), plain.substring(slash + 1), content, "The sum of the files");
        }
    }

    List<Item> items() {
        return List.copyOf(items);
    }

    /** Adds what a zip holds, as if that were a folder of the zip's name. */
    void unpack(Item archive) throws IOException {
        String directory = archive.name().replaceFirst("^\\.+", "");
        // Any bytes make a name in this encoding. Entries that are marked as UTF-8 are still read as that.
        try (ZipFile zip = new ZipFile(archive.file().toFile(), StandardCharsets.ISO_8859_1)) {
            for (ZipEntry entry :
                    zip.stream().filter(each -> !each.isDirectory()).toList()) {
                try (CheckedInputStream content = new CheckedInputStream(zip.getInputStream(entry), new CRC32())) {
                    int before = items.size();
                    add(directory + "/" + entry.getName(), content);
                    if (items.size() > before && content.getChecksum().getValue() != entry.getCrc()) {
                        throw new ZipException("the checksum of " + entry.getName() + " is wrong");
                    }
                }
            }
        } catch (ZipException | EOFException | IllegalArgumentException | OutOfMemoryError damage) {
            // ZipFile allocates as much as the directory claims, before it checks that claim.
            throw new InputException(
                    archive.name() + ": the zip is damaged or cut off: " + damage.getMessage(), damage);
        }
    }

    /** Opens a file as a capture, which then owns it. */
    Upload take(Item item, Captures captures) {
        Upload upload = Upload.of(item.name(), item.file(), captures);
        items.remove(item);
        return upload;
    }

    /** Moves files into a new folder, each under as much of its name as is safe in a path. */
    Path takeAsFolder(List<Item> members) throws IOException {
        Path joint = Files.createTempDirectory(folder, "capture");
        try {
            for (Item member : members) {
                Files.move(member.file(), joint.resolve(member.name().replaceAll("^\\.|[^\\w .,+#~!()\\[\\]-]", "_")));
                items.remove(member);
            }
            return joint;
        } catch (FileSystemException refused) {
            Upload.delete(joint);
            throw new InputException(
                    "The channel files need short names that differ in their letters or digits", refused);
        }
    }

    @Override
    public void close() {
        items.forEach(item -> Upload.delete(item.file()));
    }

    private void store(String directory, String name, InputStream content, String what) throws IOException {
        Path file = Files.createTempFile(Files.createDirectories(folder), "capture", "");
        items.add(new Item(directory, name, file));
        try (OutputStream out = Files.newOutputStream(file)) {
            byte[] buffer = new byte[BUFFER];
            for (int length = content.read(buffer); length >= 0; length = content.read(buffer)) {
                size += length;
                if (size > limit) {
                    throw HttpException.tooLarge(what, limit);
                }
                out.write(buffer, 0, length);
            }
        }
    }
}
