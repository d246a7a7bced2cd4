package org.segcom.itest.samples;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.segcom.itest.samples.DisplayDrivers.DISPLAY_ON;

import java.io.IOException;
import java.util.Map;
import java.util.TreeMap;
import org.segcom.itest.samples.ParallelMaster.WriteTiming;

/**
 * The files of {@code samples/}. Each sample draws a screen, has a driver send it over a bus, and gives the traffic,
 * the screen as the expected picture, and a row of {@code cases.tsv}.
 */
final class SampleFiles {
    /** The row of a sample whose files are typed, and not made here. */
    private static final String SHOP_SCALE = "shop-scale.trace\tshop-scale.module\t6800\t-\t-\tshop-scale.txt\t"
            + "A shop scale with segment glass, as a trace and a module file to read and edit.\n";

    private final Map<String, byte[]> files = new TreeMap<>();
    private final StringBuilder cases = new StringBuilder("file\tmodule\tbus\tmap\tmirror\texpect\tnotes\n");

    private SampleFiles() {}

    /** Returns the content of each file, by name. */
    static Map<String, byte[]> make() throws IOException {
        SampleFiles samples = new SampleFiles();
        samples.multimeter();
        samples.thermostat();
        samples.oscilloscope();
        samples.printer();
        samples.tuner();
        samples.pager();
        samples.phone();
        samples.coffee();
        samples.scaleFault();
        samples.oximeter();
        samples.greenhouse();
        samples.weather();
        samples.snake();
        samples.oximeterFault();
        samples.charger();
        samples.chargerFault();
        samples.cases.append(SHOP_SCALE);
        samples.put("cases.tsv", samples.cases.toString());
        return samples.files;
    }

    private void multimeter() throws IOException {
        ParallelMaster bus = ParallelMaster.bus6800("RES", new WriteTiming(1250, 3800, 4000));
        DisplayDrivers.resetAndWait(bus);
        bus.select(true, true);
        DisplayDrivers.s4525Start(bus, 32);
        Bitmap screen = GraphicScreens.multimeter(0);
        DisplayDrivers.s4525Draw(bus, screen);
        bus.select(true, true);
        bus.command("display on", DISPLAY_ON);
        for (double volts : new double[] {7.93, 11.86, 12.48}) {
            bus.pause("the next reading", 100_000);
            screen = GraphicScreens.multimeter(volts);
            DisplayDrivers.s4525Draw(bus, screen);
        }
        files.put("multimeter.sr", bus.finish().sigrok(24));
        addCase(
                "multimeter.sr",
                "s4525-122x32",
                "6800",
                "-",
                screen.pbm(screen.width),
                "A bench multimeter whose reading settles. Simulated sigrok capture at 24 MHz.");
    }

    private void thermostat() throws IOException {
        SpiMaster bus = new SpiMaster();
        DisplayDrivers.st7525Show(bus, GraphicScreens.thermostat("19.8"));
        bus.pause("the next reading", 250_000);
        Bitmap screen = GraphicScreens.thermostat("20.5");
        DisplayDrivers.st7525Draw(bus, screen, 1, 5, 72);
        files.put("thermostat.sr", bus.finish().sigrok(24));
        addCase(
                "thermostat.sr",
                "st7525-192x64",
                "spi",
                "-",
                screen.pbm(screen.width),
                "A room thermostat that draws its screen and then updates the temperature."
                        + " Simulated sigrok capture at 24 MHz.");
    }

    private void oscilloscope() throws IOException {
        I2cMaster bus = new I2cMaster();
        Bitmap screen = GraphicScreens.oscilloscope();
        DisplayDrivers.st7525Show(bus, screen);
        files.put("oscilloscope.sr", bus.finish().sigrok(4));
        addCase(
                "oscilloscope.sr",
                "st7525-192x64",
                "i2c",
                "RST=1,SCL=2,SDA=0",
                screen.pbm(screen.width),
                "A pocket oscilloscope, with channels that are only numbered. Simulated sigrok capture at 4 MHz.");
    }

    private void printer() {
        TraceMaster trace = TraceMaster.compact();
        trace.line("# A 3D printer's menu. Replay it with --module st7525-192x64.");
        Bitmap screen = GraphicScreens.printer();
        DisplayDrivers.st7525Show(trace, screen);
        put("printer.trace", trace.text());
        addCase(
                "printer.trace",
                "st7525-192x64",
                "8080",
                "-",
                screen.pbm(screen.width),
                "The menu of a 3D printer, as a trace to read and edit.");
    }

