package org.segcom.hostkit;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.segcom.api.panel.Glass;
import org.segcom.api.panel.LcdModule;
import org.segcom.api.session.Catalog;

/**
 * A module as a list of modules shows and finds it.
 *
 * @param size as it is sold: in dots, such as {@code 128 x 64}, in characters, or in digits
 * @param kind such as {@code colour OLED} or {@code character LCD}
 * @param names all that it can be searched by
 */
public record ModuleSummary(String size, String kind, List<String> names) {
    private static final Map<String, String> SYNONYMS = Map.of("colour", "color", "grey", "gray", "colour LCD", "TFT");

    public ModuleSummary {
        names = List.copyOf(names);
    }

    /** Describes a module, given the installed chips. */
    public static ModuleSummary of(LcdModule module, List<Catalog.Entry<Catalog.ChipDetails>> chips) {
        Glass glass = module.glass();
        String size = size(glass);
        String kind = content(module) + (glass.leds() ? " LED" : glass.emissive() ? " OLED" : " LCD");
        List<String> names = new ArrayList<>(
                List.of(module.id(), module.description(), size, glass.width() + "x" + glass.height(), kind));
        SYNONYMS.keySet().stream().sorted().filter(kind::contains).forEach(word -> names.add(SYNONYMS.get(word)));
        names.addAll(module.drivers());
        module.chips().forEach(slot -> names.add(slot.chip()));
        for (Catalog.Entry<Catalog.ChipDetails> chip : chips) {
            if (module.chips().stream().anyMatch(slot -> slot.chip().equals(chip.id()))) {
                names.add(chip.details().info().partNumber());
                chip.details().profiles().forEach(profile -> names.add(profile.bus()));
            }
        }
        return new ModuleSummary(size, kind, names.stream().distinct().toList());
    }

    private static String size(Glass glass) {
        if (glass.matrixHeight() == 0) {
            int digits = glass.artwork().digits().size();
            int count = digits > 0 ? digits : glass.artwork().shapes().size();
            return count + (digits > 0 ? " digit" : " shape") + (count == 1 ? "" : "s");
        }
        return glass.width() / Math.max(1, glass.cellWidth()) + " x "
                + glass.matrixHeight() / Math.max(1, glass.cellHeight());
    }

    /** Only a running chip tells whether it drives colours or greys, so the description has to. */
    private static String content(LcdModule module) {
        String description = module.description().toLowerCase(Locale.ROOT);
        if (module.glass().matrixHeight() == 0) {
            return "segment";
        }
        if (module.glass().cellWidth() > 0) {
            return "character";
        }
        if (description.matches("(?s).*\\b(colou?r dots|in colou?r)\\b.*")) {
            return "colour";
        }
        return description.matches("(?s).*\\bgr[ea]ys\\b.*") ? "grey" : "graphic";
    }
}
