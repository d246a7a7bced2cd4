package org.segcom.itest.identify;

import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.segcom.api.capture.Source;
import org.segcom.api.panel.Frame;
import org.segcom.api.picture.Pictures;

/** Pictures for firmware to draw: pieces of the samples' screens, with shapes, dithers and noise among them. */
final class PictureGenerator {
    private static final List<String> SCREENS =
            List.of("multimeter", "oscilloscope", "pager", "printer", "thermostat", "tuner", "coffee", "phone");

    private final List<Frame> screens;

    PictureGenerator(Pictures pictures, Path samples) {
        screens = SCREENS.stream()
                .map(name -> pictures.read(Source.of(samples.resolve(name + ".pbm"))))
                .toList();
    }

    /** Returns the columns of each page. */
    int[][] pages(int width, int height, Random random) {
        int[][] pages = new int[(height + 7) / 8][width];
        Frame screen = screens.get(random.nextInt(screens.size()));
        int left = random.nextInt(screen.width());
        int top = random.nextInt(screen.height());
        int style = random.nextInt(8);
        boolean framed = random.nextInt(3) == 0;
        for (int y = 0; y < height; y++) {
            for (int x = 0; x < width; x++) {
                boolean piece = screen.isDark((x + left) % screen.width(), (y + top) % screen.height());
                boolean dark = switch (style) {
                    case 0 -> !piece;
                    case 1 -> x < width / 3 ? (x + y) % 2 == 0 : piece;
                    case 2 -> Math.round(Math.hypot(x - left / 2.0, y - top)) % 9 == 0 || x == 2 * y;
                    case 3 -> y < height / 2 ? piece : random.nextBoolean();
                    case 4 -> y < 12 && piece;
                    default -> piece;
                };
                dark |= framed && (x == 0 || y == 0 || x == width - 1 || y == height - 1);
                pages[y / 8][x] |= dark ? 1 << y % 8 : 0;
            }
        }
        return pages;
    }
}
