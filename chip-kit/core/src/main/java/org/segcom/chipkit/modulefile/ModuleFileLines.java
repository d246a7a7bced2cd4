package org.segcom.chipkit.modulefile;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.segcom.api.InputException;
import org.segcom.api.SafeText;

/** The lines of a module file, by key. It checks the format's version, and that each key is known and in its place. */
final class ModuleFileLines {
    private static final Pattern LINE = Pattern.compile("([^=:]*?) ?[=:] ?(.*)");

    private final String file;
    private final Map<ModuleKey, List<KeyValueLine>> byKey = new EnumMap<>(ModuleKey.class);
    private int lineNumber;

    ModuleFileLines(String file, String text) {
        this.file = file;
        text.lines().forEachOrdered(this::add);
        if (byKey.isEmpty()) {
            throw new InputException(
                    file + ": the module file is empty; it must begin with '" + ModuleKey.FORMAT.example() + "'");
        }
    }

    String file() {
        return file;
    }

    List<KeyValueLine> all(ModuleKey key) {
        return byKey.getOrDefault(key, List.of());
    }

    Optional<KeyValueLine> optional(ModuleKey key) {
        return all(key).stream().findFirst();
    }

    KeyValueLine required(ModuleKey key) {
        return optional(key).orElseThrow(() -> missing(key));
    }

    InputException missing(ModuleKey key) {
        return error("the file ends with no '" + key.label() + "'; add a line like '" + key.example() + "'");
    }

    private void add(String written) {
        lineNumber++;
        // A no-break space that was pasted into a file in a legacy encoding is read as U+FFFD.
        String line = written.replaceAll("[\\h\uFFFD]+", " ").strip();
        if (line.isEmpty() || line.startsWith("#")) {
            return;
        }
        Matcher parts = LINE.matcher(line);
        Optional<ModuleKey> known = parts.matches() ? ModuleKey.named(parts.group(1)) : Optional.empty();
        int longest = known.orElse(ModuleKey.FORMAT).longestLine();
        if (line.length() > longest) {
            throw error("the line is beyond the limit of " + longest + " characters");
        }
        if (byKey.isEmpty() && !known.equals(Optional.of(ModuleKey.FORMAT))) {
            throw error(
                    "a module file must begin with '" + ModuleKey.FORMAT.example() + "', not " + SafeText.quote(line));
        }
        if (!parts.matches()) {
            throw error("expected 'key = value', not " + SafeText.quote(line));
        }
        ModuleKey key = known.orElseThrow(() -> error("unknown key " + SafeText.quote(parts.group(1))
                + "; the keys are "
                + Arrays.stream(ModuleKey.values()).map(ModuleKey::label).collect(Collectors.joining(", "))));
        if (!key.repeats() && byKey.containsKey(key)) {
            throw error("'" + key.label() + "' was already set on line "
                    + required(key).line());
        }
        KeyValueLine parsed = new KeyValueLine(file, lineNumber, key, withoutComment(key, parts.group(2)));
        if (key == ModuleKey.FORMAT) {
            checkFormat(parsed);
        }
        byKey.computeIfAbsent(key, unused -> new ArrayList<>()).add(parsed);
    }

    private static String withoutComment(ModuleKey key, String value) {
        // A description is free text, and a colour may begin with #.
        int comment = key == ModuleKey.DESCRIPTION ? -1 : value.indexOf('#', 1);
        return comment < 0 ? value : value.substring(0, comment).strip();
    }

    private static void checkFormat(KeyValueLine format) {
        int version = format.number("the format", format.matching("\\d+").group(), 1, Integer.MAX_VALUE);
        if (version > ModuleFormat.FORMAT) {
            throw format.error(
                    "format " + version + " needs a newer segcom; this one reads format " + ModuleFormat.FORMAT);
        }
    }

    private InputException error(String cause) {
        return new InputException(file, "line " + lineNumber, cause);
    }
}
