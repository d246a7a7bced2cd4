package org.segcom.capture;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.RepeatedTest;
import org.junit.jupiter.api.RepetitionInfo;
import org.segcom.api.InputException;
import org.segcom.api.bus.Resolution;
import org.segcom.api.capture.Source;

/** Holds each loop that is there only for speed to the plain way of reading, on random inputs. */
class ShortCutsTest {
    private final Random random = new Random();

    @BeforeEach
    void seed(RepetitionInfo repetition) {
        random.setSeed(repetition.getCurrentRepetition() * 0x9E37_79B9_7F4A_7C15L);
    }

    @RepeatedTest(40)
    void aSessionHasTheChangesThatALookAtEachSampleFinds() throws IOException {
        int unit = pick(1, 1, 2, 2, 3, 4, 5, 8, 9, 128);
        int count = 1 + random.nextInt(Math.min(12_000, 150_000 / unit));
        int[] selection = random.ints(1 + random.nextInt(4), 0, 8 * unit).toArray();
        boolean timed = random.nextInt(4) > 0;
        int rest = pick(1, 3, 2000);
        byte[] samples = new byte[count * unit];
        byte[] sample = new byte[unit];
        List<String> expected = new ArrayList<>();
        String before = "";
        for (int n = 0; n < count; n++) {
            if (random.nextInt(rest) == 0) {
                random.nextBytes(sample);
            }
            System.arraycopy(sample, 0, samples, n * unit, unit);
            StringBuilder levels = new StringBuilder();
            IntStream.of(selection).forEach(bit -> levels.append(sample[bit / 8] >> (bit % 8) & 1));
            if (!before.contentEquals(levels)) {
                before = levels.toString();
                expected.add((timed ? n : expected.size() * Resolution.UNTIMED_STEP / 1000) + ":" + before);
            }
        }
        String metadata = "[device 1]\ncapturefile=logic-1\n" + (timed ? "samplerate=1 GHz\n" : "") + "unitsize=" + unit
                + IntStream.rangeClosed(1, 8 * unit)
                        .mapToObj(n -> "\nprobe" + n + "=P" + n)
                        .collect(Collectors.joining());
        String data = new String(samples, StandardCharsets.ISO_8859_1);
        int cut = random.nextInt(data.length());
        byte[] zip = Inputs.zip(
                Map.of("metadata", metadata, "logic-1-1", data.substring(0, cut), "logic-1-2", data.substring(cut)));

        assertThat(ReadResult.of(Inputs.pipe(zip, Integer.MAX_VALUE), selection).events())
                .isEqualTo(String.join(" ", expected));
    }

    /** Lines that end in a CR alone are always split. */
    @RepeatedTest(100)
    void aTableIsReadAsIfEachRowWereSplit() {
        String delimiter = pick(",", ", ", ";", "\t", " ");
        String title = pick("", "Time[s]", "Time[s]", "Sample");
        String format = title.equals("Sample") ? "%.0f" : pick("%.9f", "%.20f", "%.6e", "%s");
        int pins = 2 + random.nextInt(20);
        List<String> lines = new ArrayList<>();
        for (int row = 0, time = -20; row < 40; row++, time += 1 + random.nextInt(3)) {
            List<String> cells = new ArrayList<>();
            if (!title.isEmpty()) {
                String number = format.formatted(title.equals("Sample") ? time : time / 4e6);
                cells.add(row == 0 ? title : delimiter.equals(";") ? number.replace('.', ',') : number);
            }
            for (int pin = 0; pin < pins; pin++) {
                cells.add(row == 0 ? "P" + pin : Integer.toString(random.nextInt(2)));
            }
            lines.add(damaged(String.join(delimiter, cells), 30, "012X.,; e-\"#"));
        }
        String ending = pick("\n", "\r\n");
        int last = random.nextInt(2);

        assertThat(outcome(String.join(ending, lines) + ending.repeat(last)))
                .isEqualTo(outcome(String.join("\r", lines) + "\r".repeat(last)));
    }

    /** Bytes that tabs set off are always taken as any other word. */
    @RepeatedTest(100)
    void aTraceIsReadAsIfEachByteWereAnyWord() {
        StringBuilder trace = new StringBuilder("cmd AE");
        for (int line = 0; line < 5; line++) {
            String format = pick(" %02X", " %02x", ", 0x%02X", " 0x%02X", " %X");
            String bytes = random.ints(1 + random.nextInt(8), 0, 256)
                    .mapToObj(format::formatted)
                    .collect(Collectors.joining());
            trace.append(pick("\ndata", "\r\nread", "\ni2c 3C")).append(damaged(bytes, 4, "0Gx*, #{?"));
        }

        assertThat(outcome(trace.toString())).isEqualTo(outcome(trace.toString().replace(' ', '\t')));
    }

    /** Puts a character into one line of so many, or in the place of another. */
    private String damaged(String line, int oneIn, String characters) {
        if (random.nextInt(oneIn) != 0) {
            return line;
        }
        int at = random.nextInt(line.length());
        return line.substring(0, at)
                + characters.charAt(random.nextInt(characters.length()))
                + line.substring(at + random.nextInt(2));
    }

    private static String outcome(String text) {
        try {
            return ReadResult.of(Source.of("in", text)).toString();
        } catch (InputException refused) {
            return String.valueOf(refused.getMessage());
        }
    }

    @SafeVarargs
    private <T> T pick(T... choices) {
        return choices[random.nextInt(choices.length)];
    }
}
