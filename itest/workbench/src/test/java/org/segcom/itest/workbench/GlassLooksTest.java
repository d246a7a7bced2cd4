package org.segcom.itest.workbench;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

/** Reads back the pixels of glass on which a mark or a thin line is easily lost. */
class GlassLooksTest extends PageTest {
    private static final String RED_OLED = "cmd A0 72 AD 8E AF\n" + "data F8 00\n".repeat(96 * 5);

    @Test
    void tellsTheMarksOfAComparisonFromRedLeds() {
        String session = server.openEmpty("max7219-8x8");
        // The first two columns and the last are on, and the second glass is mirrored.
        server.send("POST", session + "/lines", "cmd 0B\ndata 07\ncmd 0A\ndata 0F\ncmd 0C\ndata 01\n" + digits());
        server.put(session, "rival", "{'module': 'max7219-8x8', 'mirror': 'x'}");
        enter(session, 22);

        // An LED that is on in both is light and neither red nor blue.
        page.seesDots("#glass", 8, ".R####B.");
    }

    private static String digits() {
        StringBuilder trace = new StringBuilder();
        for (int digit = 1; digit <= 8; digit++) {
            trace.append("cmd 0%d\ndata %s\n".formatted(digit, List.of(1, 2, 8).contains(digit) ? "FF" : "00"));
        }
        return trace.toString();
    }

    @Test
    void outlinesAPickedDotAndTheRamWindowOnRed() {
        String session = server.openEmpty("ssd1331-96x64");
        server.send("POST", session + "/lines", RED_OLED);
        enter(session, 5 + 2 * 96 * 5);
        assertThat(whitePixels("#glass")).isZero();

        page.clickDot(96, 40, 2);
        page.sees("#ram .picked", "FF0000");
        Await.eventually(() -> assertThat(whitePixels("#glass")).isPositive());
        Await.eventually(() -> assertThat(whitePixels("#ram canvas")).isPositive());
    }

    private long whitePixels(String canvas) {
        return (Long) page.run("""
                const [canvas] = arguments;
                const { data } = canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height);
                return new Uint32Array(data.buffer).filter((pixel) => pixel === 0xffffffff).length;""", page.find(canvas));
    }

    @Test
    void opensTheRamWindowWhereTheGlassBegins() {
        // The 256 columns of this glass are in the middle of the chip's 480.
        String session = server.openEmpty("ssd1322-256x64");
        server.send("POST", session + "/lines", "cmd AF");
        enter(session, 1);
        page.click("#tab-ram");
        page.sees("#ram .window", "112");
    }

    @Test
    void keepsEveryThinLineOfALargeGlassInAThumbnail() {
        String session = server.openEmpty("ili9341-240x320");
        List<?> lights = (List<?>) page.run("""
                const { drawGlass } = await import("/app/glass.js");
                const { screen } = await (await fetch(`${arguments[0]}/state`)).json();
                const dots = btoa("\\xff".repeat(240 * 320 / 8));
                return [100, 101, 102, 103, 104, 105, 106].map((row) => {
                  const runs = [0, 1 - 240 * row, 0xffffff, -239, 0, 1 - 240 * (319 - row)];
                  const canvas = document.createElement("canvas");
                  const glass = { ...screen.glass, background: 0 };
                  drawGlass(canvas, { ...screen, glass, dots, levels: { colour: true, runs } }, { width: 96, height: 48, contrast: 0.5 });
                  const { data } = canvas.getContext("2d").getImageData(canvas.width / 2, 0, 1, canvas.height);
                  return data.filter((_, index) => index % 4 === 0).reduce((sum, red) => sum + red) / devicePixelRatio;
                });""", session);

        // A white line is one of 326 rows, margins included, that share 48 pixels: 255 * 48 / 326 is 38.
        assertThat(lights)
                .hasSize(7)
                .allSatisfy(light -> assertThat(((Number) light).doubleValue()).isBetween(22.0, 54.0));
    }
}
