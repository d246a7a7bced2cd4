package org.segcom.api.session;

import java.util.List;
import org.osgi.annotation.versioning.ProviderType;
import org.segcom.api.Place;
import org.segcom.api.panel.Screen;

/**
 * Finds the pictures that a session's traffic draws, one after the other. Whether a picture is finished shows only in
 * the traffic that follows it, so each is given a little late. The wall clock counts only when live input falls
 * silent: a capture that sends nothing while its bus is idle, or a trace that has just waited.
 */
@ProviderType
public interface ScreenWatch {
    /** As a time to settle: tell finished pictures from half-drawn ones by the pattern of the traffic. */
    long BY_PATTERN = -1;

    /** As a time to settle: give the picture after each instruction and each run of data, half-drawn or not. */
    long EVERY_CHANGE = 0;

    /**
     * A picture that differs from the one before it, if only in its contrast or in what blinks. The blank glass that a
     * chip starts with is given only if no other picture comes.
     *
     * @param began the time at which the traffic that drew it began, and so ended the picture before
     * @param place where it was complete; its step is the position in a {@link History} that shows it
     */
    record Shown(Screen screen, long began, Place place) {}

    /**
     * Ends the watch, having given the pictures that were still undecided.
     *
     * @return what was left out or taken for granted, as sentences
     */
    List<String> finish();
}
