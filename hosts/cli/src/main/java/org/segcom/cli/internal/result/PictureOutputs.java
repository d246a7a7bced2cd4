package org.segcom.cli.internal.result;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.segcom.api.picture.Animation;
import org.segcom.api.picture.Pictures;
import org.segcom.api.session.Session;
import org.segcom.api.session.Snapshot;
import org.segcom.cli.internal.io.CommandContext;
import org.segcom.cli.internal.io.CommandFiles;
import org.segcom.cli.internal.io.Output;
import org.segcom.cli.internal.io.StandardStreams;
import org.segcom.cli.internal.syntax.Option;
import org.segcom.hostkit.PictureFormat;

/** The files of {@code --out}. The constructor claims them. */
final class PictureOutputs {
    private final Pictures pictures;
    private final StandardStreams streams;
    private final Map<Output, PictureFormat> stills = new LinkedHashMap<>();
    private final List<Output> gifs = new ArrayList<>();
    private @Nullable GifRecorder recorder;

    PictureOutputs(List<String> names, CommandContext context) {
        pictures = context.services().get(Pictures.class);
        streams = context.streams();
        for (String name : names) {
            add(context.files().claim(name));
        }
    }

    /** Refuses text of a module that has none. */
    void validate(Session session) throws IOException {
        if (stills.containsValue(PictureFormat.TXT)) {
            pictures.writeCharacters(session.screen(), OutputStream.nullOutputStream());
        }
    }

    GifRecorder recorder() throws IOException {
        if (recorder == null) {
            List<Animation> animations = new ArrayList<>();
            for (Output gif : gifs) {
                animations.add(pictures.animate(gif.stream()));
            }
            recorder = new GifRecorder(animations, streams);
        }
        return recorder;
    }

    void write(Snapshot snapshot) throws IOException {
        for (Map.Entry<Output, PictureFormat> still : stills.entrySet()) {
            still.getValue().write(pictures, snapshot.screen(), still.getKey().stream());
        }
        recorder().finish(snapshot);
    }

    private void add(Output output) {
        String extension = CommandFiles.extension(output.name());
        Optional<PictureFormat> format = PictureFormat.ofFile(output.name());
        if (format.isPresent()) {
            stills.put(output, format.get());
        } else if (extension.equals("gif")) {
            gifs.add(output);
        } else if (extension.isEmpty() && output.folder().isEmpty()) {
            stills.put(output, PictureFormat.PBM);
        } else {
            throw Option.PICTURE.rejects(output.name(), "the name must end in .pbm, .ppm, .png, .gif or .txt");
        }
    }
}
