package org.segcom.api.picture;

import java.io.IOException;
import java.util.List;
import org.osgi.annotation.versioning.ProviderType;
import org.segcom.api.panel.Screen;

/** A moving picture being written. It adds the blinking between the screens that it is given. Not thread-safe. */
@ProviderType
public interface Animation {
    /** Shows a screen from a simulated time on. Times must not fall. */
    void show(long time, Screen screen) throws IOException;

    /** Ends the picture at a simulated time, holding the last screen long enough to see it and its blinking. */
    void finish(long time) throws IOException;

    /** Once it is finished, returns a sentence for each way in which it is not exact. */
    List<String> notes();
}
