package org.segcom.hostkit;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.segcom.api.InputException;
import org.segcom.api.capture.Source;
import org.segcom.api.panel.Mirror;
import org.segcom.api.panel.ModuleFiles;
import org.segcom.api.session.Catalog;
import org.segcom.api.session.SessionOptions;

/**
 * Reads a session's options from text, for every host. It reads no file unless {@link #withFiles} allows that, so it is
 * safe for text from a web request. Services are fetched only if a text needs them. Immutable.
 */
public final class OptionParser {
    /** How the name of a module file ends. */
    public static final String MODULE_EXTENSION = ".module";

    /** A comma that another {@code NAME=} follows, or one at the end. Any other belongs to the name of a channel. */
    private static final String BETWEEN_PAIRS = ",(?=\\s*+[^,=\\s]++\\s*=)|,\\s*$";

    private static final NumberForm VOLTS =
            new NumberForm(text -> OptionValues.number(text, "v"), "volts", "3.3", 0, 100, "above 0 and up to 100");
    private static final NumberForm BIAS = new NumberForm(
            text -> OptionValues.number(text.replaceFirst("^\\s*1\\s*/", ""), ""),
            "a bias",
            "1/5",
            2,
            20,
            "from 1/2 to 1/20");
    private static final NumberForm RATE =
            new NumberForm(OptionValues::rate, "a rate", "18kHz", 1, 1e9, "from 1Hz to 1000MHz");
    private static final NumberForm CELSIUS = new NumberForm(
            text -> OptionValues.number(text, "°?c"), "degrees Celsius", "25", -100, 200, "from -100 to 200");

    /** How a condition is written, and the range in which it is plausible. */
    private record NumberForm(
            ToDoubleFunction<String> read, String what, String example, double least, double most, String range) {}

    private record FileAccess(Path folder, Function<Path, Source> open, Supplier<ModuleFiles> moduleFiles) {}

    private final Supplier<Catalog> catalog;
    private final @Nullable FileAccess files;
    private final boolean lenient;

    public OptionParser(Supplier<Catalog> catalog) {
        this(catalog, null, false);
    }

    private OptionParser(Supplier<Catalog> catalog, @Nullable FileAccess files, boolean lenient) {
        this.catalog = catalog;
        this.files = files;
        this.lenient = lenient;
    }

    /** Returns a parser that also takes module files and ROM files. Relative names start from the folder. */
    public OptionParser withFiles(Path folder, Function<Path, Source> open, Supplier<ModuleFiles> moduleFiles) {
        return new OptionParser(catalog, new FileAccess(folder, open, moduleFiles), lenient);
    }

    /**
     * Returns a parser that lets two likely slips pass: an implausible number, and a pin given twice, whose last
     * channel counts.
     */
    public OptionParser lenient() {
        return new OptionParser(catalog, files, true);
    }

    /** Sets each option that has a text, as {@link #with} does. An empty text leaves its option as it is. */
    public SessionOptions withAll(SessionOptions options, Map<OptionName, String> texts) {
        SessionOptions result = options;
        for (OptionName name : OptionName.values()) {
            String text = texts.getOrDefault(name, "");
            result = text.isEmpty() ? result : with(result, name, text);
        }
        return result;
    }

    /**
     * Sets one option. Pins and straps are added to those that the options have.
     *
     * @throws InputException if the text is not valid; it says what to type
     */
    public SessionOptions with(SessionOptions options, OptionName name, String text) {
        return switch (name) {
            case MODULE -> withModule(options, text);
            case CHIP_BUNDLE -> options.withChipBundle(text.strip());
            case BUS -> options.withBus(id(text, Catalog::transports));
            case MAP ->
                options.withMap(pairs(
                        name, text, options.map(), channel -> channel, "write PIN=CHANNEL, such as SCL=CLK,SDA=MOSI"));
            case MIRROR -> options.withMirror(mirror(text));
            case STRAP ->
                options.withStraps(pairs(name, text, options.straps(), OptionParser::level, "write NAME=0 or NAME=1"));
            case VDD -> withNumber(name, text, VOLTS, options::withVdd);
            case VLCD -> withNumber(name, text, VOLTS, options::withVlcd);
            case VDD2 -> withNumber(name, text, VOLTS, options::withVdd2);
            case BIAS -> withNumber(name, text, BIAS, options::withBias);
            case CLOCK -> withNumber(name, text, RATE, options::withClock);
            case TEMPERATURE -> withNumber(name, text, CELSIUS, options::withCelsius);
            case BEGAN_LATE ->
                options.withBeganLate(
                        OptionValues.yesOrNo(text).orElseThrow(() -> name.rejects(text, "write yes or no")));
            case ROM -> options.withFiles(Map.of(name.label(), rom(text)));
        };
    }

