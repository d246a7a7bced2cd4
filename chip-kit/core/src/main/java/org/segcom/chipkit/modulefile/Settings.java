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

/** The lines of a module file, by key. It checks the format's version, and that each key is known and in its place. */
final class Settings {
    private static final int MAX_LINE = 1000;
    private static final Pattern LINE = Pattern.compile("([^=:]*?) ?[=:] ?(.*)");

    private final String file;
    private final Map<Key, List<Setting>> byKey = new EnumMap<>(Key.class);
    private int lineNumber;

    Settings(String file, String text) {
        this.file = file;
        text.replace("\uFEFF", "").lines().forEachOrdered(this::add);
        if (byKey.isEmpty()) {
            throw new InputException(
                    file + ": the module file is empty; it must begin with '" + Key.FORMAT.example() + "'");
        }
    }

    String file() {
        return file;
    }

    List<Setting> all(Key key) {
        return byKey.getOrDefault(key, List.of());
    }

    Optional<Setting> optional(Key key) {
        return all(key).stream().findFirst();
    }

    Setting required(Key key) {
        return optional(key).orElseThrow(() -> missing(key));
    }

    InputException missing(Key key) {
        return error("the file ends with no '" + key.label() + "'; add a line like '" + key.example() + "'");
    }

    private void add(String written) {
        lineNumber++;
        String line = written.replaceAll("\\h+", " ").strip();
        if (line.isEmpty() || line.startsWith("#")) {
            return;
        }
        if (line.length() > MAX_LINE) {
            throw error("the line is beyond the limit of " + MAX_LINE + " characters");
        }
        Matcher parts = LINE.matcher(line);
        Optional<Key> known = parts.matches() ? Key.named(parts.group(1)) : Optional.empty();
        if (byKey.isEmpty() && !known.equals(Optional.of(Key.FORMAT))) {
            throw error("a module file must begin with '" + Key.FORMAT.example() + "', not " + Setting.quote(line));
        }
        if (!parts.matches()) {
            throw error("expected 'key = value', not " + Setting.quote(line));
        }
        Key key = known.orElseThrow(() -> error("unknown key " + Setting.quote(parts.group(1)) + "; the keys are "
                + Arrays.stream(Key.values()).map(Key::label).collect(Collectors.joining(", "))));
        if (!key.repeats() && byKey.containsKey(key)) {
            throw error("'" + key.label() + "' was already set on line "
                    + required(key).line());
        }
        Setting setting = new Setting(file, lineNumber, key, withoutComment(key, parts.group(2)));
        if (key == Key.FORMAT) {
            checkFormat(setting);
        }
        byKey.computeIfAbsent(key, unused -> new ArrayList<>()).add(setting);
    }

    private static String withoutComment(Key key, String value) {
        // A description is free text, and a colour may begin with #.
        int comment = key == Key.DESCRIPTION ? -1 : value.indexOf('#', 1);
        return comment < 0 ? value : value.substring(0, comment).strip();
    }

    private static void checkFormat(Setting format) {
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
