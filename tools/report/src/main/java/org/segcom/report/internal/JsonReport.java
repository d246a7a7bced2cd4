package org.segcom.report.internal;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.StringWriter;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.segcom.api.Place;
import org.segcom.api.SafeText;
import org.segcom.api.bus.Limit;
import org.segcom.api.bus.Resolution;
import org.segcom.api.controller.Analogue;
import org.segcom.api.controller.ChipState;
import org.segcom.api.controller.Memory;
import org.segcom.api.finding.Finding;
import org.segcom.api.panel.PixelFormat;
import org.segcom.api.panel.Screen;
import org.segcom.api.picture.Verdict;
import org.segcom.api.session.ChipView;
import org.segcom.api.session.Margin;
import org.segcom.api.session.Screenshot;
import org.segcom.api.session.Snapshot;
import org.segcom.api.session.Why;

/** The report for scripts. A field that does not apply is left out, and times are in nanoseconds. */
final class JsonReport {
    /** Raised when a field goes or changes its meaning; a new field leaves it as it is. */
    private static final int FORMAT_VERSION = 1;

    private static final MathContext SIX_FIGURES = new MathContext(6);

    private final JsonWriter json;

    private interface Content {
        void writeTo(JsonReport report) throws IOException;
    }

    private JsonReport(JsonWriter json) {
        this.json = json;
    }

    static String of(
            Snapshot snapshot,
            Map<String, String> setup,
            Optional<String> command,
            Optional<Why> why,
            Map<String, Verdict> verdicts)
            throws IOException {
        return write("  ", report -> report.report(snapshot, setup, command, why, verdicts));
    }

    static String line(Snapshot snapshot, Map<String, String> setup) throws IOException {
        return write("", report -> report.report(snapshot, setup, Optional.empty(), Optional.empty(), Map.of()));
    }

    static String line(Screen screen) throws IOException {
        return write("", report -> report.screen(screen, true));
    }

    private static String write(String indent, Content content) throws IOException {
        StringWriter text = new StringWriter();
        try (JsonWriter json = new JsonWriter(text)) {
            json.setIndent(indent);
            json.setSerializeNulls(false);
            content.writeTo(new JsonReport(json));
        }
        return SafeText.lines(text + "\n");
    }

    private void report(
            Snapshot snapshot,
            Map<String, String> setup,
            Optional<String> command,
            Optional<Why> why,
            Map<String, Verdict> verdicts)
            throws IOException {
        json.beginObject().name("formatVersion").value(FORMAT_VERSION);
        json.name("module").value(snapshot.module().id());
        json.name("bus").value(snapshot.bus().orElse(null));
        if (snapshot.wiring().isPresent()) {
            texts("wiring", snapshot.wiring().get().map());
        }
        texts("setup", setup);
        json.name("command").value(command.orElse(null));
        json.name("findings").beginArray();
        for (Finding finding : snapshot.findings()) {
            finding(finding);
        }
        json.endArray();
        if (why.isPresent()) {
            why(why.get(), snapshot.screen());
        }
        texts("assumptions", snapshot.assumptions());
        json.name("steps").value(snapshot.place().step());
        nanoseconds("endNs", snapshot.place().time());
        json.name("failedReads").value(snapshot.failedReads());
        json.name("screen");
        screen(snapshot.screen(), false);
        if (!snapshot.screenshots().isEmpty()) {
            screenshots(snapshot.screenshots(), verdicts);
        }
        timing(snapshot.resolution(), snapshot.margins());
        json.name("conditions").beginObject();
        figure("vdd", snapshot.conditions().vdd());
        figure("vlcd", snapshot.conditions().vlcd());
        figure("vdd2", snapshot.conditions().vdd2());
        figure("bias", snapshot.conditions().bias());
        figure("clockHz", snapshot.conditions().clock());
        figure("celsius", snapshot.conditions().celsius());
        json.endObject().name("chips").beginArray();
        for (ChipView chip : snapshot.chips()) {
            chip(chip);
        }
        json.endArray().endObject();
    }

    private void finding(Finding finding) throws IOException {
        json.beginObject();
        json.name("rule").value(finding.rule().id());
        json.name("severity").value(finding.severity().label());
        json.name("message").value(finding.message());
        json.name("count").value(finding.count());
        place(finding.place());
        if (finding.timing().isPresent()) {
            Finding.Timing timing = finding.timing().get();
            measurement(timing.symbol(), timing.measured(), timing.limit(), timing.end());
        }
        json.name("advice").value(finding.rule().advice());
        json.name("source")
                .value(finding.rule().source().isEmpty() ? null : finding.rule().source());
        if (!finding.suggestion().isEmpty()) {
            texts("suggestion", finding.suggestion());
        }
        if (!finding.consequences().isEmpty()) {
            json.name("consequences").beginArray();
            for (Finding consequence : finding.consequences()) {
                finding(consequence);
            }
            json.endArray();
        }
        json.endObject();
    }

    private void why(Why why, Screen screen) throws IOException {
        json.name("why").beginObject();
        json.name("x").value(why.x()).name("y").value(why.y()).name("dark").value(why.dark());
        boolean hasLevels = screen.frame().format() != PixelFormat.MONO;
        json.name("colour").value(hasLevels ? "#" + colour(screen, why.x(), why.y()) : null);
        if (why.write().isPresent()) {
            place(why.write().get());
        }
        if (why.cell().isPresent()) {
            Why.Cell cell = why.cell().get();
            json.name("chip").value(cell.chip() + 1L).name("memory").value(cell.memory());
            json.name("row").value(cell.row()).name("column").value(cell.column());
            if (!hasLevels) {
                json.name("bit").value(cell.bit());
            }
            if (cell.value() != Memory.UNWRITTEN) {
                json.name("value").value(cell.value());
            }
        }
        json.name("explanation").value(why.explanation()).endObject();
    }

