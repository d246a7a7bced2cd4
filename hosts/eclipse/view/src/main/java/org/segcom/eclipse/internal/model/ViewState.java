package org.segcom.eclipse.internal.model;

import java.util.Optional;
import org.segcom.api.session.Snapshot;

/**
 * All that the view shows at one moment. It holds nothing of a chip's bundle.
 *
 * @param status what is going on, as sentences
 * @param problem what went wrong last, or empty
 */
public record ViewState(
        Choices choices, Optional<Snapshot> snapshot, boolean listening, String status, String problem) {}
