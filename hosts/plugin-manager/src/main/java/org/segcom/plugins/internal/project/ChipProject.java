package org.segcom.plugins.internal.project;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.segcom.api.InputException;
import org.segcom.api.SafeText;

/** The Maven project of a new chip. It is put together elsewhere, and then copied to where the user wants it. */
public final class ChipProject {
    /** Where each template goes. The templates' own names keep tools from taking them for this project's sources. */
    private static final Map<String, String> FILES = Map.of(
            "pom", "pom.xml",
            "bnd", "bnd.bnd",
            "maven-config", ".mvn/maven.config",
            "gitignore", ".gitignore",
            "readme", "README.md",
            "trace", "hello.trace",
            "chip", "src/main/java/{{path}}/{{Name}}Chip.java",
            "model", "src/main/java/{{path}}/{{Name}}Model.java",
            "module", "src/main/resources/{{path}}/{{id}}-128x64.module",
            "test", "src/test/java/{{path}}/{{Name}}Test.java");

    private final ChipNames names;

    /**
     * Prepares the project of a chip.
     *
     * @throws InputException if a chip cannot have that id
     */
    public ChipProject(String id) {
        names = new ChipNames(id);
    }

    /**
     * Writes the project, and returns what to tell the user.
     *
     * @param home the installation whose API and kit it is for
     * @param scratch a temporary folder
     */
    public List<String> write(Path folder, Path home, Path scratch, Consumer<String> notes) {
        try {
            checkEmpty(folder);
            Path draft = Files.createTempDirectory(Files.createDirectories(scratch), "project");
            Map<String, String> values = new HashMap<>(names.values());
            values.put("version", new SdkRepository(home, scratch, notes).writeTo(draft.resolve("repository")));
            for (Map.Entry<String, String> file : FILES.entrySet()) {
                Path path = draft.resolve(fill(file.getValue(), values));
                Files.createDirectories(path.getParent());
                Files.writeString(path, fill(template(file.getKey()), values));
            }
            checkEmpty(folder);
            copyAllOrNothing(draft, folder.toAbsolutePath());
        } catch (IOException e) {
            throw new InputException(folder + ": the project cannot be written: " + InputException.reason(e), e);
        }
        String segcom = SafeText.shellWord(System.getProperty("segcom.command", "segcom"));
        return List.of(
                "Wrote the chip " + names.id() + " and its module to " + folder + ". To build, install and try it:",
                "  mvn -f " + word(folder.resolve("pom.xml")) + " package",
                "  " + segcom + " install " + word(folder.resolve("target/" + names.id() + "-1.0.0.jar")),
                "  " + segcom + " replay " + word(folder.resolve("hello.trace")) + " --module " + names.id()
                        + "-128x64");
    }

    private static void checkEmpty(Path folder) throws IOException {
        if (Files.isDirectory(folder)) {
            try (Stream<Path> entries = Files.list(folder)) {
                if (entries.findAny().isPresent()) {
                    throw new InputException(folder + ": the folder is not empty; name a new or an empty one");
                }
            }
        }
        for (Path part = folder; part != null && !Files.isDirectory(part); part = part.getParent()) {
            if (Files.exists(part, LinkOption.NOFOLLOW_LINKS)) {
                throw new InputException(part + ": not a folder");
            }
        }
    }

    /** The folder may be the user's working folder, so it is filled and not replaced. */
    private static void copyAllOrNothing(Path draft, Path folder) throws IOException {
        Deque<Path> made = new ArrayDeque<>();
        try (Stream<Path> entries = Files.walk(draft)) {
            for (Path entry : entries.filter(Files::isRegularFile).sorted().toList()) {
                Path copy = folder.resolve(draft.relativize(entry));
                createFolder(copy.getParent(), made);
                made.push(Files.copy(entry, copy));
            }
        } catch (IOException e) {
            for (Path path : made) {
                Files.deleteIfExists(path);
            }
            throw e;
        }
    }

    private static void createFolder(@Nullable Path folder, Deque<Path> made) throws IOException {
        if (folder != null && !Files.exists(folder)) {
            createFolder(folder.getParent(), made);
            made.push(Files.createDirectory(folder));
        }
    }

    private static String template(String name) throws IOException {
        try (InputStream in = Objects.requireNonNull(ChipProject.class.getResourceAsStream(name + ".txt"), name)) {
            return new String(in.readAllBytes(), UTF_8);
        }
    }

    private static String fill(String template, Map<String, String> values) {
        String text = template;
        for (Map.Entry<String, String> value : values.entrySet()) {
            text = text.replace("{{" + value.getKey() + "}}", value.getValue());
        }
        return text;
    }

    private static String word(Path path) {
        return SafeText.shellWord(path.toString());
    }
}
