package org.segcom.fuzz;

import java.io.IOException;
import java.util.Objects;
import org.segcom.api.InputException;

/** What Jazzer calls. The system property {@code fuzz.target} names the target. */
public final class JazzerEntryPoint {
    private static final Target TARGET = Objects.requireNonNull(Target.all().get(System.getProperty("fuzz.target")))
            .get();

    private JazzerEntryPoint() {}

    public static void fuzzerTestOneInput(byte[] input) throws IOException {
        try {
            TARGET.parse(input);
        } catch (InputException refusal) {
            // A clear refusal is one of the two outcomes that are allowed.
        }
    }
}
