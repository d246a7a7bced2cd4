package org.segcom.capture.csv.internal;

import java.io.IOException;
import org.osgi.service.component.annotations.Component;
import org.segcom.api.InputException;
import org.segcom.api.capture.Capture;
import org.segcom.api.capture.CaptureReader;
import org.segcom.api.capture.Source;
import org.segcom.capture.kit.Lines;

/** The CSV format. */
@Component
public final class CsvReader implements CaptureReader {
    /** How much of the table shows what its columns hold and how fast it was sampled. */
    private static final int BYTES_TO_EXAMINE = 2 << 20;

    @Override
    public String id() {
        return "csv";
    }

    @Override
    public String description() {
        return "Table of samples or changes, from Saleae, sigrok, DSView, WaveForms or Kingst";
    }

    @Override
    public Match recognise(Source source, byte[] head) {
        if (head.length == 0 || hasNul(head)) {
            return Match.NO;
        }
        try {
            HeaderFinder finder = new HeaderFinder(source.name(), head);
            if (finder.isDecoded() || (finder.hasRows() && finder.namesTime())) {
                return Match.LIKELY;
            }
            return finder.hasRows() || finder.namesTime() ? Match.POSSIBLE : Match.NO;
        } catch (IOException | InputException fault) {
            return Match.POSSIBLE;
        }
    }

    @Override
    public Capture open(Source source) throws IOException {
        Lines lines = new Lines(source);
        byte[] start = lines.peek(BYTES_TO_EXAMINE);
        HeaderFinder finder = new HeaderFinder(source.name(), start);
        TableHeader header = finder.header();
        return new CsvCapture(source, lines, new ColumnRoles(source.name(), start, header, finder.comments()));
    }

    private static boolean hasNul(byte[] head) {
        for (int i = 0; i < Math.min(head.length, 32) && head[i] != '\n'; i++) {
            if (head[i] == 0) {
                return true;
            }
        }
        return false;
    }
}
