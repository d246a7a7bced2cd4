package org.segcom.chipkit.modulefile;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.segcom.api.SafeText;
import org.segcom.api.bus.Cycle;
import org.segcom.api.panel.Glass;
import org.segcom.api.panel.LcdModule;
import org.segcom.api.panel.LcdModule.Area;
import org.segcom.api.panel.LcdModule.Bond;
import org.segcom.api.panel.LcdModule.Slot;

/** Makes a module from the lines of a file, with defaults for the keys that it leaves out. */
final class ModuleReader {
    private static final String ID = "[a-z0-9][a-z0-9._-]{0,63}";
    private static final String PAIR = "(\\d+) ?[x×*] ?(\\d+)";
    private static final Pattern CHIP_OPTION = Pattern.compile(
            "[ ,]+(?:follows (?:chip )?(\\d+)|([\\w/]+) ?= ?([01]))(?![^ ,])", Pattern.CASE_INSENSITIVE);
    private static final double MAX_CLOCK = 1e9;
    private static final int MAX_BIAS = 20;
    private static final Set<ModuleKey> WITH_BASE = Set.of(
            ModuleKey.FORMAT, ModuleKey.ID, ModuleKey.DESCRIPTION, ModuleKey.BASE, ModuleKey.FIELD, ModuleKey.ICON);

    private final ModuleFileLines fileLines;

    ModuleReader(ModuleFileLines fileLines) {
        this.fileLines = fileLines;
    }

    LcdModule module() {
        List<Slot> chips = chips();
        Glass glass = glass();
        List<Area> areas = new ArrayList<>(areas(glass, chips.size()));
        if (hasShapes()) {
            ArtworkReader artwork = new ArtworkReader(fileLines, glass, areas, chips.size());
            glass = artwork.glass();
            areas.addAll(artwork.areas());
        }
        return module(chips, glass, areas);
    }

    private LcdModule module(List<Slot> chips, Glass glass, List<Area> areas) {
        int commons = areas.stream()
                .mapToInt(area -> area.commons().highest() + 1)
                .max()
                .orElseThrow();
        // Segment glass often leaves commons unused, so they say nothing of its duty.
        int duty = glass.matrixHeight() == 0 ? 0 : commons;
        return new LcdModule(
                id(),
                description().orElseGet(() -> describe(chips, glass)),
                chips,
                glass,
                fileLines.optional(ModuleKey.DUTY).map(ModuleReader::duty).orElse(duty),
                fileLines.optional(ModuleKey.CLOCK).map(ModuleReader::clock).orElse(0.0),
                areas,
                isYes(ModuleKey.RARE),
                fileLines.optional(ModuleKey.BIAS).map(ModuleReader::bias).orElse(0.0),
                fileLines.optional(ModuleKey.DRIVERS).map(ModuleReader::drivers).orElse(List.of()));
    }

    /** Returns an installed module under this file's name. It is rare, so that identify still prefers the original. */
    LcdModule basedOn(KeyValueLine line, Function<String, Optional<LcdModule>> installed) {
        for (ModuleKey key : ModuleKey.values()) {
            if (!WITH_BASE.contains(key) && fileLines.optional(key).isPresent()) {
                throw fileLines
                        .required(key)
                        .error("'" + key.label() + "' comes from the base; a file with one adds only fields and icons");
            }
        }
        LcdModule base = installed
                .apply(line.matching(ID).group())
                .orElseThrow(() -> line.error("no module " + SafeText.quote(line.value())
                        + " is installed; 'segcom list' shows those that are"));
        return new LcdModule(
                id(),
                description().orElse(base.description()),
                base.chips(),
                base.glass(),
                base.duty(),
                base.clock(),
                base.areas(),
                true,
                base.bias());
    }

    private String id() {
        return fileLines.optional(ModuleKey.ID).map(ModuleReader::id).orElseGet(this::idFromFileName);
    }

    private static String id(KeyValueLine id) {
        if (!id.value().matches("(?i)" + ID)) {
            throw id.error("an id is up to 64 letters, digits, dots and hyphens, not " + SafeText.quote(id.value()));
        }
        return id.value().toLowerCase(Locale.ROOT);
    }

