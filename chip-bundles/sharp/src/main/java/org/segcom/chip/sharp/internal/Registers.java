package org.segcom.chip.sharp.internal;

import static org.segcom.chipkit.Register.choice;
import static org.segcom.chipkit.Register.flag;
import static org.segcom.chipkit.Register.number;

import java.util.List;
import java.util.stream.IntStream;
import org.segcom.chipkit.Layout;
import org.segcom.chipkit.Register;

/** The state of a memory LCD, apart from its pixels. */
final class Registers {
    /** The values of {@link #MODE}. */
    static final int IDLE = 0;

    static final int DISPLAY_MODE = 1;
    static final int UPDATE_MODE = 2;
    static final int CLEAR_MODE = 3;

    /** The values of a pin. */
    static final int NOT_CAPTURED = 0;

    static final int LOW = 1;
    static final int HIGH = 2;

    /** The bytes in a line of the widest panel. */
    private static final int WIDEST = 50;

    static final Layout LAYOUT = new Layout(1);
    static final Register MODE = LAYOUT.add(choice("Mode", "none", "display", "data update", "all clear"));
    static final Register VCOM_FLAG = LAYOUT.add(choice("Flag", "VCOM low", "VCOM high"));
    static final Register LINE = LAYOUT.add(number("Line", 0xFF));

    /** The bytes since the command. */
    static final Register RECEIVED = LAYOUT.add(number("Bytes received", Integer.MAX_VALUE));

    /**
     * A line reaches the pixels only once it is whole. Its bytes are stored as they come, so that each dot knows its
     * write, and until then these hold what the glass still shows.
     */
    static final List<Register> REPLACED = IntStream.range(0, WIDEST)
            .mapToObj(index -> LAYOUT.add(number("Replaced byte " + index, 0xFF).forHints()))
            .toList();

    static final Register DISP_PIN = pin("DISP");
    static final Register EXTMODE_PIN = pin("EXTMODE");
    static final Register EXTCOMIN_PIN = pin("EXTCOMIN");

    /** The rest record the traffic so far, for hints. */
    static final Register ADDRESSED = LAYOUT.add(flag("A command has come").forHints());

    static final Register DRAWN = LAYOUT.add(flag("A line has been written").forHints());

    /** In milliseconds, modulo 2^31. */
    static final Register INVERTED_AT =
            LAYOUT.add(number("Time of the last inversion", Integer.MAX_VALUE).forHints());

    private Registers() {}

    private static Register pin(String name) {
        return LAYOUT.add(choice(name, "not captured", "low", "high").forHints());
    }
}