    /** Tells whether the text of a module is the name of a file in a folder, and not an id. */
    public static boolean namesModuleFile(Path folder, String text) {
        boolean looksLikeFile = text.contains(".") || text.contains("/") || text.contains("\\");
        return text.endsWith(MODULE_EXTENSION)
                || (looksLikeFile && Files.exists(folder.resolve(OptionValues.path(text))));
    }

    private SessionOptions withModule(SessionOptions options, String text) {
        if (text.isBlank()) {
            throw OptionName.MODULE.rejects(text, "write an id from 'segcom list', or the name of a module file");
        }
        if (files != null && namesModuleFile(files.folder(), text)) {
            return options.withModule(files.moduleFiles()
                    .get()
                    .read(files.open().apply(files.folder().resolve(OptionValues.path(text)))));
        }
        return options.withModule(id(text, Catalog::modules));
    }

    private Source rom(String text) {
        if (files == null) {
            throw OptionName.ROM.rejects(text, "a file cannot be given by its name here");
        }
        return files.open().apply(files.folder().resolve(OptionValues.path(text)));
    }

    /** Ids are in lower case, unless a plug-in has chosen capitals for its own. */
    private String id(String text, Function<Catalog, List<? extends Catalog.Entry<?>>> installed) {
        String lower = text.toLowerCase(Locale.ROOT);
        boolean exact = lower.equals(text)
                || installed.apply(catalog.get()).stream()
                        .anyMatch(entry -> entry.id().equals(text));
        return exact ? text : lower;
    }

    /** Adds {@code NAME=VALUE,...} to the earlier pairs. {@code read} returns null for a value that is not valid. */
    private <V> Map<String, V> pairs(
            OptionName option, String text, Map<String, V> earlier, Function<String, @Nullable V> read, String form) {
        Map<String, V> pairs = new LinkedHashMap<>(earlier);
        for (String pair : text.split(BETWEEN_PAIRS, 0)) {
            if (pair.isBlank()) {
                continue;
            }
            String[] sides = pair.split("=", 2);
            V value = sides.length < 2 || sides[1].isBlank() ? null : read.apply(sides[1].strip());
            if (value == null || sides[0].isBlank() || sides[0].contains(",")) {
                throw option.rejects(pair, form);
            }
            String name = sides[0].strip().toUpperCase(Locale.ROOT);
            if (pairs.put(name, value) != null && !lenient) {
                throw option.rejects(text, name + " is given twice");
            }
        }
        return pairs;
    }

    private static @Nullable Boolean level(String text) {
        return switch (text.toLowerCase(Locale.ROOT)) {
            case "0", SessionOptions.LOW -> false;
            case "1", SessionOptions.HIGH -> true;
            default -> null;
        };
    }

    private static Mirror mirror(String text) {
        return switch (text.toLowerCase(Locale.ROOT)) {
            case "none" -> Mirror.NONE;
            case "x" -> Mirror.X;
            case "y" -> Mirror.Y;
            case "xy", "yx" -> Mirror.XY;
            default -> throw OptionName.MIRROR.rejects(text, "write x, y, xy or none");
        };
    }

    /** Reads a condition. The options refuse what is impossible; this refuses what is no number, or a likely slip. */
    private SessionOptions withNumber(
            OptionName name, String text, NumberForm form, DoubleFunction<SessionOptions> with) {
        double value = form.read().applyAsDouble(text);
        if (Double.isNaN(value)) {
            throw name.rejects(text, "write " + form.what() + ", such as " + form.example());
        }
        SessionOptions options = with.apply(value);
        if (!lenient && (value < form.least() || value > form.most())) {
            throw name.rejects(text, "write " + form.what() + " " + form.range() + ", such as " + form.example());
        }
        return options;
    }
}
