package org.segcom.chipkit.oled;

import static org.segcom.chipkit.Model.hex;
import static org.segcom.chipkit.oled.WindowRegisters.ALL_OFF;
import static org.segcom.chipkit.oled.WindowRegisters.ALL_ON;
import static org.segcom.chipkit.oled.WindowRegisters.AWAITS_REDRAW;
import static org.segcom.chipkit.oled.WindowRegisters.COLOUR_SWAP;
import static org.segcom.chipkit.oled.WindowRegisters.COLUMN_REMAP;
import static org.segcom.chipkit.oled.WindowRegisters.COM_HALVES;
import static org.segcom.chipkit.oled.WindowRegisters.COM_SCAN;
import static org.segcom.chipkit.oled.WindowRegisters.COM_SPLIT;
import static org.segcom.chipkit.oled.WindowRegisters.DISPLAY;
import static org.segcom.chipkit.oled.WindowRegisters.DRAWN;
import static org.segcom.chipkit.oled.WindowRegisters.DUAL_COM;
import static org.segcom.chipkit.oled.WindowRegisters.INVERSE;
import static org.segcom.chipkit.oled.WindowRegisters.MODE;
import static org.segcom.chipkit.oled.WindowRegisters.MODE_SET_LATER;
import static org.segcom.chipkit.oled.WindowRegisters.NIBBLE_REMAP;
import static org.segcom.chipkit.oled.WindowRegisters.OFFSET_SET;
import static org.segcom.chipkit.oled.WindowRegisters.SCROLLING;
import static org.segcom.chipkit.oled.WindowRegisters.SHIFTS;
import static org.segcom.chipkit.oled.WindowRegisters.START_LINE;
import static org.segcom.chipkit.oled.WindowRegisters.VERTICAL;
import static org.segcom.chipkit.oled.WindowRegisters.WAS_ON;

import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.segcom.api.controller.Review;
import org.segcom.api.finding.Rule;
import org.segcom.api.panel.LcdModule;
import org.segcom.api.panel.PixelFormat;
import org.segcom.chipkit.CommonRules;
import org.segcom.chipkit.PictureRules;

/** Checks the state of a {@link WindowModel} against what its glass needs. */
final class WindowReview {
    private final WindowModel<?> model;
    private final WindowDesign design;
    private final Review review;

    WindowReview(WindowModel<?> model, WindowDesign design, Review review) {
        this.model = model;
        this.design = design;
        this.review = review;
    }

    static ComWiring wiring(LcdModule module, WindowModel<?> model, WindowDesign design) {
        return new ComWiring(
                module,
                design.outputs(),
                new ComWiring.Commands(order -> remapFor(order, model, design), design.multiplex(), 0xA2));
    }

    /** Data in another colour depth says nothing of the colours and the place that were meant. */
    void check(boolean dataFitsDepth) {
        if (!model.is(DISPLAY)) {
            if (model.is(DRAWN) && !model.is(WAS_ON) && !review.beganLate()) {
                report(PictureRules.ASLEEP, "The screen is blank: the chip is still asleep, as after a reset; send AF");
            }
            return;
        }
        mode();
        if (model.is(AWAITS_REDRAW)) {
            report(OledRules.SCROLL_NOT_REDRAWN, "The scroll was stopped, and nothing was drawn after it");
        }
        if (model.packing().format() == PixelFormat.GREY
                && NibbleOrder.looksReversed(design.ram(), design.dotsInColumn(), model::contentOf)) {
            report(
                    WindowRules.NIBBLE_ORDER,
                    "Upright edges are jagged: each " + design.dotsInColumn()
                            + " dots seem to lie the wrong way round. With this data, send "
                            + model.remapWith(NIBBLE_REMAP, model.value(NIBBLE_REMAP) ^ 1));
        }
        if (dataFitsDepth) {
            colourOrder();
        }
        boolean setUpKnown = model.is(DRAWN) || !review.beganLate();
        if (setUpKnown && review.module().glass().matrixHeight() > 0) {
            // With vertical increment, drivers mirror one axis to turn the picture by a right angle.
            if (!model.is(VERTICAL)) {
                review.scansInReverse(model.is(COLUMN_REMAP), model.is(COM_SCAN));
            }
            if (commonsFit() && dataFitsDepth) {
                new GlassOffset(model, design, review::isShown)
                        .miss()
                        .ifPresent(miss -> report(PictureRules.WINDOW_OFFSET, miss));
            }
        }
    }

