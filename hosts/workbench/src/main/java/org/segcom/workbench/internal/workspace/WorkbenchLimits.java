package org.segcom.workbench.internal.workspace;

import java.time.Duration;
import org.osgi.framework.BundleContext;

/**
 * What bounds the workbench's use of disk and memory.
 *
 * @param idle how long a session that nobody uses is kept
 */
public record WorkbenchLimits(long uploadBytes, Duration idle, int sessions) {
    private static final String PREFIX = "segcom.workbench.";

    /** Reads the framework's properties, which fall back on the system's. */
    static WorkbenchLimits of(BundleContext context) {
        return new WorkbenchLimits(
                (long) positive(context, "uploadMiB", 2048) << 20,
                Duration.ofSeconds(positive(context, "idleSeconds", 1800)),
                positive(context, "sessions", 16));
    }

    private static int positive(BundleContext context, String name, int standard) {
        String value = context.getProperty(PREFIX + name);
        if (value != null && !value.matches("[1-9]\\d{0,8}")) {
            System.err.println("segcom: " + PREFIX + name + " must be a whole number above 0; using " + standard);
            return standard;
        }
        return value == null ? standard : Integer.parseInt(value);
    }
}
