package org.segcom.itest.samples;

import java.util.stream.IntStream;

/** What each chip's driver sends, from the command tables of its datasheet. */
final class DisplayDrivers {
    static final int DISPLAY_ON = 0xAF;

    private DisplayDrivers() {}

    static void resetAndWait(BusMaster bus) {
        bus.reset();
        bus.pause("the chip needs 1 ms", 2000);
    }

    /** Initialises the selected S-4525BA or NJU6452A chips. */
    static void s4525Start(BusMaster bus, int duty) {
        bus.command("not all lit", 0xA4);
        bus.command("duty", duty == 32 ? 0xA9 : 0xA8);
        bus.command("columns forward, start line 0", 0xA0, 0xC0);
    }

    /** Draws on S-4525BA, NJU6452A or S-4543A glass. The first chip or half has 61 columns and the second the rest. */
    static void s4525Draw(TwoSelectMaster bus, Bitmap screen) {
        for (boolean left : new boolean[] {true, false}) {
            bus.select(left, !left);
            for (int page = 0; 8 * page < screen.height; page++) {
                bus.command("page and column", 0xB8 + page, 0x00);
                bus.data(left ? screen.page(page, 0, 61) : screen.page(page, 61, screen.width));
            }
        }
    }

    /** Follows the ST7525's initialisation flow, which fills the RAM before it switches the display on. */
    static void st7525Show(BusMaster bus, Bitmap screen) {
        resetAndWait(bus);
        bus.command("software reset", 0xE2);
        bus.command("95 frames a second", 0xA1);
        bus.command("bias 1/9", 0xEB);
        bus.command("no mirroring", 0xC0);
        bus.command("contrast", 0x81, 90);
        st7525Draw(bus, screen, 0, 7, screen.width);
        bus.command("display on", DISPLAY_ON);
    }

    /** Sends the leftmost columns of some pages. */
    static void st7525Draw(BusMaster bus, Bitmap screen, int firstPage, int lastPage, int columns) {
        for (int page = firstPage; page <= lastPage; page++) {
            bus.command("page " + page + ", column 0", 0xB0 + page, 0x00, 0x10);
            bus.data(screen.page(page, 0, columns));
        }
    }

    /** With the columns reversed, a glass on SEG0 to SEG127 of the 132 begins at column 4. */
    static void st7565Show(BusMaster bus, Bitmap screen) {
        resetAndWait(bus);
        bus.command("bias 1/9, columns reversed, rows forward", 0xA2, 0xA1, 0xC0);
        bus.command("regulator ratio and contrast", 0x25, 0x81, 0x20);
        bus.command("booster, regulator and follower on", 0x2F);
        bus.command("start line 0", 0x40);
        drawPages(bus, screen, 4);
        bus.command("display on", DISPLAY_ON);
    }

    static void drawPages(BusMaster bus, Bitmap screen, int firstColumn) {
        for (int page = 0; 8 * page < screen.height; page++) {
            bus.command("page " + page + ", column " + firstColumn, 0xB0 + page, 0x10, firstColumn);
            bus.data(screen.page(page, 0, screen.width));
        }
    }

    static void pcd8544Show(BusMaster bus, Bitmap screen) {
        resetAndWait(bus);
        bus.command("extended instructions: Vop, temperature coefficient, bias 1:48", 0x21, 0xBC, 0x04, 0x13);
        bus.command("basic instructions, horizontal addressing, X and Y 0", 0x20, 0x80, 0x40);
        for (int bank = 0; bank < 6; bank++) {
            bus.data(screen.page(bank, 0, screen.width));
        }
        bus.command("normal display", 0x0C);
    }

    static void s4562Show(BusMaster bus, CharacterScreen screen, Bitmap icons) {
        int lines = screen.lines().size();
        int columns = screen.codes(0).length;
        int functionSet = columns == 24 ? 0x28 : 0x20;
        int lineLength = columns == 24 ? 32 : 16;
        bus.command(lines + " lines of " + columns + " characters", functionSet);
        bus.command("clear", 0x01);
        bus.pause("clearing takes 1.2 ms", 2000);
        bus.command("move right after each character", 0x06);
        bus.command("custom characters, from code 00 on", 0x40);
        screen.cgram().forEach(bus::data);
        for (int line = 0; line < lines; line++) {
            bus.command("line " + (line + 1), 0x80 + lineLength * line);
            bus.data(screen.codes(line));
        }
        bus.command("expanded instructions: the icons", functionSet | 0x04, 0xC0);
        bus.data(IntStream.range(0, 12).map(i -> icons.fiveDots(5 * i, 0)).toArray());
        bus.command("none of them blinks", 0xD0);
        bus.data(new int[12]);
        bus.command("normal instructions", functionSet);
        bus.command("display on", 0x0C);
    }

    static void ssd1306Start(TraceMaster trace) {
        trace.command("display off", 0xAE);
        trace.command("64 rows", 0xA8, 63);
        trace.command("COM pins as this glass is wired", 0xDA, 0x12);
        trace.command("upright on the usual module", 0xA1, 0xC8);
        trace.command("brightness", 0x81, 0xCF);
        trace.command("charge pump on", 0x8D, 0x14);
    }

    static void ssd1306Show(TraceMaster trace, Bitmap screen) {
        ssd1306Start(trace);
        trace.command("horizontal addressing", 0x20, 0x00);
        trace.command("every column", 0x21, 0, 127);
        trace.command("every page", 0x22, 0, 7);
        trace.line("");
        for (int page = 0; page < 8; page++) {
            trace.data(screen.page(page, 0, 128));
        }
        trace.line("");
        trace.command("display on", DISPLAY_ON);
    }

    /** Drives 20 x 4 characters on four data lines. */
    static void hd44780Show(TraceMaster trace, CharacterScreen screen, String aboutCustomCharacters) {
        trace.line("""
                # The start-up of the datasheet, which works from any state.
                nibble cmd 3
                wait 4100us
                nibble cmd 3
                wait 100us
                nibble cmd 3 2""");
        trace.command("4 bits, 2 lines", 0x28);
        trace.command("display off, clear", 0x08, 0x01);
        trace.pause("", 2000);
        trace.command("increment, display on", 0x06, 0x0C);
        trace.line("\n# " + aboutCustomCharacters);
        trace.command("", 0x40);
        screen.cgram().forEach(trace::data);
        trace.line("\n# Rows 3 and 4 carry on from rows 1 and 2.");
        for (int line = 0; line < 4; line++) {
            trace.command("", 0x80 + 0x40 * (line % 2) + 20 * (line / 2));
            trace.data(screen.codes(line));
        }
    }

    /** Starts an ST7735 whose glass takes the whole of a 128 x 160 RAM, in RGB order. */
    static void st7735Show(BusMaster bus, ColourScreen screen) {
        bus.reset();
        bus.pause("before Sleep Out", 121_000);
        bus.command("sleep out", 0x11);
        bus.pause("the booster starts", 121_000);
        bus.command("16 bits a dot", 0x3A);
        bus.data(0x05);
        bus.command("upright, RGB", 0x36);
        bus.data(0xC0);
        st7735Draw(bus, screen, 0, screen.height - 1);
        bus.command("display on", 0x29);
    }

    static void st7735Draw(BusMaster bus, ColourScreen screen, int firstRow, int lastRow) {
        bus.command("columns", 0x2A);
        bus.data(0, 0, 0, screen.width - 1);
        bus.command("rows", 0x2B);
        bus.data(0, firstRow, 0, lastRow);
        bus.command("write to RAM", 0x2C);
        bus.data(screen.rows(firstRow, lastRow));
    }
}
