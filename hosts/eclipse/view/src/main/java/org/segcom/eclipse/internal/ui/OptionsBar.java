package org.segcom.eclipse.internal.ui;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IMemento;
import org.segcom.api.panel.Mirror;
import org.segcom.eclipse.internal.model.OptionFields;

/** The controls for the module, its bus, its mirroring and its pins. */
final class OptionsBar {
    private static final String AUTOMATIC = "automatic";

    private final Combo module;
    private final Combo bus;
    private final Combo mirror;
    private final Text pins;

    OptionsBar(Composite parent, IMemento saved, Consumer<OptionFields> onChange) {
        Composite row = Widgets.row(parent, 8);
        module = new Combo(Widgets.labelled(row, "&Module:"), SWT.READ_ONLY);
        bus = new Combo(Widgets.labelled(row, "B&us:"), SWT.READ_ONLY);
        mirror = new Combo(Widgets.labelled(row, "M&irror:"), SWT.READ_ONLY);
        pins = Widgets.field(row, "Pin&s:", "by name, or as SCL=2,SDA=0");

        offer(module, List.of(), Objects.requireNonNullElse(saved.getString("module"), AUTOMATIC));
        offer(bus, List.of(), Objects.requireNonNullElse(saved.getString("bus"), AUTOMATIC));
        mirror.setItems(Stream.of(Mirror.values())
                .map(value -> value.name().toLowerCase(Locale.ROOT))
                .toArray(String[]::new));
        mirror.select(Math.max(0, mirror.indexOf(Objects.requireNonNullElse(saved.getString("mirror"), ""))));
        pins.setText(Objects.requireNonNullElse(saved.getString("pins"), ""));

        for (Combo combo : List.of(module, bus, mirror)) {
            combo.addListener(SWT.Selection, event -> onChange.accept(fields()));
        }
        pins.addListener(SWT.DefaultSelection, event -> onChange.accept(fields()));
    }

    OptionFields fields() {
        return new OptionFields(chosen(module), chosen(bus), mirror.getText(), pins.getText());
    }

    private static String chosen(Combo combo) {
        return combo.getSelectionIndex() > 0 ? combo.getText() : "";
    }

    void offer(List<String> modules, List<String> buses) {
        offer(module, modules, module.getText());
        offer(bus, buses, bus.getText());
    }

    /** The selected item stays in the list while its bundle is stopped, since the session waits for that bundle. */
    private static void offer(Combo combo, List<String> installed, String choice) {
        List<String> items = new ArrayList<>(List.of(AUTOMATIC));
        items.addAll(installed);
        if (!items.contains(choice)) {
            items.add(choice);
        }
        if (!items.equals(List.of(combo.getItems()))) {
            combo.setItems(items.toArray(String[]::new));
            combo.select(items.indexOf(choice));
            combo.requestLayout();
        }
    }

    void save(IMemento memento) {
        memento.putString("module", module.getText());
        memento.putString("bus", bus.getText());
        memento.putString("mirror", mirror.getText());
        memento.putString("pins", pins.getText());
    }
}
