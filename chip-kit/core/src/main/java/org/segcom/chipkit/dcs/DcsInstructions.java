package org.segcom.chipkit.dcs;

import static org.segcom.chipkit.dcs.DcsRegisters.BGR;
import static org.segcom.chipkit.dcs.DcsRegisters.BOTTOM_AREA;
import static org.segcom.chipkit.dcs.DcsRegisters.DISPLAY;
import static org.segcom.chipkit.dcs.DcsRegisters.FIRST_COLUMN;
import static org.segcom.chipkit.dcs.DcsRegisters.FIRST_ROW;
import static org.segcom.chipkit.dcs.DcsRegisters.FORMAT;
import static org.segcom.chipkit.dcs.DcsRegisters.FORMAT_SENT;
import static org.segcom.chipkit.dcs.DcsRegisters.GAMMA_CURVE;
import static org.segcom.chipkit.dcs.DcsRegisters.IDLE;
import static org.segcom.chipkit.dcs.DcsRegisters.LAST_COLUMN;
import static org.segcom.chipkit.dcs.DcsRegisters.LAST_ROW;
import static org.segcom.chipkit.dcs.DcsRegisters.MH;
import static org.segcom.chipkit.dcs.DcsRegisters.ML;
import static org.segcom.chipkit.dcs.DcsRegisters.MODE_SENT;
import static org.segcom.chipkit.dcs.DcsRegisters.MV;
import static org.segcom.chipkit.dcs.DcsRegisters.MX;
import static org.segcom.chipkit.dcs.DcsRegisters.MY;
import static org.segcom.chipkit.dcs.DcsRegisters.PARTIAL_END;
import static org.segcom.chipkit.dcs.DcsRegisters.PARTIAL_START;
import static org.segcom.chipkit.dcs.DcsRegisters.SCROLL_AREA;
import static org.segcom.chipkit.dcs.DcsRegisters.SCROLL_START;
import static org.segcom.chipkit.dcs.DcsRegisters.STREAM;
import static org.segcom.chipkit.dcs.DcsRegisters.TEARING;
import static org.segcom.chipkit.dcs.DcsRegisters.TEARING_MODE;
import static org.segcom.chipkit.dcs.DcsRegisters.TOP_AREA;
import static org.segcom.chipkit.dcs.DcsRegisters.WINDOW_SENT;

import org.segcom.chipkit.InstructionTable;
import org.segcom.chipkit.PictureRules;

/** The standard commands. */
public final class DcsInstructions {
    private static final String FIRST_AND_LAST = " ssss ssss ssss ssss eeee eeee eeee eeee";

    private DcsInstructions() {}

    /**
     * Starts a chip's table. It takes out what it lacks with {@code without}, and adds its own rows, whose parameters
     * are data and are {@linkplain InstructionTable.Builder#parametersOneByOne loaded one by one}. A row that only
     * reads has no parameters, and is answered by {@link DcsModel#reply}.
     */
    public static <M extends DcsModel<M>> InstructionTable.Builder<M> standard() {
        return standard(FIRST_AND_LAST);
    }

    /** As {@link #standard()}, for a small chip that takes only the low byte of each address of a window. */
    public static <M extends DcsModel<M>> InstructionTable.Builder<M> withByteAddresses() {
        return standard(" ---- ---- ssss ssss ---- ---- eeee eeee");
    }

    private static <M extends DcsModel<M>> InstructionTable.Builder<M> standard(String window) {
        InstructionTable.Builder<M> rows = InstructionTable.<M>builder().parametersOneByOne();
        modes(rows);
        memory(rows, window);
        reads(rows);
        return rows;
    }