    private String idFromFileName() {
        String path = fileLines.file().toLowerCase(Locale.ROOT);
        String name = path.substring(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1);
        String id = name.replaceFirst("\\.module$", "")
                .replaceAll("[^a-z0-9._]+", "-")
                .replaceAll("^[-._]+|-$", "");
        return id.matches(ID) ? id : "custom";
    }

    private Optional<String> description() {
        return fileLines.optional(ModuleKey.DESCRIPTION).map(line -> SafeText.line(line.value()));
    }

    private static List<String> drivers(KeyValueLine drivers) {
        return Pattern.compile("[ ,]+")
                .splitAsStream(SafeText.line(drivers.value()))
                .filter(name -> !name.isEmpty())
                .toList();
    }

    private static String describe(List<Slot> chips, Glass glass) {
        StringJoiner parts = new StringJoiner(", ");
        if (glass.matrixHeight() > 0) {
            parts.add(glass.width() + " x " + glass.matrixHeight() + " dots");
        }
        count(parts, glass.artwork().digits().size(), " digit");
        count(parts, glass.artwork().shapes().size(), " shape");
        return parts + " on " + chips.stream().map(Slot::chip).collect(Collectors.joining(" and "));
    }

    private static void count(StringJoiner parts, int count, String thing) {
        if (count > 0) {
            parts.add(count + thing + (count == 1 ? "" : "s"));
        }
    }

    private List<Slot> chips() {
        List<KeyValueLine> lines = fileLines.all(ModuleKey.CHIP);
        if (lines.isEmpty()) {
            throw fileLines.missing(ModuleKey.CHIP);
        }
        if (lines.size() > Cycle.MAX_SELECTS) {
            throw lines.get(Cycle.MAX_SELECTS).error("a module may have at most " + Cycle.MAX_SELECTS + " chips");
        }
        List<Slot> chips = lines.stream().map(line -> chip(line, lines.size())).toList();
        for (int chip = 0; chip < chips.size(); chip++) {
            int master = chips.get(chip).timingFrom();
            if (chips.get(master).timingFrom() != master) {
                throw lines.get(chip).error("it follows chip " + (master + 1) + ", which itself follows another");
            }
        }
        return chips;
    }

    private static Slot chip(KeyValueLine line, int chips) {
        Matcher parts = line.matching("(" + ID + ")([ ,].*|)");
        Map<String, Boolean> straps = new HashMap<>();
        OptionalInt master = OptionalInt.empty();
        for (String rest = parts.group(2); !rest.isEmpty(); ) {
            Matcher option = CHIP_OPTION.matcher(rest);
            if (!option.lookingAt()) {
                throw line.unreadable(rest.strip());
            }
            boolean repeated;
            if (option.group(1) != null) {
                repeated = master.isPresent();
                master = OptionalInt.of(line.number("the chip to follow", option.group(1), 1, chips) - 1);
            } else {
                repeated = straps.put(
                                option.group(2).toUpperCase(Locale.ROOT),
                                option.group(3).equals("1"))
                        != null;
            }
            if (repeated) {
                throw line.error(SafeText.quote(option.group().strip()) + " repeats an earlier setting of this chip");
            }
            rest = rest.substring(option.end());
        }
        return new Slot(parts.group(1).toLowerCase(Locale.ROOT), straps, master.orElse(0));
    }

    private boolean hasShapes() {
        return !fileLines.all(ModuleKey.DIGIT).isEmpty()
                || !fileLines.all(ModuleKey.SHAPE).isEmpty();
    }

    /** Returns the dot matrix, which has no dots if the glass has only digits and shapes. */
    private Glass matrix() {
        if (hasShapes() && fileLines.optional(ModuleKey.SIZE).isEmpty()) {
            for (ModuleKey key : List.of(ModuleKey.BOND, ModuleKey.CHARACTER, ModuleKey.ICON_ROW)) {
                fileLines.optional(key).ifPresent(line -> {
                    throw line.error("'" + key.label() + "' is for a dot matrix, but the file gives no 'size' of one");
                });
            }
            return Glass.of(0, 0);
        }
        KeyValueLine size = fileLines.required(ModuleKey.SIZE);
        Matcher dots = size.matching(PAIR);
        return Glass.of(
                size.number("the width", dots.group(1), 1, Glass.MAX_SIZE),
                size.number("the height", dots.group(2), 1, Glass.MAX_SIZE));
    }

