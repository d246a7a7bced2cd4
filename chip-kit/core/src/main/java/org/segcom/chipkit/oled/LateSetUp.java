package org.segcom.chipkit.oled;

import static org.segcom.chipkit.oled.WindowRegisters.COLOUR_SWAP;
import static org.segcom.chipkit.oled.WindowRegisters.COLUMN_REMAP;
import static org.segcom.chipkit.oled.WindowRegisters.COM_HALVES;
import static org.segcom.chipkit.oled.WindowRegisters.COM_SCAN;
import static org.segcom.chipkit.oled.WindowRegisters.COM_SPLIT;
import static org.segcom.chipkit.oled.WindowRegisters.DUAL_COM;
import static org.segcom.chipkit.oled.WindowRegisters.MULTIPLEX;
import static org.segcom.chipkit.oled.WindowRegisters.MULTIPLEX_SET;
import static org.segcom.chipkit.oled.WindowRegisters.NIBBLE_REMAP;
import static org.segcom.chipkit.oled.WindowRegisters.OFFSET;
import static org.segcom.chipkit.oled.WindowRegisters.OFFSET_SET;
import static org.segcom.chipkit.oled.WindowRegisters.REMAP_SET;
import static org.segcom.chipkit.oled.WindowRegisters.SET_UP_ASSUMED;
import static org.segcom.chipkit.oled.WindowRegisters.SHIFTS;

import java.util.ArrayList;
import java.util.List;
import org.segcom.api.controller.ControllerContext;
import org.segcom.api.panel.LcdModule;
import org.segcom.api.panel.PixelFormat;

/** Gives a {@link WindowModel} the settings that its glass needs, where a capture began too late to show them. */
final class LateSetUp {
    private LateSetUp() {}

    static void assume(WindowModel<?> model, WindowDesign design, ControllerContext context) {
        List<String> missing = new ArrayList<>();
        if (!model.is(REMAP_SET)) {
            missing.add("re-map");
        }
        if (!model.is(MULTIPLEX_SET)) {
            missing.add("multiplex ratio");
        }
        if (!model.is(OFFSET_SET)) {
            missing.add("offset");
        }
        if (missing.isEmpty()) {
            return;
        }
        String dots = model.packing().format() == PixelFormat.GREY
                ? ", with the left dot of a byte in its high nibble"
                : ", with two bytes a dot unless the windows show otherwise";
        context.assumeInitialised("The capture draws before it sets the " + String.join(" or the ", missing)
                        + ", so the chip is taken to be set up for an upright picture on this glass"
                        + (model.is(REMAP_SET) ? "." : dots + "."))
                .filter(module -> module.glass().matrixHeight() > 0)
                .ifPresent(module -> setUpFor(module, model, design));
    }

    private static void setUpFor(LcdModule module, WindowModel<?> model, WindowDesign design) {
        ComLayout layout = WindowReview.wiring(module, model, design).upright().orElse(model.comLayout());
        if (!model.is(REMAP_SET)) {
            LcdModule.Area area = module.areas().get(0);
            boolean mirrored = area.segments().step() * area.segmentPositions().step() < 0;
            boolean grey = model.packing().format() == PixelFormat.GREY;
            model.load(COLUMN_REMAP, mirrored ? 1 : 0);
            model.load(NIBBLE_REMAP, grey && (!mirrored || design.remap().mirrorsDots()) ? 1 : 0);
            model.load(COLOUR_SWAP, !grey && module.glass().bgr() ? 1 : 0);
            model.load(COM_SCAN, layout.remapped() ? 1 : 0);
            model.load(COM_SPLIT, layout.order().alternative() ? 1 : 0);
            model.load(COM_HALVES, layout.order().exchanged() ? 1 : 0);
            model.load(DUAL_COM, model.hasDualComGlass() ? 1 : 0);
        }
        if (!model.is(MULTIPLEX_SET)) {
            model.load(MULTIPLEX, Math.min(design.ram().rows(), layout.rows()) - 1);
        }
        if (!model.is(OFFSET_SET)) {
            // Drivers reach a glass that is smaller than the scan by the start line or by the offset, not by both.
            boolean byStartLine =
                    model.is(SHIFTS) && layout.rows() == design.ram().rows();
            model.load(OFFSET, byStartLine ? 0 : layout.offset());
        }
        model.load(SET_UP_ASSUMED, 1);
        model.assumedSetUp();
    }
}
