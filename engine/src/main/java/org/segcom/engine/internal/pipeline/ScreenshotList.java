package org.segcom.engine.internal.pipeline;

import java.util.AbstractList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.segcom.api.Place;
import org.segcom.api.session.Screenshot;

/** Screenshots in order, each unpacked when it is asked for, since all together may not fit the heap. Immutable. */
public final class ScreenshotList extends AbstractList<Screenshot> {
    private final List<Packed> packed;

    record Packed(String name, Place place, PackedScreen screen) {}

    ScreenshotList(List<Packed> packed) {
        this.packed = packed;
    }

    @Override
    public Screenshot get(int index) {
        Packed one = packed.get(index);
        return new Screenshot(one.name(), one.place(), one.screen().unpack());
    }

    @Override
    public int size() {
        return packed.size();
    }

    /** Returns those that were taken up to a position of the history. */
    public ScreenshotList upTo(long position) {
        return new ScreenshotList(
                packed.stream().filter(one -> one.place().step() <= position).toList());
    }

    /** Returns a new map, which the caller may change. */
    public Map<String, Place> placesByName() {
        Map<String, Place> places = new HashMap<>();
        packed.forEach(one -> places.put(one.name(), one.place()));
        return places;
    }
}
