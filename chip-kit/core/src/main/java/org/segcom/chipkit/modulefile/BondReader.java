package org.segcom.chipkit.modulefile;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.segcom.api.panel.Glass;
import org.segcom.api.panel.LcdModule.Area;
import org.segcom.api.panel.Run;

/** Reads {@code bond} lines, and checks that they lie on the glass and that no dot has two. */
final class BondReader {
    private static final int MAX_BONDS = 16_384;
    private static final Pattern PART = Pattern.compile(
            "[ ,]*(x|y|seg|com) ?(\\d+)(?: ?(?:[-–]|\\.\\.|to) ?(?:\\1 ?)?(\\d+)(?: step (\\d+))?)?(?: of (?:chip )?(\\d+))?(?![^ ,])[ ,]*",
            Pattern.CASE_INSENSITIVE);

    private static final Pattern TRANSPOSED = Pattern.compile("transposed(?![^ ,])[ ,]*", Pattern.CASE_INSENSITIVE);

    /** One part of a line, with the chip that it names. */
    private record BondPart(Run run, int chip) {}

    private final Glass glass;
    private final int chips;
    private final int[] lineOfDot;
    private final List<Area> areas = new ArrayList<>();

    BondReader(Glass glass, int chips) {
        this.glass = glass;
        this.chips = chips;
        lineOfDot = new int[glass.width() * glass.height()];
    }

    List<Area> areas() {
        return areas;
    }

    void add(KeyValueLine line) {
        Matcher word = TRANSPOSED.matcher(line.value());
        boolean transposed = word.lookingAt();
        Map<String, BondPart> parts = parts(line, line.value().substring(transposed ? word.end() : 0));
        BondPart xs = parts.getOrDefault("x", new BondPart(Run.of(0, glass.width() - 1), 0));
        BondPart ys = parts.getOrDefault("y", new BondPart(Run.of(0, glass.height() - 1), 0));
        BondPart segments = parts.getOrDefault("seg", transposed ? ys : xs);
        BondPart commons = parts.getOrDefault("com", transposed ? xs : ys);
        checkCounts(
                line,
                xs.run(),
                "columns",
                (transposed ? commons : segments).run(),
                transposed ? "commons" : "segments");
        checkCounts(
                line, ys.run(), "rows", (transposed ? segments : commons).run(), transposed ? "segments" : "commons");
        claim(
                line,
                new Area(
                        xs.run(),
                        ys.run(),
                        segments.chip(),
                        segments.run(),
                        commons.chip(),
                        commons.run(),
                        transposed));
    }

    private Map<String, BondPart> parts(KeyValueLine line, String text) {
        Map<String, BondPart> parts = new HashMap<>();
        String rest = text;
        do {
            Matcher part = PART.matcher(rest);
            if (!part.lookingAt()) {
                throw line.unreadable(rest);
            }
            String name = part.group(1).toLowerCase(Locale.ROOT);
            if (parts.put(name, part(line, name, part)) != null) {
                throw line.error("'" + name + "' is given twice; start another bond line");
            }
            rest = rest.substring(part.end());
        } while (!rest.isEmpty());
        return parts;
    }

    private BondPart part(KeyValueLine line, String name, Matcher part) {
        boolean onGlass = name.equals("x") || name.equals("y");
        int size = !onGlass ? Glass.MAX_SIZE : name.equals("x") ? glass.width() : glass.height();
        String what = onGlass ? "on a glass of " + glass.width() + " x " + glass.height() + " dots, " + name : name;
        int first = line.number(what, part.group(2), 0, size - 1);
        int last = part.group(3) == null ? first : line.number(what, part.group(3), 0, size - 1);
        int step = part.group(4) == null ? 1 : line.number("the step", part.group(4), 1, Glass.MAX_SIZE);
        if ((last - first) % step != 0) {
            throw line.error("steps of " + step + " from " + name + " " + first + " do not end at " + last);
        }
        if (part.group(5) != null && onGlass) {
            throw line.error("'of chip' goes after seg or com, not after " + name);
        }
        int chip = part.group(5) == null ? 0 : line.number("the chip", part.group(5), 1, chips) - 1;
        return new BondPart(new Run(first, Math.abs(last - first) / step + 1, last < first ? -step : step), chip);
    }

    private static void checkCounts(KeyValueLine line, Run dots, String dotsName, Run lines, String linesName) {
        if (dots.count() != lines.count()) {
            throw line.error(
                    "the " + dotsName + " number " + dots.count() + ", but the " + linesName + " " + lines.count());
        }
    }

    private void claim(KeyValueLine line, Area area) {
        if (areas.size() == MAX_BONDS) {
            throw line.error("the file has more than the limit of " + MAX_BONDS + " bond lines");
        }
        for (int down = 0; down < area.y().count(); down++) {
            for (int across = 0; across < area.x().count(); across++) {
                int x = area.x().at(across);
                int y = area.y().at(down);
                int dot = y * glass.width() + x;
                if (lineOfDot[dot] != 0) {
                    throw line.error("dot " + x + "," + y + " is already bonded on line " + lineOfDot[dot]);
                }
                lineOfDot[dot] = line.line();
            }
        }
        areas.add(area);
    }
}
