package org.segcom.eclipse.internal.ui;

import java.util.Objects;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.AccessibleListener;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageDataProvider;
import org.eclipse.swt.graphics.PaletteData;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.jspecify.annotations.Nullable;
import org.segcom.api.Time;
import org.segcom.api.panel.Frame;
import org.segcom.api.panel.Screen;
import org.segcom.api.picture.Painting;
import org.segcom.eclipse.internal.model.ViewController;

/** The glass, as large as fits, with a whole number of pixels to a dot where there is room, blinking in real time. */
final class GlassCanvas {
    private static final PaletteData RGB = new PaletteData(0xFF0000, 0xFF00, 0xFF);
    private static final int LARGEST_PITCH = 16;
    private static final double MOST_FOR_ONE_PIXEL = 1.25;
    private static final int QUICKEST_BLINK_MILLIS = 50;

    /** The bezel is as dark as the background of a dark theme. */
    private static final Color EDGE = new Color(0x6B, 0x72, 0x7C);

    private final Canvas canvas;
    private final ViewController controller;
    private final Runnable blink = this::blink;
    private @Nullable Screen screen;
    private @Nullable Image image;
    private boolean blinking;
    private boolean steadyPhase = true;

    GlassCanvas(Composite parent, ViewController controller) {
        this.controller = controller;
        canvas = new Canvas(parent, SWT.DOUBLE_BUFFERED);
        canvas.addPaintListener(event -> paint(event.gc));
        canvas.addListener(SWT.Resize, event -> repaint());
        canvas.addDisposeListener(event -> forgetImage());
        canvas.getAccessible().addAccessibleListener(AccessibleListener.getNameAdapter(event -> event.result = name()));
    }

    void show(@Nullable Screen next) {
        if (!Objects.equals(screen, next)) {
            screen = next;
            repaint();
            if (!blinking) {
                scheduleBlink();
            }
        }
    }

    private String name() {
        return screen == null
                ? "No picture"
                : "Glass with " + screen.frame().darkDots() + " "
                        + screen.glass().describeDot(true) + " dots " + String.join(" ", screen.text());
    }

    private void scheduleBlink() {
        blinking = false;
        if (screen != null && screen.blinkInterval() > 0 && !screen.frame().equals(screen.blinkFrame())) {
            blinking = true;
            canvas.getDisplay()
                    .timerExec((int) Math.max(QUICKEST_BLINK_MILLIS, screen.blinkInterval() / Time.MS), blink);
        }
    }

    private void blink() {
        if (!canvas.isDisposed()) {
            scheduleBlink();
            steadyPhase = !blinking || !steadyPhase;
            repaint();
        }
    }

    private void repaint() {
        forgetImage();
        canvas.redraw();
    }

    private void forgetImage() {
        if (image != null) {
            image.dispose();
            image = null;
        }
    }

    private void paint(GC gc) {
        Rectangle room = canvas.getClientArea();
        if (image == null && screen != null) {
            image = render(screen, room).orElse(null);
        }
        if (image != null) {
            Rectangle size = image.getBounds();
            // A tall glass does not fit a view below the editors even at one pixel to a dot.
            double scale = Math.min(1, Math.min((double) room.width / size.width, (double) room.height / size.height));
            int width = (int) Math.round(size.width * scale);
            int height = (int) Math.round(size.height * scale);
            int left = (room.width - width) / 2;
            int top = (room.height - height) / 2;
            gc.setInterpolation(SWT.HIGH);
            gc.drawImage(image, 0, 0, size.width, size.height, left, top, width, height);
            gc.setForeground(EDGE);
            gc.drawRectangle(left, top, width - 1, height - 1);
        }
    }

    private Optional<Image> render(Screen shown, Rectangle room) {
        Frame phase = steadyPhase ? shown.frame() : shown.blinkFrame();
        return controller.paint(shown, phase, 1).map(smallest -> {
            double fitting = Math.min((double) room.width / smallest.width(), (double) room.height / smallest.height());
            // One pixel to a dot may leave most of the room empty, so two are painted then, and shrunk.
            int pitch = fitting < MOST_FOR_ONE_PIXEL ? 1 : Math.max(2, Math.min(LARGEST_PITCH, (int) fitting));
            // For a zoom between these, SWT scales the nearest itself.
            ImageDataProvider atZoom = zoom -> zoom % 100 != 0
                    ? null
                    : pixels(controller.paint(shown, phase, pitch * zoom / 100).orElse(smallest));
            return new Image(canvas.getDisplay(), atZoom);
        });
    }

    private static ImageData pixels(Painting painting) {
        ImageData data = new ImageData(painting.width(), painting.height(), 24, RGB);
        int[] row = new int[painting.width()];
        for (int y = 0; y < painting.height(); y++) {
            for (int x = 0; x < row.length; x++) {
                row[x] = painting.rgb(x, y);
            }
            data.setPixels(0, y, row.length, row, 0);
        }
        return data;
    }
}
