package org.segcom.eclipse.test.inside;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.Duration;
import java.util.BitSet;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executors;
import java.util.concurrent.FutureTask;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.DND;
import org.eclipse.swt.dnd.DropTarget;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageLoader;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Spinner;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;
import org.segcom.api.panel.Frame;

/** Somebody with the LCD view open, who finds controls by their labels and reads the glass off the screen. */
final class User implements AutoCloseable {
    private static final Duration PATIENCE = Duration.ofSeconds(30);

    /** The bezel and the margin on each side of a graphic glass, in dots. */
    private static final int BORDER = 8;

    private final IWorkbenchPage page =
            onUi(() -> PlatformUI.getWorkbench().getWorkbenchWindows()[0].getActivePage());
    private final IViewPart view = onUi(() -> page.showView("org.segcom.eclipse.lcd"));
    private final Composite root = onUi(() -> controls(view.getSite().getShell())
            .filter(control -> control.getData(DND.DROP_TARGET_KEY) != null && control.getClass() == Composite.class)
            .map(Composite.class::cast)
            .reduce((outer, inner) -> inner)
            .orElseThrow());

    /** Looks again and again until an assertion holds. */
    static <T> T eventually(Callable<T> look, Consumer<T> assertion) {
        long deadline = System.nanoTime() + PATIENCE.toNanos();
        while (true) {
            try {
                T seen = onUi(look);
                assertion.accept(seen);
                return seen;
            } catch (AssertionError notYet) {
                if (System.nanoTime() - deadline > 0) {
                    throw notYet;
                }
                LockSupport.parkNanos(Duration.ofMillis(20).toNanos());
            }
        }
    }

    void choose(String label, String item) {
        eventually(() -> offered(label), items -> assertThat(items).contains(item));
        act(() -> {
            Combo combo = (Combo) labelled(label);
            combo.select(combo.indexOf(item));
            combo.notifyListeners(SWT.Selection, new Event());
        });
    }

    void enter(String label, Object text) {
        act(() -> {
            ((Text) labelled(label)).setText(text.toString());
            labelled(label).notifyListeners(SWT.DefaultSelection, new Event());
        });
    }

    /** Types into the module's field, which opens its list. */
    void search(String words) {
        act(() -> {
            press(SWT.ESC, SWT.ESC);
            Text field = (Text) labelled("Module:");
            field.setText(words.substring(0, words.length() - 1));
            field.setSelection(words.length());
            char last = words.charAt(words.length() - 1);
            press(last, last);
            field.insert(String.valueOf(last));
        });
    }

    /** Takes the module that is selected in the list. */
    void acceptProposal() {
        act(() -> press(SWT.CR, SWT.CR));
    }

    void applySuggestion(String action) {
        eventually(this::suggestion, offered -> assertThat(offered).isEqualTo(action));
        act(() -> last(Button.class).notifyListeners(SWT.Selection, new Event()));
    }

    void unfoldFirstFinding() {
        act(() -> last(Tree.class).getItem(0).setExpanded(true));
    }

    void toggleListen(int port) {
        act(() -> {
            ((Spinner) labelled("Port:")).setSelection(port);
            Button listen = listenButton();
            listen.setSelection(!listen.getSelection());
            listen.notifyListeners(SWT.Selection, new Event());
        });
    }

    void drop(Path file) {
        Event event = new Event();
        event.data = new String[] {file.toString()};
        act(() -> ((DropTarget) root.getData(DND.DROP_TARGET_KEY)).notifyListeners(DND.Drop, event));
    }

    String awaitStatus(String... parts) {
        return eventually(
                () -> last(Text.class).getText(), status -> assertThat(status).contains(parts));
    }

    void awaitGlass(Frame expected) {
        eventually(
                () -> glass(expected.width(), expected.height()),
                seen -> assertThat(seen).isEqualTo(expected));
    }

    // What follows is for the UI thread, as in eventually.

    private List<String> offered(String label) {
        return List.of(((Combo) labelled(label)).getItems());
    }

    boolean isListenPressed() {
        return listenButton().getSelection();
    }

    private Button listenButton() {
        Control[] row = labelled("Port:").getParent().getChildren();
        return (Button) row[row.length - 1];
    }

    String typed(String label) {
        return ((Text) labelled(label)).getText();
    }

    private void press(int keyCode, char character) {
        Event key = new Event();
        key.keyCode = keyCode;
        key.character = character;
        labelled("Module:").notifyListeners(SWT.KeyDown, key);
    }

