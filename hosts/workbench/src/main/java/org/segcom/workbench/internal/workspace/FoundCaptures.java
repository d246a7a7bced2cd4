package org.segcom.workbench.internal.workspace;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.segcom.api.InputException;
import org.segcom.api.capture.Captures;
import org.segcom.workbench.internal.workspace.ReceivedFiles.Item;

/** Sorts the files of one request into captures, the files that go with a capture, and the rest. */
final class FoundCaptures {
    private static final int MOST_CAUSES_NAMED = 3;

    /** The ending of the files of a capture that has one for each channel. */
    private static final String CHANNEL_FILE = ".bin";

    final List<Upload> uploads = new ArrayList<>();
    final List<Item> companions = new ArrayList<>();

    /** Why each other file is of no use. */
    final List<String> leftOut = new ArrayList<>();

    private final ReceivedFiles files;
    private final Captures captures;

    FoundCaptures(ReceivedFiles files, Captures captures) {
        this.files = files;
        this.captures = captures;
    }

    /**
     * Takes the captures out of the files. A lone zip that is no capture itself counts as a folder.
     *
     * @throws InputException if there is none
     */
    void find() throws IOException {
        List<Item> received = files.items();
        sort(received);
        if (uploads.isEmpty() && received.size() == 1 && received.get(0).hasEnding(".zip")) {
            files.unpack(received.get(0));
            leftOut.clear();
            sort(files.items().stream().skip(1).toList());
        }
        if (uploads.isEmpty()) {
            throw new InputException(whyNone());
        }
    }

    private void sort(List<Item> items) throws IOException {
        Map<String, List<Item>> channelFiles = new LinkedHashMap<>();
        for (Item item : items.stream().sorted(Comparator.comparing(Item::name)).toList()) {
            if (Companions.isOne(item)) {
                companions.add(item);
            } else if (item.hasEnding(CHANNEL_FILE) && hasSibling(item, items)) {
                channelFiles
                        .computeIfAbsent(item.directory(), directory -> new ArrayList<>())
                        .add(item);
            } else {
                openAlone(item);
            }
        }
        for (List<Item> members : channelFiles.values()) {
            openAsFolder(members);
        }
    }

    private static boolean hasSibling(Item item, List<Item> items) {
        return items.stream()
                .anyMatch(other -> !other.equals(item)
                        && other.directory().equals(item.directory())
                        && other.hasEnding(CHANNEL_FILE));
    }

    private void openAlone(Item item) {
        try {
            uploads.add(files.take(item, captures));
        } catch (InputException noCapture) {
            leftOut.add(String.valueOf(noCapture.getMessage()));
        }
    }

    private void openAsFolder(List<Item> members) throws IOException {
        String directory = members.get(0).directory();
        String name = directory.substring(directory.lastIndexOf('/') + 1);
        Path folder = files.takeAsFolder(members);
        try {
            uploads.add(Upload.of(name.isBlank() ? members.size() + " channel files" : name, folder, captures));
        } catch (InputException noCapture) {
            leftOut.add(String.valueOf(noCapture.getMessage()));
            Upload.delete(folder);
        }
    }

    private String whyNone() {
        List<String> causes = new ArrayList<>();
        companions.forEach(item -> causes.add(
                item.name() + ": describes a display, and holds no traffic; open it together with a capture"));
        causes.addAll(leftOut);
        if (causes.size() == 1) {
            return causes.get(0);
        }
        return causes.stream()
                .limit(MOST_CAUSES_NAMED)
                .map(cause -> "\n" + cause)
                .collect(Collectors.joining(
                        "", "There is no capture among these files.", causes.size() > MOST_CAUSES_NAMED ? "\n…" : ""));
    }
}
