package org.segcom.cli.internal.result;

import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;
import org.segcom.api.SafeText;

/** Writes results in the XML that CI servers show: a suite for each input, and a test case for each check. */
public final class JUnitFile {
    private final XMLStreamWriter xml;

    private JUnitFile(XMLStreamWriter xml) {
        this.xml = xml;
    }

    public static void write(List<CaseResult> results, Writer out) throws IOException {
        try {
            new JUnitFile(XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(out)).document(results);
        } catch (XMLStreamException e) {
            throw new IOException(e.getMessage(), e);
        }
    }

    private void document(List<CaseResult> results) throws XMLStreamException {
        xml.writeStartDocument("UTF-8", "1.0");
        open(0, "testsuites");
        totals("segcom", results);
        for (CaseResult result : results) {
            suite(result);
        }
        close(0);
        xml.writeCharacters("\n");
        xml.flush();
    }

    private void suite(CaseResult result) throws XMLStreamException {
        open(1, "testsuite");
        totals(result.name(), List.of(result));
        testCase(result, "replay", "error", result.error(), result.time());
        for (Checks.Outcome outcome : result.outcomes()) {
            testCase(result, outcome.name(), "failure", outcome.failure(), Duration.ZERO);
        }
        open(2, "system-out");
        xml.writeCharacters(SafeText.lines(result.remarks()));
        xml.writeEndElement();
        close(1);
    }

    private void testCase(CaseResult result, String name, String kind, Optional<String> problem, Duration time)
            throws XMLStreamException {
        open(2, "testcase");
        attribute("classname", result.name());
        // Some servers tell cases apart by this alone.
        attribute("name", result.name() + ": " + name);
        attribute("time", seconds(time));
        if (problem.isPresent()) {
            xml.writeStartElement(kind);
            attribute("message", problem.get().lines().findFirst().orElse(""));
            xml.writeCharacters(SafeText.lines(problem.get() + "\n\n" + result.findings()));
            xml.writeEndElement();
        }
        xml.writeEndElement();
    }

    private void totals(String name, List<CaseResult> results) throws XMLStreamException {
        attribute("name", name);
        attribute(
                "tests",
                results.stream()
                        .mapToInt(result -> 1 + result.outcomes().size())
                        .sum());
        attribute(
                "failures",
                results.stream().mapToInt(result -> result.failures().size()).sum());
        attribute(
                "errors",
                results.stream().filter(result -> result.error().isPresent()).count());
        attribute("time", seconds(results.stream().map(CaseResult::time).reduce(Duration.ZERO, Duration::plus)));
    }

    private static BigDecimal seconds(Duration time) {
        return BigDecimal.valueOf(time.toMillis(), 3);
    }

    private void attribute(String name, Object value) throws XMLStreamException {
        xml.writeAttribute(name, SafeText.lines(value.toString()));
    }

    private void open(int depth, String element) throws XMLStreamException {
        xml.writeCharacters("\n" + "  ".repeat(depth));
        xml.writeStartElement(element);
    }

    private void close(int depth) throws XMLStreamException {
        xml.writeCharacters("\n" + "  ".repeat(depth));
        xml.writeEndElement();
    }
}
