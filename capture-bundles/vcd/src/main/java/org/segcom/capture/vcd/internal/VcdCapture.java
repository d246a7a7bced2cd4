package org.segcom.capture.vcd.internal;

import java.io.IOException;
import java.util.Optional;
import org.segcom.api.capture.Source;
import org.segcom.capture.kit.EdgeCapture;
import org.segcom.capture.kit.Edges;
import org.segcom.capture.kit.Lines;

/** A dump whose header has been read. */
final class VcdCapture extends EdgeCapture {
    /** Beyond these, the end of a line could be the start of a longer code. */
    private static final int CODES_OF_ONE_CHARACTER = 94;

    private final PausingStream text;
    private final Lines lines;
    private final TokenScanner tokens;
    private final VcdHeader header;

    VcdCapture(Source source, PausingStream text, Lines lines, TokenScanner tokens, VcdHeader header) {
        super(source, lines, header.variables().channels(), header.resolution());
        this.text = text;
        this.lines = lines;
        this.tokens = tokens;
        this.header = header;
        if (!header.isTimed()) {
            assume("The dump has no $timescale, so its times give only the order of the changes.");
        }
    }

    @Override
    public boolean isSilentWhenIdle() {
        return isLive() && header.isBySigrok() && channels().size() <= CODES_OF_ONE_CHARACTER;
    }

    @Override
    protected void scan(int[] pins, Edges edges) throws IOException {
        header.variables().select(pins);
        ValueChangeParser valueChanges = new ValueChangeParser(tokens, header, edges, this::markGap);
        lines.beforeRead(edges::beforeRead);
        if (isSilentWhenIdle()) {
            // An instant is otherwise reported only when the next begins.
            text.onPause(() -> {
                valueChanges.reportInstant();
                edges.beforeRead();
            });
        }
        Optional<String> cutOff = valueChanges.scan();
        lines.truncation().or(() -> cutOff).ifPresent(this::markCutOff);
        valueChanges.assumptions().forEach(this::assume);
    }
}
