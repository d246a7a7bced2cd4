package org.segcom.capture.detect.internal;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.segcom.api.SafeText;
import org.segcom.text.TextFiles;

/** Says what a file is and what to give instead, if it is not a capture that segcom reads. */
final class WrongFileAdvice {
    private static final String RAW_EXPORT =
            "export the raw digital channels instead, as VCD or CSV, or save a sigrok session";

    /** A time, and further on a byte in hex. */
    private static final Pattern DECODED_ROW =
            Pattern.compile("\"?[-+\\d.,eE]{1,30}\"?[,;\t].{0,80}\\b0[xX]\\p{XDigit}{2}");

    /** A file name's ending, or a pattern for its first bytes, and the advice. */
    private record KnownFormat(List<String> endings, String start, String advice) {}

    private static final List<KnownFormat> KNOWN = List.of(
            new KnownFormat(
                    List.of(".sal"),
                    "PK\3\4.*(meta\\.json|digital-\\d+\\.bin)",
                    "is a Saleae Logic 2 session, whose format is not published; in Logic 2 choose File, Export Raw"
                            + " Data, and CSV or Binary"),
            new KnownFormat(
                    List.of(".logicdata"),
                    "\\x7F.{0,8}Data save",
                    "is a Saleae Logic 1 session, whose format is not published; in Logic choose Export Data, and VCD"
                            + " or CSV"),
            new KnownFormat(List.of(".kvdat"), "(?!)", "is a KingstVIS session; in KingstVIS export the data as CSV"),
            new KnownFormat(
                    List.of(".dwf3work", ".dwf3logic"),
                    "(?!)",
                    "is a WaveForms project; in the Logic window choose File, Export, and save the acquisition as CSV"),
            new KnownFormat(
                    List.of(".fst", ".ghw", ".lxt", ".lxt2", ".fsdb", ".wlf"),
                    "GHDLwave",
                    "is a simulator's own waveform file; dump a VCD instead, or convert it (GTKWave has fst2vcd)"),
            new KnownFormat(
                    List.of(".pvs", ".gtkw", ".dsc"),
                    "(?!)",
                    "holds a viewer's settings and no samples; give the capture that was saved beside it"),
            new KnownFormat(
                    List.of(".xlsx", ".xls", ".ods"),
                    "PK\3\4.*(xl/work|opendocument\\.spreadsheet)|\\xD0\\xCF\\x11\\xE0",
                    "is a spreadsheet; save it as CSV"),
            new KnownFormat(
                    List.of(),
                    "\\x89PNG|GIF8|\\xFF\\xD8\\xFF|BM....\\x00{4}|P[1-6]\\s+[#\\d]",
                    "is a picture, not bus traffic; a picture to compare with goes after --expect"),
            new KnownFormat(
                    List.of(),
                    "\\x7FELF|:[0-9A-F]{10,}\\s",
                    "is a program, not bus traffic; run it, in a simulator or on the board, and capture the pins"),
            new KnownFormat(
                    List.of(),
                    "BZh\\d|\\xFD7zXZ|7z\\xBC\\xAF|\\x28\\xB5\\x2F\\xFD|Rar!|\\x1F\\x8B|.{257}ustar",
                    "is an archive, or is compressed other than by one gzip; unpack it first"),
            new KnownFormat(
                    List.of(),
                    "(\\d+-\\d+ )?(\\w+-\\d+|SPI|I2C|I\\xC2\\xB2C|Parallel): ",
                    "holds a protocol decoder's output, which has lost the pins and their timing; " + RAW_EXPORT),
            new KnownFormat(
                    List.of(),
                    "version https://git-lfs",
                    "is a Git LFS pointer and not the file itself; fetch that with git lfs pull"),
            new KnownFormat(
                    List.of(),
                    "\\s*<(?i:!doctype html|html)",
                    "is a web page; if it was downloaded, fetch the raw file instead"));

    private WrongFileAdvice() {}

    static Optional<String> about(String name, byte[] head) {
        String text = new String(head, StandardCharsets.ISO_8859_1);
        if (text.isBlank()) {
            return Optional.of("is empty");
        }
        String lowerName = name.toLowerCase(Locale.ROOT);
        return KNOWN.stream()
                .filter(known -> known.endings().stream().anyMatch(lowerName::endsWith)
                        || Pattern.compile(known.start(), Pattern.DOTALL)
                                .matcher(text)
                                .lookingAt())
                .map(KnownFormat::advice)
                .findFirst();
    }

    /** Describes a file that nothing recognises. */
    static String unknown(byte[] head) {
        if (IntStream.range(0, head.length).anyMatch(i -> head[i] == 0)) {
            return "byte 0: is binary data of no known format (bare samples lack their rate and channels); "
                    + RAW_EXPORT;
        }
        List<String> lines = TextFiles.decode(head).lines().toList();
        int first = 0;
        while (first < lines.size() - 1
                && (lines.get(first).isBlank() || lines.get(first).startsWith("#"))) {
            first++;
        }
        if (!lines.isEmpty() && DECODED_ROW.matcher(lines.get(first)).lookingAt()) {
            return "line " + (first + 1)
                    + ": this is a protocol decoder's table, which has lost the pins and their timing; " + RAW_EXPORT
                    + " (in Saleae Logic 2: File, Export Raw Data)";
        }
        return "line " + (first + 1) + ": "
                + SafeText.quote(lines.isEmpty() ? "" : lines.get(first).strip())
                + " does not begin a capture or a trace";
    }
}
