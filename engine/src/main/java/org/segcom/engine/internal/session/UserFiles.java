package org.segcom.engine.internal.session;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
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
                        name,
                        new InMemory(source.name(), source.readAll(name + " file", SessionOptions.FILE_LIMIT_MIB))));
        return options.withFiles(files);
    }

    private static final class InMemory implements Source {
        private final String name;
        private final byte[] bytes;

        InMemory(String name, byte[] bytes) {
            this.name = name;
            this.bytes = bytes;
        }

        @Override
        public String name() {
            return name;
        }

        @Override
        public InputStream open() {
            return new ByteArrayInputStream(bytes);
        }
    }
}