    private void tuner() {
        ParallelMaster bus = ParallelMaster.bus8080("RST", new WriteTiming(173, 1913, 2000));
        DisplayDrivers.resetAndWait(bus);
        bus.select(true, true);
        DisplayDrivers.s4525Start(bus, 16);
        Bitmap screen = GraphicScreens.tuner();
        DisplayDrivers.s4525Draw(bus, screen);
        bus.select(true, true);
        bus.command("display on", DISPLAY_ON);
        put("tuner.vcd", bus.finish().vcd("segcom stimulus for nju6452-141x16 on the 8080 bus", "ABCDEFGHIJKQRS"));
        addCase(
                "tuner.vcd",
                "nju6452-141x16",
                "8080",
                "-",
                screen.pbm(screen.width),
                "An FM tuner on an NJU6452A with an NJU6453A beside it. Simulated VCD with exact times.");
    }

    private void pager() throws IOException {
        SerialMaster bus = SerialMaster.s4543();
        bus.select(true, true);
        bus.command("not all lit, columns forward, start line 0", 0xA4, 0xA0, 0xC0);
        Bitmap screen = GraphicScreens.pager();
        DisplayDrivers.s4525Draw(bus, screen);
        bus.command("display on, which either enable sets for both halves", DISPLAY_ON);
        files.put("pager.sr", bus.finish().sigrok(12));
        addCase(
                "pager.sr",
                "s4543-120x33",
                "serial",
                "-",
                screen.pbm(screen.width),
                "A pager with a message and its icon row. Simulated sigrok capture at 12 MHz.");
    }

    private void phone() {
        SerialMaster bus = SerialMaster.s4562();
        CharacterScreen screen = CharacterScreen.phone();
        Bitmap icons = CharacterScreen.phoneIcons();
        DisplayDrivers.s4562Show(bus, screen, icons);
        put("phone.csv", bus.finish().csv(100));
        addCase(
                "phone.csv",
                "s4562-12x4",
                "serial",
                "-",
                screen.picture(icons).pbm(60),
                "A cordless phone with custom characters and icons. Simulated CSV of changes at 10 MHz.");
    }

    private void coffee() {
        TraceMaster trace = TraceMaster.compact();
        trace.line("# Replay this with --module s4562-24x2.");
        CharacterScreen screen = CharacterScreen.coffee();
        Bitmap noIcons = new Bitmap(60, 1);
        DisplayDrivers.s4562Show(trace, screen, noIcons);
        put("coffee.trace", trace.text());
        addCase(
                "coffee.trace",
                "s4562-24x2",
                "6800",
                "-",
                screen.picture(noIcons).pbm(120),
                "A coffee machine with a progress bar of custom characters, as a short trace.");
    }

    /** The firmware starts chip 1 within the reset time of 1 ms, so that chip drops its commands and stays off. */
    private void scaleFault() {
        ParallelMaster bus = ParallelMaster.bus6800("RST", new WriteTiming(363, 1818, 2000));
        bus.reset();
        for (boolean left : new boolean[] {true, false}) {
            bus.pause("too short for chip 1", left ? 100 : 1000);
            bus.select(left, !left);
            DisplayDrivers.s4525Start(bus, 32);
            bus.command("display on", DISPLAY_ON);
        }
        Bitmap screen = GraphicScreens.scale();
        DisplayDrivers.s4525Draw(bus, screen);
        screen.clear(0, 0, 61, 32);
        put("scale-fault.vcd", bus.finish().vcd("segcom stimulus for nju6452-122x32 on the 6800 bus", "ABCDEFGHIJLMQ"));
        addCase(
                "scale-fault.vcd",
                "nju6452-122x32",
                "6800",
                "-",
                screen.pbm(screen.width),
                "A shop scale with a fault to find: the left half stays blank. Simulated VCD with exact times.");
    }

    private void oximeter() {
        TraceMaster trace = TraceMaster.plain();
        trace.line("# A pulse oximeter: an SSD1306 of 128 x 64.\n");
        Bitmap screen = GraphicScreens.oximeter();
        DisplayDrivers.ssd1306Show(trace, screen);
        put("oximeter.trace", trace.text());
        addCase(
                "oximeter.trace",
                "ssd1306-128x64",
                "i2c",
                "-",
                screen.pbm(64),
                "A pulse oximeter with an OLED, as a trace to read and edit.");
    }

