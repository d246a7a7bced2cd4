package org.segcom.capture.trace.internal;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Locale;
import org.osgi.service.component.annotations.Component;
import org.segcom.api.InputException;
import org.segcom.api.capture.Capture;
import org.segcom.api.capture.CaptureReader;
import org.segcom.api.capture.Source;
import org.segcom.capture.kit.Lines;

/** The trace format. */
@Component
public final class TraceReader implements CaptureReader {
    private static final int MANY_BYTES = 100;

    @Override
    public String id() {
        return "trace";
    }

    @Override
    public String description() {
        return "Bus traffic as text, one step a line";
    }

    @Override
    public Match recognise(Source source, byte[] head) {
        boolean named = source.name().toLowerCase(Locale.ROOT).endsWith(".trace");
        Lines lines = new Lines(source.name(), head);
        TraceLineParser parser = new TraceLineParser(lines);
        MarkedComments comments = new MarkedComments(lines);
        int good = 0;
        int bad = 0;
        boolean keywords = false;
        try {
            while (good < 2 && lines.next()) {
                try {
                    if (parser.parse()) {
                        // The start of a line that is still arriving may be the start of anything.
                        good += lines.isUnterminated() && good == 0 && parser.argument() < MANY_BYTES ? 0 : 1;
                        keywords = true;
                    } else {
                        comments.look();
                    }
                } catch (InputException fault) {
                    keywords |= parser.hasKeyword();
                    good += lines.isUnterminated() && parser.argument() >= MANY_BYTES ? 1 : 0;
                    if (good > 0 || ++bad > 20) {
                        break;
                    }
                }
            }
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        // A set-up with its files may fill the head.
        if ((good > 0 || comments.sawMark()) && bad == 0) {
            return Match.CERTAIN;
        }
        // A table may have a column called data, but hardly two lines that are steps.
        if ((bad == 0 && named) || good > 1) {
            return Match.LIKELY;
        }
        return named || keywords || bad == 0 ? Match.POSSIBLE : Match.NO;
    }

    @Override
    public Capture open(Source source) throws IOException {
        return new TraceCapture(source, new Lines(source));
    }
}
