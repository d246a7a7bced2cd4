package org.segcom.engine.internal.log;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import org.segcom.api.bus.Cycle;
import org.segcom.api.session.Screenshot;

/** Puts a name together from the cycles of {@link Cycle#screenshot}. Not thread-safe. */
public final class SpelledName {
    private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();

    /** Takes the next cycle, and returns the name if that was its last. One that is too long is cut, but stays so. */
    public Optional<String> add(int cycle) {
        if (Cycle.value(cycle) == 0) {
            String name = bytes.toString(StandardCharsets.UTF_8);
            bytes.reset();
            return Optional.of(name);
        }
        if (bytes.size() <= Screenshot.LONGEST_NAME) {
            bytes.write(Cycle.value(cycle));
        }
        return Optional.empty();
    }
}
