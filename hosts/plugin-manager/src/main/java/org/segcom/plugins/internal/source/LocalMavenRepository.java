package org.segcom.plugins.internal.source;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilder;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.segcom.api.InputException;
import org.w3c.dom.Node;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.DefaultHandler;

/** Finds the folder that {@code mvn install} writes to. */
final class LocalMavenRepository {
    private static final String PROPERTY = "maven.repo.local";
    private static final Pattern OPTION = Pattern.compile("-D" + Pattern.quote(PROPERTY) + "=(\\S+)");

    private LocalMavenRepository() {}

    static Path find(Map<String, String> environment, Properties system) {
        String home = system.getProperty("user.home", "");
        Path m2 = Path.of(home, ".m2");
        return Optional.ofNullable(system.getProperty(PROPERTY))
                .or(() -> Stream.of("MAVEN_ARGS", "MAVEN_OPTS")
                        .flatMap(name -> OPTION.matcher(environment.getOrDefault(name, ""))
                                .results())
                        .map(option -> option.group(1))
                        .findFirst())
                .or(() -> namedIn(m2.resolve("settings.xml")).map(folder -> folder.replace("${user.home}", home)))
                .map(Path::of)
                .orElse(m2.resolve("repository"));
    }

    private static Optional<String> namedIn(Path settings) {
        if (!Files.isRegularFile(settings)) {
            return Optional.empty();
        }
        try {
            DocumentBuilder parser = DocumentBuilderFactory.newDefaultInstance().newDocumentBuilder();
            // The default handler would print each error too.
            parser.setErrorHandler(new DefaultHandler());
            Node folder = parser.parse(settings.toFile())
                    .getElementsByTagName("localRepository")
                    .item(0);
            return Optional.ofNullable(folder)
                    .map(node -> node.getTextContent().strip())
                    .filter(text -> !text.isEmpty());
        } catch (IOException | SAXException | ParserConfigurationException e) {
            throw new InputException(settings + ": cannot be read: " + e.getMessage(), e);
        }
    }
}
