package org.segcom.workbench.internal.workspace;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.function.Function;
import org.segcom.api.session.SessionOptions;
import org.segcom.hostkit.OptionName;
import org.segcom.hostkit.OptionParser;

/**
 * A capture that comes with the workbench, as a row of {@code samples/cases.tsv}.
 *
 * @param picture the file of its final screen
 */
public record Sample(String file, OptionsJson options, String picture, String notes) {
    private static final String ABSENT = "-";

    public static List<Sample> all(WorkbenchServices services) throws IOException {
        try (InputStream table = resource("cases.tsv")) {
            List<List<String>> rows = new String(table.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .filter(line -> !line.isBlank())
                    .map(line -> List.of(line.split("\t", -1)))
                    .toList();
            List<String> headings = rows.get(0);
            return rows.stream()
                    .skip(1)
                    .map(row -> of(heading -> row.get(headings.indexOf(heading)), services.optionParser()))
                    .toList();
        }
    }

    public InputStream open() throws IOException {
        return resource(file);
    }

    public InputStream openPicture() throws IOException {
        return resource(picture);
    }

    private static Sample of(Function<String, String> cell, OptionParser parser) {
        SessionOptions options = SessionOptions.DEFAULTS;
        for (OptionName name : List.of(OptionName.MODULE, OptionName.BUS, OptionName.MAP, OptionName.MIRROR)) {
            String text = cell.apply(name.label());
            options = text.equals(ABSENT) ? options : parser.with(options, name, text);
        }
        return new Sample(cell.apply("file"), OptionsJson.of(options), cell.apply("expect"), cell.apply("notes"));
    }

    private static InputStream resource(String name) throws IOException {
        InputStream content = Sample.class.getResourceAsStream("/samples/" + name);
        if (content == null) {
            throw new IOException("The workbench's bundle lacks the sample " + name);
        }
        return content;
    }
}
