package org.segcom.engine.internal.session;

import java.util.HashMap;
import java.util.Map;
import org.segcom.api.capture.Source;
import org.segcom.api.session.SessionOptions;

/** Reads the files that a user gives a chip, once, since models are made again at each swap and seek. */
final class UserFiles {

    private UserFiles() {}

    /** Returns the options with their files held in memory. */
    static SessionOptions inMemory(SessionOptions options) {
        Map<String, Source> files = new HashMap<>();
        options.files()
                .forEach((name, source) -> files.put(
                        name, Source.of(source.name(), source.readAll(name + " file", SessionOptions.FILE_LIMIT_MIB))));
        return options.withFiles(files);
    }
}
