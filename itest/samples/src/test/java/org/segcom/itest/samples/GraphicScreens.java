package org.segcom.itest.samples;

import static org.segcom.itest.samples.GlyphSheet.HD44780;
import static org.segcom.itest.samples.GlyphSheet.ICONS;
import static org.segcom.itest.samples.GlyphSheet.LARGE;
import static org.segcom.itest.samples.GlyphSheet.SMALL;

import java.util.List;
import java.util.Locale;

/** Draws what each device with a graphic display means to show. */
final class GraphicScreens {
    private GraphicScreens() {}

    static Bitmap multimeter(double volts) {
        Bitmap screen = new Bitmap(122, 32);
        screen.draw(0, 0, badge("AUTO"));
        screen.draw(2, 9, SMALL.text("DC"));
        screen.draw(12, 9, ICONS.get("dc"));
        screen.draw(2, 17, SMALL.text("20V"));
        SevenSegments.draw(screen, 25, 0, 14, 23, String.format(Locale.ROOT, "%5.2f", volts));
        screen.draw(97, 9, LARGE.text("V").scaled(2));
        screen.draw(110, 0, ICONS.get("battery"));
        for (int bar = 0; bar <= 2 * volts; bar++) {
            screen.fill(1 + 3 * bar, 25, 2, 3);
        }
        for (int tick = 0; tick <= 20; tick++) {
            screen.vertical(1 + 6 * tick, tick % 5 == 0 ? 29 : 31, 31);
        }
        return screen;
    }

    static Bitmap thermostat(String temperature) {
        Bitmap screen = new Bitmap(192, 64);
        screen.fill(0, 0, 192, 11);
        screen.draw(3, 2, LARGE.text("Living room"));
        screen.draw(118, 2, LARGE.text("Tue 18:05"));
        screen.draw(177, 2, ICONS.get("battery"));

        SevenSegments.draw(screen, 3, 15, 19, 33, temperature);
        screen.draw(72, 15, LARGE.text("°C").scaled(2));
        screen.draw(78, 37, ICONS.get("flame"));
        screen.draw(3, 54, LARGE.text("Set 21.5°"));
        screen.draw(58, 53, ICONS.get("humidity"));
        screen.draw(68, 54, LARGE.text("46%"));
        screen.dotted(96, 14, 0, 2, 25);

        screen.draw(101, 14, SMALL.text("TODAY"));
        screen.draw(159, 13, badge("COMFORT"));
        int[] heating = {3, 3, 3, 3, 5, 16, 25, 22, 12, 7, 7, 9, 9, 7, 7, 13, 23, 29, 28, 25, 20, 9, 4};
        for (int hour = 0; hour < heating.length; hour++) {
            if (hour < 18) {
                screen.fill(101 + 4 * hour, 54 - heating[hour], 3, heating[hour]);
            } else {
                screen.outline(101 + 4 * hour, 54 - heating[hour], 3, heating[hour]);
            }
        }
        screen.fill(100, 55, 92, 1);
        screen.draw(121, 58, SMALL.text("6"));
        screen.draw(143, 58, SMALL.text("12"));
        screen.draw(167, 58, SMALL.text("18"));
        return screen;
    }

    static Bitmap oscilloscope() {
        Bitmap screen = new Bitmap(192, 64);
        screen.draw(0, 0, badge("RUN"));
        screen.draw(22, 1, SMALL.text("CH1 1V"));
        screen.draw(58, 1, SMALL.text("50US/DIV"));
        screen.draw(104, 0, ICONS.get("trigger"));
        screen.draw(113, 1, SMALL.text("1.60V"));
        screen.draw(180, 0, ICONS.get("battery"));

        screen.outline(0, 8, 145, 56);
        for (int y = 18; y < 63; y += 9) {
            screen.dotted(0, y, 12, 0, 12);
        }
        screen.dotted(0, 36, 3, 0, 48);
        screen.dotted(72, 9, 0, 3, 18);
        for (int x = 1; x < 144; x++) {
            int previous = squareWave(x - 1);
            int y = squareWave(x);
            screen.vertical(x, previous + Integer.signum(y - previous), y);
        }

        screen.draw(149, 11, SMALL.text("RATE"));
        screen.draw(149, 18, LARGE.text("3.47kHz"));
        screen.draw(149, 29, SMALL.text("PEAK-PEAK"));
        screen.draw(149, 36, LARGE.text("4.86 V"));
        screen.draw(149, 47, SMALL.text("DUTY"));
        screen.draw(149, 54, LARGE.text("50.0 %"));
        return screen;
    }

