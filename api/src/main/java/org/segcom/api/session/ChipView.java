package org.segcom.api.session;

import java.util.BitSet;
import java.util.Optional;
import java.util.Set;
import org.osgi.annotation.versioning.ProviderType;
import org.segcom.api.controller.Analogue;
import org.segcom.api.controller.ChipInfo;
import org.segcom.api.controller.ChipState;
import org.segcom.api.panel.Drive;

/**
 * One chip in a snapshot.
 *
 * @param version of its bundle
 * @param shownCells the RAM cells that have a dot on the glass; the others are hidden
 */
@ProviderType
public record ChipView(
        ChipInfo info,
        String version,
        ChipState state,
        Drive drive,
        Optional<Analogue> analogue,
        Set<Integer> shownCells) {
    public ChipView {
        shownCells = shownCells instanceof CellSet ? shownCells : Set.copyOf(shownCells);
    }

    /** Makes a view whose shown cells are the bits that are set. */
    public ChipView(
            ChipInfo info,
            String version,
            ChipState state,
            Drive drive,
            Optional<Analogue> analogue,
            BitSet shownCells) {
        this(info, version, state, drive, analogue, new CellSet(shownCells));
    }
}
