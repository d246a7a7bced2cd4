package org.segcom.launcher.internal;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.segcom.api.InputException;

/**
 * What the launcher needs to know of a command line. The program gets all of it too.
 *
 * @param folders those named by {@code --bundles}
 * @param command the first other word that is no option, or an empty text
 */
record LaunchArguments(List<Path> folders, String command) {
    private static final String OPTION = "--bundles";

    static LaunchArguments parse(List<String> words) {
        List<Path> folders = new ArrayList<>();
        String command = "";
        for (Iterator<String> each = words.iterator(); each.hasNext(); ) {
            String word = each.next();
            if (word.equals("--")) {
                break;
            } else if (word.equals(OPTION)) {
                folders.add(folder(each.hasNext() ? each.next() : ""));
            } else if (word.startsWith(OPTION + "=")) {
                folders.add(folder(word.substring(OPTION.length() + 1)));
            } else if (command.isEmpty() && !word.startsWith("-")) {
                command = word;
            }
        }
        return new LaunchArguments(folders.stream().distinct().toList(), command);
    }

    private static Path folder(String name) {
        if (name.isEmpty()) {
            throw new InputException(OPTION + " needs a folder");
        }
        try {
            return Path.of(name);
        } catch (InvalidPathException e) {
            throw new InputException(OPTION + ": " + e.getMessage(), e);
        }
    }
}
