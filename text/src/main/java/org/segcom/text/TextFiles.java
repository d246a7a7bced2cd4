package org.segcom.text;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import tools.jackson.core.ErrorReportConfiguration;
import tools.jackson.core.JacksonException;
import tools.jackson.core.StreamReadConstraints;
import tools.jackson.core.StreamWriteConstraints;
import tools.jackson.core.io.ContentReference;
import tools.jackson.core.io.IOContext;
import tools.jackson.core.json.ByteSourceJsonBootstrapper;
import tools.jackson.core.util.BufferRecycler;

/**
 * Turns bytes into text. Jackson tells UTF-8, UTF-16 and UTF-32 apart, by the byte order mark or by the zero bytes of the
 * first character. A byte of a legacy encoding becomes U+FFFD. Detectors that guess those encodings too, such as ICU's,
 * need prose: in files that are mostly numbers, they take a Western name for Chinese.
 */
public final class TextFiles {
    /** How many bytes decide the encoding. */
    public static final int HEAD_SIZE = 4;

    private TextFiles() {}

    /** Decodes a whole text. The result has no byte order mark, not even where files were joined. */
    public static String decode(byte[] bytes) {
        return new String(bytes, charset(bytes)).replace("\uFEFF", "");
    }

    /** Returns the encoding of a text that begins with these bytes. */
    public static Charset charset(byte[] head) {
        // Wide text has 00, FE or FF in its first two bytes. Other text is spared the time that Jackson takes to load.
        boolean narrow = head.length >= 2 && isOrdinary(head[0]) && isOrdinary(head[1]);
        return narrow ? StandardCharsets.UTF_8 : Detector.charset(head);
    }

    private static boolean isOrdinary(byte value) {
        return value != 0 && (value & 0xFE) != 0xFE;
    }

    private static final class Detector {
        static Charset charset(byte[] head) {
            try (IOContext context = new IOContext(
                    StreamReadConstraints.defaults(),
                    StreamWriteConstraints.defaults(),
                    ErrorReportConfiguration.defaults(),
                    new BufferRecycler(),
                    ContentReference.unknown(),
                    false,
                    null)) {
                return Charset.forName(new ByteSourceJsonBootstrapper(context, head, 0, head.length)
                        .detectEncoding()
                        .getJavaName());
            } catch (JacksonException notText) {
                // The caller's parser rejects such bytes, and can say where they are.
                return StandardCharsets.UTF_8;
            }
        }
    }
}