    private void greenhouse() {
        TraceMaster trace = TraceMaster.plain();
        trace.line("# A greenhouse controller: an HD44780 of 20 x 4, on four data lines.\n");
        CharacterScreen screen = CharacterScreen.greenhouse();
        DisplayDrivers.hd44780Show(trace, screen, "A drop, and the full and the empty part of a bar.");
        put("greenhouse.trace", trace.text());
        addCase(
                "greenhouse.trace",
                "hd44780-20x4",
                "6800",
                "-",
                screen.picture().pbm(64),
                "A greenhouse controller with custom characters, as a trace of a 4-bit bus.");
    }

    private void weather() throws IOException {
        SpiMaster bus = new SpiMaster();
        Bitmap screen = GraphicScreens.weather();
        DisplayDrivers.st7565Show(bus, screen);
        files.put("weather.sr", bus.finish().sigrok(24));
        addCase(
                "weather.sr",
                "st7565-128x64",
                "spi",
                "-",
                screen.pbm(64),
                "A weather station with an ST7565. Simulated sigrok capture at 24 MHz.");
    }

    private void snake() throws IOException {
        SpiMaster bus = new SpiMaster();
        Bitmap screen = GraphicScreens.snake();
        DisplayDrivers.pcd8544Show(bus, screen);
        files.put("snake.sr", bus.finish().sigrok(24));
        addCase(
                "snake.sr",
                "pcd8544-84x48",
                "spi",
                "-",
                screen.pbm(screen.width),
                "A game on the PCD8544 of an old phone. Simulated sigrok capture at 24 MHz.");
    }

    /** The SH1106's glass begins at column 2, so the picture of a driver for the SSD1306 lies two dots to the left. */
    private void oximeterFault() {
        TraceMaster trace = TraceMaster.compact();
        trace.line("# The pulse oximeter on a larger OLED. Replay it with --module sh1106-128x64.\n");
        Bitmap drawn = GraphicScreens.oximeter();
        DisplayDrivers.ssd1306Start(trace);
        DisplayDrivers.drawPages(trace, drawn, 0);
        trace.command("display on", DISPLAY_ON);
        Bitmap screen = new Bitmap(128, 64);
        screen.draw(-2, 0, drawn);
        put("oximeter-fault.trace", trace.text());
        addCase(
                "oximeter-fault.trace",
                "sh1106-128x64",
                "i2c",
                "-",
                screen.pbm(64),
                "The oximeter with a fault to find: its two leftmost columns are cut off.");
    }

    private void charger() throws IOException {
        SpiMaster bus = new SpiMaster();
        DisplayDrivers.st7735Show(bus, ColourScreen.charger(85));
        ColourScreen screen = ColourScreen.charger(86);
        bus.pause("the next reading", 200_000);
        DisplayDrivers.st7735Draw(bus, screen, 26, 85);
        files.put("charger.sr", bus.finish().sigrok(8));
        addCase(
                "charger.sr",
                "st7735-128x160",
                "spi",
                screen,
                "A battery charger with a colour TFT. Simulated sigrok capture at 8 MHz.");
    }

    /** The glass with the green tab is BGR, and begins at column 2 and row 1. */
    private void chargerFault() throws IOException {
        TraceMaster trace = TraceMaster.compact();
        trace.line("# The charger with another maker's glass. Replay it with --module st7735-128x160-green.\n");
        ColourScreen drawn = ColourScreen.charger(86);
        DisplayDrivers.st7735Show(trace, drawn);
        put("charger-fault.trace", trace.text());
        addCase(
                "charger-fault.trace",
                "st7735-128x160-green",
                "spi",
                drawn.movedAndExchanged(2, 1),
                "The charger with two faults to find: wrong colours, and noise along two edges.");
    }

    private void put(String name, String text) {
        files.put(name, text.getBytes(UTF_8));
    }

    /** Adds the expected picture of a file, and the file's row in the list. */
    private void addCase(String file, String module, String bus, String map, String pbm, String notes) {
        String picture = file.substring(0, file.indexOf('.')) + ".pbm";
        put(picture, pbm);
        addRow(file, module, bus, map, "-", picture, notes);
    }

    private void addCase(String file, String module, String bus, ColourScreen screen, String notes) throws IOException {
        String picture = file.substring(0, file.indexOf('.')) + ".png";
        files.put(picture, screen.png());
        addRow(file, module, bus, "-", "-", picture, notes);
    }

    private void addRow(String... cells) {
        cases.append(String.join("\t", cells)).append('\n');
    }
}
