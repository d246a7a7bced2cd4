package org.segcom.benchmarks;

import java.util.Random;
import java.util.function.IntConsumer;
import java.util.function.LongConsumer;
import org.segcom.api.Time;
import org.segcom.api.bus.Cycle;

/**
 * A driver that sends whole frames of 240 by 320 dots in RGB565: lines of changing figures on a plain bar, two moving
 * curves on a gradient, and a camera's picture, whose noise is new in each frame.
 */
enum ColourFirmware implements Firmware {
    ILI9341("ili9341-240x320", 0x48, false),
    ST7789("st7789-240x320", 0xC0, true);

    private static final int WIDTH = 240;
    private static final int HEIGHT = 320;
    private static final int CHART_TOP = 64;
    private static final int CAMERA_TOP = 240;

    private final String module;
    private final int accessControl;
    private final boolean inverted;

    ColourFirmware(String module, int accessControl, boolean inverted) {
        this.module = module;
        this.accessControl = accessControl;
        this.inverted = inverted;
    }

    @Override
    public String module() {
        return module;
    }

    @Override
    public void startUp(IntConsumer bus, LongConsumer pause) {
        bus.accept(Cycle.of(Cycle.RESET, 1, 0));
        pause.accept(150 * Time.MS);
        send(bus, 0x11); // Sleep Out
        pause.accept(150 * Time.MS);
        send(bus, 0x3A, 0x55); // 16 bits a dot
        send(bus, 0x36, accessControl);
        send(bus, inverted ? 0x21 : 0x20);
        if (this == ILI9341) {
            send(bus, 0xB6, 0x08, 0x82, 0x27); // Display Function Control
        }
    }

    @Override
    public void frame(int number, IntConsumer bus) {
        send(bus, 0x2A, 0, 0, 0, WIDTH - 1);
        send(bus, 0x2B, 0, 0, (HEIGHT - 1) >> 8, HEIGHT - 1);
        send(bus, 0x2C);
        Random random = new Random(number);
        int[] figures = random.ints(WIDTH * CHART_TOP / 8).toArray();
        int[] first = curve(3 * number, 17);
        int[] second = curve(-2 * number, 29);
        for (int y = 0; y < HEIGHT; y++) {
            for (int x = 0; x < WIDTH; x++) {
                int dot;
                if (y < CHART_TOP) {
                    boolean ink =
                            x % 12 < 10 && y % 16 < 14 && (figures[y / 16 * WIDTH + x / 2] >> (y % 16 / 2) & 1) != 0;
                    dot = ink ? rgb(255, 255, 255) : rgb(16, 40, 96);
                } else if (y < CAMERA_TOP) {
                    dot = (y < first[x]) != (y < second[x]) ? rgb(255, y, x / 2) : rgb(y / 8, y / 4, y / 2);
                } else {
                    int light = ((x + number) & 0x7F) + random.nextInt(24);
                    dot = rgb(light + 60, light + y - CAMERA_TOP, light);
                }
                bus.accept(Cycle.of(Cycle.WRITE, 1, dot >> 8));
                bus.accept(Cycle.of(Cycle.WRITE, 1, dot));
            }
        }
        if (number == 0) {
            send(bus, 0x29); // Display On
        }
    }

    private static int[] curve(int shift, double stretch) {
        int[] rows = new int[WIDTH];
        for (int x = 0; x < WIDTH; x++) {
            rows[x] = (CHART_TOP + CAMERA_TOP) / 2 + (int) (80 * Math.sin((x + shift) / stretch));
        }
        return rows;
    }

    private static int rgb(int red, int green, int blue) {
        return (red >> 3) << 11 | (green >> 2) << 5 | blue >> 3;
    }

    private static void send(IntConsumer bus, int command, int... parameters) {
        bus.accept(Cycle.of(Cycle.COMMAND, 1, command));
        for (int parameter : parameters) {
            bus.accept(Cycle.of(Cycle.WRITE, 1, parameter));
        }
    }
}
