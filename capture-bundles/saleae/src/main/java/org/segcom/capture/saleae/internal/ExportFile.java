package org.segcom.capture.saleae.internal;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.segcom.capture.kit.Archive;

/**
 * One file of an export, in a folder or in a zip.
 *
 * @param name as messages give it
 * @param fileName without its folders
 */
record ExportFile(String name, String fileName, long size, Opener content) {
    /** Opens the file from its start. */
    interface Opener {
        InputStream open() throws IOException;
    }

    /** Returns the {@code .bin} files of a folder. */
    static List<ExportFile> inFolder(String name, Path folder) throws IOException {
        List<ExportFile> files = new ArrayList<>();
        try (DirectoryStream<Path> entries = Files.newDirectoryStream(folder, entry -> isBin(entry.toString()))) {
            for (Path file : entries) {
                if (Files.isRegularFile(file)) {
                    String fileName = String.valueOf(file.getFileName());
                    files.add(new ExportFile(
                            name + (name.endsWith("/") ? "" : "/") + fileName,
                            fileName,
                            Files.size(file),
                            () -> Files.newInputStream(file)));
                }
            }
        }
        return files;
    }

    /** Returns the {@code .bin} files of a zip, in whichever of its folders. */
    static List<ExportFile> inZip(String name, Archive archive) {
        return archive.entries().stream()
                .filter(ExportFile::isBin)
                .map(entry -> new ExportFile(
                        name + "/" + entry,
                        entry.replaceFirst(".*[/\\\\]", ""),
                        archive.size(List.of(entry)),
                        () -> archive.join(List.of(entry))))
                .toList();
    }

    static boolean isBin(String name) {
        return name.toLowerCase(Locale.ROOT).endsWith(".bin");
    }

    byte[] head(int length) throws IOException {
        try (InputStream in = content.open()) {
            return in.readNBytes(length);
        }
    }
}
