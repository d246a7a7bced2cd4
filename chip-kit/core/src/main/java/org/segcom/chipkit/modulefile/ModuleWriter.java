package org.segcom.chipkit.modulefile;

import java.math.BigDecimal;
import java.util.TreeMap;
import org.segcom.api.panel.Field;
import org.segcom.api.panel.Glass;
import org.segcom.api.panel.LcdModule;
import org.segcom.api.panel.LcdModule.Area;
import org.segcom.api.panel.LcdModule.Slot;

/** Writes a module as a file that is a good start for editing. */
final class ModuleWriter {
    private final StringBuilder text = new StringBuilder();

    private ModuleWriter() {}

    static String write(LcdModule module) {
        ModuleWriter file = new ModuleWriter();
        file.set(ModuleKey.FORMAT, Integer.toString(ModuleFormat.FORMAT));
        file.set(ModuleKey.ID, module.id());
        file.set(ModuleKey.DESCRIPTION, module.description().replaceAll("\\R", " "));
        module.chips().forEach(file::chip);
        file.glass(module.glass());
        if (module.duty() > 0) {
            file.set(ModuleKey.DUTY, "1/" + module.duty());
        }
        if (module.clock() > 0) {
            file.set(
                    ModuleKey.CLOCK,
                    BigDecimal.valueOf(module.clock())
                                    .movePointLeft(3)
                                    .stripTrailingZeros()
                                    .toPlainString() + " kHz");
        }
        if (module.bias() > 0) {
            file.set(
                    ModuleKey.BIAS,
                    "1/"
                            + BigDecimal.valueOf(module.bias())
                                    .stripTrailingZeros()
                                    .toPlainString());
        }
        if (module.rare()) {
            file.set(ModuleKey.RARE, "yes");
        }
        if (!module.drivers().isEmpty()) {
            file.set(ModuleKey.DRIVERS, String.join(" ", module.drivers()));
        }
        module.matrixAreas().forEach(area -> file.bond(area, module.chips().size() > 1));
        new ArtworkWriter(module).write(file::set);
        for (Field field : module.fields().all()) {
            file.set(FieldLines.isIcon(field) ? ModuleKey.ICON : ModuleKey.FIELD, FieldLines.write(field));
        }
        return file.text.toString();
    }

    private void chip(Slot chip) {
        StringBuilder value = new StringBuilder(chip.chip());
        new TreeMap<>(chip.straps())
                .forEach((strap, high) -> value.append(' ').append(strap).append(high ? "=1" : "=0"));
        set(ModuleKey.CHIP, value + (chip.timingFrom() == 0 ? "" : " follows " + (chip.timingFrom() + 1)));
    }

    private void glass(Glass glass) {
        if (glass.matrixHeight() > 0) {
            set(ModuleKey.SIZE, glass.width() + " x " + glass.matrixHeight());
        }
        if (glass.cellWidth() > 0 || glass.cellHeight() > 0) {
            set(ModuleKey.CHARACTER, glass.cellWidth() + " x " + glass.cellHeight());
        }
        if (glass.iconRow()) {
            set(ModuleKey.ICON_ROW, glass.iconsOnTop() ? "top" : "yes");
        }
        if (glass.emissive()) {
            set(glass.leds() ? ModuleKey.LEDS : ModuleKey.EMISSIVE, "yes");
        }
        if (glass.bgr()) {
            set(ModuleKey.BGR, "yes");
        }
        if (glass.inverted()) {
            set(ModuleKey.INVERTED, "yes");
        }
        set(ModuleKey.BACKGROUND, "%06X".formatted(glass.background()));
        set(ModuleKey.INK, "%06X".formatted(glass.ink()));
    }

    private void bond(Area area, boolean nameChips) {
        String segmentChip = nameChips ? " of chip " + (area.segmentChip() + 1) : "";
        String commonChip = nameChips ? " of chip " + (area.commonChip() + 1) : "";
        set(
                ModuleKey.BOND,
                (area.transposed() ? "transposed, " : "") + "x " + area.x() + ", y " + area.y() + ", seg "
                        + area.segments() + segmentChip + ", com " + area.commons() + commonChip);
    }

    private void set(ModuleKey key, String value) {
        text.append(key.label()).append(" = ").append(value).append('\n');
    }
}
