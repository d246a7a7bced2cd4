package org.segcom.api.session;

import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.osgi.annotation.versioning.ProviderType;
import org.segcom.api.Place;

/**
 * Finds in a {@link History} the pictures that a {@link ScreenWatch} would have given from the start, {@linkplain
 * ScreenWatch#BY_PATTERN by pattern}. It plays each cycle once, on the caller's thread and without the session's lock,
 * and goes on as traffic comes. Not thread-safe.
 */
@ProviderType
public interface ScreenReplay {
    /**
     * Tells whether the session still runs the module and the models that it began with. Once it does not, the other
     * methods throw {@link IllegalStateException}.
     */
    boolean isCurrent();

    /**
     * Plays on, and gives a receiver each picture that later traffic cannot change.
     *
     * @param isEnough is asked every few cycles whether to stop for now
     * @return true if it has played all the traffic that there was when it was called
     */
    boolean advance(Consumer<ScreenWatch.Shown> receiver, BooleanSupplier isEnough);

    /** Returns how far it has played. */
    Place place();

    /**
     * Gives the pictures that would follow if the traffic ended where it has played to. The replay stays as it is.
     *
     * @return what would be left out or taken for granted, as sentences
     */
    List<String> preview(Consumer<ScreenWatch.Shown> receiver);
}
