package org.segcom.api.panel;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/**
 * The fields and icons of a module.
 *
 * @param glyphFile where the glyphs for its {@linkplain Field.Dots fields of dots} are kept, if that is known; the file
 *     need not exist
 */
public record Fields(List<Field> all, Optional<Path> glyphFile) {
    public static final Fields NONE = new Fields(List.of(), Optional.empty());

    /** The names that a log takes for its own columns, and that no field may have. */
    public static final List<String> RESERVED = List.of("file", "start_s", "end_s", "text");

    public Fields {
        all = List.copyOf(all);
    }

    /** Tells whether any is read from glyphs. */
    public boolean needGlyphs() {
        return all.stream().anyMatch(Field.Dots.class::isInstance);
    }

    public Fields withGlyphFile(Path file) {
        return new Fields(all, Optional.of(file));
    }
}