    private void mode() {
        int mode = model.value(MODE);
        String instead = "; " + hex(design.normalMode()) + " shows the RAM";
        if (mode == ALL_ON) {
            report(CommonRules.ALL_LIT, "A5 is still in force, so every dot is lit" + instead);
        } else if (mode == ALL_OFF) {
            report(
                    WindowRules.ENTIRE_DISPLAY_OFF,
                    "The screen is blank: on this chip " + hex(design.normalMode() ^ 2) + " turns every dot off"
                            + instead);
        } else if ((mode == INVERSE) != review.module().glass().inverted() && model.is(DRAWN)) {
            report(
                    model.is(MODE_SET_LATER) ? PictureRules.LEFT_INVERTED : PictureRules.NEGATIVE,
                    "The picture is a negative, as this glass needs inversion "
                            + (mode == INVERSE ? "off: send " + hex(design.normalMode()) + ", not A7" : "on: send A7"));
        }
    }

    private void colourOrder() {
        boolean needed = review.module().glass().bgr();
        if (model.packing().format() == PixelFormat.COLOUR
                && model.is(COLOUR_SWAP) != needed
                && IntStream.range(0, design.ram().size()).anyMatch(this::showsRedOrBlue)) {
            report(
                    PictureRules.RED_AND_BLUE,
                    "Red and blue are exchanged, as this glass needs bit 2 of A0 " + (needed ? "set" : "clear")
                            + ": send " + model.remapWith(COLOUR_SWAP, needed ? 1 : 0) + ", not "
                            + model.remapWith(COLOUR_SWAP, needed ? 0 : 1));
        }
    }

    private boolean showsRedOrBlue(int cell) {
        return model.contentOf(cell) != PixelFormat.exchangeRedAndBlue(model.contentOf(cell)) && review.isShown(cell);
    }

    /** Reports how the rows are scanned, and tells whether they reach the glass in order. */
    private boolean commonsFit() {
        ComWiring wiring = wiring(review.module(), model, design);
        ComLayout layout = model.comLayout();
        OptionalInt topRow = topRamRow(wiring, layout);
        Optional<String> misfit = topRow.equals(OptionalInt.of(0)) ? Optional.empty() : wiring.mismatch(layout);
        if (misfit.isPresent()) {
            report(OledRules.COM_LAYOUT, misfit.get());
        } else if (model.hasDualComGlass() && !model.is(DUAL_COM)) {
            report(
                    OledRules.COM_LAYOUT,
                    "Each line has just one of its two commons: the chip is set to " + model.remapWith(DUAL_COM, 0)
                            + ", but this glass is wired for dual COM mode, " + model.remapWith(DUAL_COM, 1));
        } else if (topRow.orElse(0) != 0 && model.value(SHIFTS) < SHIFTS.maximum() && !model.is(SCROLLING)) {
            shifted(wiring, layout, topRow.getAsInt());
        }
        return misfit.isEmpty();
    }

    private void shifted(ComWiring wiring, ComLayout layout, int topRow) {
        if (!model.is(OFFSET_SET) && layout.offset() != 0) {
            IntStream.range(0, layout.commons())
                    .filter(offset ->
                            topRamRow(wiring, layout.withOffset(offset)).equals(OptionalInt.of(0)))
                    .findFirst()
                    .ifPresent(offset -> report(
                            OledRules.COM_LAYOUT,
                            "The picture begins at RAM row " + topRow + ": the display offset is still "
                                    + wiring.offsetCommand(layout.offset()) + ", as after a reset, but this glass needs"
                                    + " FD B1 and then " + wiring.offsetCommand(offset)));
        } else if (model.is(SHIFTS)) {
            report(
                    CommonRules.START_LINE_SHIFT,
                    "The picture begins at RAM row " + topRow + "; with this offset, A1 "
                            + hex(Math.floorMod(model.value(START_LINE) - topRow, layout.commons()))
                            + " begins it at row 0");
        }
    }

    /** Returns the RAM row at the edge of the glass, if the others follow it in order. */
    private OptionalInt topRamRow(ComWiring wiring, ComLayout layout) {
        return wiring.firstRow(layout).stream()
                .map(row -> (row + model.value(START_LINE)) % layout.commons())
                .findFirst();
    }

    private void report(Rule rule, String message) {
        review.report(model.asDeclared(rule), () -> message);
    }

    private static String remapFor(PinOrder order, WindowModel<?> model, WindowDesign design) {
        return design.remap().command(register -> {
            if (register.equals(COM_SPLIT)) {
                return order.alternative() ? 1 : 0;
            }
            return register.equals(COM_HALVES) ? (order.exchanged() ? 1 : 0) : model.value(register);
        });
    }
}
