package org.segcom.itest.system;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.segcom.api.capture.Source;
import org.segcom.api.finding.Finding;
import org.segcom.api.host.Program;
import org.segcom.api.session.Session;
import org.segcom.api.session.SessionOptions;
import org.segcom.api.session.Snapshot;
import org.segcom.launcher.Segcom;

/** One running segcom for all tests, reached through its API or its command line. */
final class Product {
    static final Segcom SEGCOM = Segcom.start();
    static final Path ROOT = Path.of(System.getProperty("segcom.root"));

    static {
        Runtime.getRuntime().addShutdownHook(new Thread(SEGCOM::close));
    }

    record Run(int status, String out, String err) {
        JsonObject json() {
            return JsonParser.parseString(out).getAsJsonObject();
        }
    }

    private Product() {}

    /** Replays the text of a trace or a capture. */
    static Snapshot replay(SessionOptions options, String input) {
        try (Session session = SEGCOM.open(options.withoutHistory())) {
            session.load(Source.of("input", input));
            return session.snapshot();
        }
    }

    static List<String> rules(Snapshot snapshot) {
        return snapshot.findings().stream()
                .flatMap(Finding::andConsequences)
                .map(finding -> finding.rule().id())
                .toList();
    }

    static Run run(Object... words) {
        return pipe("", words);
    }

    /** Runs a command with a text as its standard input. */
    static Run pipe(String input, Object... words) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        int status = SEGCOM.service(Program.class)
                .run(
                        Stream.of(words).map(Object::toString).toList(),
                        new ByteArrayInputStream(input.getBytes(StandardCharsets.UTF_8)),
                        new PrintStream(out, true, StandardCharsets.UTF_8),
                        new PrintStream(err, true, StandardCharsets.UTF_8));
        return new Run(status, out.toString(StandardCharsets.UTF_8), err.toString(StandardCharsets.UTF_8));
    }
}
