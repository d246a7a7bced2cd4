package org.segcom.chipkit.dcs;

import static org.segcom.chipkit.Register.choice;
import static org.segcom.chipkit.Register.flag;
import static org.segcom.chipkit.Register.number;

import java.util.ArrayList;
import java.util.List;
import org.segcom.chipkit.FormatEvidence;
import org.segcom.chipkit.Layout;
import org.segcom.chipkit.Register;

/** The state that the standard commands work on. */
public final class DcsRegisters {
    private static final Layout LAYOUT = new Layout(1);
    private static final int WORD = 0xFFFF;

    public static final Register AWAKE = LAYOUT.add(choice("Sleep", "in", "out"));
    public static final Register DISPLAY = LAYOUT.add(flag("Display"));
    public static final Register INVERSION = LAYOUT.add(flag("Inversion"));
    public static final Register IDLE = LAYOUT.add(flag("Idle mode"));
    public static final Register PARTIAL = LAYOUT.add(flag("Partial mode"));
    public static final Register SCROLLING = LAYOUT.add(flag("Scroll mode"));

    /** The format of the host's data, as the low three bits of command 3A give it. */
    public static final Register FORMAT =
            LAYOUT.add(choice("Pixel format", "0", "3 bits", "8 bits", "12 bits", "4", "16 bits", "18 bits", "24 bits")
                    .resetTo(Formats.BITS_18));

    static final Register MY = LAYOUT.add(flag("MY"));
    static final Register MX = LAYOUT.add(flag("MX"));
    static final Register MV = LAYOUT.add(flag("MV"));
    static final Register ML = LAYOUT.add(flag("ML"));
    static final Register BGR = LAYOUT.add(flag("BGR"));
    static final Register MH = LAYOUT.add(flag("MH"));

    /** The bits of command 36, from the highest. */
    static final List<Register> ADDRESS_MODE = List.of(MY, MX, MV, ML, BGR, MH);

    static final Register FIRST_COLUMN = LAYOUT.add(number("First column", WORD));
    static final Register LAST_COLUMN = LAYOUT.add(number("Last column", WORD));
    static final Register FIRST_ROW = LAYOUT.add(number("First row", WORD));
    static final Register LAST_ROW = LAYOUT.add(number("Last row", WORD));
    static final Register COLUMN = LAYOUT.add(number("Column", WORD));
    static final Register ROW = LAYOUT.add(number("Row", WORD));
    static final Register PARTIAL_START = LAYOUT.add(number("Partial start", WORD));
    static final Register PARTIAL_END = LAYOUT.add(number("Partial end", WORD));
    static final Register TOP_AREA = LAYOUT.add(number("Top fixed area", WORD));
    static final Register SCROLL_AREA = LAYOUT.add(number("Scroll area", WORD));
    static final Register BOTTOM_AREA = LAYOUT.add(number("Bottom fixed area", WORD));
    static final Register SCROLL_START = LAYOUT.add(number("Scroll start", WORD));
    static final Register GAMMA_CURVE = LAYOUT.add(number("Gamma curve", 0xFF).resetTo(1));
    static final Register TEARING = LAYOUT.add(flag("Tearing effect line"));
    static final Register TEARING_MODE =
            LAYOUT.add(choice("Tearing effect mode", "vertical blanking", "both blankings"));

    /** The last command, plus one; or 0. */
    static final Register COMMAND = hidden("Last command", 0x100);

    /** How many bytes have come since that command and its parameters. */
    static final Register TRANSFERRED = hidden("Bytes since the command", WORD);

    static final Register GOT_PARAMETER = hidden("Parameter since the command", 1);

    /** Where data goes; one of the constants of {@link DcsModel}. */
    static final Register STREAM = hidden("Data stream", 3);

    static final Register HELD = hidden("Start of a dot", WORD);
    static final Register HELD_BITS = hidden("Bits of a dot", 16);

    /** How often the address has passed the end of the window. */
    static final Register LAPS = hidden("Windows filled", WORD);

    /** The length of a write is still to be judged. */
    static final Register WRITING = hidden("Write under way", 1);

    static final Register DROPPED = hidden("Bytes dropped", WORD);

    /** The last window that got its data several times over. */
    static final Register REFILLED_COLUMNS = hidden("Columns refilled", WORD + 1);

    static final Register REFILLED_ROWS = hidden("Rows refilled", WORD + 1);

    static final Register WOKEN = hidden("Woken since reset", 1);
    static final Register WAS_RESET = hidden("Reset seen", 1);
    static final Register WIDENED = hidden("Drawn in less than 18 bits", 1);
    static final Register DRAWN = hidden("Drawn since reset", 1);
    static final Register MODE_SENT = hidden("Address mode sent", 1);
    static final Register WINDOW_SENT = hidden("Window sent", 1);
    static final Register FORMAT_SENT = hidden("Pixel format sent", 1);
    static final Register INVERSION_SENT = hidden("Inversion sent", 1);
    static final Register INVERTED_LATER = hidden("Inversion changed on show", 1);
    static final Register BEGAN_LATE = hidden("Set-up assumed", 1);
    static final Register SCROLLED = hidden("Scrolled since reset", 1);

    /** In ticks of {@link PowerModes}, plus one; or 0 if Sleep Out need not wait. */
    static final Register ASLEEP_SINCE = hidden("Time of the last reset or Sleep In", Integer.MAX_VALUE);

    static final FormatEvidence FORMAT_EVIDENCE = new FormatEvidence(LAYOUT);

    /** The areas of {@link DrawnAreas}, each as its four edges, and then the address mode that it was drawn in. */
    static final List<Register> AREAS = hiddenList("Drawn area", DrawnAreas.REGISTERS, Integer.MAX_VALUE);

    /** The entries of command 2D, each plus one; or 0 for the usual level. */
    static final List<Register> COLOUR_TABLE = hiddenList("Colour table", Formats.TABLE_ENTRIES, 64);

    static final Register TABLE_LOADED = hidden("Colour table loaded", 1);

    private DcsRegisters() {}

    /** Starts a chip's layout, to which it adds its own registers. The model adds the frame memory. */
    public static Layout layout(int version) {
        return LAYOUT.extend(version);
    }

    private static Register hidden(String name, int maximum) {
        return LAYOUT.add(number(name, maximum).forHints());
    }

    private static List<Register> hiddenList(String name, int count, int maximum) {
        List<Register> registers = new ArrayList<>();
        for (int index = 0; index < count; index++) {
            registers.add(hidden(name + " " + index, maximum));
        }
        return List.copyOf(registers);
    }
}
