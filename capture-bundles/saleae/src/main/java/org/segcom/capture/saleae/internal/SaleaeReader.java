package org.segcom.capture.saleae.internal;

import java.io.BufferedInputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.osgi.service.component.annotations.Component;
import org.segcom.api.InputException;
import org.segcom.api.capture.Capture;
import org.segcom.api.capture.CaptureReader;
import org.segcom.api.capture.Source;
import org.segcom.capture.kit.Archive;

/** The binary export of Logic 2, versions 0 and 1. */
@Component
public final class SaleaeReader implements CaptureReader {
    static final int MAX_CHANNELS = 256;

    /** Puts digital_2 ahead of digital_10. */
    private static final Comparator<ExportFile> NUMERIC_ORDER = Comparator.<ExportFile>comparingInt(
                    file -> file.fileName().length())
            .thenComparing(ExportFile::fileName);

    /** What Logic 2 keeps in its own sessions, which are zips too. */
    private static final Pattern OF_SESSION = Pattern.compile("meta\\.json|(digital|analog)-\\d+\\.bin");

    @Override
    public String id() {
        return "saleae";
    }

    @Override
    public String description() {
        return "Binary export of Saleae Logic 2: a folder or a zip of channel files";
    }

    @Override
    public Match recognise(Source source, byte[] head) {
        List<String> entries = entries(source, head);
        if (entries.stream().anyMatch(ExportFile::isBin) && entries.stream().noneMatch(OF_SESSION.asMatchPredicate())) {
            return Match.LIKELY;
        }
        try {
            return ChannelFile.hasSignature(head)
                            || !channelFiles(source, inFolder(source)).isEmpty()
                    ? Match.CERTAIN
                    : Match.NO;
        } catch (IOException | InputException fault) {
            return Match.LIKELY; // Opening the file reports the fault.
        }
    }

    @Override
    public Capture open(Source source) throws IOException {
        if (source.path().filter(Files::isDirectory).isPresent()) {
            return open(source, () -> {}, inFolder(source));
        }
        // A pipe can be opened only once, so its start is looked at in place.
        InputStream in = new BufferedInputStream(source.open());
        in.mark(Integer.BYTES);
        boolean isZip = Archive.isZip(in.readNBytes(Integer.BYTES));
        in.reset();
        try (in) {
            if (!isZip) {
                throw new InputException(source.name()
                        + ": a Saleae binary export has a file for each channel; give the folder that holds them all");
            }
            return Archive.open(source.path().isPresent() ? source : Source.of(source.name(), in), archive -> {
                if (!archive.isComplete()) {
                    throw new InputException(source.name() + ": the zip is cut off, so channels may be missing");
                }
                return open(source, archive, ExportFile.inZip(source.name(), archive));
            });
        }
    }

    /** In a zip of a folder, a large file of another kind may come before the channels. */
    private static List<String> entries(Source source, byte[] head) {
        if (Archive.isZip(head)
                && source.name().toLowerCase(Locale.ROOT).endsWith(".zip")
                && source.path().isPresent()) {
            try (ZipFile zip = new ZipFile(source.path().get().toFile(), StandardCharsets.ISO_8859_1)) {
                return zip.stream().map(ZipEntry::getName).toList();
            } catch (IOException | RuntimeException | OutOfMemoryError noDirectory) {
                // ZipFile allocates as much as the directory claims. The zip's start may still tell.
            }
        }
        return Archive.firstEntries(head);
    }

    private static Capture open(Source source, Closeable resource, List<ExportFile> all) throws IOException {
        List<ExportFile> files = channelFiles(source, all);
        if (files.isEmpty()) {
            throw new InputException(source.name() + ": holds no channel file of a Saleae binary export");
        }
        if (files.stream()
                        .map(file -> file.name()
                                .substring(
                                        0,
                                        file.name().length() - file.fileName().length()))
                        .distinct()
                        .count()
                > 1) {
            throw new InputException(source.name() + ": holds several exports; unpack it, and give the folder of one");
        }
        List<ChannelFile> digital = new ArrayList<>();
        for (ExportFile file : files) {
            ChannelFile.inspect(file).ifPresent(digital::add);
        }
        if (digital.isEmpty()) {
            throw new InputException(source.name() + ": holds only analogue channels; export the digital ones");
        }
        return new SaleaeCapture(source, resource, digital);
    }

    private static List<ExportFile> inFolder(Source source) throws IOException {
        Optional<Path> folder = source.path().filter(Files::isDirectory);
        return folder.isPresent() ? ExportFile.inFolder(source.name(), folder.get()) : List.of();
    }

    /** The name counts too, so that a channel whose file is damaged is reported and does not just go missing. */
    private static List<ExportFile> channelFiles(Source source, List<ExportFile> all) throws IOException {
        List<ExportFile> files = new ArrayList<>();
        for (ExportFile file : all) {
            if (file.fileName().startsWith("digital_") || ChannelFile.hasSignature(file.head(Long.BYTES))) {
                files.add(file);
            }
            if (files.size() > MAX_CHANNELS) {
                throw new InputException(
                        source.name() + ": has more than the limit of " + MAX_CHANNELS + " channel files");
            }
        }
        files.sort(NUMERIC_ORDER);
        return files;
    }
}
