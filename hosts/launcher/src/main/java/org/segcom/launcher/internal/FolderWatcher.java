package org.segcom.launcher.internal;

import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.segcom.api.InputException;

/** Tells a {@link BundleDeployer} of the jars that change in a folder, once they have stopped changing. */
final class FolderWatcher {
    // Polling works on every file system, and a jar has to be seen twice in any case.
    private static final Duration INTERVAL = Duration.ofMillis(200);

    private record FileVersion(
            long size, FileTime modified, @Nullable Object identity) {}

    private final Path folder;
    private final BundleDeployer deployer;
    private final CountDownLatch stopping = new CountDownLatch(1);
    private final Thread thread = new Thread(this::follow, "segcom bundle folder");
    private final Map<Path, FileVersion> deployed = new HashMap<>();
    private Map<Path, FileVersion> lastSeen = Map.of();

    FolderWatcher(Path folder, BundleDeployer deployer) {
        this.folder = folder;
        this.deployer = deployer;
    }

    /** Deploys what is there now, and goes on in the background. */
    void start() {
        try {
            lastSeen = scan();
        } catch (IOException | DirectoryIteratorException e) {
            throw new InputException(folder + ": the folder cannot be read", e);
        }
        deployed.putAll(lastSeen);
        deployer.deployAtStart(lastSeen.keySet());
        thread.setDaemon(true);
        thread.start();
    }

    void stop(Duration timeout) throws InterruptedException {
        stopping.countDown();
        thread.join(timeout.toMillis());
    }

    /** Scans once, and deploys each jar that differs from its deployed version and has not changed since the last scan. */
    void poll() throws IOException {
        Map<Path, FileVersion> now = scan();
        List<Path> changed = new ArrayList<>();
        now.forEach((jar, version) -> {
            if (version.equals(lastSeen.get(jar)) && !version.equals(deployed.put(jar, version))) {
                changed.add(jar);
            }
        });
        // A deleted jar may have a successor under another name that is still arriving, and has to start first.
        List<Path> deleted = new ArrayList<>();
        if (now.equals(lastSeen)) {
            deleted.addAll(deployed.keySet());
            deleted.removeAll(now.keySet());
            deleted.forEach(deployed::remove);
        }
        lastSeen = now;
        if (!changed.isEmpty() || !deleted.isEmpty()) {
            deployer.deploy(changed, deleted);
        }
    }

    private void follow() {
        try {
            while (!stopping.await(INTERVAL.toMillis(), TimeUnit.MILLISECONDS)) {
                try {
                    poll();
                } catch (IOException | DirectoryIteratorException unreadable) {
                    // The bundles stay as they are until the folder can be read again.
                }
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private Map<Path, FileVersion> scan() throws IOException {
        Map<Path, FileVersion> versions = new TreeMap<>();
        for (Path jar : BundleFile.jarsIn(folder)) {
            try {
                BasicFileAttributes file = Files.readAttributes(jar, BasicFileAttributes.class);
                versions.put(jar, new FileVersion(file.size(), file.lastModifiedTime(), file.fileKey()));
            } catch (NoSuchFileException justDeleted) {
                // It counts as absent.
            }
        }
        return versions;
    }
}
