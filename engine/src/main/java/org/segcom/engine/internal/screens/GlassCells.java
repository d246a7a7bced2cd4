package org.segcom.engine.internal.screens;

import org.segcom.api.panel.Glass;
import org.segcom.api.panel.PixelFormat;
import org.segcom.engine.internal.machine.Machine;

/**
 * How many RAM cells lie behind a glass.
 *
 * @param whole those that cover it, less any row of icons
 * @param inRow those that hold as many dots as one row has
 * @param blank the content of a cell that shows nothing
 * @param cleared a command that stores this many at once clears the display, rather than drawing on it
 * @param hasLevels true if a cell is one dot, which may take several bytes
 */
record GlassCells(long whole, long withIcons, int inRow, int blank, long cleared, boolean hasLevels) {
    /** No number of cells covers characters or digits, whose lines often have nothing to do with each other. */
    static final long NEVER = Long.MAX_VALUE;

    static final GlassCells NONE = new GlassCells(NEVER, NEVER, 1, 0, Byte.SIZE, false);

    /** A monochrome cell holds eight dots, and a grey or colour cell one. */
    static GlassCells of(Machine machine) {
        Glass glass = machine.config().module().glass();
        if (glass.cellWidth() > 0 || glass.matrixHeight() < Byte.SIZE) {
            return new GlassCells(NEVER, NEVER, 1, glass.cellWidth() > 0 ? ' ' : 0, Byte.SIZE, false);
        }
        long dots = (long) glass.matrixHeight() * glass.width();
        if (machine.slots().get(0).call(model -> model.drive(false).format()) != PixelFormat.MONO) {
            return new GlassCells(dots, dots, glass.width(), 0, dots, true);
        }
        return new GlassCells(
                (long) (glass.matrixHeight() / Byte.SIZE) * glass.width(),
                (long) ((glass.matrixHeight() + Byte.SIZE - 1) / Byte.SIZE) * glass.width(),
                Math.max(1, glass.width() / Byte.SIZE),
                0,
                Byte.SIZE,
                false);
    }
}
