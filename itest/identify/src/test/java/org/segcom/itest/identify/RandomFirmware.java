package org.segcom.itest.identify;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.segcom.api.panel.LcdModule;

/** Drivers that vary at random in start-up and drawing order, written from the datasheets' instruction tables. */
final class RandomFirmware {
    private static final List<String> PHRASES = List.of(
            "Hello, world!",
            "READY",
            "Temp 21.5 C",
            "12:34:56",
            "Volume 7",
            "INSERT COIN",
            "Battery low",
            "CH 04 RX",
            "Menu > Setup",
            "0123456789",
            "Weight 1.250kg",
            "No signal",
            "ABCDEFGHIJKL",
            "Paper jam",
            "Fan: 80%");

    private final LcdModule module;
    private final String chip;
    private final CycleScript script;
    private final Random random;
    private final boolean reads;

    RandomFirmware(LcdModule module, CycleScript script, boolean reads, Random random) {
        this.module = module;
        this.script = script;
        this.reads = reads;
        this.random = random;
        chip = module.chips().get(0).chip();
    }

    void run(PictureGenerator pictureGenerator, int updates) {
        if (chip.equals("s4562")) {
            characters(updates);
        } else {
            graphics(pictureGenerator, updates);
        }
    }

    /** Returns the columns that each select has on the glass. */
    static int[] columns(LcdModule module) {
        int width = module.glass().width();
        return switch (width) {
            case 120, 122, 141 -> module.glass().cellWidth() > 0 ? new int[] {width} : new int[] {61, width - 61};
            case 128 -> new int[] {64, 64};
            default -> new int[] {width};
        };
    }

    private void graphics(PictureGenerator pictureGenerator, int updates) {
        int[] columns = columns(module);
        boolean reverse = !chip.equals("st7525") && !chip.equals("ks0108") && random.nextInt(6) == 0;
        boolean together = columns.length == 2 && random.nextBoolean();
        boolean onFirst = random.nextBoolean();
        int on = chip.equals("ks0108") ? 0x3F : 0xAF;
        int[] selects = together
                ? new int[] {3}
                : IntStream.rangeClosed(1, columns.length).toArray();
        int[] startUp = startUp(reverse);
        for (int select : selects) {
            script.select(select).command(startUp).command(onFirst ? new int[] {on} : new int[0]);
        }
        PageWriter writer = new PageWriter(columns, reverse);
        int width = module.glass().width();
        int height = module.glass().height();
        if (random.nextBoolean()) {
            writer.write(new int[(height + 7) / 8][width]);
        }
        for (int update = 0; update < updates; update++) {
            writer.write(pictureGenerator.pages(width, height, random));
            for (int select : update == 0 && !onFirst ? selects : new int[0]) {
                script.select(select).command(on);
            }
            script.endOfStartUp = update == 0 ? script.steps.size() : script.endOfStartUp;
            script.pause(random.nextInt(3) * 2000L);
        }
    }

    private int[] startUp(boolean reverse) {
        List<int[]> settings = new ArrayList<>();
        if (chip.equals("st7525")) {
            sometimes(settings, 0xA0 + random.nextInt(4));
            sometimes(settings, 0xE8 + random.nextInt(4));
            sometimes(settings, 0xC0 + 2 * random.nextInt(4));
            settings.add(new int[] {0x81, 0x50 + random.nextInt(0x60)});
            IntStream.of(0x40, 0xA4, 0xA6, 0x88 + random.nextInt(2), 0xAE).forEach(each -> sometimes(settings, each));
            sometimes(settings, 0xF1, 0x3F);
            boolean borrows = random.nextInt(4) == 0;
            script.driver = borrows ? "UC1609 driver" : "";
            settings.add(borrows ? new int[] {0x2F, 0x24} : new int[0]);
        } else if (chip.equals("ks0108")) {
            settings.add(new int[] {0xC0});
            sometimes(settings, 0x3E);
        } else {
            IntStream.of(0xAE, 0xA4, 0xEE, 0xC0).forEach(each -> sometimes(settings, each));
            settings.add(reverse || random.nextBoolean() ? new int[] {reverse ? 0xA1 : 0xA0} : new int[0]);
            settings.add(chip.equals("s4543") ? new int[0] : new int[] {module.duty() == 16 ? 0xA8 : 0xA9});
        }
        Collections.shuffle(settings, random);
        settings.add(0, !chip.equals("ks0108") && random.nextBoolean() ? new int[] {0xE2} : new int[0]);
        return settings.stream().flatMapToInt(Arrays::stream).toArray();
    }

