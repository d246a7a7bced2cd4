package org.segcom.cli.internal.command;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.StringWriter;

/** Writes the JSON that commands print. */
final class JsonOutput {
    /** Raised when a field goes or changes its meaning; a new field leaves it as it is. */
    private static final int FORMAT_VERSION = 1;

    /** Writes the members of an object. */
    interface Members {
        void write(JsonWriter json) throws IOException;
    }

    private JsonOutput() {}

    static String object(Members members) throws IOException {
        StringWriter text = new StringWriter();
        try (JsonWriter json = new JsonWriter(text)) {
            json.setIndent("  ");
            json.beginObject().name("formatVersion").value(FORMAT_VERSION);
            members.write(json);
            json.endObject();
        }
        return text + "\n";
    }
}
