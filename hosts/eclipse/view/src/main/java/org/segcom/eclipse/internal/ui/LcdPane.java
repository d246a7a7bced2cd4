package org.segcom.eclipse.internal.ui;

import java.nio.file.Path;
import java.util.Locale;
import java.util.concurrent.atomic.AtomicReference;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.dnd.DND;
import org.eclipse.swt.dnd.DropTarget;
import org.eclipse.swt.dnd.FileTransfer;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IMemento;
import org.eclipse.ui.ISharedImages;
import org.eclipse.ui.PlatformUI;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.BundleContext;
import org.segcom.api.session.Snapshot;
import org.segcom.eclipse.internal.model.ViewController;
import org.segcom.eclipse.internal.model.ViewState;
import org.segcom.hostkit.OptionName;
import org.segcom.hostkit.OptionParser;

/** The content of the view. It owns a controller for as long as its controls exist. */
final class LcdPane {
    private final Composite root;
    private final Display display;
    private final AtomicReference<@Nullable ViewState> pendingState = new AtomicReference<>();
    private final ViewController controller;
    private final InputBar input;
    private final OptionsBar optionsBar;
    private final GlassCanvas glass;
    private final FindingsPane findings;
    private final Label problemIcon;
    private final Text status;

    LcdPane(Composite parent, IMemento saved, BundleContext context) {
        root = new Composite(parent, SWT.NONE);
        display = root.getDisplay();
        GridLayoutFactory.swtDefaults().applyTo(root);
        controller = new ViewController(context, this::post);
        root.addDisposeListener(event -> controller.close());

        optionsBar = new OptionsBar(root, saved, controller::applyOptions);
        input = new InputBar(root, saved, controller, optionsBar::fields);

        SashForm sash = new SashForm(root, SWT.HORIZONTAL);
        GridDataFactory.fillDefaults().grab(true, true).hint(0, 0).applyTo(sash);
        glass = new GlassCanvas(sash, controller);
        findings = new FindingsPane(sash, optionsBar::change);
        sash.addListener(SWT.Resize, event -> {
            Point size = sash.getSize();
            sash.setOrientation(size.x > 2 * size.y ? SWT.HORIZONTAL : SWT.VERTICAL);
        });

        // An icon marks a problem, since JFace's red is hard to read in a dark theme.
        Composite statusRow = Widgets.row(root, 2);
        problemIcon = new Label(statusRow, SWT.NONE);
        problemIcon.setImage(PlatformUI.getWorkbench().getSharedImages().getImage(ISharedImages.IMG_OBJS_ERROR_TSK));
        GridDataFactory.swtDefaults().align(SWT.BEGINNING, SWT.BEGINNING).applyTo(problemIcon);
        Widgets.setShown(problemIcon, false);
        // A text and not a label, so that an address or a wiring can be copied, and an ampersand stays one.
        status = new Text(statusRow, SWT.MULTI | SWT.WRAP | SWT.READ_ONLY);
        status.setBackground(root.getBackground());
        GridDataFactory.fillDefaults().grab(true, false).hint(0, SWT.DEFAULT).applyTo(status);
        acceptDrops();
    }

    private void acceptDrops() {
        DropTarget target = new DropTarget(root, DND.DROP_COPY | DND.DROP_DEFAULT);
        target.setTransfer(FileTransfer.getInstance());
        // After a move, the source would delete the file.
        target.addListener(DND.DragEnter, event -> event.detail = DND.DROP_COPY);
        target.addListener(DND.DragOperationChanged, event -> event.detail = DND.DROP_COPY);
        target.addListener(DND.Drop, event -> {
            if (event.data instanceof String[] files && files.length > 0) {
                if (files[0].toLowerCase(Locale.ROOT).endsWith(".jar")) {
                    controller.loadBundle(Path.of(files[0]));
                } else if (files[0].endsWith(OptionParser.MODULE_EXTENSION)) {
                    optionsBar.change(fields -> fields.with(OptionName.MODULE, files[0]));
                } else {
                    input.open(files[0]);
                }
            }
        });
    }

    void browseForBundle() {
        FileDialog dialog = new FileDialog(root.getShell(), SWT.OPEN);
        dialog.setText("Load a Chip's Bundle");
        dialog.setFilterExtensions(new String[] {"*.jar"});
        String jar = dialog.open();
        if (jar != null) {
            controller.loadBundle(Path.of(jar));
        }
    }

    /** May be called on any thread. Of the states that come while the UI thread is busy, only the last is shown. */
    private void post(ViewState state) {
        if (pendingState.getAndSet(state) == null && !display.isDisposed()) {
            display.asyncExec(() -> {
                ViewState latest = pendingState.getAndSet(null);
                if (latest != null && !root.isDisposed()) {
                    show(latest);
                }
            });
        }
    }

    private void show(ViewState state) {
        optionsBar.offer(state.choices());
        input.showListening(state.listening());
        glass.show(state.snapshot().map(Snapshot::screen).orElse(null));
        findings.show(state.snapshot(), state.choices());
        Widgets.setShown(problemIcon, !state.problem().isEmpty());
        if (Widgets.setText(
                status, Wording.forView(state.problem() + "\n" + state.status()).strip())) {
            status.requestLayout();
        }
    }

    void setFocus() {
        input.setFocus();
    }

    void save(IMemento memento) {
        optionsBar.save(memento);
        input.save(memento);
    }
}