    private static <M extends DcsModel<M>> void modes(InstructionTable.Builder<M> rows) {
        rows.row("0000 0000", "NOP", "Does nothing, but ends a write or read.")
                .row("0000 0001", "Software Reset", "Resets all but the RAM, 2D, 36 and 3A.")
                .then(model -> model.softwareReset())
                .row("0001 0000", "Sleep In", "Stops the supplies and the scan. The RAM can still be written.")
                .then(model -> model.power().sleepIn())
                .row("0001 0001", "Sleep Out", "Starts the supplies and the scan.")
                .setsUp()
                .then(model -> model.power().sleepOut())
                .row("0001 0010", "Partial Mode On", "Shows only the partial area, and ends scrolling.")
                .then(model -> model.showPartly(true))
                .row("0001 0011", "Normal Mode On", "Ends partial mode and scrolling.")
                .then(model -> model.showPartly(false))
                .row("0010 0000", "Display Inversion Off", "Drives the RAM as it is.")
                .then(model -> model.invert(0))
                .row("0010 0001", "Display Inversion On", "Drives the negative of the RAM.")
                .then(model -> model.invert(1))
                .row("0010 0110 gggg gggg", "Gamma Set", "Selects a gamma curve.")
                .loads(GAMMA_CURVE)
                .allows(0, curve -> Integer.bitCount(curve) == 1 && curve <= 8, "1, 2, 4 or 8")
                .row("0010 100d", "Display On/Off", "With 29, shows the RAM; with 28, a blank page.")
                .loads(DISPLAY)
                .marks(PictureRules.ASLEEP)
                .then(model -> model.power().switched())
                .row("0011 0000" + FIRST_AND_LAST, "Partial Area", "Takes the first and last row of partial mode.")
                .loads(PARTIAL_START, PARTIAL_END)
                .row(
                        "0011 0011" + FIRST_AND_LAST + " bbbb bbbb bbbb bbbb",
                        "Vertical Scrolling Definition",
                        "Takes the heights of the top fixed area, the scroll area and the bottom fixed area.")
                .loads(TOP_AREA, SCROLL_AREA, BOTTOM_AREA)
                .row("0011 0100", "Tearing Effect Line Off", "Holds the TE output low.")
                .then(model -> model.load(TEARING, 0))
                .row("0011 0101 **** ***m", "Tearing Effect Line On", "Puts the blanking times on the TE output.")
                .loads(TEARING_MODE)
                .row(
                        "0011 0111 ssss ssss ssss ssss",
                        "Vertical Scroll Start Address",
                        "Selects the RAM row that follows the top fixed area, and starts scrolling.")
                .loads(SCROLL_START)
                .marks(DcsRules.SCROLL_UNDEFINED)
                .then(model -> model.scroll())
                .row("0011 100i", "Idle Mode", "With 39, shows only the top bit of each colour; with 38, all.")
                .loads(IDLE);
    }

    private static <M extends DcsModel<M>> void memory(InstructionTable.Builder<M> rows, String window) {
        rows.row("0010 1010" + window, "Column Address Set", "Takes the first and last column of the window.")
                .loads(FIRST_COLUMN, LAST_COLUMN)
                .then(model -> model.load(WINDOW_SENT, 1))
                .row("0010 1011" + window, "Row Address Set", "Takes the first and last row of the window.")
                .loads(FIRST_ROW, LAST_ROW)
                .then(model -> model.load(WINDOW_SENT, 1))
                .row("0010 1100", "Memory Write", "Fills the window with the data that follows, from its start.")
                .dataFollows()
                .then(model -> model.startWrite())
                .row("0011 1100", "Write Memory Continue", "As 2C, from where the last write ended.")
                .dataFollows()
                .then(model -> model.load(STREAM, DcsModel.TO_MEMORY))
                .row("0010 1101", "Colour Set", "Takes 128 bytes: the 6-bit levels of 32 reds, 64 greens and 32 blues.")
                .then(model -> model.load(STREAM, DcsModel.TO_TABLE))
                .row("0010 1110", "Memory Read", "Reads a dummy and then the window, as three bytes a dot.")
                .then(model -> model.startRead())
                .row("0011 1110", "Read Memory Continue", "As 2E, from where the last read ended.")
                .then(model -> model.load(STREAM, DcsModel.FROM_MEMORY))
                .row(
                        "0011 0110 yxvl bh**",
                        "Memory Access Control",
                        "Mirrors rows (80) or columns (40), exchanges them (20), scans upwards (10), or exchanges red"
                                + " and blue (08).")
                .loads(MY, MX, MV, ML, BGR, MH)
                .marks(PictureRules.RED_AND_BLUE)
                .then(model -> model.load(MODE_SENT, 1))
                .row("0011 1010 **** *fff", "Pixel Format Set", "Selects 12 (3), 16 (5) or 18 (6) bits a dot.")
                .setsUp()
                .loads(FORMAT)
                .then(model -> model.load(FORMAT_SENT, 1));
    }

    private static void reads(InstructionTable.Builder<?> rows) {
        rows.row("0000 0100", "Read Display ID", "Reads the three ID bytes.")
                .row("0000 1001", "Read Display Status", "Reads four bytes of modes.")
                .row(
                        "0000 1010",
                        "Read Power Mode",
                        "Reads the booster and the idle, partial, sleep and display modes.")
                .row("0000 1011", "Read Memory Access Control", "Reads what 36 has set.")
                .row("0000 1100", "Read Pixel Format", "Reads what 3A has set.")
                .row("0000 1101", "Read Image Mode", "Reads scrolling, inversion and the gamma curve.")
                .row("0000 1110", "Read Signal Mode", "Reads the settings of the TE output.")
                .row("0000 1111", "Read Self-Diagnostic Result", "Reads the result of the test at Sleep Out.")
                .row("1101 1010", "Read ID1", "Reads the ID of the module's maker.")
                .row("1101 1011", "Read ID2", "Reads the ID of the module's version.")
                .row("1101 1100", "Read ID3", "Reads the ID of the module.");
    }
}