    /** Opens the list of modules afresh with the Down key, and returns their ids. */
    List<String> listedModules() {
        press(SWT.ESC, SWT.ESC);
        press(SWT.ARROW_DOWN, (char) 0);
        return proposals().stream().map(line -> line.split(" ", -1)[0]).toList();
    }

    List<String> proposals() {
        return Stream.of(root.getShell().getShells())
                .flatMap(User::controls)
                .filter(Table.class::isInstance)
                .flatMap(table -> Stream.of(((Table) table).getItems()))
                .map(TableItem::getText)
                .toList();
    }

    /** Returns the rows that can be seen. Those under a cause are indented. */
    List<String> findings() {
        return Stream.of(last(Tree.class).getItems())
                .flatMap(row ->
                        Stream.concat(Stream.of(row), Stream.of(row.getItems()).filter(any -> row.getExpanded())))
                .map(row -> (row.getParentItem() == null ? "" : "  ") + row.getText(0) + " | " + row.getText(1))
                .toList();
    }

    String suggestion() {
        Button apply = last(Button.class);
        return apply.isVisible() ? apply.getText() : "";
    }

    String details() {
        return ((Text) last(Button.class).getParent().getChildren()[1]).getText();
    }

    ImageData glassPixels() {
        return pixels(last(Canvas.class));
    }

    List<Integer> glassColoursDownTheMiddle() {
        ImageData pixels = glassPixels();
        return IntStream.range(0, pixels.height)
                .mapToObj(y -> pixels.palette.getRGB(pixels.getPixel(pixels.width / 2, y)))
                .map(colour -> colour.red << 16 | colour.green << 8 | colour.blue)
                .toList();
    }

    private Frame glass(int width, int height) {
        ImageData pixels = glassPixels();
        int pitch = Math.min(pixels.width / (width + 2 * BORDER), pixels.height / (height + 2 * BORDER));
        int left = (pixels.width - width * pitch) / 2;
        int top = (pixels.height - height * pitch) / 2;
        float paper = brightness(pixels, left - 2 * pitch, top - 2 * pitch);
        BitSet dark = new BitSet();
        for (int dot = 0; dot < width * height; dot++) {
            float seen = brightness(pixels, left + dot % width * pitch, top + dot / width * pitch);
            // The dots of an OLED are lighter than its glass.
            dark.set(dot, paper < 0.2 ? seen > 0.5 : seen < 0.65 * paper);
        }
        return new Frame(width, height, dark);
    }

    private static float brightness(ImageData pixels, int x, int y) {
        return pixels.palette.getRGB(pixels.getPixel(x, y)).getHSB()[2];
    }

    void saveScreenshot(String file) {
        ImageLoader loader = new ImageLoader();
        loader.data = new ImageData[] {onUi(() -> pixels(root.getShell()))};
        loader.save(file, SWT.IMAGE_PNG);
    }

    private static ImageData pixels(Composite control) {
        Rectangle area = control.getDisplay().map(control, null, control.getClientArea());
        Image image = new Image(control.getDisplay(), area.width, area.height);
        GC screen = new GC(control.getDisplay());
        try {
            screen.copyArea(image, area.x, area.y);
            return image.getImageData();
        } finally {
            screen.dispose();
            image.dispose();
        }
    }

    private Control labelled(String label) {
        return controls(root)
                .dropWhile(control -> !(control instanceof Label found
                        && found.getText().replace("&", "").equals(label)))
                .skip(1)
                .findFirst()
                .orElseThrow();
    }

    private <T> T last(Class<T> type) {
        return controls(root)
                .filter(type::isInstance)
                .map(type::cast)
                .reduce((first, second) -> second)
                .orElseThrow();
    }

    private static Stream<Control> controls(Control control) {
        Control[] children = control instanceof Composite composite ? composite.getChildren() : new Control[0];
        return Stream.concat(Stream.of(control), Stream.of(children).flatMap(User::controls));
    }

    private static void act(Runnable action) {
        onUi(Executors.callable(action));
    }

    private static <T> T onUi(Callable<T> work) {
        FutureTask<T> task = new FutureTask<>(work);
        PlatformUI.getWorkbench().getDisplay().syncExec(task);
        try {
            return task.get();
        } catch (InterruptedException | ExecutionException failure) {
            throw new IllegalStateException(failure);
        }
    }

    @Override
    public void close() {
        act(() -> page.hideView(view));
    }
}
