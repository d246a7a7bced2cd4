package org.segcom.panel.internal;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import org.osgi.service.component.annotations.Component;
import org.segcom.api.panel.Artwork;
import org.segcom.api.panel.Drive;
import org.segcom.api.panel.Frame;
import org.segcom.api.panel.Glass;
import org.segcom.api.panel.LcdModule;
import org.segcom.api.panel.LcdModule.Area;
import org.segcom.api.panel.Mirror;
import org.segcom.api.panel.Panel;
import org.segcom.api.panel.PixelFormat;

/** Follows each bond of a module from the chips' lines to the dots. */
@Component
public final class BondedPanel implements Panel {
    /** Stands for a character whose rows are strewn over the glass. */
    private static final String SCRAMBLED = "\uFFFD";

    @Override
    public Frame frame(LcdModule module, Mirror mirror, List<Drive> drives) {
        Glass glass = module.glass();
        int[] levels = new int[glass.width() * glass.height()];
        for (Area area : module.areas()) {
            DrivenArea driven = new DrivenArea(module, area, drives);
            for (int common = 0; driven.isScanned() && common < area.commons().count(); common++) {
                int row = driven.row(common);
                for (int segment = 0;
                        row != Drive.NONE && segment < area.segments().count();
                        segment++) {
                    levels[dot(glass, mirror, area.xAt(segment, common), area.yAt(segment, common))] =
                            glass.levels(driven.segments(), area.segments().at(segment), row);
                }
            }
        }
        PixelFormat format = drives.stream()
                .map(Drive::format)
                .max(Comparator.naturalOrder())
                .orElse(PixelFormat.MONO);
        return new Frame(glass.width(), glass.height(), format, levels);
    }

    @Override
    public List<Optional<Crossing>> crossings(LcdModule module, Mirror mirror, List<Drive> drives) {
        Glass glass = module.glass();
        List<Optional<Crossing>> crossings =
                new ArrayList<>(Collections.nCopies(glass.width() * glass.height(), Optional.empty()));
        for (Area area : module.areas()) {
            DrivenArea driven = new DrivenArea(module, area, drives);
            for (int common = 0; common < area.commons().count(); common++) {
                int row = driven.row(common);
                for (int segment = 0; segment < area.segments().count(); segment++) {
                    Crossing crossing = new Crossing(
                            area.segmentChip(),
                            area.segments().at(segment),
                            area.commons().at(common),
                            row);
                    crossings.set(
                            dot(glass, mirror, area.xAt(segment, common), area.yAt(segment, common)),
                            Optional.of(crossing));
                }
            }
        }
        return Collections.unmodifiableList(crossings);
    }

    @Override
    public List<String> text(LcdModule module, List<Drive> drives) {
        SortedMap<Integer, String> lines =
                lines(module, drives, area -> area.showsRam() ? area.segments().text() : Map.of());
        return withDigits(lines.values(), module, drives);
    }

    @Override
    public List<String> characters(LcdModule module, List<Drive> drives) {
        Glass glass = module.glass();
        SortedMap<Integer, String> lines =
                lines(module, drives, area -> area.segments().characters());
        if (glass.cellWidth() == 0 || glass.cellHeight() == 0) {
            return withDigits(lines.values(), module, drives);
        }
        List<String> rows = new ArrayList<>();
        for (int top = glass.iconsOnTop() ? 1 : 0;
                top + glass.cellHeight() <= glass.matrixHeight();
                top += glass.cellHeight()) {
            String row = lines.subMap(top, top + glass.cellHeight()).values().stream()
                    .findFirst()
                    .orElse("");
            int missing = glass.width() / glass.cellWidth() - row.codePointCount(0, row.length());
            rows.add(row + " ".repeat(Math.max(0, missing)));
        }
        return withDigits(rows, module, drives);
    }

    private List<String> withDigits(Collection<String> matrixLines, LcdModule module, List<Drive> drives) {
        List<String> lines = new ArrayList<>(matrixLines);
        Artwork artwork = module.glass().artwork();
        if (!artwork.digits().isEmpty()) {
            Frame frame = frame(module, Mirror.NONE, drives);
            lines.addAll(artwork.text(
                    shape -> frame.isDark(shape.dot().x(), shape.dot().y())));
        }
        return List.copyOf(lines);
    }

    /** Returns each line of text by the y of its top. The halves of a folded glass join into one line. */
    private static SortedMap<Integer, String> lines(
            LcdModule module, List<Drive> drives, Function<DrivenArea, Map<Integer, String>> textByRow) {
        Map<Integer, SortedMap<Integer, String>> pieces = new HashMap<>();
        for (Area area : uprightAreas(module)) {
            DrivenArea driven = new DrivenArea(module, area, drives);
            Map<Integer, String> text = textByRow.apply(driven);
            for (int down = 0; !text.isEmpty() && down < area.y().count(); down++) {
                String line = text.get(driven.row(down));
                if (line != null) {
                    boolean legible = continuesBeside(
                            module, drives, area.x().first(), area.y().at(down), driven.row(down));
                    driven.deal(
                            legible ? line : line.replaceAll("\\S", SCRAMBLED),
                            pieces.computeIfAbsent(area.y().at(down), y -> new TreeMap<>()));
                }
            }
        }
        SortedMap<Integer, String> lines = new TreeMap<>();
        pieces.forEach((y, line) -> lines.put(y, String.join("", line.values())));
        return lines;
    }

    /** Tells whether the row after one lies next to it on the glass, as it must for a line of text to be read. */
    private static boolean continuesBeside(LcdModule module, List<Drive> drives, int x, int y, int row) {
        for (Area area : uprightAreas(module)) {
            DrivenArea driven = new DrivenArea(module, area, drives);
            for (int down = 0; area.x().contains(x) && down < area.y().count(); down++) {
                if (Math.abs(area.y().at(down) - y) == 1 && driven.row(down) == row + 1) {
                    return true;
                }
            }
        }
        return false;
    }

    /** Characters that lie on their side make no lines of text. */
    private static List<Area> uprightAreas(LcdModule module) {
        return module.matrixAreas().stream().filter(area -> !area.transposed()).toList();
    }

    private static int dot(Glass glass, Mirror mirror, int x, int y) {
        int column = mirror.flipsX() ? glass.width() - 1 - x : x;
        int row = mirror.flipsY() ? glass.height() - 1 - y : y;
        return row * glass.width() + column;
    }
}
