package org.segcom.fuzz;

import java.util.List;
import org.segcom.api.capture.Source;

/** A file of labelled glyphs. */
final class GlyphsTarget implements Target {
    private final Internals.Call read =
            Internals.method("org.segcom.panel.internal.fields.GlyphFile", "read", Source.class);

    @Override
    public void parse(byte[] input) {
        read.with(Reading.pipe(input));
    }

    @Override
    public List<byte[]> seeds() {
        return Target.texts("""
                segcom-glyphs 1
                # A comment.
                label = 1.
                widths = 2 1
                .X.
                XXX
                label =
                x..X
                label = ""
                ..
                X.
                """);
    }
}
