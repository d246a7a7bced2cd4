package org.segcom.eclipse.internal.ui;

import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;

/** What the view's parts share. */
final class Widgets {
    private static final int FIELD_WIDTH = 150;

    private Widgets() {}

    /** Adds a row that fills the width of a grid. It has the first of these numbers of columns that fits. */
    static Composite row(Composite parent, int... columns) {
        Composite row = new Composite(parent, SWT.NONE);
        GridLayout layout =
                GridLayoutFactory.fillDefaults().numColumns(columns[0]).create();
        row.setLayout(layout);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(row);
        // The parent lays out its children after it has told its listeners.
        parent.addListener(SWT.Resize, event -> {
            for (int count : columns) {
                layout.numColumns = count;
                if (row.computeSize(SWT.DEFAULT, SWT.DEFAULT).x <= parent.getClientArea().width) {
                    break;
                }
            }
        });
        return row;
    }

    /** Adds the label of the control that is made next, and returns the parent for that. */
    static Composite labelled(Composite row, String label) {
        new Label(row, SWT.NONE).setText(label);
        return row;
    }

    /** Adds a field that takes the spare width of its row, and shows a hint while it is empty. */
    static Text field(Composite row, String label, String hint) {
        Text field = new Text(labelled(row, label), SWT.SINGLE | SWT.BORDER);
        field.setMessage(hint);
        GridDataFactory.swtDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .hint(FIELD_WIDTH, SWT.DEFAULT)
                .minSize(FIELD_WIDTH / 2, SWT.DEFAULT)
                .applyTo(field);
        return field;
    }

    /** Shows a control of a grid, or hides it and frees its room. */
    static void setShown(Control control, boolean shown) {
        if (control.getVisible() != shown) {
            control.setVisible(shown);
            ((GridData) control.getLayoutData()).exclude = !shown;
            control.requestLayout();
        }
    }

    /** Sets a text only if it differs, which keeps what the user has selected in it. Tells whether it did. */
    static boolean setText(Text widget, String text) {
        boolean differs = !text.equals(widget.getText().replace(Text.DELIMITER, "\n"));
        if (differs) {
            widget.setText(text);
        }
        return differs;
    }
}
