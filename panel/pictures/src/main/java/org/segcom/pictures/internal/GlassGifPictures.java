package org.segcom.pictures.internal;

import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.segcom.api.panel.Frame;

/** A monochrome or grey glass in a GIF. It looks as it does in a PNG, whose one palette serves all its pictures. */
final class GlassGifPictures implements GifPictures {
    private final GifWriter gif;
    private final GlassPainter painter;
    private @Nullable Canvas shown;

    GlassGifPictures(GifWriter gif, PictureGeometry geometry) {
        this.gif = gif;
        painter = new GlassPainter(geometry);
    }

    @Override
    public void add(Frame frame, double contrast, int centiseconds) throws IOException {
        Canvas picture = painter.paint(frame, contrast);
        Canvas before = shown;
        if (before == null) {
            gif.add(ImageFiles.image(picture, false), 0, 0, centiseconds);
        } else {
            Bounds bounds = Bounds.around(
                            picture.width(), picture.height(), (x, y) -> picture.get(x, y) != before.get(x, y))
                    .orElse(new Bounds(0, 0, 0, 0));
            gif.add(
                    ImageFiles.image(changes(before, picture, bounds), true),
                    bounds.left(),
                    bounds.top(),
                    centiseconds);
        }
        shown = picture;
    }

    private static Canvas changes(Canvas before, Canvas after, Bounds bounds) {
        Canvas changes = new Canvas(bounds.width(), bounds.height(), after.palette());
        for (int y = bounds.top(); y <= bounds.bottom(); y++) {
            for (int x = bounds.left(); x <= bounds.right(); x++) {
                int colour = after.get(x, y);
                changes.set(
                        x - bounds.left(), y - bounds.top(), colour == before.get(x, y) ? Palette.TRANSPARENT : colour);
            }
        }
        return changes;
    }
}
