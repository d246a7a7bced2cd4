package org.segcom.chipkit.dcs;

import static org.segcom.chipkit.dcs.DcsRegisters.BEGAN_LATE;
import static org.segcom.chipkit.dcs.DcsRegisters.BGR;
import static org.segcom.chipkit.dcs.DcsRegisters.DRAWN;
import static org.segcom.chipkit.dcs.DcsRegisters.INVERSION;
import static org.segcom.chipkit.dcs.DcsRegisters.INVERSION_SENT;
import static org.segcom.chipkit.dcs.DcsRegisters.INVERTED_LATER;
import static org.segcom.chipkit.dcs.DcsRegisters.MODE_SENT;
import static org.segcom.chipkit.dcs.DcsRegisters.SCROLLED;

import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import org.segcom.api.controller.Review;
import org.segcom.api.finding.Rule;
import org.segcom.api.panel.Glass;
import org.segcom.api.panel.LcdModule;
import org.segcom.api.panel.PixelFormat;
import org.segcom.chipkit.Model;
import org.segcom.chipkit.PictureRules;

/** Compares the settings and the drawing with what the module's glass needs. */
final class GlassCheck {
    private final DcsModel<?> model;
    private final DrawnAreas areas;
    private final Review review;
    private final Glass glass;

    GlassCheck(DcsModel<?> model, DrawnAreas areas, Review review) {
        this.model = model;
        this.areas = areas;
        this.review = review;
        glass = review.module().glass();
    }

    /** Data in another format says nothing of where the picture was meant to be. */
    void check(boolean dataFitsFormat) {
        if (!model.is(DRAWN)) {
            return;
        }
        new Scan(model).glassOf(review.module(), model.size()).ifPresent(shown -> {
            // Scrolling brings other rows on show, and a driver may draw in those beforehand.
            if (dataFitsFormat && !model.is(SCROLLED) && (model.is(MODE_SENT) || !model.is(BEGAN_LATE))) {
                areas.withSizeOf(shown).ifPresent(drawn -> checkOffset(drawn, shown));
            }
            checkInversion();
            if (isBlueFirst() != glass.bgr() && hasRedOrBlue(shown)) {
                report(PictureRules.RED_AND_BLUE, describeOrder());
            }
        });
    }

    private void checkOffset(DrawnAreas.Drawn drawn, Area shown) {
        Area sent = toHost(drawn, model.size(), drawn.area());
        Area needed = toHost(drawn, model.size(), shown);
        if (sent.equals(needed)) {
            return;
        }
        StringJoiner changes = new StringJoiner(" and ");
        addChange(changes, needed.left() - sent.left(), "columns (2A)");
        addChange(changes, needed.top() - sent.top(), "rows (2B)");
        report(
                PictureRules.WINDOW_OFFSET,
                "The picture is drawn from column " + sent.left() + ", row " + sent.top() + ", but under 36 "
                        + Model.hex(drawn.addressMode()) + " this glass starts at column " + needed.left() + ", row "
                        + needed.top() + ": " + changes + " in this rotation");
    }

    private static void addChange(StringJoiner changes, int distance, String addresses) {
        if (distance != 0) {
            changes.add(
                    (distance > 0 ? "add " + distance + " to the " : "take " + -distance + " from the ") + addresses);
        }
    }

    private void checkInversion() {
        if (model.inverts() == glass.inverted()) {
            return;
        }
        boolean isOn = model.is(INVERSION);
        String change = isOn ? "off: send 20, not 21" : "on: send 21" + (model.is(INVERSION_SENT) ? ", not 20" : "");
        report(
                model.is(INVERTED_LATER) ? PictureRules.LEFT_INVERTED : PictureRules.NEGATIVE,
                "The picture is a negative, as this glass needs inversion " + change);
    }

    private String describeOrder() {
        int sent = model.addressMode();
        return "Red and blue are exchanged, as this glass needs the BGR bit "
                + (model.is(BGR) ? "clear" : "set") + ": send 36 " + Model.hex(sent ^ Orientation.BLUE_FIRST)
                + (model.is(MODE_SENT) ? ", not 36 " + Model.hex(sent) : "");
    }

    private boolean isBlueFirst() {
        return Orientation.has(model.mode(), Orientation.BLUE_FIRST);
    }

    private boolean hasRedOrBlue(Area shown) {
        for (int row = shown.top(); row <= shown.bottom(); row++) {
            for (int column = shown.left(); column <= shown.right(); column++) {
                int levels = model.levels(model.ram().cell(row, column));
                if (levels != PixelFormat.exchangeRedAndBlue(levels)) {
                    return true;
                }
            }
        }
        return false;
    }

    /** Reports a misfit, and offers a module that the traffic fits. */
    private void report(Rule misfit, String message) {
        Rule rule = model.rule(misfit);
        String overrides = model.overrides().isEmpty() ? "" : ". This is with " + model.overrides() + " in force";
        Optional<String> fitting = model.chip().modules().stream()
                .filter(this::fits)
                .map(LcdModule::id)
                .findFirst();
        review.report(
                rule,
                () -> message
                        + overrides
                        + fitting.map(id -> ". The traffic fits the module " + id + " as it is")
                                .orElse(""));
        fitting.ifPresent(id -> review.suggest(rule, "module", id));
    }

    private boolean fits(LcdModule module) {
        Map<String, Boolean> straps = module.chips().get(0).straps();
        DcsChip.Size size = model.chip().memorySize(name -> straps.getOrDefault(name, false));
        return !module.id().equals(review.module().id())
                && module.glass().bgr() == isBlueFirst()
                && module.glass().inverted() == model.inverts()
                && new Scan(model)
                        .glassOf(module, size)
                        .filter(shown -> isDrawnOn(shown, size))
                        .isPresent();
    }

    /** Where the drawing does not show its size, only a glass in the place of this one is known to be as good. */
    private boolean isDrawnOn(Area shown, DcsChip.Size size) {
        return areas.withSizeOf(shown)
                .map(drawn -> toHost(drawn, size, shown).equals(toHost(drawn, model.size(), drawn.area())))
                .orElseGet(() -> size.equals(model.size())
                        && new Scan(model).glassOf(review.module(), size).equals(Optional.of(shown)));
    }

    private Area toHost(DrawnAreas.Drawn drawn, DcsChip.Size size, Area area) {
        return Orientation.toHost(drawn.addressMode() ^ model.addressModeFlips(), size, area);
    }
}
