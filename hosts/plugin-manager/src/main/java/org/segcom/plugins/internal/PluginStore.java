package org.segcom.plugins.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.segcom.api.InputException;
import org.segcom.launcher.internal.InstalledPlugin;
import org.segcom.launcher.internal.PluginFolder;
import org.segcom.plugins.internal.resolve.Candidate;
import org.segcom.plugins.internal.source.Downloads;

/** Writes to the folder of plug-ins: first the new jars, and then the list in one step. Old jars go last. */
record PluginStore(PluginFolder folder) {
    private static final int HASH_DIGITS = 16;
    private static final int LONGEST_NAME = 120;
    private static final String PART = ".part";
    private static final Pattern OWN_FILE = Pattern.compile(".*-[0-9a-f]{" + HASH_DIGITS + "}\\.jar(\\" + PART + ")?");

    /** Names a jar after its content, so that no file that a run may have open is ever changed. */
    static String fileFor(Candidate bundle) {
        String name = bundle.toString().replaceAll("[^\\w.-]|^\\.", "-");
        return name.substring(0, Math.min(name.length(), LONGEST_NAME)) + "-"
                + Downloads.sha256(bundle.jar()).substring(0, HASH_DIGITS) + ".jar";
    }

    /**
     * Makes a change, unless another process has made one since it was planned.
     *
     * @param after each plug-in, in order, with where its jar is now
     */
    boolean commit(List<InstalledPlugin> before, Map<InstalledPlugin, Path> after) {
        try {
            Files.createDirectories(folder.jars());
            try (FileChannel channel = FileChannel.open(
                            folder.path().resolve("lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
                    FileLock unused = channel.lock()) {
                if (!folder.read().equals(before)) {
                    return false;
                }
                try {
                    write(after);
                } finally {
                    deleteUnlisted();
                }
                return true;
            }
        } catch (IOException e) {
            throw new InputException(folder.path() + ": cannot be written: " + InputException.reason(e), e);
        }
    }

    private void write(Map<InstalledPlugin, Path> plugins) throws IOException {
        StringBuilder list = new StringBuilder(PluginFolder.HEADER).append('\n');
        for (Map.Entry<InstalledPlugin, Path> plugin : plugins.entrySet()) {
            Path jar = folder.jarOf(plugin.getKey());
            if (!jar.equals(plugin.getValue())) {
                replace(jar, Files.readAllBytes(plugin.getValue()));
            }
            list.append(plugin.getKey().line()).append('\n');
        }
        replace(folder.list(), list.toString().getBytes(UTF_8));
    }

    private static void replace(Path file, byte[] content) throws IOException {
        if (Files.isRegularFile(file) && Arrays.equals(Files.readAllBytes(file), content)) {
            return;
        }
        Path part = file.resolveSibling(file.getFileName() + PART);
        try {
            Files.write(
                    part,
                    content,
                    StandardOpenOption.CREATE,
                    StandardOpenOption.TRUNCATE_EXISTING,
                    StandardOpenOption.WRITE,
                    StandardOpenOption.SYNC);
            Files.move(part, file, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(part);
        }
    }

    private void deleteUnlisted() throws IOException {
        List<Path> listed = folder.read().stream().map(folder::jarOf).toList();
        try (DirectoryStream<Path> files = Files.newDirectoryStream(folder.jars())) {
            for (Path file : files) {
                if (OWN_FILE.matcher(file.getFileName().toString()).matches() && !listed.contains(file)) {
                    // On Windows a run may still hold it. The next change tries again.
                    boolean unused = file.toFile().delete();
                }
            }
        }
    }
}
