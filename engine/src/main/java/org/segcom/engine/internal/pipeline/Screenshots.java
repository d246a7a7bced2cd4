package org.segcom.engine.internal.pipeline;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.segcom.api.SafeText;
import org.segcom.api.session.Screenshot;

/**
 * A session's screenshots. Firmware that is run again into the same session repeats its names, or makes up new ones
 * without end, so the later ones take the place of the earlier. Not thread-safe.
 */
final class Screenshots {
    private final Map<String, Screenshot> kept = new LinkedHashMap<>();
    private @Nullable String firstRetaken;
    private boolean overflowed;

    void add(Screenshot screenshot) {
        String key = Screenshot.key(screenshot.name());
        if (kept.remove(key) != null && firstRetaken == null) {
            firstRetaken = screenshot.name();
        }
        kept.put(key, screenshot);
        if (kept.size() > Screenshot.MOST) {
            kept.remove(kept.keySet().iterator().next());
            overflowed = true;
        }
    }

    List<Screenshot> list() {
        return List.copyOf(kept.values());
    }

    List<String> assumptions() {
        List<String> assumed = new ArrayList<>();
        if (firstRetaken != null) {
            assumed.add("Where later traffic takes a screenshot again, as with " + SafeText.quote(firstRetaken)
                    + ", the last one counts.");
        }
        if (overflowed) {
            assumed.add("Only the last " + Screenshot.MOST + " screenshots are kept.");
        }
        return assumed;
    }
}
