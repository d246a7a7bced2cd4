package org.segcom.identify.internal.scoring;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.segcom.api.controller.Memory;
import org.segcom.api.finding.Finding;
import org.segcom.api.finding.Rule;
import org.segcom.api.finding.Severity;
import org.segcom.api.panel.Frame;
import org.segcom.api.panel.LcdModule;
import org.segcom.api.panel.PixelFormat;
import org.segcom.api.session.ChipView;
import org.segcom.api.session.Snapshot;
import org.segcom.identify.internal.recording.Information;

/**
 * The state of a module after a trial replay, reduced to what is scored.
 *
 * @param shown how many RAM cells have a dot on the glass
 * @param unwritten how many of those the traffic never wrote
 * @param drawnOffGlass how many cells with something drawn in them are not on the glass
 * @param clearedOffGlass how many cleared cells are not on the glass
 * @param duty N, for the duty of 1/N that the first chip ended with
 * @param upright false if the firmware scans this glass in reverse
 * @param likeness the evidence that the picture runs on from one page or chip into the next, or that digits are legible
 * @param small true if its chips hold only a few digits, or a small matrix
 */
public record ReplaySummary(
        LcdModule module,
        Frame frame,
        List<Finding> findings,
        int shown,
        int unwritten,
        int drawnOffGlass,
        int clearedOffGlass,
        int duty,
        boolean upright,
        double likeness,
        boolean small) {
    private static final double WRONG_DUTY_COST = 6;
    private static final double RARE_COST = 7;
    private static final double CROPPED_COST = 4;
    private static final double WEIGHT_A_BIT = 20;

    /** Firmware may leave a display off or ignore its timing, but it is written to put the picture in its place. */
    private static final double MISPLACED_COST = 20;

    private static final Pattern MISPLACING =
            Pattern.compile("page-overwritten|.*-layout-does-not-fit-glass|area-does-not-fit-glass");

    /** A driver sets up the colours and the offsets of its own glass. This outweighs that a glass is rare. */
    private static final double MISMATCH_COST = 8;

    private static final Set<String> MISMATCHES =
            Set.of("window-misses-glass", "negative-picture", "red-blue-exchanged");

    /** Of two glasses that hold all of the picture, the smaller is likelier. */
    private static final double USUAL_DOTS = 4000;

    static ReplaySummary of(Snapshot end) {

        // Which way up the glass is says nothing about which glass it is.
        List<Finding> findings = end.findings().stream()
                .flatMap(Finding::andConsequences)
                .filter(finding -> !isAboutScan(finding))
                .toList();
        boolean beganLate =
                findings.stream().anyMatch(finding -> finding.rule().id().equals("began-late"));
        int shown = 0;
        int unwritten = 0;
        int drawnOffGlass = 0;
        int clearedOffGlass = 0;
        for (ChipView chip : end.chips()) {
            for (Memory memory : chip.state().memories()) {
                // What a reset leaves in a RAM is known only if the traffic began with that reset.
                int untouched = beganLate
                        ? chip.info().resetFills().getOrDefault(memory.name(), (int) Memory.UNWRITTEN)
                        : Memory.UNWRITTEN;
                // Clearing fills text with spaces, and the rows of glyphs lie below that code.
                int blank = isCharacters(end.module())
                        ? ' '
                        : chip.info().resetFills().getOrDefault(memory.name(), 0);
                for (int index = 0; index < memory.size(); index++) {
                    int value = memory.get(index);
                    if (chip.shownCells().contains(memory.firstCell() + index)) {
                        shown++;
                        unwritten += value == untouched ? 1 : 0;
                    } else if (value > blank) {
                        drawnOffGlass++;
                    } else if (value != Memory.UNWRITTEN) {
                        clearedOffGlass++;
                    }
                }
            }
        }
        Frame frame = end.screen().frame();
        if (frame.format() == PixelFormat.COLOUR) {
            // Another chip's settings may switch rows off, which does not fill them.
            int undriven = Math.max(0, frame.width() * frame.height() - shown);
            shown += undriven;
            unwritten += undriven;
        }
        boolean small = SmallDisplays.include(end);
        return new ReplaySummary(
                end.module(),
                frame,
                findings,
                shown,
                unwritten,
                drawnOffGlass,
                clearedOffGlass,
                end.chips().get(0).drive().duty(),
                end.findings().stream().flatMap(Finding::andConsequences).noneMatch(ReplaySummary::isAboutScan),
                likeness(end, small),
                small);
    }

    private static double likeness(Snapshot end, boolean small) {
        Frame frame = end.screen().frame();
        if (small) {
            return end.module().glass().hasShapes()
                    ? SmallDisplays.legibility(end.screen())
                    : PictureScores.continuityOfBlocks(frame, end.chips().size());
        }
        return isCharacters(end.module()) || frame.format() != PixelFormat.MONO ? 0 : PictureScores.continuity(frame);
    }

    public boolean isColour() {
        return frame.format() == PixelFormat.COLOUR;
    }

    /** Tells whether a rule says that the driver sets up the colours or the offsets of another glass. */
    public static boolean isMismatch(Rule rule) {
        return MISMATCHES.contains(rule.id());
    }

    /** Tells whether another glass shows as much of the same traffic, whatever picture it makes of it. */
    public boolean showsAsMuchAs(ReplaySummary other) {
        return shown == other.shown && unwritten == other.unwritten && drawnOffGlass == other.drawnOffGlass;
    }

    private static boolean isAboutScan(Finding finding) {
        return finding.rule().id().equals("scan-reversed");
    }

    /** Tells whether a rule says that data lands in the wrong place. */
    public static boolean misplaces(Rule rule) {
        return MISPLACING.matcher(rule.id()).matches();
    }

    public static boolean isCharacters(LcdModule module) {
        return module.glass().cellWidth() > 0;
    }

    public boolean breaksARule() {
        return findings.stream().anyMatch(finding -> finding.severity() != Severity.INFO);
    }

    public boolean has(String rule) {
        return findings.stream().anyMatch(finding -> finding.rule().id().equals(rule));
    }

    /** Returns the share of the glass that was written. */
    public double coverage() {
        return shown == 0 ? 0 : 1 - (double) unwritten / shown;
    }

    /** Returns how much it speaks against the module and the wiring. */
    double cost() {
        // A character display is cleared by one command, and its icons are often unused, so coverage says little.
        double cost = 0.7 * Information.ofCount(unwritten)
                + (isCharacters(module) ? 3 : 12) * Math.pow(1 - coverage(), 2)
                + 2.5 * Information.ofCount(drawnOffGlass)
                + (drawnOffGlass == 0 || isCharacters(module) ? 0 : CROPPED_COST)
                // In colour, clearing takes too long for a driver to spend it on RAM that it does not use.
                + (isColour() ? 1.5 : 0.2) * Information.ofCount(clearedOffGlass)
                + 1.5 * Information.log2((small ? Byte.SIZE * shown : frame.width() * frame.height()) / USUAL_DOTS)
                + (module.rare() ? RARE_COST : 0)
                + (suitsDuty() ? 0 : WRONG_DUTY_COST);
        Map<Rule, Long> counts =
                findings.stream().collect(Collectors.groupingBy(Finding::rule, Collectors.summingLong(Finding::count)));
        for (Map.Entry<Rule, Long> found : counts.entrySet()) {
            Rule rule = found.getKey();
            cost += misplaces(rule) ? MISPLACED_COST : isMismatch(rule) ? MISMATCH_COST : 0;
            // A window that does not fit the RAM is meant for a larger chip.
            cost += isColour() && rule.id().equals("write-lost") ? MISPLACED_COST : 0;
            cost += rule.severity() == Severity.INFO
                    ? rule.weight() / WEIGHT_A_BIT
                    : rule.weight() / WEIGHT_A_BIT * (1 + Information.ofCount(found.getValue()) / 4);
        }
        return cost;
    }

    /** Tells whether two modules show the same picture, whichever way up, and as much of what was drawn. */
    public boolean isLike(ReplaySummary other) {
        return (unwritten == 0) == (other.unwritten == 0)
                && drawnOffGlass == other.drawnOffGlass
                && suitsDuty() == other.suitsDuty()
                && PictureScores.areMirrorImages(frame, other.frame);
    }

    /** Some chips always scan an icon row, whether or not the glass has one. */
    public boolean suitsDuty() {
        return module.duty() == 0
                || duty == 0
                || duty == module.duty()
                || (duty == module.duty() + 1 && !module.glass().iconRow());
    }
}
