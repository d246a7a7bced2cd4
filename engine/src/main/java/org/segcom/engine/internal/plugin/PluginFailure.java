package org.segcom.engine.internal.plugin;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.segcom.api.InputException;
import org.segcom.api.SafeText;

/** A plug-in threw. The cause is kept as text alone, since a throwable would pin the plug-in's class loader. */
public final class PluginFailure extends InputException {
    private static final long serialVersionUID = 1;

    private static final String CAUSED_BY = "\nCaused by: ";

    /**
     * The package of the exception, and what the JVM puts before it when a class is used again that did not initialise.
     */
    private static final String WRAPPING = "^(?:\\S*ExceptionInInitializerError: Exception )?(?:\\w+\\.)*";

    private static final Pattern PLACE = Pattern.compile(
            "\\sat (?!java\\.|\\S*org\\.segcom\\.(?:api|chipkit|transportkit)\\.)\\S+\\((\\w+\\.java:\\d+)\\)");

    private final long serial;
    private final String problem;

    public PluginFailure(Provider<?> culprit, String problem) {
        super(culprit + " failed: " + problem);
        serial = culprit.serial();
        this.problem = problem;
    }

    PluginFailure(Provider<?> culprit, Throwable thrown) {
        this(culprit, describe(thrown));
    }

    /** Returns the {@link Provider#serial()} of the plug-in. */
    public long serial() {
        return serial;
    }

    /** Returns the message without the name of the plug-in. */
    String problem() {
        return problem;
    }

    private static String describe(Throwable thrown) {
        StringWriter trace = new StringWriter();
        thrown.printStackTrace(new PrintWriter(trace));
        return causeIn(trace.toString());
    }

    /** Returns the innermost cause in a stack trace, with the first place that lies outside the JDK and the kits. */
    static String causeIn(String stackTrace) {
        String innermost =
                stackTrace.substring(stackTrace.lastIndexOf(CAUSED_BY) + 1).replace(CAUSED_BY.substring(1), "");
        String what = innermost
                .lines()
                .findFirst()
                .orElse("")
                .replaceFirst(WRAPPING, "")
                .replaceFirst(" \\[in thread .*]$", "");
        Matcher place = PLACE.matcher(innermost);
        return SafeText.line(what) + (place.find() ? " (" + place.group(1) + ")" : "");
    }
}
