package org.segcom.api.panel;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * One or more chips, their straps, and the glass bonded to them. A module comes with its chip, from a module file, or
 * as a service of this type. Chips count from 0 here; selects are dealt to them in order, one for each unit.
 *
 * @param duty N, for the duty of 1/N that the glass is meant for; or 0 for any that scans all its commons
 * @param clock in hertz, or 0 to leave it to the chip
 * @param areas which lines reach which dots; a dot that none covers stays clear
 * @param rare true for a glass that few people have, which is offered only where the traffic speaks for it
 * @param bias N, for an external ladder with a bias of 1/N; or 0 to leave it to the chip
 * @param drivers the names under which display libraries have a set-up for it, by which users can find it
 * @param fields the parts of the glass whose readings can be logged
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
        double bias,
        List<String> drivers,
        Fields fields) {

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
     *
     * @param transposed true if the segments are the rows instead, and the commons the columns
     */
    public record Area(Run x, Run y, int segmentChip, Run segments, int commonChip, Run commons, boolean transposed) {
        public Area {
            if ((transposed ? y : x).count() != segments.count() || (transposed ? x : y).count() != commons.count()) {
                throw new IllegalArgumentException(
                        transposed
                                ? "Each row needs one segment, and each column one common"
                                : "Each column needs one segment, and each row one common");
            }
        }

        /** Makes an area whose columns are segments. */
        public Area(Run x, Run y, int segmentChip, Run segments, int commonChip, Run commons) {
            this(x, y, segmentChip, segments, commonChip, commons, false);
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

        /** Returns where each segment lies on the glass: its x, or its y if the area is transposed. */
        public Run segmentPositions() {
            return transposed ? y : x;
        }

        /** Returns where each common lies on the glass: its y, or its x if the area is transposed. */
        public Run commonPositions() {
            return transposed ? x : y;
        }

        /** Returns the x of the dot where a segment and a common cross, each counted from the area's first. */
        public int xAt(int segment, int common) {
            return x.at(transposed ? common : segment);
        }

        /** Returns the y of the dot where a segment and a common cross, each counted from the area's first. */
        public int yAt(int segment, int common) {
            return y.at(transposed ? segment : common);
        }

        private List<Bond> bonds() {
            int width = !transposed && x.step() == 1 && segments.step() == 1 ? x.count() : 1;
            int height = !transposed && y.step() == 1 && commons.step() == 1 ? y.count() : 1;
            List<Bond> bonds = new ArrayList<>();
            for (int common = 0; common < commons.count(); common += height) {
                for (int segment = 0; segment < segments.count(); segment += width) {
                    bonds.add(new Bond(
                            xAt(segment, common),
                            yAt(segment, common),
                            width,
                            height,
                            segmentChip,
                            segments.at(segment),
                            commonChip,
                            commons.at(common)));
                }
            }
            return bonds;
        }
    }

    public LcdModule {
        chips = List.copyOf(chips);
        areas = List.copyOf(areas);
        drivers = List.copyOf(drivers);
    }

    /** Makes a module that names no field. */
    public LcdModule(
            String id,
            String description,
            List<Slot> chips,
            Glass glass,
            int duty,
            double clock,
            List<Area> areas,
            boolean rare,
            double bias,
            List<String> drivers) {
        this(id, description, chips, glass, duty, clock, areas, rare, bias, drivers, Fields.NONE);
    }

    /** Makes a module that names no driver. */
    public LcdModule(
            String id,
            String description,
            List<Slot> chips,
            Glass glass,
            int duty,
            double clock,
            List<Area> areas,
            boolean rare,
            double bias) {
        this(id, description, chips, glass, duty, clock, areas, rare, bias, List.of());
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

    /** Returns the areas of the dot matrix, without those of digits and shapes. */
    public List<Area> matrixAreas() {
        return areas.stream()
                .filter(area -> area.y().first() < glass.matrixHeight())
                .toList();
    }

    public LcdModule withFields(Fields fields) {
        return new LcdModule(id, description, chips, glass, duty, clock, areas, rare, bias, drivers, fields);
    }

    /**
     * Returns the areas as plain rectangles. A reversed or interleaved run takes one for each of its lines, and a
     * transposed area one for each dot.
     */
    public List<Bond> bonds() {
        return areas.stream().flatMap(area -> area.bonds().stream()).toList();
    }
}
