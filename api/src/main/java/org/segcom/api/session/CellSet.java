package org.segcom.api.session;

import java.util.AbstractSet;
import java.util.BitSet;
import java.util.Iterator;
import org.jspecify.annotations.Nullable;

/** An immutable set of RAM cells, which takes a bit for each and so suits a colour chip's many. */
final class CellSet extends AbstractSet<Integer> {
    private final BitSet cells;

    CellSet(BitSet cells) {
        this.cells = (BitSet) cells.clone();
    }

    @Override
    public boolean contains(@Nullable Object other) {
        return other instanceof Integer cell && cell >= 0 && cells.get(cell);
    }

    @Override
    public Iterator<Integer> iterator() {
        return cells.stream().iterator();
    }

    @Override
    public int size() {
        return cells.cardinality();
    }
}
