package org.segcom.chip.st7565.internal;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.segcom.api.controller.Chip;
import org.segcom.api.panel.Glass;
import org.segcom.api.panel.LcdModule;
import org.segcom.chiptest.Bench;

/** Puts the chips of the family on benches. */
final class Benches {
    private static final Map<String, Chip> CHIPS =
            Map.of("st7565", new St7565(), "st7567", new St7567(), "nt7534", new Nt7534(), "uc1701", new Uc1701());

    private Benches() {}

    /** Takes a chip's id and the straps that are high, and bonds x to the segment and y to the common, icons last. */
    static Bench plain(String chipAndStraps) {
        List<String> words = List.of(chipAndStraps.split(" ", -1));
        Map<String, Boolean> straps = words.stream().skip(1).collect(Collectors.toMap(name -> name, name -> true));
        LcdModule module = new LcdModule(
                "plain",
                "",
                List.of(new LcdModule.Slot(words.get(0), straps, 0)),
                Glass.of(132, 65).withIconRow(),
                65,
                0,
                List.of(new LcdModule.Bond(0, 0, 132, 65, 0, 0, 0, 0)));
        return Bench.of(chip(words.get(0)), module, 0);
    }

    static Bench module(String id) {
        return Bench.of(chip(id.substring(0, id.indexOf('-'))), id);
    }

    private static Chip chip(String id) {
        return Objects.requireNonNull(CHIPS.get(id));
    }
}
