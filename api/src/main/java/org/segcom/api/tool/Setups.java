package org.segcom.api.tool;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.osgi.annotation.versioning.ProviderType;
import org.segcom.api.InputException;
import org.segcom.api.capture.CycleCapture;
import org.segcom.api.capture.Source;
import org.segcom.api.session.SessionOptions;

/**
 * Writes and reads the set-up that a trace or a report carries: a session's options, spelled as on the command line. It
 * opens no file that a trace names. A thread-safe service.
 */
@ProviderType
public interface Setups {
    /**
     * An input and the options for it.
     *
     * @param source the input from its start; of a pipe, only this may be read
     * @param note a sentence that says what was taken from the input, if anything was
     */
    record Completed(Source source, SessionOptions options, Optional<String> note) {}

    /**
     * Fills in what some options leave open from the set-up at the start of an input. If they name another module, only
     * what concerns the traffic is taken. On a pipe it waits for the first step.
     *
     * @throws InputException if the set-up is malformed, or needs a module that is not to be had
     */
    Completed complete(Source source, SessionOptions given);

    /**
     * Returns the options that the comments of an input state, if they state any.
     *
     * @throws InputException if they are malformed
     */
    Optional<SessionOptions> read(String input, List<CycleCapture.Comment> comments);

    /** Returns the comment lines that state the options of decoded traffic. They hold its files, and no wiring. */
    List<String> comments(SessionOptions options);

    /** Returns each option that is set, by the name of its flag. */
    Map<String, String> texts(SessionOptions options);

    /** Says how the options in use differ from those that a trace states, as the end of a sentence. */
    Optional<String> difference(SessionOptions stated, SessionOptions used);
}
