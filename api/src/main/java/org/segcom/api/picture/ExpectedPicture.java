package org.segcom.api.picture;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Optional;
import org.osgi.annotation.versioning.ProviderType;
import org.segcom.api.InputException;
import org.segcom.api.panel.Screen;

/** The dots or the text that a glass should show. Immutable. */
@ProviderType
public interface ExpectedPicture {
    /**
     * Compares the steady phase of a screen; empty if it matches. Text is compared without the characters that the mask
     * touches.
     *
     * @throws InputException if the mask does not suit the glass, or text is expected of a glass that has none
     */
    Optional<Mismatch> compare(Screen screen, Mask mask);

    /** Says what a comparison with a screen leaves out, if this is a picture without the screen's greys or colours. */
    default Optional<String> caveat(Screen screen) {
        return Optional.empty();
    }

    /** Writes a screen in the same format as this picture, to take its place. */
    void writeInSameFormat(Screen screen, OutputStream out) throws IOException;
}
