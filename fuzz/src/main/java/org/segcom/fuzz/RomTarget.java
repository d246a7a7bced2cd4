package org.segcom.fuzz;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.util.List;

/** A character ROM file. */
final class RomTarget implements Target {
    private final Internals.Call read =
            Internals.method("org.segcom.chipkit.character.RomFile", "read", String.class, InputStream.class);

    @Override
    public void parse(byte[] input) {
        read.with("input", new ByteArrayInputStream(input));
    }

    @Override
    public List<byte[]> seeds() {
        return Target.texts(
                "segcom-rom 1\n# c\ncodes 41 ff\n" + "X...x ..X..\n".repeat(7) + "codes 10\n" + ".....\n".repeat(7),
                "segcom-rom 1\nrows 2\ncodes DF 20\ntext ° U+0020\n.XX.. .....\nX..X. .....\n");
    }
}
