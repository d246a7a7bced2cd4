package org.segcom.workbench.internal.workspace;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.segcom.api.InputException;
import org.segcom.api.capture.Source;
import org.segcom.api.panel.Fields;
import org.segcom.api.panel.LcdModule;
import org.segcom.api.panel.Screen;
import org.segcom.api.session.Session;
import org.segcom.api.session.SessionOptions;
import org.segcom.hostkit.OptionName;
import org.segcom.hostkit.OptionParser;

/**
 * A capture that comes with the workbench, as a row of {@code samples/cases.tsv}.
 *
 * @param picture the file of its final screen
 * @param ownModule the module of the module file of the same name, if there is one
 */
public record Sample(String file, OptionsJson options, String picture, String notes, Optional<LcdModule> ownModule) {
    private static final String FOLDER = "/samples/";
    private static final String ABSENT = "-";

    public static List<Sample> all(WorkbenchServices services) throws IOException {
        try (InputStream table = resource("cases.tsv")) {
            List<List<String>> rows = new String(table.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .filter(line -> !line.isBlank())
                    .map(line -> List.of(line.split("\t", -1)))
                    .toList();
            List<String> headings = rows.get(0);
            List<Sample> samples = new ArrayList<>();
            for (List<String> row : rows.subList(1, rows.size())) {
                samples.add(of(heading -> row.get(headings.indexOf(heading)), services));
            }
            return samples;
        }
    }

    public InputStream open() throws IOException {
        return resource(file);
    }

    public InputStream openPicture() throws IOException {
        return resource(picture);
    }

    /** Tells whether its picture is all that it takes to show its final screen on an installed module. */
    public boolean hasBitmap() {
        return ownModule.isEmpty() && picture.endsWith(".pbm");
    }

    /** Returns the final screen; empty without its chips. */
    public Optional<Screen> replay(WorkbenchServices services) throws IOException {
        SessionOptions trial = ownModule
                .map(SessionOptions.DEFAULTS::withModule)
                .orElseGet(() -> options.toSessionOptions(services.optionParser()));
        try (InputStream content = open();
                Session session = services.sessions().open(trial.withoutHistory())) {
            session.load(Source.of(file, content));
            return Optional.of(session.screen());
        } catch (InputException noChip) {
            return Optional.empty();
        }
    }

    private static Sample of(Function<String, String> cell, WorkbenchServices services) throws IOException {
        OptionParser parser = services.optionParser();
        String module = cell.apply(OptionName.MODULE.label());
        Optional<LcdModule> own = moduleBeside(cell.apply("file"), services);
        SessionOptions options = parser.with(
                SessionOptions.DEFAULTS,
                OptionName.MODULE,
                own.map(LcdModule::id).orElse(module));
        for (OptionName name : List.of(OptionName.BUS, OptionName.MAP, OptionName.MIRROR)) {
            String text = cell.apply(name.label());
            options = text.equals(ABSENT) ? options : parser.with(options, name, text);
        }
        return new Sample(cell.apply("file"), OptionsJson.of(options), cell.apply("expect"), cell.apply("notes"), own);
    }

    /** Reads the module file that has a sample's name, if there is one. */
    private static Optional<LcdModule> moduleBeside(String file, WorkbenchServices services) throws IOException {
        String stem = file.substring(0, file.lastIndexOf('.'));
        String name = stem + OptionParser.MODULE_EXTENSION;
        if (Sample.class.getResource(FOLDER + name) == null) {
            return Optional.empty();
        }
        try (InputStream content = resource(name)) {
            LcdModule module = services.moduleFiles().read(Source.of(name, content));
            Fields fields = module.fields();
            return Optional.of(
                    fields.needGlyphs()
                            ? module.withFields(fields.withGlyphFile(services.unpacked(FOLDER + stem + ".glyphs")))
                            : module);
        }
    }

    private static InputStream resource(String name) throws IOException {
        InputStream content = Sample.class.getResourceAsStream(FOLDER + name);
        if (content == null) {
            throw new IOException("The workbench's bundle lacks the sample " + name);
        }
        return content;
    }
}
