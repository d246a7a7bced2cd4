package org.segcom.cli.internal.io;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** The pictures that a command compares with, whether or not they exist yet. Thread-safe. */
final class ExpectedFiles {
    private final Set<Path> places = ConcurrentHashMap.newKeySet();
    private final Map<Path, CommandFiles> firstUsers = new ConcurrentHashMap<>();

    /** Adds a picture, and the file that it links to. */
    void add(Path picture) {
        places.add(place(picture));
        places.add(real(picture.toAbsolutePath()));
    }

    boolean contains(Path file) {
        return places.contains(place(file));
    }

    /** Tells whether no other part of the command has asked this of the picture before. */
    boolean isFirst(Path picture, CommandFiles user) {
        return firstUsers.computeIfAbsent(place(picture), first -> user).equals(user);
    }

    /** Returns a path in which only the last name may be a link. */
    static Path place(Path file) {
        Path absolute = file.toAbsolutePath();
        Path folder = absolute.getParent();
        return folder == null
                ? absolute
                : real(folder).resolve(absolute.getFileName()).normalize();
    }

    private static Path real(Path path) {
        try {
            return path.toRealPath();
        } catch (IOException absent) {
            return place(path);
        }
    }
}
