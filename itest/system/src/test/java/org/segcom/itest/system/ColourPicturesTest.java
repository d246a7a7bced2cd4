package org.segcom.itest.system;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.segcom.api.session.SessionOptions;
import org.segcom.api.tool.Reports;

/** Colour on its way from a chip to each kind of file, and back. */
class ColourPicturesTest {
    private static final String MODULE = "ssd1331-96x64";

    /** Clears the glass, and writes a red dot and a grey one in RGB565 at its top left. */
    private static final String TRACE = "cmd A0 72 AD 8E AF\ndata 00*12288\ndata F8 00 84 10\n";

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"a.png", "a.ppm"})
    void anAcceptedPictureCatchesTheLeastChangeOfColour(String name) {
        Path picture = folder.resolve(name);
        Path difference = folder.resolve("d.png");
        String changed = TRACE.replace("84 10", "84 11");
        assertThat(replay(TRACE, "--expect", picture, "--accept").status()).isZero();

        Product.Run run = replay(changed, "--expect", picture, "--diff", difference);

        assertThat(run.status()).isOne();
        assertThat(run.err()).contains("1 dot differs: 1,0 is #84828C, not #848284");
        assertThat(difference).isNotEmptyFile();
        assertThat(replay(changed, "--expect", picture, "--ignore", "1,0,1,1").status())
                .isZero();
    }

    @Test
    void aBitmapPassesOnlyWithAWordOnWhatItCompared() {
        Path picture = folder.resolve("a.pbm");
        replay(TRACE, "--out", picture);

        Product.Run run = replay(TRACE.replace("F8 00", "00 1F"), "--expect", picture);

        assertThat(run.status()).isZero();
        assertThat(run.err()).contains("a.pbm: it has no colours, so only which dots are on at all was compared");
        assertThat(run.out()).contains("By brightness").doesNotContain("\033");
    }

    @Test
    void theReportAndTheLivePortGiveColours() throws IOException {
        Path file = folder.resolve("report.json");
        replay(TRACE, "--why", "1,0", "--report", file);
        StringBuilder answer = new StringBuilder();
        Product.SEGCOM
                .service(Reports.class)
                .writeJsonLine(Product.replay(SessionOptions.of(MODULE), TRACE).screen(), answer);

        JsonObject report = JsonParser.parseString(Files.readString(file)).getAsJsonObject();
        assertThat(report.getAsJsonObject("why").get("colour").getAsString()).isEqualTo("#848284");
        assertThat(report.getAsJsonObject("screen").get("format").getAsString()).isEqualTo("colour");
        assertThat(answer).contains("\"rows\":[\"##..", "\"colours\":[\"FF0000 848284 000000 ");
    }

    private static Product.Run replay(String trace, Object... options) {
        return Product.pipe(
                trace,
                Stream.concat(Stream.of("replay", "-", "--module", MODULE), Stream.of(options))
                        .toArray());
    }
}
