package org.segcom.capture.detect.internal;

import java.io.EOFException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Collectors;
import java.util.zip.ZipException;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.osgi.service.component.annotations.ReferencePolicy;
import org.segcom.api.InputException;
import org.segcom.api.capture.Capture;
import org.segcom.api.capture.CaptureReader;
import org.segcom.api.capture.CaptureReader.Match;
import org.segcom.api.capture.Captures;
import org.segcom.api.capture.Source;

/** Opens a capture with whichever installed reader is surest of its format. */
@Component
public final class CaptureDetector implements Captures {
    private final List<CaptureReader> readers = new CopyOnWriteArrayList<>();

    private record ReaderMatch(CaptureReader reader, Match match) {}

    @Reference(cardinality = ReferenceCardinality.MULTIPLE, policy = ReferencePolicy.DYNAMIC)
    public void addReader(CaptureReader reader) {
        readers.add(0, reader); // Of two versions of one format, the one that came last is asked first.
    }

    public void removeReader(CaptureReader reader) {
        readers.remove(reader);
    }

    @Override
    public Capture open(Source source) {
        return open(source, Optional.empty());
    }

    @Override
    public Capture open(Source source, String format) {
        for (CaptureReader reader : readers) {
            if (reader.id().equals(format)) {
                return open(source, Optional.of(reader));
            }
        }
        throw new InputException("no reader for the format '" + format + "' is installed; there are: " + formats());
    }

    private Capture open(Source source, Optional<CaptureReader> named) {
        try {
            if (source.path().isPresent() && Files.isDirectory(source.path().get())) {
                return (named.isPresent() ? named.get() : readerOfFolder(source)).open(source);
            }
            UncompressedUtf8Source uncompressed = new UncompressedUtf8Source(source);
            try {
                Capture capture = (named.isPresent() ? named.get() : readerOf(uncompressed)).open(uncompressed);
                uncompressed.closeUnlessOpened();
                return capture;
            } catch (IOException | RuntimeException failure) {
                uncompressed.close();
                throw failure;
            }
        } catch (IOException failure) {
            throw new InputException(source.name() + ": " + describe(failure), failure);
        }
    }

    private CaptureReader readerOfFolder(Source folder) {
        return choose(folder, new byte[0])
                .filter(choice -> choice.match().compareTo(Match.LIKELY) >= 0)
                .orElseThrow(() -> new InputException(
                        folder.name() + ": is a folder that holds no channel files; name the capture file in it"))
                .reader();
    }

    /** Chooses as soon as a reader is certain, so that a live pipe is followed from its first line. */
    private CaptureReader readerOf(UncompressedUtf8Source source) throws IOException {
        if (source.isRepeatable()) {
            source.extendHead();
        }
        Optional<ReaderMatch> choice = choose(source, source.head());
        while (source.headMayGrow() && !reaches(choice, Match.CERTAIN)) {
            source.extendHead();
            choice = choose(source, source.head());
        }
        if (reaches(choice, Match.LIKELY)) {
            return choice.orElseThrow().reader();
        }
        Optional<String> advice = WrongFileAdvice.about(source.name(), source.head());
        if (advice.isEmpty() && choice.isPresent()) {
            return choice.get().reader();
        }
        throw new InputException(source.name() + ": "
                + advice.orElseGet(
                        () -> WrongFileAdvice.unknown(source.head()) + "; the installed formats are " + formats()));
    }

    private static boolean reaches(Optional<ReaderMatch> choice, Match least) {
        return choice.isPresent() && choice.get().match().compareTo(least) >= 0;
    }

    private Optional<ReaderMatch> choose(Source source, byte[] head) {
        ReaderMatch best = null;
        for (CaptureReader reader : inOrderOfAsking(source.name().toLowerCase(Locale.ROOT))) {
            Match match = reader.recognise(source, head);
            if (match.compareTo(best == null ? Match.NO : best.match()) > 0) {
                best = new ReaderMatch(reader, match);
            }
            if (match == Match.CERTAIN) {
                break;
            }
        }
        return Optional.ofNullable(best);
    }

    /** The name only breaks ties, and ids break the rest, so that the order in which bundles start never matters. */
    private List<CaptureReader> inOrderOfAsking(String fileName) {
        List<CaptureReader> sorted = new ArrayList<>(readers);
        sorted.sort((a, b) -> {
            int named = Boolean.compare(fileName.contains("." + b.id()), fileName.contains("." + a.id()));
            return named != 0 ? named : a.id().compareTo(b.id());
        });
        return sorted;
    }

    private String formats() {
        return readers.stream().map(CaptureReader::id).distinct().sorted().collect(Collectors.joining(", "));
    }

    private static String describe(IOException failure) {
        if (failure instanceof NoSuchFileException) {
            return "no such file";
        }
        if (failure instanceof ZipException) {
            return "the compressed data is damaged: " + failure.getMessage();
        }
        if (failure instanceof EOFException) {
            return "is cut off before its first line or sample";
        }
        return "cannot be read: " + InputException.reason(failure);
    }
}
