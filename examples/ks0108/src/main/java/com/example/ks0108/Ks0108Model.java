package com.example.ks0108;

import org.segcom.api.bus.Interval;
import org.segcom.api.bus.Limit;
import org.segcom.api.controller.ControllerContext;
import org.segcom.api.panel.Drive;
import org.segcom.chipkit.InstructionTable;
import org.segcom.chipkit.Layout;
import org.segcom.chipkit.PagedModel;
import org.segcom.chipkit.Ram;

/** One KS0108: 64 columns by 8 pages, behind a column counter that wraps. */
final class Ks0108Model extends PagedModel<Ks0108Model> {
    private static final int SIZE = 64;
    private static final int STATUS_OFF = 0x20;
    private static final int STATUS_RESET = 0x10;

    private static final Layout LAYOUT = PagedModel.layout(1);
    private static final Ram RAM = LAYOUT.ram("Display RAM", SIZE / 8, SIZE);

    static final InstructionTable<Ks0108Model> TABLE = InstructionTable.<Ks0108Model>builder()
            .row("0011 111d", "Display On/Off", "Shows the RAM, or blanks the segments.")
            .loads(DISPLAY)
            .then(Ks0108Model::displaySwitched)
            .row("01cc cccc", "Set Column", "Selects the column, from 0 to 63.")
            .loads(COLUMN)
            .row("1011 1ppp", "Set Page", "Selects the page, from 0 to 7.")
            .loads(PAGE)
            .row("11ll llll", "Set Start Line", "Selects the RAM line that the top row shows.")
            .does((model, unit, line) -> model.scrollTo(line))
            .build();

    private final Limit busyTime;

    Ks0108Model(ControllerContext context) {
        super(Ks0108.INFO, LAYOUT, context);
        long time = Ks0108.busyTime(clock(Ks0108.TYPICAL_CLOCK));
        busyTime = new Limit(Interval.EXECUTION, "3/fCLK", time, Ks0108.WHILE_BUSY.source(), false);
    }

    @Override
    protected InstructionTable<Ks0108Model> instructions() {
        return TABLE;
    }

    @Override
    public void command(int unit, int value) {
        context().executes(busyTime, Ks0108.WHILE_BUSY);
        super.command(unit, value);
    }

    @Override
    public void write(int unit, int value) {
        writeCell(unit, nextCell(), value, 0xFF);
    }

    @Override
    public int read(int unit) {
        return readCell(unit, nextCell());
    }

    @Override
    public int status(int unit, Readiness readiness) {
        return (readiness == Readiness.READY ? 0 : Ks0108.BUSY_FLAG)
                | (readiness == Readiness.RESETTING ? STATUS_RESET : 0)
                | (isSet(DISPLAY) ? 0 : STATUS_OFF);
    }

    @Override
    public Drive drive(boolean blinkPhase) {
        Drive.Builder drive = Drive.builder(SIZE, SIZE, isSet(DISPLAY) ? Drive.Mode.ON : Drive.Mode.OFF);
        for (int row = 0; row < SIZE; row++) {
            drawLine(drive, row, 0, SIZE, RAM, (get(START_LINE) + row) % SIZE, false);
        }
        return drive.settings(settings(START_LINE)).build();
    }

    /** Returns the addressed cell, steps the column, and starts the busy time. */
    private int nextCell() {
        context().executes(busyTime, Ks0108.WHILE_BUSY);
        int cell = RAM.cell(get(PAGE), get(COLUMN));
        set(COLUMN, (get(COLUMN) + 1) % SIZE);
        return cell;
    }
}
