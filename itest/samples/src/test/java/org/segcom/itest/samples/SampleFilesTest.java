package org.segcom.itest.samples;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;

/** Keeps {@code samples/} the same as what the program makes. With {@code -Dsegcom.accept=true} it rewrites it. */
class SampleFilesTest {
    private static final Path SAMPLES = Path.of(System.getProperty("segcom.root"), "samples");
    private static final Set<String> NOT_GENERATED = Set.of(
            "menu",
            "menu.trace",
            "multimeter.glyphs",
            "multimeter.module",
            "shop-scale.module",
            "shop-scale.trace",
            "shop-scale.txt");

    @Test
    void theCommittedFilesAreThoseThatTheProgramMakes() throws IOException {
        Map<String, byte[]> made = SampleFiles.make();
        List<String> differing = new ArrayList<>();
        for (var sample : made.entrySet()) {
            Path file = SAMPLES.resolve(sample.getKey());
            if (Boolean.getBoolean("segcom.accept") && !holds(file, sample.getValue())) {
                Files.write(file, sample.getValue());
            }
            if (!holds(file, sample.getValue())) {
                differing.add(sample.getKey());
            }
        }

        assertThat(differing)
                .as("to rewrite them, run mvn verify -pl itest/samples -Dsegcom.accept=true")
                .isEmpty();
        assertThat(SAMPLES.toFile().list((folder, name) -> !name.startsWith(".") && !NOT_GENERATED.contains(name)))
                .containsExactlyInAnyOrderElementsOf(made.keySet());
    }

    /** A zip or a PNG is compared by what it holds, because the compressed bytes depend on the JDK's zlib. */
    private static boolean holds(Path file, byte[] content) throws IOException {
        if (!Files.exists(file)) {
            return false;
        }
        byte[] found = Files.readAllBytes(file);
        if (file.toString().endsWith(".png")) {
            return Arrays.equals(pixels(found), pixels(content));
        }
        return file.toString().endsWith(".sr")
                ? Arrays.deepEquals(namesAndContents(found), namesAndContents(content))
                : Arrays.equals(found, content);
    }

    private static int[] pixels(byte[] png) throws IOException {
        BufferedImage image = ImageIO.read(new ByteArrayInputStream(png));
        return image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth());
    }

    private static byte[][] namesAndContents(byte[] zip) throws IOException {
        List<byte[]> parts = new ArrayList<>();
        try (ZipInputStream in = new ZipInputStream(new ByteArrayInputStream(zip))) {
            for (ZipEntry entry = in.getNextEntry(); entry != null; entry = in.getNextEntry()) {
                parts.add(entry.getName().getBytes(UTF_8));
                parts.add(in.readAllBytes());
            }
        }
        return parts.toArray(byte[][]::new);
    }
}
