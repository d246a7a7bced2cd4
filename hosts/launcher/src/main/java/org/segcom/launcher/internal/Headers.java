package org.segcom.launcher.internal;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.jar.Attributes;
import java.util.regex.Pattern;
import org.osgi.framework.Constants;

/**
 * What a bundle's manifest offers and needs, as names. Versions are left to the framework's resolver; this only has to
 * say which jars are worth giving to it.
 */
final class Headers {
    private static final String CHIP = "segcom.chip";
    private static final Pattern OPTIONAL = Pattern.compile("resolution\\s*:=\\s*\"?optional");

    private final Attributes attributes;

    Headers(Attributes attributes) {
        this.attributes = attributes;
    }

    String get(String header) {
        return Objects.requireNonNullElse(attributes.getValue(header), "");
    }

    boolean has(String header) {
        return attributes.getValue(header) != null;
    }

    String symbolicName() {
        return nameOf(get(Constants.BUNDLE_SYMBOLICNAME));
    }

    /** Returns its exported packages, and its other capabilities as {@code namespace=name}. */
    Set<String> offers() {
        Set<String> names = new HashSet<>();
        names.add("bundle=" + symbolicName());
        for (String clause : clauses(Constants.EXPORT_PACKAGE)) {
            names.addAll(packagesOf(clause));
        }
        for (String clause : clauses(Constants.PROVIDE_CAPABILITY)) {
            String key = keyOf(clause);
            for (String name : values(clause, key)) {
                names.add(key + "=" + name);
            }
        }
        return names;
    }

    /** Returns the ids of the chips and the modules that it declares. */
    Set<String> chipIds() {
        Set<String> ids = new HashSet<>();
        for (String clause : clauses(Constants.PROVIDE_CAPABILITY)) {
            if (nameOf(clause).equals(CHIP)) {
                ids.addAll(values(clause, CHIP));
                ids.addAll(values(clause, "modules"));
            }
        }
        return ids;
    }

    private static List<String> values(String clause, String attribute) {
        for (String part : split(clause, ';')) {
            int equals = part.indexOf('=');
            if (equals > 0 && (part.startsWith(attribute + "=") || part.startsWith(attribute + ":"))) {
                return split(part.substring(equals + 1).replace("\"", ""), ',');
            }
        }
        return List.of();
    }

    /** Returns what it cannot do without, in the form of {@link #offers}. */
    Set<String> needs() {
        Set<String> names = new LinkedHashSet<>();
        for (String clause : mandatory(Constants.IMPORT_PACKAGE)) {
            names.addAll(packagesOf(clause));
        }
        for (String clause : mandatory(Constants.REQUIRE_BUNDLE)) {
            names.add("bundle=" + nameOf(clause));
        }
        for (String clause : mandatory(Constants.REQUIRE_CAPABILITY)) {
            int start = clause.indexOf("(" + keyOf(clause) + "=");
            int end = clause.indexOf(')', start);
            if (start >= 0 && end > start) {
                names.add(clause.substring(start + 1, end));
            }
        }
        return names;
    }

    private List<String> clauses(String header) {
        return split(get(header), ',');
    }

    private List<String> mandatory(String header) {
        List<String> mandatory = new ArrayList<>();
        for (String clause : clauses(header)) {
            if (!clause.contains("resolution") || !OPTIONAL.matcher(clause).find()) {
                mandatory.add(clause);
            }
        }
        return mandatory;
    }

    /** Returns the attribute that names a capability: by convention its namespace, except for a service. */
    private static String keyOf(String clause) {
        String namespace = nameOf(clause);
        return namespace.equals("osgi.service") ? Constants.OBJECTCLASS : namespace;
    }

    private static String nameOf(String clause) {
        int end = clause.indexOf(';');
        return (end < 0 ? clause : clause.substring(0, end)).strip();
    }

    private static List<String> packagesOf(String clause) {
        List<String> packages = new ArrayList<>();
        for (String part : split(clause, ';')) {
            if (part.indexOf('=') < 0) {
                packages.add(part);
            }
        }
        return packages;
    }

    /** Splits at each separator that is outside quotes. */
    private static List<String> split(String text, char separator) {
        List<String> parts = new ArrayList<>();
        boolean quoted = false;
        int start = 0;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c == '"') {
                quoted = !quoted;
            } else if (c == separator && !quoted) {
                parts.add(text.substring(start, i).strip());
                start = i + 1;
            }
        }
        if (start < text.length()) {
            parts.add(text.substring(start).strip());
        }
        return parts;
    }
}
