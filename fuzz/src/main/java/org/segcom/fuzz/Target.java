package org.segcom.fuzz;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** One parser, and valid inputs from which to start. */
interface Target {
    /** Returns every target by its name. They are made on demand, so that a run instruments only its own parser. */
    static Map<String, Supplier<Target>> all() {
        Map<String, Supplier<Target>> all = new LinkedHashMap<>();
        all.put("trace", () -> new TextTarget("trace", SeedCaptures.TRACE));
        all.put("vcd", () -> new TextTarget("vcd", SeedCaptures.SIMULATED_VCD, SeedCaptures.SAMPLED_VCD));
        all.put("csv", () -> new TextTarget("csv", SeedCaptures.tables()));
        all.put("sigrok", () -> new ZipTarget("sigrok", SeedCaptures.SIGROK));
        all.put("dsview", () -> new ZipTarget("dsview", SeedCaptures.DSVIEW));
        all.put("saleae", SaleaeTarget::new);
        all.put("detect", DetectTarget::new);
        all.put("module", ModuleTarget::new);
        all.put("pbm", PbmTarget::new);
        all.put("png", PngTarget::new);
        all.put("characters", CharactersTarget::new);
        all.put("rom", RomTarget::new);
        all.put("glyphs", GlyphsTarget::new);
        all.put("cases", CasesTarget::new);
        all.put("options", OptionsTarget::new);
        all.put("manifest", ManifestTarget::new);
        return all;
    }

    static List<byte[]> texts(String... texts) {
        return Stream.of(texts)
                .map(text -> text.getBytes(StandardCharsets.UTF_8))
                .toList();
    }

    void parse(byte[] input) throws IOException;

    List<byte[]> seeds() throws IOException;
}
