package org.segcom.plugins.internal.project;

import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.SourceVersion;
import org.segcom.api.InputException;
import org.segcom.api.SafeText;

/** The names that follow from a chip's id. */
record ChipNames(String id) {
    /** What the chip contract allows. */
    private static final String ID = "[a-z0-9]+(-[a-z0-9]+)*";

    /** A module's id has at most 64 characters, and this one's ends in -128x64. */
    private static final int LONGEST = 57;

    /** With Chip or Model after them, these are names that the sources import. */
    private static final Set<String> TAKEN = Set.of("Provides", "Paged");

    ChipNames {
        if (id.length() > LONGEST || !id.matches(ID)) {
            String near =
                    id.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]+", "-").replaceAll("^-|-$", "");
            throw new InputException(SafeText.quote(id) + " cannot be a chip's id: write up to " + LONGEST
                    + " lower-case letters and digits, with single hyphens between them"
                    + (near.isEmpty() || near.length() > LONGEST ? "" : ", such as " + near));
        }
    }

    /** Returns the value of each placeholder in the templates. */
    Map<String, String> values() {
        String word = id.replace("-", "");
        String packageName = "com.example." + (SourceVersion.isName(word) ? word : "chip" + word);
        String stem = Stream.of(id.split("-", -1))
                .map(part -> Character.toUpperCase(part.charAt(0)) + part.substring(1))
                .collect(Collectors.joining());
        return Map.of(
                "id",
                id,
                "PART",
                id.toUpperCase(Locale.ROOT),
                "package",
                packageName,
                "path",
                packageName.replace('.', '/'),
                "Name",
                SourceVersion.isName(stem) && !TAKEN.contains(stem) ? stem : "My" + stem);
    }
}
