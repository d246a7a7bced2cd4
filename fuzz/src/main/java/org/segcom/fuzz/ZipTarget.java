package org.segcom.fuzz;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/**
 * A zipped format. Checksums would hide its entries from the fuzzer, so an input that is not a zip is made into one:
 * form feeds part the entries, and the first line of each is its name.
 */
record ZipTarget(String format, String example) implements Target {
    @Override
    public void parse(byte[] input) throws IOException {
        byte[] zip = input.length > 0 && input[0] == 'P' ? input : zip(new String(input, StandardCharsets.ISO_8859_1));
        Reading.digest(Reading.CAPTURES.open(Reading.pipe(zip), format));
    }

    @Override
    public List<byte[]> seeds() throws IOException {
        byte[] zip = zip(example);
        return List.of(example.getBytes(StandardCharsets.ISO_8859_1), zip, Arrays.copyOf(zip, zip.length * 2 / 3));
    }

    static byte[] zip(String entries) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        Set<String> names = new HashSet<>();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (String entry : entries.split("\f", -1)) {
                int nameEnd = entry.indexOf('\n');
                if (nameEnd > 0 && names.add(entry.substring(0, nameEnd))) {
                    zip.putNextEntry(new ZipEntry(entry.substring(0, nameEnd)));
                    zip.write(entry.substring(nameEnd + 1).getBytes(StandardCharsets.ISO_8859_1));
                }
            }
        }
        return bytes.toByteArray();
    }
}
