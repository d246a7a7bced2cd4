package org.segcom.itest.samples;

import static org.segcom.itest.samples.GlyphSheet.LARGE;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** The screenshot suite among the samples: a trace that walks through an oven's menu, and a folder of its pictures. */
final class MenuSuite {
    private static final List<String> ITEMS = List.of("Program", "Timer", "Light");

    private final TraceMaster trace = TraceMaster.compact();
    private final Map<String, String> files = new TreeMap<>();

    private MenuSuite() {}

    /** Returns the text of each file, by its path within {@code samples/}. */
    static Map<String, String> make() {
        MenuSuite suite = new MenuSuite();
        suite.trace.line("""
                # An oven's menu, with a screenshot of each page. Its clock is not the one in the pictures, so:
                # replay menu.trace --module ssd1306-128x64 --screenshots menu --ignore 96,0,32,8""");
        DisplayDrivers.ssd1306Show(suite.trace, new Bitmap(128, 64));
        suite.page("home", "Oven", reading("180°C"));
        suite.page("menu-program", "Set", list(0));
        suite.page("menu-timer", "Set", list(1));
        suite.page("timer", "Timer", reading("25:00"));
        suite.files.put("menu.trace", suite.trace.text());
        return suite.files;
    }

    private void page(String name, String title, Bitmap body) {
        Bitmap shown = screen(title, "17:4" + files.size(), body);
        trace.line("");
        IntStream.range(0, 8).forEach(page -> trace.data(shown.page(page, 0, shown.width)));
        trace.line("screenshot " + name);
        trace.pause("", 40_000_000);
        files.put("menu/" + name + ".pbm", screen(title, "09:15", body).pbm(shown.width));
    }

    private static Bitmap screen(String title, String clock, Bitmap body) {
        Bitmap screen = new Bitmap(128, 64);
        screen.draw(2, 0, LARGE.text(title));
        screen.draw(100, 0, LARGE.text(clock));
        screen.fill(0, 10, 128, 1);
        screen.draw(0, 16, body);
        return screen;
    }

    private static Bitmap reading(String text) {
        Bitmap body = new Bitmap(128, 48);
        Bitmap large = LARGE.text(text).scaled(3);
        body.draw((body.width - large.width) / 2, 10, large);
        return body;
    }

    private static Bitmap list(int chosen) {
        Bitmap body = new Bitmap(128, 48);
        body.fill(0, 14 * chosen, 128, 13);
        for (int item = 0; item < ITEMS.size(); item++) {
            body.draw(4, 3 + 14 * item, LARGE.text(ITEMS.get(item)));
        }
        return body;
    }
}
