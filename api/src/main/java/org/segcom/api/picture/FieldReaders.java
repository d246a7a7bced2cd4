package org.segcom.api.picture;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Map;
import org.osgi.annotation.versioning.ProviderType;
import org.segcom.api.InputException;
import org.segcom.api.panel.Fields;
import org.segcom.api.panel.Screen;

/** Reads the fields and icons that a module names. A thread-safe service. */
@ProviderType
public interface FieldReaders {
    /** Reads one module's screens, and collects the shapes for which it has no label. Not thread-safe. */
    @ProviderType
    interface Reader {
        /**
         * Returns each reading by its field's name, in the order of the fields. Earlier screens do not affect it.
         *
         * @throws InputException if the screen lacks the characters or shapes of a field
         */
        Map<String, Reading> read(Screen screen);

        /** Returns a reader with the same labels, whose notes go on from this one's. It has collected no shapes. */
        Reader copy();

        /** Returns how many shapes it has collected that the glyph file did not have. */
        int newShapes();

        /**
         * Writes what is to replace the glyph file: all that the file holds by now, and then the new shapes. It does
         * not close the stream.
         *
         * @throws InputException if the file is no longer valid
         */
        void writeGlyphs(OutputStream out) throws IOException;

        /** Returns what could not be read so far, and what was taken for granted, as sentences. */
        List<String> notes();
    }

    /**
     * Starts to read, with the labels that the glyph file has now. Without a file, every glyph is unknown.
     *
     * @throws InputException if the glyph file is not valid
     */
    Reader open(Fields fields);
}
