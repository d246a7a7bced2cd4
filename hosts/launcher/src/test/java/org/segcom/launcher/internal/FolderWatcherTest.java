package org.segcom.launcher.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.osgi.framework.BundleEvent;
import org.osgi.framework.SynchronousBundleListener;
import org.segcom.launcher.Segcom;

/** Polls by hand, against a real framework, so that each step of a copy is seen. */
class FolderWatcherTest {
    private final Segcom segcom = Segcom.start();
    private final List<String> messages = new ArrayList<>();
    private FolderWatcher watcher;

    @TempDir
    Path folder;

    @BeforeEach
    void watch(@TempDir Path temporary) {
        watcher = new FolderWatcher(
                folder, new BundleDeployer(segcom.context(), temporary.resolve("copy"), null, messages::add));
    }

    @AfterEach
    void stop() {
        segcom.close();
    }

    private static byte[] jar(String name, String version, String headers) throws IOException {
        String text =
                "Manifest-Version: 1.0\nBundle-ManifestVersion: 2\nBundle-SymbolicName: %s\nBundle-Version: %s\n%s\n"
                        .formatted(name, version, headers);
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (JarOutputStream jar = new JarOutputStream(
                bytes, new Manifest(new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8))))) {
            byte[] content = new byte[2000];
            new Random(1).nextBytes(content);
            jar.putNextEntry(new JarEntry("content"));
            jar.write(content);
        }
        return bytes.toByteArray();
    }

    private void drop(String name, byte[] jar) throws IOException {
        Files.write(folder.resolve(name), jar);
        watcher.poll();
        watcher.poll();
    }

    private List<String> installed() {
        return Stream.of(segcom.context().getBundles())
                .skip(1)
                .map(bundle -> bundle.getSymbolicName() + " " + bundle.getVersion())
                .toList();
    }

    @Test
    void waitsUntilAJarHasStoppedChanging() throws IOException {
        byte[] jar = jar("a", "1.0.0", "");
        for (int length : new int[] {0, 100, 1000, jar.length}) {
            Files.write(folder.resolve("a.jar"), Arrays.copyOf(jar, length));
            watcher.poll();
        }
        assertThat(installed()).isEmpty();

        watcher.poll();

        assertThat(installed()).containsExactly("a 1.0.0");
        assertThat(messages).singleElement().asString().endsWith("a.jar: started a 1.0.0");
    }

    @Test
    void aSuccessorStartsBeforeTheOldBundleStopsEvenUnderAnotherName() throws IOException {
        drop("a-1.jar", jar("a", "1.0.0", ""));
        List<String> events = new ArrayList<>();
        segcom.context().addBundleListener((SynchronousBundleListener) event -> {
            if (event.getType() == BundleEvent.STARTED || event.getType() == BundleEvent.STOPPING) {
                events.add((event.getType() == BundleEvent.STARTED ? "started " : "stopping ")
                        + event.getBundle().getVersion());
            }
        });

        Files.delete(folder.resolve("a-1.jar"));
        watcher.poll();
        drop("a-2.jar", jar("a", "2.0.0", ""));

        assertThat(events).containsExactly("started 2.0.0", "stopping 1.0.0");
        assertThat(installed()).containsExactly("a 2.0.0");
    }

    @Test
    void aDamagedJarIsRefusedOnceAndTheOldOneStays() throws IOException {
        drop("a.jar", jar("a", "1.0.0", ""));
        byte[] damaged = jar("a", "2.0.0", "Bundle-Name: damaged\n");
        damaged[1000] ^= 1;
        messages.clear();

        drop("a.jar", damaged);
        watcher.poll();

        assertThat(installed()).containsExactly("a 1.0.0");
        assertThat(messages).singleElement().asString().contains("not a complete jar", "keeping a 1.0.0");
    }

    @Test
    void aJarThatLacksALibraryStartsWhenThatArrives() throws IOException {
        drop("a.jar", jar("a", "1.0.0", "Import-Package: maths;version=\"[2,3)\"\n"));
        assertThat(installed()).isEmpty();
        assertThat(messages)
                .singleElement()
                .asString()
                .endsWith("no bundle exports the package maths at version 2.0.0");

        drop("maths.jar", jar("maths", "1.0.0", "Export-Package: maths;version=2\n"));

        assertThat(installed()).containsExactly("a 1.0.0", "maths 1.0.0");
    }

    @Test
    void otherFilesAreLeftAloneAndTheApiIsRefused() throws IOException {
        drop(".a.jar", jar("a", "1.0.0", ""));
        drop("a.jar.part", jar("a", "1.0.0", ""));
        drop("api.jar", jar("org.segcom.api", "9.0.0", ""));

        assertThat(installed()).isEmpty();
        assertThat(messages).singleElement().asString().contains("the API is built in");
    }
}
