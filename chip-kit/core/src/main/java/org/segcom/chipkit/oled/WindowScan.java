package org.segcom.chipkit.oled;

import static org.segcom.chipkit.oled.WindowRegisters.ALL_OFF;
import static org.segcom.chipkit.oled.WindowRegisters.ALL_ON;
import static org.segcom.chipkit.oled.WindowRegisters.COLOUR_SWAP;
import static org.segcom.chipkit.oled.WindowRegisters.COM_SPLIT;
import static org.segcom.chipkit.oled.WindowRegisters.CONTRAST;
import static org.segcom.chipkit.oled.WindowRegisters.DISPLAY;
import static org.segcom.chipkit.oled.WindowRegisters.DUAL_COM;
import static org.segcom.chipkit.oled.WindowRegisters.INVERSE;
import static org.segcom.chipkit.oled.WindowRegisters.MASTER_CURRENT;
import static org.segcom.chipkit.oled.WindowRegisters.MODE;
import static org.segcom.chipkit.oled.WindowRegisters.START_LINE;

import org.segcom.api.panel.Drive;
import org.segcom.api.panel.PixelFormat;
import org.segcom.chipkit.Ram;

/** Lays the RAM on the outputs. */
final class WindowScan {
    private final WindowModel<?> model;
    private final Ram ram;
    private final WindowScroller scroller;

    WindowScan(WindowModel<?> model, Ram ram) {
        this.model = model;
        this.ram = ram;
        scroller = model.scroller();
    }

    Drive drive(String settings) {
        ComLayout layout = model.comLayout();
        Drive.Builder drive = Drive.builder(
                        ram.columns(), ram.rows(), mode(), model.packing().format())
                .duty(layout.rows())
                .brightness(brightness())
                .settings(settings);
        boolean dual = model.is(DUAL_COM) && !model.is(COM_SPLIT);
        for (int pin = 0; pin < ram.rows(); pin++) {
            drive.common(pin, layout.rowOf(dual ? pin % (ram.rows() / 2) : pin));
        }
        int startLine = model.value(START_LINE) + scroller.up();
        for (int row = 0; row < layout.rows(); row++) {
            if (model.showsRow(row)) {
                drawRow(drive, row, (startLine + row) % ram.rows());
            }
        }
        return drive.build();
    }

    private void drawRow(Drive.Builder drive, int row, int ramRow) {
        boolean grey = model.packing().format() == PixelFormat.GREY;
        boolean swapped = model.is(COLOUR_SWAP);
        int inversion = model.value(MODE) == INVERSE ? PixelFormat.FULL : 0;
        int scrolled = scroller.across(ramRow);
        int first = ram.cell(ramRow, 0);
        for (int segment = 0; segment < ram.columns(); segment++) {
            int cell = first + (scrolled == 0 ? segment : scroller.source(segment, scrolled));
            int levels = grey ? PixelFormat.grey(model.contentOf(cell), DotPacking.GREY_BITS) : model.contentOf(cell);
            drive.levels(segment, row, (swapped ? PixelFormat.exchangeRedAndBlue(levels) : levels) ^ inversion, cell);
        }
    }

    private double brightness() {
        return model.contrast()
                * (model.value(MASTER_CURRENT) + 1.0)
                / (CONTRAST.maximum() * (MASTER_CURRENT.maximum() + 1));
    }

    private Drive.Mode mode() {
        if (!model.is(DISPLAY) || model.value(MODE) == ALL_OFF) {
            return Drive.Mode.OFF;
        }
        return model.value(MODE) == ALL_ON ? Drive.Mode.ALL_LIT : Drive.Mode.ON;
    }
}
