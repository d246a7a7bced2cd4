package org.segcom.launcher.internal;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.segcom.api.host.Program;

/** Does what short runs usually do, so that the JVM can archive the classes that they need. */
public final class ClassArchiveTrainer {
    private ClassArchiveTrainer() {}

    public static void main(String[] arguments) throws IOException {
        Path home = Installation.ofThisProcess().home();
        Path list = home.resolve("samples/cases.tsv");
        PrintStream discarded = new PrintStream(OutputStream.nullOutputStream(), true, StandardCharsets.UTF_8);
        // The archive outlasts the user's plug-ins, so none of them runs.
        PluginFolder none = new PluginFolder(home.resolve("samples"));
        try (EmbeddedFramework framework = UserPlugins.start(Main.select(home, "replay"), none, discarded::println)) {
            Program program = framework.service(Program.class);
            Consumer<List<String>> run =
                    words -> program.run(words, InputStream.nullInputStream(), discarded, discarded);
            String temporary = framework.context().getDataFile("training").getPath();
            run.accept(List.of("check", list.toString()));
            for (String row : Files.readAllLines(list)) {
                String[] cells = row.split("\t", -1);
                if (cells[0].endsWith(".trace")) {
                    String trace = list.resolveSibling(cells[0]).toString();
                    run.accept(List.of("replay", trace, "--module", cells[1], "--strict"));
                    run.accept(List.of("replay", trace, "--out", temporary + ".pbm", "--report", temporary + ".json"));
                } else if (cells[0].endsWith(".sr") && cells[2].matches("i2c|6800")) {
                    run.accept(List.of("identify", list.resolveSibling(cells[0]).toString()));
                }
            }
        }
    }
}
