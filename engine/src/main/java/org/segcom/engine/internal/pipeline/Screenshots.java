package org.segcom.engine.internal.pipeline;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.segcom.api.Place;
import org.segcom.api.SafeText;
import org.segcom.api.panel.Screen;
import org.segcom.api.session.Screenshot;

/**
 * A session's screenshots. Firmware that is run again into the same session repeats its names, or makes up new ones
 * without end, so the later ones take the place of the earlier. Not thread-safe.
 */
public final class Screenshots {
    private final Map<String, ScreenshotList.Packed> kept = new LinkedHashMap<>();
    private final int mostBytes;
    private long bytes;
    private @Nullable String firstRetaken;
    private boolean overflowed;

    Screenshots(int mostBytes) {
        this.mostBytes = mostBytes;
    }

    void add(String name, Place place, Screen screen) {
        String key = Screenshot.key(name);
        if (remove(key) && firstRetaken == null) {
            firstRetaken = name;
        }
        PackedScreen packed = new PackedScreen(screen);
        kept.put(key, new ScreenshotList.Packed(name, place, packed));
        bytes += packed.size();
        while (kept.size() > Screenshot.MOST || bytes > mostBytes) {
            overflowed = remove(kept.keySet().iterator().next());
        }
    }

    /** Tells whether a screenshot that was taken is gone, although fewer than the most are kept. */
    public boolean lacksRoomFor(String name) {
        return kept.size() < Screenshot.MOST && !kept.containsKey(Screenshot.key(name));
    }

    public ScreenshotList list() {
        return new ScreenshotList(List.copyOf(kept.values()));
    }

    List<String> assumptions() {
        List<String> assumed = new ArrayList<>();
        if (firstRetaken != null) {
            assumed.add("Where later traffic takes a screenshot again, as with " + SafeText.quote(firstRetaken)
                    + ", the last one counts.");
        }
        if (overflowed) {
            assumed.add("Only the last " + kept.size() + " screenshots are kept.");
        }
        return assumed;
    }

    private boolean remove(String key) {
        ScreenshotList.Packed removed = kept.remove(key);
        bytes -= removed == null ? 0 : removed.screen().size();
        return removed != null;
    }
}
