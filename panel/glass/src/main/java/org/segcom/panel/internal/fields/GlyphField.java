package org.segcom.panel.internal.fields;

import java.util.ArrayList;
import java.util.List;
import org.segcom.api.panel.Field;
import org.segcom.api.panel.Run;
import org.segcom.api.panel.Screen;
import org.segcom.panel.internal.fields.Line.Placed;

/** Follows one field of dots from screen to screen. */
final class GlyphField {
    private final Field.Dots field;
    private final Font font;
    private final ShapeCollector collector;
    private Bitmap lastDots = new Bitmap(List.of());
    private String lastText = "";
    private boolean lastComplete;
    private long screens;
    private long incomplete;
    private int closedGap;

    GlyphField(Field.Dots field, Font font, ShapeCollector collector) {
        this.field = field;
        this.font = font;
        this.collector = collector;
    }

    void countOnFrom(GlyphField other) {
        screens = other.screens;
        incomplete = other.incomplete;
        closedGap = other.closedGap;
    }

    String read(Screen screen) {
        screens++;
        Run rows = rows(screen, field.y());
        Bitmap dots = Bitmap.of(screen.frame(), field.x(), rows, Background.within(screen.frame(), field.x(), rows));
        if (!dots.equals(lastDots)) {
            int height = field.y().count();
            Line line = new LineReader(font, field.gap()).read(dots);
            for (Placed unknown : line.unknown()) {
                Run columns = new Run(field.x().at(unknown.x()), unknown.glyph().width(), 1);
                collector.add(unknown.glyph().shape(), height, field.name() + ": screen " + screens + ", x " + columns);
            }
            Spacing.Text text = Spacing.of(line, font, height, field.space());
            lastDots = dots;
            lastText = text.text();
            lastComplete = line.isComplete();
            closedGap = Math.max(closedGap, lastComplete ? text.closedGap() : 0);
        }
        incomplete += lastComplete ? 0 : 1;
        return lastText;
    }

    /** Returns rows of the dot matrix, which a mirror moves below the rows that hold the states of shapes. */
    static Run rows(Screen screen, Run y) {
        int top = screen.mirror().flipsY() ? screen.glass().artwork().rows() : 0;
        return new Run(top + y.first(), y.count(), y.step());
    }

    List<String> notes() {
        List<String> notes = new ArrayList<>();
        if (incomplete > 0) {
            notes.add("The field " + field.name() + " has an unknown shape on " + incomplete + " of " + screens
                    + " screens.");
        }
        if (closedGap > 1 && field.space().isEmpty()) {
            notes.add("In the field " + field.name() + ", up to " + closedGap + " blank columns were taken for no"
                    + " space. To settle that, add 'space N' to the field.");
        }
        return notes;
    }
}
