package org.segcom.chipkit.modulefile;

import java.util.Set;
import org.segcom.api.panel.Box;
import org.segcom.api.panel.Digit.Segment;

/** Draws the segments of a digit, as SVG paths. Positions here are from the top left of the upright digit. */
final class DigitOutlines {
    private static final double ROUNDING = 1e4;

    private final Box box;
    private final double shear;
    private final double bar;
    private final double gap;
    private final double radius;
    // The lines along the middles of the bars.
    private final double left;
    private final double centre;
    private final double right;
    private final double top;
    private final double middle;
    private final double bottom;

    DigitOutlines(Box box, double slant, Set<Segment> segments) {
        this.box = box;
        shear = Math.tan(Math.toRadians(slant));
        boolean fourteen = segments.stream().anyMatch(Segment::needsFourteen);
        double size = Math.min(box.width(), box.height() / 1.8);
        radius = size * 0.11;
        bar = size * (fourteen ? 0.13 : 0.2);
        gap = bar * (fourteen ? 0.18 : 0.13);
        left = bar / 2;
        centre = box.width() / 2;
        right = box.width() - bar / 2;
        top = bar / 2;
        middle = box.height() / 2;
        bottom = box.height() - bar / 2;
    }

    String path(Segment segment) {
        double beside = 0.21 * box.width();
        return switch (segment) {
            case A -> across(top, left, right);
            case B -> down(right, top, middle);
            case C -> down(right, middle, bottom);
            case D -> across(bottom, left, right);
            case E -> down(left, middle, bottom);
            case F -> down(left, top, middle);
            case G -> across(middle, left, right);
            case G1 -> across(middle, left, centre);
            case G2 -> across(middle, centre, right);
            case H -> diagonal(left, top);
            case J -> down(centre, top + bar / 2, middle);
            case K -> diagonal(right, top);
            case L -> diagonal(left, bottom);
            case M -> down(centre, middle, bottom - bar / 2);
            case N -> diagonal(right, bottom);
            case DP -> disc(box.width() + beside, box.height() - radius);
            case DP_LEFT -> disc(-beside, box.height() - radius);
            case COLON ->
                disc(box.width() + beside, 0.3 * box.height()) + disc(box.width() + beside, 0.7 * box.height());
        };
    }

    private String across(double y, double from, double to) {
        double half = bar / 2;
        double start = from + gap;
        double end = to - gap;
        return "M" + at(start, y) + at(start + half, y - half) + at(end - half, y - half) + at(end, y)
                + at(end - half, y + half) + at(start + half, y + half) + "Z";
    }

    private String down(double x, double from, double to) {
        double half = bar / 2;
        double start = from + gap;
        double end = to - gap;
        return "M" + at(x, start) + at(x + half, start + half) + at(x + half, end - half) + at(x, end)
                + at(x - half, end - half) + at(x - half, start + half) + "Z";
    }

    /** Fills the diagonal of the opening between a corner's bars and the middle ones. */
    private String diagonal(double cornerX, double cornerY) {
        double clearX = Math.copySign(bar / 2 + gap, centre - cornerX);
        double clearY = Math.copySign(bar / 2 + gap, middle - cornerY);
        double outerX = cornerX + clearX;
        double outerY = cornerY + clearY;
        double innerX = centre - clearX;
        double innerY = middle - clearY;
        double dx = 0.27 * (innerX - outerX);
        double dy = 0.27 * (innerY - outerY);
        return "M" + at(outerX, outerY) + at(outerX + dx, outerY) + at(innerX, innerY - dy) + at(innerX, innerY)
                + at(innerX - dx, innerY) + at(outerX, outerY + dy) + "Z";
    }

    private String disc(double x, double y) {
        String arc = "A" + number(radius) + number(radius) + " 0 0 1";
        return "M" + at(x - radius, y) + arc + at(x + radius, y) + arc + at(x - radius, y) + "Z";
    }

    /** The digit leans about its foot. */
    private String at(double x, double y) {
        return number(box.left() + x + shear * (box.height() - y)) + number(box.top() + y);
    }

    private static String number(double value) {
        return " " + Math.rint(value * ROUNDING) / ROUNDING;
    }
}
