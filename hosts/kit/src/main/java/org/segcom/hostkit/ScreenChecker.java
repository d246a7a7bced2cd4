package org.segcom.hostkit;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.osgi.annotation.versioning.ConsumerType;
import org.osgi.annotation.versioning.ProviderType;
import org.segcom.api.InputException;
import org.segcom.api.panel.Screen;
import org.segcom.api.picture.Mask;
import org.segcom.api.picture.Mismatch;
import org.segcom.api.picture.Verdict;

/** Compares screens with their stored pictures, or accepts them as the new pictures. */
public final class ScreenChecker {
    /** The host's way of writing pictures. */
    @ConsumerType
    public interface Store {
        /** Tells whether a picture is to be written if it is missing or differs. */
        boolean accepts(Path picture);

        /** Writes a picture whole or not at all, and makes its folder if need be. */
        void replace(Path picture, byte[] content) throws IOException;
    }

    /** How a screen compares with one picture. Only one that {@linkplain Verdict#DIFFERS differs} has a mismatch. */
    @ProviderType
    public record Result(StoredPicture picture, Verdict verdict, Optional<Mismatch> mismatch) {
        /** Says what is wrong, in a sentence about a subject such as {@code the screen}; empty if nothing is. */
        public Optional<String> failure(String subject) {
            return verdict == Verdict.MISSING
                    ? Optional.of(subject + " has no picture: " + picture.path() + " is missing")
                    : mismatch.map(found -> subject + " is not " + picture.path() + ": " + found.description());
        }

        /** Says what the comparison left out of a screen, as a PBM does its colours. */
        public Optional<String> caveat(Screen screen) {
            return verdict == Verdict.MATCHES || verdict == Verdict.DIFFERS
                    ? picture.read().caveat(screen).map(words -> picture.path() + ": " + words)
                    : Optional.empty();
        }
    }

    private final Mask mask;
    private final Store store;

    public ScreenChecker(Mask mask, Store store) {
        this.mask = mask;
        this.store = store;
    }

    /**
     * Checks a screen against each of its pictures, and returns the results with the worst first. A picture that
     * matches is never written, so that version control shows only real changes.
     *
     * @throws InputException if the mask does not suit the glass, or a picture that is not to be written is unreadable
     */
    public List<Result> check(Screen screen, List<StoredPicture> pictures) throws IOException {
        List<Result> results = new ArrayList<>();
        for (StoredPicture picture : pictures) {
            picture.requireComparable(screen, mask);
            results.add(store.accepts(picture.path()) ? accept(screen, picture) : compare(screen, picture));
        }
        results.sort(Comparator.comparing(Result::verdict).reversed());
        return results;
    }

    private Result compare(Screen screen, StoredPicture picture) {
        if (!picture.exists()) {
            return new Result(picture, Verdict.MISSING, Optional.empty());
        }
        Optional<Mismatch> mismatch = picture.read().compare(screen, mask);
        return new Result(picture, mismatch.isEmpty() ? Verdict.MATCHES : Verdict.DIFFERS, mismatch);
    }

    private Result accept(Screen screen, StoredPicture picture) throws IOException {
        Optional<byte[]> content = picture.replacement(screen, mask);
        if (content.isPresent()) {
            store.replace(picture.path(), content.get());
        }
        return new Result(picture, content.isPresent() ? Verdict.ACCEPTED : Verdict.MATCHES, Optional.empty());
    }
}