    /** Returns the row of a square wave that rings after each edge. */
    private static int squareWave(int x) {
        int phase = (x + 60) % 72;
        int sinceEdge = phase % 36;
        double level = 14 - 28 * Math.exp(-sinceEdge / 4.5) * Math.cos(0.55 * sinceEdge);
        return (int) Math.round(phase < 36 ? 36 - level : 36 + level);
    }

    static Bitmap printer() {
        Bitmap screen = new Bitmap(192, 64);
        screen.draw(3, 1, LARGE.text("Printing bracket.gcode"));
        screen.draw(166, 1, LARGE.text("1:12"));
        screen.fill(0, 10, 192, 1);

        screen.fill(0, 23, 88, 9);
        List<String> menu = List.of("Pause print", "Tune", "Change filament", "Stop print");
        for (int item = 0; item < menu.size(); item++) {
            screen.draw(3, 14 + 10 * item, LARGE.text(menu.get(item)));
        }
        screen.vertical(91, 11, 51);
        heater(screen, 96, "NOZZLE", 215);
        screen.dotted(142, 13, 0, 2, 19);
        heater(screen, 148, "BED", 60);

        screen.outline(0, 55, 168, 9);
        screen.fill(2, 57, 105, 5);
        screen.draw(173, 56, LARGE.text("64%"));
        return screen;
    }

    private static void heater(Bitmap screen, int x, String name, int degrees) {
        screen.draw(x, 15, SMALL.text(name));
        screen.draw(x, 23, LARGE.text(degrees + "°").scaled(2));
        screen.draw(x, 42, SMALL.text("SET " + degrees));
    }

    static Bitmap tuner() {
        Bitmap screen = new Bitmap(141, 16);
        screen.draw(0, 0, badge("FM"));
        screen.draw(3, 10, SMALL.text("P3"));
        screen.draw(17, 1, LARGE.text("98.6").scaled(2));
        screen.draw(54, 10, SMALL.text("MHZ"));
        screen.vertical(71, 0, 15);
        screen.draw(75, 0, ICONS.get("note"));
        screen.draw(83, 0, LARGE.text("Night Jazz"));
        screen.draw(75, 10, SMALL.text("STEREO"));
        screen.draw(110, 9, ICONS.get("antenna"));
        signalBars(screen, 118, 16, 1, 2, 3, 4, 5, 6, 1);
        return screen;
    }

    static Bitmap pager() {
        Bitmap screen = new Bitmap(120, 33);
        screen.draw(0, 0, ICONS.get("antenna"));
        signalBars(screen, 7, 7, 2, 4, 6);
        screen.draw(22, 0, ICONS.get("envelope"));
        screen.draw(35, 1, SMALL.text("2/5"));
        screen.draw(64, 0, LARGE.text("09:41"));
        screen.draw(96, 0, ICONS.get("bell"));
        screen.draw(108, 0, ICONS.get("battery"));
        screen.dotted(0, 9, 2, 0, 60);

        screen.draw(0, 12, LARGE.text("Pump 4 has stopped."));
        screen.draw(0, 22, LARGE.text("Please call the office."));
        screen.vertical(118, 12, 30);
        screen.fill(117, 16, 3, 6);

        // The icon row underlines the signal, the envelope and the battery.
        screen.fill(0, 32, 15, 1);
        screen.fill(22, 32, 11, 1);
        screen.fill(108, 32, 12, 1);
        return screen;
    }

