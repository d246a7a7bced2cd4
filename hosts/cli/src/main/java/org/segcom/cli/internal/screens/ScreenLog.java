package org.segcom.cli.internal.screens;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;
import org.segcom.api.InputException;
import org.segcom.api.panel.Fields;
import org.segcom.api.panel.Screen;
import org.segcom.api.picture.FieldReaders;
import org.segcom.api.picture.Pictures;
import org.segcom.api.session.ScreenWatch;
import org.segcom.api.session.Snapshot;
import org.segcom.cli.internal.io.CommandContext;
import org.segcom.cli.internal.io.Output;
import org.segcom.cli.internal.io.TextFormat;
import org.segcom.cli.internal.syntax.Option;
import org.segcom.hostkit.PictureFormat;
import org.segcom.hostkit.ScreenRows;

/** Writes a picture and a row for each screen. Thread-safe, since a port's screens come on a connection's thread. */
public final class ScreenLog {
    private final ScreenOptions options;
    private final boolean live;
    private final CommandContext context;
    private final Pictures pictures;
    private final Fields fields;
    private final FieldReaders.Reader reader;
    private final ScreenRows rows;
    private final ScreenFolder folder;
    private @Nullable ScreenTable table;
    private long screens;
    private OptionalLong fullAt = OptionalLong.empty();
    private @Nullable InputException failure;

    /**
     * Prepares the log of a session that has had no traffic yet.
     *
     * @param live true to have each screen in the folder at once, and its row printed
     * @throws InputException if the options do not suit the module or the folder
     */
    public ScreenLog(ScreenOptions options, Snapshot start, boolean live, CommandContext context) {
        this.options = options;
        this.live = live;
        this.context = context;
        pictures = context.services().get(Pictures.class);
        fields = options.withGlyphFile(start.module().fields());
        reader = context.services().get(FieldReaders.class).open(fields);
        rows = new ScreenRows(start.screen(), fields, reader);
        try {
            // These refuse a display without text, for a field of characters and for txt.
            reader.copy().read(start.screen());
            if (options.format().equals(Optional.of(PictureFormat.TXT))) {
                pictures.writeCharacters(start.screen(), OutputStream.nullOutputStream());
            }
            folder = new ScreenFolder(options.folder(), options.format(), live, context);
        } catch (IOException e) {
            throw unwritable(e);
        }
    }

    /** Takes a screen from a {@link ScreenWatch}. */
    public synchronized void add(ScreenWatch.Shown shown) {
        if (!rows.isNew(shown.screen())) {
            return;
        }
        try {
            write(shown);
        } catch (InputException e) {
            failure = e;
            throw e;
        } catch (IOException e) {
            failure = unwritable(e);
            throw failure;
        }
    }

    /** Returns what ended the log early. */
    public synchronized Optional<InputException> failure() {
        return Optional.ofNullable(failure);
    }

    /** Tells whether its screens are to be kept after an error: those of a live run, or those up to the limit. */
    public synchronized boolean outlastsErrors() {
        return fullAt.isPresent() || (live && screens > 0);
    }

    /** Ends the last row, puts the files in place, keeps any new shapes, and says what was done. */
    public synchronized void finish(long endOfTraffic) {
        try {
            try (ScreenTable ending = table()) {
                ending.endRow(fullAt.orElse(endOfTraffic), null);
            }
            folder.publish(screens);
        } catch (IOException e) {
            throw unwritable(e);
        }
        note("Wrote " + TextFormat.count(screens, "screen") + " to "
                + options.folder().resolve(ScreenTable.NAME) + ".");
        reader.notes().forEach(this::note);
        fields.glyphFile().ifPresent(file -> keepShapes(file.toString()));
    }

    private void write(ScreenWatch.Shown shown) throws IOException {
        if (options.format().isPresent() && screens == options.maxFiles()) {
            fullAt = OptionalLong.of(shown.began());
            throw new InputException("stopped at the limit of " + TextFormat.count(screens, "picture file")
                    + ". Raise it with " + Option.MAX_FILES + " N, or write only the table with " + Option.FORMAT
                    + " none.");
        }
        List<String> readings = rows.read(shown.screen());
        ScreenTable file = table();
        ScreenTable.Row row =
                new ScreenTable.Row(writePicture(shown.screen()), shown.place().time(), readings);
        file.endRow(shown.began(), row);
        screens++;
        if (live) {
            context.streams()
                    .print((screens == 1 ? rows.csvTitles() + "\n" : "") + row.csv(OptionalLong.empty()) + "\n");
        }
    }

    /** Returns the name of the file, or an empty text if no pictures are wanted. */
    private String writePicture(Screen screen) throws IOException {
        if (options.format().isEmpty()) {
            return "";
        }
        PictureName name = new PictureName((int) screens + 1, options.format().get());
        ByteArrayOutputStream picture = new ByteArrayOutputStream();
        name.format().write(pictures, screen, picture);
        folder.write(name, picture.toByteArray());
        return name.toString();
    }

    /** It is begun only when there is something to write, so that a live run which fails at once replaces nothing. */
    private ScreenTable table() throws IOException {
        if (table == null) {
            table = new ScreenTable(folder.begin(), rows.csvTitles(), options.byteOrderMark());
            context.cleanup().add(table);
        }
        return table;
    }

    private void keepShapes(String glyphFile) {
        if (reader.newShapes() > 0) {
            Output output = context.files().claim(glyphFile);
            try {
                reader.writeGlyphs(output.stream());
            } catch (IOException e) {
                throw new InputException("cannot write " + glyphFile + ": " + InputException.reason(e), e);
            }
            context.files().publish();
            note("Added " + TextFormat.count(reader.newShapes(), "shape") + " to " + glyphFile
                    + ". Type a label for each, and run again.");
        }
    }

    private void note(String sentence) {
        context.streams().printNote(sentence + "\n");
    }

    private InputException unwritable(IOException cause) {
        return new InputException("cannot write to " + options.folder() + ": " + InputException.reason(cause), cause);
    }
}