    private Glass glass() {
        Glass lcd = matrix();
        Glass plain = (isYes(ModuleKey.LEDS) ? lcd.asLeds() : isYes(ModuleKey.EMISSIVE) ? lcd.asOled() : lcd)
                .withLevels(isYes(ModuleKey.BGR), isYes(ModuleKey.INVERTED));
        Glass glass = fileLines
                .optional(ModuleKey.CHARACTER)
                .map(cell -> withCells(plain, cell))
                .orElse(plain)
                .withColours(
                        fileLines
                                .optional(ModuleKey.BACKGROUND)
                                .map(ModuleReader::colour)
                                .orElse(plain.background()),
                        fileLines
                                .optional(ModuleKey.INK)
                                .map(ModuleReader::colour)
                                .orElse(plain.ink()));
        return fileLines
                .optional(ModuleKey.ICON_ROW)
                .map(row -> withIcons(glass, row))
                .orElse(glass);
    }

    private static Glass withIcons(Glass glass, KeyValueLine row) {
        Matcher place = row.matching("(top)|(bottom|yes|true|1)|no|false|0");
        if (place.group(1) != null) {
            return glass.withIconsOnTop();
        }
        return place.group(2) != null ? glass.withIconRow() : glass;
    }

    private static Glass withCells(Glass glass, KeyValueLine cell) {
        Matcher dots = cell.matching(PAIR);
        return glass.withCells(
                cell.number("a character's width", dots.group(1), 0, glass.width()),
                cell.number("a character's height", dots.group(2), 0, glass.height()));
    }

    private static int colour(KeyValueLine colour) {
        return Integer.parseInt(colour.matching("(?:#|0x)?(\\p{XDigit}{6})").group(1), 16);
    }

    private boolean isYes(ModuleKey key) {
        return fileLines
                .optional(key)
                .map(flag -> flag.matching("(yes|true|1)|no|false|0").group(1))
                .isPresent();
    }

    private static int duty(KeyValueLine duty) {
        return duty.number(
                "the N of a duty of 1/N", duty.matching("(?:1 ?/ ?)?(\\d+)").group(1), 1, Glass.MAX_SIZE);
    }

    private static double bias(KeyValueLine bias) {
        double n = Double.parseDouble(
                bias.matching("(?:1 ?/ ?)?(\\d+(?:\\.\\d+)?)").group(1));
        if (n < 2 || n > MAX_BIAS) {
            throw bias.error("the bias must be from 1/2 to 1/" + MAX_BIAS + ", not " + SafeText.quote(bias.value()));
        }
        return n;
    }

    private static double clock(KeyValueLine clock) {
        Matcher parts = clock.matching("(\\d+(?:\\.\\d+)?) ?([km]?)hz");
        int zeros = switch (parts.group(2).toLowerCase(Locale.ROOT)) {
            case "k" -> 3;
            case "m" -> 6;
            default -> 0;
        };
        double hertz = new BigDecimal(parts.group(1)).movePointRight(zeros).doubleValue();
        if (hertz < 1 || hertz > MAX_CLOCK) {
            throw clock.error("the clock must be from 1 Hz to 1000 MHz, not " + SafeText.quote(clock.value()));
        }
        return hertz;
    }

    private List<Area> areas(Glass glass, int chips) {
        if (glass.height() == 0) {
            return List.of();
        }
        List<KeyValueLine> lines = fileLines.all(ModuleKey.BOND);
        if (!lines.isEmpty()) {
            BondReader reader = new BondReader(glass, chips);
            lines.forEach(reader::add);
            return reader.areas();
        }
        if (chips > 1) {
            throw fileLines.missing(ModuleKey.BOND);
        }
        return List.of(Area.of(new Bond(0, 0, glass.width(), glass.height(), 0, 0, 0, 0)));
    }
}
