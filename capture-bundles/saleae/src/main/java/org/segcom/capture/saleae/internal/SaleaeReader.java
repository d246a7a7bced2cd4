package org.segcom.capture.saleae.internal;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.osgi.service.component.annotations.Component;
import org.segcom.api.InputException;
import org.segcom.api.capture.Capture;
import org.segcom.api.capture.CaptureReader;
import org.segcom.api.capture.Source;

/** The binary export of Logic 2, versions 0 and 1. */
@Component
public final class SaleaeReader implements CaptureReader {
    static final int MAX_CHANNELS = 256;

    /** Puts digital_2 ahead of digital_10. */
    private static final Comparator<Path> NUMERIC_ORDER =
            Comparator.<Path>comparingInt(file -> file.toString().length()).thenComparing(Path::toString);

    @Override
    public String id() {
        return "saleae";
    }

    @Override
    public String description() {
        return "Binary export of Saleae Logic 2: a folder of channel files";
    }

    @Override
    public Match recognise(Source source, byte[] head) {
        try {
            return ChannelFile.hasSignature(head) || !channelFiles(source).isEmpty() ? Match.CERTAIN : Match.NO;
        } catch (IOException | InputException fault) {
            return Match.LIKELY; // Opening the file reports the fault.
        }
    }

    @Override
    public Capture open(Source source) throws IOException {
        List<Path> files = channelFiles(source);
        if (files.isEmpty()) {
            throw new InputException(source.name()
                    + ": a Saleae binary export has a file for each channel; give the folder that holds them all");
        }
        List<ChannelFile> digital = new ArrayList<>();
        for (Path file : files) {
            ChannelFile.inspect(source.name(), file).ifPresent(digital::add);
        }
        if (digital.isEmpty()) {
            throw new InputException(source.name() + ": holds only analogue channels; export the digital ones");
        }
        return new SaleaeCapture(source, digital);
    }

    private static List<Path> channelFiles(Source source) throws IOException {
        Optional<Path> folder = source.path().filter(Files::isDirectory);
        List<Path> files = new ArrayList<>();
        if (folder.isPresent()) {
            try (DirectoryStream<Path> entries = Files.newDirectoryStream(folder.get(), "*.[bB][iI][nN]")) {
                for (Path file : entries) {
                    if (Files.isRegularFile(file) && isChannel(file)) {
                        files.add(file);
                    }
                    if (files.size() > MAX_CHANNELS) {
                        throw new InputException(
                                source.name() + ": has more than the limit of " + MAX_CHANNELS + " channel files");
                    }
                }
            }
        }
        files.sort(NUMERIC_ORDER);
        return files;
    }

    /** The name counts too, so that a channel whose file is damaged is reported and does not just go missing. */
    private static boolean isChannel(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            return ChannelFile.hasSignature(in.readNBytes(8))
                    || file.getFileName().toString().startsWith("digital_");
        }
    }
}
