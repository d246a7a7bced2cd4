package org.segcom.fuzz;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.segcom.chip.ht1621.internal.Ht1621;
import org.segcom.chip.max7219.internal.Max7219;
import org.segcom.chip.st7789.internal.St7789;
import org.segcom.chip.tm1637.internal.Tm1637;
import org.segcom.transport.ht1621.internal.Ht1621Transport;
import org.segcom.transport.max7219.internal.Max7219Transport;
import org.segcom.transport.spi.internal.SpiTransport;
import org.segcom.transport.spi3.internal.Spi3Transport;
import org.segcom.transport.tm1637.internal.Tm1637Transport;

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
        all.put(
                "spi",
                () -> new BusTarget(
                        new SpiTransport(), new St7789(), 1, 0x03A, 0x155, 0x004, 0x300, 0x385, 0x02C, 0x1F8, 0x100));
        all.put(
                "spi3",
                () -> new BusTarget(new Spi3Transport(), new St7789(), 1, 0x02C, 0x1F8, 0x100, 0x02E, 0x300, 0x3F8));
        all.put("max7219", () -> new BusTarget(new Max7219Transport(), new Max7219(), 2, 0x00C, 0x001, 0x001, 0x0A5));
        all.put(
                "tm1637",
                () -> new BusTarget(new Tm1637Transport(), new Tm1637(), 1, 0x040, 0x0C0, 0x106, 0x08F, 0x042, 0x3FF));
        all.put(
                "ht1621",
                () -> new BusTarget(
                        new Ht1621Transport(), new Ht1621(), 1, 0x029, 0x0F5, 0x002, 0x10A, 0x0F6, 0x002, 0x30A));
        all.put("module", ModuleTarget::new);
        all.put("pbm", PbmTarget::new);
        all.put("png", PngTarget::new);
        all.put("characters", CharactersTarget::new);
        all.put("rom", RomTarget::new);
        all.put("glyphs", GlyphsTarget::new);
        all.put("cases", CasesTarget::new);
        all.put("options", OptionsTarget::new);
        all.put("setup", SetupTarget::new);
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
