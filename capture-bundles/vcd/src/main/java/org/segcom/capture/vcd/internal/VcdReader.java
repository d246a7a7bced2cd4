package org.segcom.capture.vcd.internal;

import java.io.IOException;
import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.segcom.api.capture.Capture;
import org.segcom.api.capture.CaptureReader;
import org.segcom.api.capture.Source;
import org.segcom.capture.kit.Lines;
import org.segcom.capture.kit.Text;

/** The VCD format. */
@Component
public final class VcdReader implements CaptureReader {
    private static final List<String> KEYWORDS =
            List.of("$date", "$version", "$comment", "$timescale", "$scope", "$var", "$enddefinitions");

    @Override
    public String id() {
        return "vcd";
    }

    @Override
    public String description() {
        return "Value change dump, from a simulator or a logic analyser";
    }

    @Override
    public Match recognise(Source source, byte[] head) {
        String text = Text.folded(head).stripLeading();
        Match match = Match.NO;
        for (String keyword : KEYWORDS) {
            if (text.startsWith(keyword)) {
                return Match.CERTAIN;
            }
            // sigrok-cli and simulators print remarks of their own ahead of a dump on standard output.
            if (text.contains("\n" + keyword) && text.contains("$end")) {
                match = Match.CERTAIN;
            }
        }
        return match;
    }

    @Override
    public Capture open(Source source) throws IOException {
        PausingStream text = new PausingStream(source.open());
        Lines lines = new Lines(Source.of(source.name(), text));
        TokenScanner tokens = new TokenScanner(source.name(), lines);
        return new VcdCapture(source, text, lines, tokens, new VcdHeader(tokens));
    }
}