    private void sometimes(List<int[]> settings, int... bytes) {
        if (random.nextInt(3) > 0) {
            settings.add(bytes);
        }
    }

    /** Draws by whole pages or in tiles, chip by chip or page by page, and perhaps by reading back. */
    private final class PageWriter {
        private final int[] columns;
        private final boolean reverse;
        private final boolean chipByChip = random.nextInt(3) == 0;
        private final boolean pageFirst = random.nextBoolean();
        private final boolean upwards = random.nextInt(8) == 0;
        private final boolean readsBack = reads && random.nextBoolean();
        private final int tile = random.nextInt(4) == 0 ? 6 + 2 * random.nextInt(6) : 256;

        PageWriter(int[] columns, boolean reverse) {
            this.columns = columns;
            this.reverse = reverse;
        }

        void write(int[][] pages) {
            for (int turn = 0; turn < pages.length * columns.length; turn++) {
                int half = chipByChip ? turn / pages.length : turn % columns.length;
                int step = chipByChip ? turn % pages.length : turn / columns.length;
                int page = upwards ? pages.length - 1 - step : step;
                int left = half * columns[0];
                script.select(1 << half);
                for (int column = 0; column < columns[half]; column += tile) {
                    int first = column + (reverse ? 80 - columns[half] : 0);
                    address(page, first);
                    if (readsBack) {
                        script.read().read();
                        address(page, first);
                    }
                    script.data(Arrays.copyOfRange(
                            pages[page], left + column, left + Math.min(columns[half], column + tile)));
                }
            }
        }

        private void address(int page, int column) {
            int pageCommand = (chip.equals("st7525") ? 0xB0 : 0xB8) + page;
            int[] columnCommands = switch (chip) {
                case "st7525" -> new int[] {0x10 + column / 16, column % 16};
                case "ks0108" -> new int[] {0x40 + column};
                default -> new int[] {column};
            };
            if (pageFirst) {
                script.command(pageCommand).command(columnCommands);
            } else {
                script.command(columnCommands).command(pageCommand);
            }
        }
    }

    private void characters(int updates) {
        int across = module.glass().width() / 5;
        int lines = module.glass().height() / 8;
        int function = across == 24 ? 0x28 : lines == 2 ? 0x30 : 0x20;
        boolean onFirst = random.nextBoolean();
        int on = random.nextInt(4) == 0 ? 0x0E + random.nextInt(2) : 0x0C;
        if (random.nextBoolean()) {
            script.command(function | 4, 0x40 + random.nextInt(3), 0xE0 + random.nextInt(16));
        }
        script.command(function).command(onFirst ? on : 0x08).command(0x01).pause(2500);
        script.command(random.nextInt(4) > 0 ? new int[] {0x06} : new int[0]);
        int glyphs = random.nextInt(3) == 0 ? 1 + random.nextInt(8) : 0;
        if (glyphs > 0) {
            script.command(0x40).data(random.ints(8L * glyphs, 0, 32).toArray());
        }
        if (random.nextBoolean()) {
            script.command(function | 4, 0xC0)
                    .data(random.ints(12, 0, 32).toArray())
                    .command(function);
        }
        boolean padded = random.nextBoolean();
        for (int update = 0; update < updates; update++) {
            for (int line = 0; line < lines; line++) {
                String text = phrase() + (across == 24 ? " " + phrase() : "") + (padded ? " ".repeat(across) : "");
                script.command(0x80 + line * across * 4 / 3 + (padded ? 0 : random.nextInt(2)));
                script.data(text.chars().limit(padded ? across : across - 1).toArray());
            }
            if (glyphs > 0) {
                script.command(0x80 + across - 1).data(random.nextInt(glyphs));
            }
            script.command(update == 0 && !onFirst ? new int[] {on} : new int[0]);
            script.endOfStartUp = update == 0 ? script.steps.size() : script.endOfStartUp;
            script.pause(random.nextInt(3) * 2000L);
        }
    }

    private String phrase() {
        return PHRASES.get(random.nextInt(PHRASES.size()));
    }
}
