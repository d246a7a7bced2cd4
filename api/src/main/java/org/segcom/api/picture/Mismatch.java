package org.segcom.api.picture;

import org.osgi.annotation.versioning.ProviderType;
import org.segcom.api.panel.Frame;

/**
 * How a screen differs from an {@link ExpectedPicture}.
 *
 * @param description says what differs and where
 * @param expected the dots to show it against. For text, these differ from the screen's in each wrong character.
 * @param ignored dark at each dot of the screen that was left out
 */
@ProviderType
public record Mismatch(String description, Frame expected, Frame ignored) {}