    private void screenshots(List<Screenshot> screenshots, Map<String, Verdict> verdicts) throws IOException {
        json.name("screenshots").beginArray();
        for (Screenshot screenshot : screenshots) {
            Verdict verdict = verdicts.get(screenshot.name());
            json.beginObject().name("name").value(screenshot.name());
            place(screenshot.place());
            json.name("verdict").value(verdict == null ? null : label(verdict)).name("screen");
            screen(screenshot.screen(), false);
            json.endObject();
        }
        json.endArray();
    }

    private void screen(Screen screen, boolean withRows) throws IOException {
        json.beginObject();
        json.name("width")
                .value(screen.frame().width())
                .name("height")
                .value(screen.frame().height());
        boolean hasLevels = screen.frame().format() != PixelFormat.MONO;
        json.name("format").value(hasLevels ? label(screen.frame().format()) : null);
        json.name("darkDots").value(screen.frame().darkDots());
        if (screen.glass().emissive()) {
            json.name("litDots").value(screen.frame().darkDots());
            figure("brightness", screen.brightness());
        }
        texts("text", screen.text());
        if (withRows) {
            texts("rows", screen.frame().toString().lines().toList());
        }
        if (withRows && hasLevels) {
            texts(
                    "colours",
                    IntStream.range(0, screen.frame().height())
                            .mapToObj(y -> colours(screen, y))
                            .toList());
        }
        json.endObject();
    }

    private static String colours(Screen screen, int y) {
        return IntStream.range(0, screen.frame().width())
                .mapToObj(x -> colour(screen, x, y))
                .collect(Collectors.joining(" "));
    }

    private static String colour(Screen screen, int x, int y) {
        return HexFormat.of().withUpperCase().toHexDigits(screen.colour(screen.frame(), x, y), 6);
    }

    private void timing(Optional<Resolution> resolution, List<Margin> margins) throws IOException {
        boolean checked = resolution.isPresent() && resolution.get().timed();
        json.name("timing").beginObject().name("checked").value(checked);
        if (checked) {
            nanoseconds("samplePeriodNs", Math.round(resolution.get().period()));
        }
        json.name("margins").beginArray();
        for (Margin margin : margins) {
            Limit limit = margin.limit();
            json.beginObject();
            measurement(limit.symbol(), margin.worst(), limit.minimum(), margin.end());
            json.name("interval").value(label(limit.interval()));
            json.name("verdict").value(label(margin.verdict()));
            nanoseconds("recurringNs", margin.recurring());
            figure("rateToTellHz", margin.rateToTell());
            json.name("advisory").value(limit.advisory());
            json.name("source").value(limit.source()).endObject();
        }
        json.endArray().endObject();
    }

    private void chip(ChipView chip) throws IOException {
        json.beginObject().name("id").value(chip.info().id());
        json.name("partNumber").value(chip.info().partNumber());
        json.name("version").value(chip.version());
        json.name("mode").value(label(chip.drive().mode()));
        json.name("duty").value(chip.drive().duty());
        json.name("registers").beginArray();
        for (ChipState.Register register : chip.state().registers()) {
            if (!register.internal()) {
                json.beginObject().name("name").value(register.name());
                json.name("value")
                        .value(register.value())
                        .name("text")
                        .value(register.text())
                        .endObject();
            }
        }
        json.endArray();
        if (chip.analogue().isPresent()) {
            analogue(chip.analogue().get());
        }
        json.endObject();
    }

    private void analogue(Analogue analogue) throws IOException {
        json.name("analogue").beginObject();
        figure("frameRateHz", analogue.frameRate());
        figure("bias", analogue.bias());
        figure("vop", analogue.vop());
        json.name("ladder").beginObject();
        for (Map.Entry<String, Double> level : analogue.ladder().entrySet()) {
            figure(level.getKey(), level.getValue());
        }
        json.endObject();
        figure("temperatureCoefficient", analogue.temperatureCoefficient());
        figure("contrast", analogue.contrast());
        texts("notes", analogue.notes());
        json.endObject();
    }

    private void place(Place place) throws IOException {
        if (place.hasLine()) {
            json.name("line").value(place.line());
        } else {
            nanoseconds("timeNs", place.time());
        }
    }

    private void measurement(String symbol, long measured, long limit, long end) throws IOException {
        json.name("symbol").value(symbol);
        nanoseconds("measuredNs", measured);
        nanoseconds("limitNs", limit);
        nanoseconds("worstAtNs", end);
    }

    private void nanoseconds(String name, long picoseconds) throws IOException {
        number(name, BigDecimal.valueOf(picoseconds, 3));
    }

    private void figure(String name, OptionalDouble value) throws IOException {
        figure(name, value.orElse(Double.NaN));
    }

    private void figure(String name, double value) throws IOException {
        if (Double.isFinite(value)) {
            number(name, BigDecimal.valueOf(value).round(SIX_FIGURES));
        }
    }

    /** Writes a number with no exponent and no needless fraction. */
    private void number(String name, BigDecimal value) throws IOException {
        json.name(name).jsonValue(value.stripTrailingZeros().toPlainString());
    }

    private void texts(String name, List<String> texts) throws IOException {
        json.name(name).beginArray();
        for (String text : texts) {
            json.value(text);
        }
        json.endArray();
    }

    private void texts(String name, Map<String, String> texts) throws IOException {
        json.name(name).beginObject();
        for (Map.Entry<String, String> text : texts.entrySet()) {
            json.name(text.getKey()).value(text.getValue());
        }
        json.endObject();
    }

    private static String label(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
