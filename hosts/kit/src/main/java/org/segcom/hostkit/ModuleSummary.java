package org.segcom.hostkit;

import java.util.ArrayList;
import java.util.List;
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
    public ModuleSummary {
        names = List.copyOf(names);
    }

    /** Describes a module, given the installed chips. */
    public static ModuleSummary of(LcdModule module, List<Catalog.Entry<Catalog.ChipDetails>> chips) {
        Glass glass = module.glass();
        String size = size(glass);
        String kind = kind(glass, module.description());
        List<String> names = new ArrayList<>(
                List.of(module.id(), module.description(), size, glass.width() + "x" + glass.height(), kind));
        names.add(kind.replace("colour", "color").replace("grey", "gray"));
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
    private static String kind(Glass glass, String description) {
        String technology = glass.leds() ? "LED" : glass.emissive() ? "OLED" : "LCD";
        if (glass.matrixHeight() == 0) {
            return "segment " + technology;
        }
        if (glass.cellWidth() > 0) {
            return "character " + technology;
        }
        if (has(description, "TFT|IPS")) {
            return "colour TFT";
        }
        if (has(description, "colou?r (OLED|dots)|in colou?r")) {
            // The glass of a TFT is emissive too.
            return has(description, "OLED") ? "colour OLED" : "colour";
        }
        return (has(description, "gr[ea]ys") ? "grey " : "graphic ") + technology;
    }

    private static boolean has(String text, String words) {
        return text.matches("(?is).*\\b(" + words + ")\\b.*");
    }
}
