package org.segcom.eclipse.internal.ui;

import java.util.Objects;
import java.util.function.Supplier;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Spinner;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IMemento;
import org.segcom.eclipse.internal.model.OptionFields;
import org.segcom.eclipse.internal.model.ViewController;

/** The controls that say where the traffic comes from: a file, or a live port. */
final class InputBar {
    private static final int HIGHEST_PORT = 0xFFFF;

    private final ViewController controller;
    private final Supplier<OptionFields> fields;
    private final Text capture;
    private final Spinner port;
    private final Button listen;

    InputBar(Composite parent, IMemento saved, ViewController controller, Supplier<OptionFields> fields) {
        this.controller = controller;
        this.fields = fields;
        Composite row = Widgets.row(parent, 6, 3);

        capture = Widgets.field(row, "&Capture:", "type a path and press Enter, or drop a file on this view");
        capture.setText(Objects.requireNonNullElse(saved.getString("capture"), ""));
        capture.addListener(
                SWT.DefaultSelection, event -> open(capture.getText().strip()));
        Button browse = new Button(row, SWT.PUSH);
        browse.setText("&Browse...");
        browse.addListener(SWT.Selection, event -> browse());

        port = new Spinner(Widgets.labelled(row, "P&ort:"), SWT.BORDER);
        port.setMaximum(HIGHEST_PORT);
        port.setSelection(Objects.requireNonNullElse(saved.getInteger("port"), 0));
        port.setToolTipText("A loopback port, or 0 for any free one");
        listen = new Button(row, SWT.TOGGLE);
        listen.setText("&Listen");
        listen.setToolTipText("Be the display of running firmware");
        listen.addListener(SWT.Selection, event -> toggleListening());
    }

    void open(String path) {
        if (!path.isEmpty()) {
            Widgets.setText(capture, path);
            controller.open(path, fields.get());
        }
    }

    private void browse() {
        FileDialog dialog = new FileDialog(capture.getShell(), SWT.OPEN);
        dialog.setText("Open a Capture or Trace");
        open(Objects.requireNonNullElse(dialog.open(), ""));
    }

    private void toggleListening() {
        if (listen.getSelection()) {
            controller.listen(port.getSelection(), fields.get());
        } else {
            controller.stopListening();
        }
    }

    void showListening(boolean listening) {
        listen.setSelection(listening);
        port.setEnabled(!listening);
    }

    void setFocus() {
        capture.setFocus();
    }

    void save(IMemento memento) {
        memento.putString("capture", capture.getText());
        memento.putInteger("port", port.getSelection());
    }
}