    static Bitmap scale() {
        Bitmap screen = new Bitmap(122, 32);
        SevenSegments.draw(screen, 0, 1, 12, 21, "1.248");
        screen.draw(65, 1, badge("NET"));
        screen.draw(66, 14, LARGE.text("kg"));
        screen.vertical(87, 0, 22);
        screen.draw(91, 1, SMALL.text("PER KG"));
        screen.draw(91, 8, LARGE.text("3.75"));
        screen.draw(91, 17, SMALL.text("PLU 42"));
        screen.fill(0, 23, 122, 9);
        screen.draw(2, 24, LARGE.text("Red apples"));
        screen.draw(68, 24, LARGE.text("TOTAL 4.68"));
        return screen;
    }

    static Bitmap oximeter() {
        Bitmap screen = new Bitmap(128, 64);
        screen.draw(0, 0, HD44780.text("Pulse"));
        screen.draw(80, 0, HD44780.text("SpO2 98%"));
        screen.fill(0, 10, 128, 1);
        screen.draw(2, 15, HD44780.text("72").scaled(3));
        screen.draw(42, 29, HD44780.text("bpm"));
        screen.draw(99, 17, ICONS.get("heart"));
        for (int x = 0; x < 128; x++) {
            screen.vertical(x, pulseWave(x - 1), pulseWave(x));
        }
        return screen;
    }

    /** Returns the row of a pulse wave: a tall peak and a low one in each beat. */
    private static int pulseWave(int x) {
        int phase = x % 43;
        double level = 15 * Math.exp(-Math.pow(phase - 9, 2) / 16) + 6 * Math.exp(-Math.pow(phase - 22, 2) / 36);
        return 60 - (int) Math.round(level);
    }

    static Bitmap weather() {
        Bitmap screen = new Bitmap(128, 64);
        screen.fill(0, 0, 128, 9);
        screen.draw(2, 1, LARGE.text("Outside"));
        screen.draw(90, 1, LARGE.text("06:40"));
        screen.draw(115, 1, ICONS.get("battery"));
        SevenSegments.draw(screen, 2, 13, 16, 27, "14.2");
        screen.draw(61, 13, LARGE.text("°C"));
        screen.draw(84, 13, ICONS.get("humidity"));
        screen.draw(95, 15, LARGE.text("81%"));
        screen.draw(84, 30, LARGE.text("1009 hPa"));
        screen.draw(0, 45, SMALL.text("RAIN"));
        int[] rain = {1, 1, 2, 5, 9, 14, 17, 12, 6, 3, 1, 1, 1, 2, 4, 7, 5, 2};
        for (int hour = 0; hour < rain.length; hour++) {
            screen.fill(20 + 6 * hour, 62 - rain[hour], 5, rain[hour]);
        }
        screen.fill(0, 63, 128, 1);
        return screen;
    }

    static Bitmap snake() {
        Bitmap screen = new Bitmap(84, 48);
        screen.draw(0, 0, SMALL.text("SCORE 0240"));
        screen.draw(72, 0, ICONS.get("battery"));
        screen.outline(0, 8, 84, 40);
        screen.fill(9, 14, 27, 3);
        screen.fill(33, 14, 3, 24);
        screen.fill(33, 35, 24, 3);
        screen.fill(54, 23, 3, 15);
        screen.outline(53, 20, 5, 4);
        screen.fill(70, 15, 3, 1);
        screen.vertical(71, 14, 16);
        return screen;
    }

    /** Returns inverse text in a box with rounded corners. */
    private static Bitmap badge(String label) {
        Bitmap text = SMALL.text(label);
        Bitmap badge = new Bitmap(text.width + 4, 7);
        badge.fill(1, 0, badge.width - 2, 7);
        badge.fill(0, 1, badge.width, 5);
        badge.draw(2, 1, text);
        return badge;
    }

    private static void signalBars(Bitmap screen, int x, int base, int... heights) {
        for (int bar = 0; bar < heights.length; bar++) {
            screen.fill(x + 3 * bar, base - heights[bar], 2, heights[bar]);
        }
    }
}
