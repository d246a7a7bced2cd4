package org.segcom.capture.sigrok.internal;

import java.io.IOException;
import org.osgi.service.component.annotations.Component;
import org.segcom.api.capture.Capture;
import org.segcom.api.capture.CaptureReader;
import org.segcom.api.capture.Source;
import org.segcom.capture.kit.Archive;

/** The sigrok session format, versions 1 and 2: a zip of metadata and samples. */
@Component
public final class SigrokReader implements CaptureReader {
    @Override
    public String id() {
        return "sigrok";
    }

    @Override
    public String description() {
        return "Session (.sr) of sigrok-cli or PulseView";
    }

    @Override
    public Match recognise(Source source, byte[] head) {
        if (!Archive.isZip(head)) {
            return Match.NO;
        }
        return Archive.hasEntry(head, "logic-1") ? Match.CERTAIN : Match.POSSIBLE;
    }

    @Override
    public Capture open(Source source) throws IOException {
        return Archive.open(
                source, archive -> new SigrokCapture(source, archive, SigrokMetadata.read(source.name(), archive)));
    }
}
