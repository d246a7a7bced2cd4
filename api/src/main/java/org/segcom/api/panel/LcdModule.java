package org.segcom.api.panel;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * One or more chips, their straps, and the glass bonded to them. A module comes with its chip, from a module file, or
 * as a service of this type. Chips count from 0 here; selects are dealt to them in order, one for each unit.
 *
 * @param duty N, for the duty of 1/N that the glass is meant for
 * @param clock in hertz, or 0 to leave it to the chip
 * @param areas which lines reach which dots; a dot that none covers stays clear
 * @param rare true for a glass that few people have, which is offered only where the traffic speaks for it
 * @param bias N, for an external ladder with a bias of 1/N; or 0 to leave it to the chip
 */
public record LcdModule(
        String id,
        String description,
        List<Slot> chips,
        Glass glass,
        int duty,
        double clock,
        List<Area> areas,
        boolean rare,
        double bias) {

    /**
     * A chip on the module.
     *
     * @param chip the id of its kind
     * @param timingFrom the chip whose scan it follows: itself, or its master
     */
    public record Slot(String chip, Map<String, Boolean> straps, int timingFrom) {
        public Slot {
            straps = Map.copyOf(straps);
        }
    }

    /**
     * A rectangle of dots whose columns are consecutive segments of one chip and whose rows are consecutive commons.
     * Commons are numbered as the timing master scans them, so a slave's carry on from its master's.
     */
    public record Bond(
            int x, int y, int width, int height, int segmentChip, int firstSegment, int commonChip, int firstCommon) {}

    /**
     * Dots whose columns are a run of one chip's segments, and whose rows are a run of commons. Unlike a {@link Bond},
     * it may be reversed or interleaved.
     */
    public record Area(Run x, Run y, int segmentChip, Run segments, int commonChip, Run commons) {
        public Area {
            if (x.count() != segments.count() || y.count() != commons.count()) {
                throw new IllegalArgumentException("Each column needs one segment, and each row one common");
            }
        }

        public static Area of(Bond bond) {
            return new Area(
                    new Run(bond.x(), bond.width(), 1),
                    new Run(bond.y(), bond.height(), 1),
                    bond.segmentChip(),
                    new Run(bond.firstSegment(), bond.width(), 1),
                    bond.commonChip(),
                    new Run(bond.firstCommon(), bond.height(), 1));
        }

        private List<Bond> bonds() {
            int width = x.step() == 1 && segments.step() == 1 ? x.count() : 1;
            int height = y.step() == 1 && commons.step() == 1 ? y.count() : 1;
            List<Bond> bonds = new ArrayList<>();
            for (int down = 0; down < y.count(); down += height) {
                for (int across = 0; across < x.count(); across += width) {
                    bonds.add(new Bond(
                            x.at(across),
                            y.at(down),
                            width,
                            height,
                            segmentChip,
                            segments.at(across),
                            commonChip,
                            commons.at(down)));
                }
            }
            return bonds;
        }
    }

    public LcdModule {
        chips = List.copyOf(chips);
        areas = List.copyOf(areas);
    }

    /** Makes a module that leaves the bias to the chip. */
    public LcdModule(
            String id,
            String description,
            List<Slot> chips,
            Glass glass,
            int duty,
            double clock,
            List<Area> areas,
            boolean rare) {
        this(id, description, chips, glass, duty, clock, areas, rare, 0);
    }

    /** Makes a module whose lines all run forwards. */
    public LcdModule(
            String id, String description, List<Slot> chips, Glass glass, int duty, double clock, List<Bond> bonds) {
        this(
                id,
                description,
                chips,
                glass,
                duty,
                clock,
                bonds.stream().map(Area::of).toList(),
                false);
    }

    /** Returns the areas as plain rectangles. A reversed or interleaved run takes one for each of its lines. */
    public List<Bond> bonds() {
        return areas.stream().flatMap(area -> area.bonds().stream()).toList();
    }
}
