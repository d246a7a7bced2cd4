package org.segcom.launcher.internal;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParserFactory;
import org.apache.felix.framework.FrameworkFactory;
import org.segcom.api.host.Program;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.DefaultHandler;

/**
 * Uses a library once on a second core, just before the start needs it, and throws the result away. The first use is
 * the slow one, since it loads and initialises the classes.
 */
final class WarmUp {
    private WarmUp() {}

    /** Felix, and the XML parser of Declarative Services. */
    static void framework() {
        inBackground(() -> {
            new FrameworkFactory().newFramework(Map.of());
            try {
                SAXParserFactory factory = SAXParserFactory.newInstance();
                factory.setNamespaceAware(true);
                factory.newSAXParser().parse(new InputSource(new StringReader("<a b=''/>")), new DefaultHandler());
            } catch (IOException | ParserConfigurationException | SAXException ignored) {
                // The real use reports it.
            }
        });
    }

    /** The parser of the command line. */
    static void program(Program program) {
        PrintStream discarded = new PrintStream(OutputStream.nullOutputStream(), false, StandardCharsets.UTF_8);
        inBackground(() -> program.run(List.of("--version"), InputStream.nullInputStream(), discarded, discarded));
    }

    private static void inBackground(Runnable work) {
        if (Runtime.getRuntime().availableProcessors() > 1) {
            Thread thread = new Thread(work, "segcom-warm-up");
            thread.setDaemon(true);
            thread.setUncaughtExceptionHandler((unused, reportedByTheRealUse) -> {});
            thread.start();
        }
    }
}
