package org.segcom.cli.internal.result;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.segcom.api.panel.Artwork;
import org.segcom.api.panel.Digit;
import org.segcom.api.panel.Dot;
import org.segcom.api.panel.Screen;
import org.segcom.api.panel.Shape;
import org.segcom.api.session.Snapshot;
import org.segcom.api.session.Why;
import org.segcom.cli.internal.syntax.Option;

/** What {@code --why} asks about: a dot as X,Y, or a shape by its name. */
record WhyTarget(String text) {
    private static final Pattern DOT = Pattern.compile("(\\d{1,9})\\s*,\\s*(\\d{1,9})");
    private static final String WRITE_DOT = "write X,Y, counting from 0,0 at the top left";
    private static final int MOST_NAMES = 24;

    Why explain(Snapshot snapshot) {
        Matcher numbers = DOT.matcher(text.strip());
        Dot dot = numbers.matches()
                ? new Dot(Integer.parseInt(numbers.group(1)), Integer.parseInt(numbers.group(2)))
                : named(snapshot.screen());
        return snapshot.why(dot.x(), dot.y());
    }

    private Dot named(Screen screen) {
        Artwork artwork = screen.glass().artwork();
        return screen.dotOf(artwork.shape(text.strip())
                .orElseThrow(() -> Option.WHY.rejects(
                        text, screen.glass().hasShapes() ? WRITE_DOT + ", or one of " + names(artwork) : WRITE_DOT)));
    }

    /** Lists the segments of the digit that was meant; or else the shapes, and a segment of each digit. */
    private String names(Artwork artwork) {
        Optional<Digit> meant = artwork.digits().stream()
                .filter(digit -> (text.strip() + ".").startsWith(digit.name() + "."))
                .findFirst();
        List<String> names = meant.map(digit -> digit.segments().values().stream())
                .orElseGet(() -> Stream.concat(
                        artwork.shapes().stream(),
                        artwork.digits().stream()
                                .flatMap(digit ->
                                        digit.segments().values().stream().limit(1))))
                .map(Shape::name)
                .toList();
        return String.join(" ", names.subList(0, Math.min(MOST_NAMES, names.size())))
                + (names.size() > MOST_NAMES ? " ..." : "");
    }
}
