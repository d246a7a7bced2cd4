package org.segcom.panel.internal.fields;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.segcom.api.InputException;
import org.segcom.api.capture.Source;
import org.segcom.api.panel.Digit;
import org.segcom.api.panel.Field;
import org.segcom.api.panel.Fields;
import org.segcom.api.panel.PixelFormat;
import org.segcom.api.panel.Run;
import org.segcom.api.panel.Screen;
import org.segcom.api.picture.FieldReaders;
import org.segcom.api.picture.Reading;

/** Reads each kind of field. */
final class ModuleFieldReader implements FieldReaders.Reader {
    /** A meter's sign often has a place of its own, away from the digits. */
    private static final Pattern PADDED_SIGN = Pattern.compile("^([-+]) +(?=\\.?\\d)");

    private final Fields fields;
    private final GlyphFile file;
    private final Font font;
    private final ShapeCollector collector;
    private final List<GlyphField> glyphFields = new ArrayList<>();
    private final Map<String, Function<Screen, String>> readers = new LinkedHashMap<>();

    private boolean guessedBackground;

    ModuleFieldReader(Fields fields) {
        this(fields, glyphFile(fields));
    }

    private ModuleFieldReader(Fields fields, GlyphFile file) {
        this.fields = fields;
        this.file = file;
        font = new Font(file.labelled());
        collector = new ShapeCollector(file);
        fields.all().forEach(field -> readers.put(field.name(), readerOf(field)));
    }

    private static GlyphFile glyphFile(Fields fields) {
        return fields.glyphFile()
                .filter(file -> !Files.notExists(file))
                .map(file -> GlyphFile.read(Source.of(file)))
                .orElse(GlyphFile.EMPTY);
    }

    private Function<Screen, String> readerOf(Field field) {
        if (field instanceof Field.Dots dots) {
            GlyphField reader = new GlyphField(dots, font, collector);
            glyphFields.add(reader);
            return reader::read;
        }
        if (field instanceof Field.Characters characters) {
            return screen -> characters(characters, screen);
        }
        if (field instanceof Field.Digits digits) {
            return screen -> digits(digits, screen);
        }
        if (field instanceof Field.DotIcon icon) {
            return screen -> isOn(icon, screen) ? "1" : "0";
        }
        return screen -> isOn((Field.ShapeIcon) field, screen) ? "1" : "0";
    }

    @Override
    public Map<String, Reading> read(Screen screen) {
        guessedBackground |= screen.frame().format() != PixelFormat.MONO && !readers.isEmpty();
        Map<String, Reading> readings = new LinkedHashMap<>();
        readers.forEach((name, reader) -> readings.put(
                name,
                new Reading(PADDED_SIGN.matcher(reader.apply(screen).strip()).replaceFirst("$1"))));
        return Collections.unmodifiableMap(readings);
    }

    private static String characters(Field.Characters field, Screen screen) {
        List<String> rows = screen.characters();
        if (rows.isEmpty()) {
            throw lacking(field, "characters; give x and y to read it from dots");
        }
        return IntStream.rangeClosed(field.rows().lowest(), field.rows().highest())
                .mapToObj(row -> (row < rows.size() ? rows.get(row) : "")
                        .codePoints()
                        .skip(field.columns().lowest())
                        .limit(field.columns().count())
                        .mapToObj(Character::toString)
                        .collect(Collectors.joining())
                        .strip())
                .collect(Collectors.joining("\n"));
    }

    private static String digits(Field.Digits field, Screen screen) {
        List<Digit> digits = field.on(screen.glass().artwork());
        if (digits.isEmpty()) {
            throw lacking(field, "such digits");
        }
        return digits.stream().map(digit -> digit.text(screen::isOn)).collect(Collectors.joining());
    }

    private static boolean isOn(Field.DotIcon icon, Screen screen) {
        Run rows = GlyphField.rows(screen, icon.y());
        return Bitmap.of(screen.frame(), icon.x(), rows, Background.around(screen.frame(), icon.x(), rows))
                        .inkHeight()
                > 0;
    }

    private static boolean isOn(Field.ShapeIcon icon, Screen screen) {
        return screen.isOn(screen.glass().artwork().shape(icon.shape()).orElseThrow(() -> lacking(icon, "such shape")));
    }

    private static InputException lacking(Field field, String what) {
        return new InputException("cannot read " + field.name() + ": the display has no " + what);
    }

    @Override
    public FieldReaders.Reader copy() {
        ModuleFieldReader copy = new ModuleFieldReader(fields, file);
        copy.guessedBackground = guessedBackground;
        for (int index = 0; index < glyphFields.size(); index++) {
            copy.glyphFields.get(index).countOnFrom(glyphFields.get(index));
        }
        return copy;
    }

    @Override
    public int newShapes() {
        return collector.count();
    }

    @Override
    public void writeGlyphs(OutputStream out) throws IOException {
        out.write(collector.addedTo(glyphFile(fields)));
    }

    @Override
    public List<String> notes() {
        List<String> notes = new ArrayList<>();
        glyphFields.forEach(field -> notes.addAll(field.notes()));
        if (guessedBackground) {
            notes.add("On grey or colour glass, the ink of a field is whatever differs from its commonest colour,"
                    + " and an icon is on if it differs from the dots around it.");
        }
        if (collector.isFull()) {
            notes.add("No more shapes are collected until some are labelled or deleted; at most "
                    + ShapeCollector.MAX_SHAPES + " may wait. Does a field take in more than its text?");
        }
        return notes;
    }
}
