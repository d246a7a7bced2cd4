package org.segcom.fuzz;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.GZIPOutputStream;

/** Any input at all, through unpacking, recognition and advice. */
final class DetectTarget implements Target {
    @Override
    public void parse(byte[] input) {
        Reading.digest(Reading.CAPTURES.open(Reading.pipe(input)));
    }

    @Override
    public List<byte[]> seeds() throws IOException {
        List<byte[]> seeds =
                new ArrayList<>(List.of(ZipTarget.zip(SeedCaptures.SIGROK), ZipTarget.zip(SeedCaptures.DSVIEW)));
        for (String text :
                List.of(SeedCaptures.TRACE, SeedCaptures.SAMPLED_VCD, SeedCaptures.tables()[0], "P1\n1 1\n0\n")) {
            ByteArrayOutputStream packed = new ByteArrayOutputStream();
            try (OutputStream gzip = new GZIPOutputStream(packed)) {
                gzip.write(text.getBytes(StandardCharsets.UTF_8));
            }
            seeds.add(packed.toByteArray());
            seeds.add(text.getBytes(StandardCharsets.UTF_8));
            seeds.add(text.getBytes(StandardCharsets.UTF_16));
        }
        return seeds;
    }
}
