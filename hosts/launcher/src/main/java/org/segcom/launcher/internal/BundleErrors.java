package org.segcom.launcher.internal;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.osgi.framework.BundleException;

/** Puts the framework's failures into words that the author of a bundle can act on. */
final class BundleErrors {
    private static final Pattern PACKAGE =
            Pattern.compile("\\(osgi\\.wiring\\.package=([^)]+)\\)(?:\\(version>=([^)]+)\\))?");
    private static final String MISSING = "missing requirement";

    private BundleErrors() {}

    static String describe(BundleException failure) {
        String message = String.valueOf(failure.getMessage());
        if (failure.getType() == BundleException.RESOLVE_ERROR) {
            return "it does not resolve: " + unresolved(message);
        }
        Throwable cause = failure.getCause();
        return cause == null ? message : message + " (" + cause + ")";
    }

    /** The resolver gives a chain of requirements and then repeats the first. The last in the chain is the cause. */
    private static String unresolved(String message) {
        int repeat = message.indexOf(" Unresolved requirements:");
        String chain = repeat < 0 ? message : message.substring(0, repeat);
        int last = chain.lastIndexOf(MISSING);
        if (last < 0) {
            return chain;
        }
        String requirement = chain.substring(chain.indexOf(']', last) + 1).strip();
        Matcher imported = PACKAGE.matcher(requirement);
        if (!imported.find()) {
            return "nothing provides " + requirement;
        }
        String version = imported.group(2);
        return "no bundle exports the package " + imported.group(1) + (version == null ? "" : " at version " + version);
    }
}
