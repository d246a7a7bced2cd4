package org.segcom.pictures.internal;

import java.io.IOException;
import java.util.List;
import org.segcom.api.panel.Frame;

/** Makes the frames of one glass into the pictures of a GIF. After the first, each holds only what changed. */
interface GifPictures {
    void add(Frame frame, double contrast, int centiseconds) throws IOException;

    /** Returns a sentence for each way in which the pictures so far are not exact. */
    default List<String> notes() {
        return List.of();
    }
}
