package org.segcom.eclipse.internal.ui;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IMemento;
import org.segcom.api.panel.Mirror;
import org.segcom.eclipse.internal.model.Choices;
import org.segcom.eclipse.internal.model.OptionFields;
import org.segcom.hostkit.OptionName;

/** The controls for the module, its bus, its mirroring, its pins and its straps. */
final class OptionsBar {
    static final String AUTOMATIC = "automatic";

    private static final List<String> MIRRORS = Stream.of(Mirror.values())
            .map(value -> value.name().toLowerCase(Locale.ROOT))
            .toList();

    /** The key of each field in the view's saved state. */
    private static final Map<OptionName, String> KEYS = Map.of(
            OptionName.MODULE, "module",
            OptionName.BUS, "bus",
            OptionName.MIRROR, "mirror",
            OptionName.MAP, "pins",
            OptionName.STRAP, "straps");

    private final Consumer<OptionFields> onChange;
    private final Text module;
    private final ModuleField moduleAssist;
    private final Combo bus;
    private final Combo mirror;
    private final Text pins;
    private final Text straps;
    private Collection<String> buses = List.of();

    OptionsBar(Composite parent, IMemento saved, Consumer<OptionFields> onChange) {
        this.onChange = onChange;
        Composite row = Widgets.row(parent, 10, 4, 2);
        module = Widgets.field(row, "&Module:", AUTOMATIC + ", or type to search");
        bus = new Combo(Widgets.labelled(row, "B&us:"), SWT.READ_ONLY);
        pins = Widgets.field(row, "Pin&s:", "by name, or as SCL=2,SDA=0");
        mirror = new Combo(Widgets.labelled(row, "M&irror:"), SWT.READ_ONLY);
        straps = Widgets.field(row, "S&traps:", "the module's, or as FS0=1");

        OptionFields restored = new OptionFields(Map.of());
        for (Map.Entry<OptionName, String> key : KEYS.entrySet()) {
            // Earlier versions saved these words for what was not chosen.
            String text = Objects.requireNonNullElse(saved.getString(key.getValue()), "");
            restored = restored.with(key.getKey(), text.matches(AUTOMATIC + "|none") ? "" : text);
        }
        show(restored);

        Runnable apply = () -> onChange.accept(fields());
        moduleAssist = new ModuleField(module, apply);
        List.of(bus, mirror).forEach(combo -> combo.addListener(SWT.Selection, event -> apply.run()));
        List.of(module, pins, straps).forEach(text -> text.addListener(SWT.DefaultSelection, event -> apply.run()));
    }

    OptionFields fields() {
        return new OptionFields(Map.of(
                OptionName.MODULE, module.getText().strip().replaceFirst("^" + AUTOMATIC + "$", ""),
                OptionName.BUS, chosen(bus),
                OptionName.MIRROR, chosen(mirror),
                OptionName.MAP, pins.getText(),
                OptionName.STRAP, straps.getText()));
    }

    /** Changes the fields, and applies them, as if the user had done so. */
    void change(UnaryOperator<OptionFields> change) {
        show(change.apply(fields()));
        onChange.accept(fields());
    }

    private void show(OptionFields fields) {
        Widgets.setText(module, fields.text(OptionName.MODULE));
        fill(bus, buses, fields.text(OptionName.BUS));
        fill(mirror, MIRRORS, fields.text(OptionName.MIRROR));
        Widgets.setText(pins, fields.text(OptionName.MAP));
        Widgets.setText(straps, fields.text(OptionName.STRAP));
    }

    private static String chosen(Combo combo) {
        return combo.getSelectionIndex() > 0 ? combo.getText() : "";
    }

    void offer(Choices installed) {
        moduleAssist.offer(installed);
        buses = installed.buses().keySet();
        fill(bus, buses, chosen(bus));
    }

    /** The selected item stays in the list while its bundle is stopped, since the session waits for that bundle. */
    private static void fill(Combo combo, Collection<String> installed, String choice) {
        List<String> items = new ArrayList<>(List.of(AUTOMATIC));
        items.addAll(installed);
        if (!choice.isEmpty() && !items.contains(choice)) {
            items.add(choice);
        }
        if (!items.equals(List.of(combo.getItems()))) {
            combo.setItems(items.toArray(String[]::new));
            combo.requestLayout();
        }
        combo.select(Math.max(0, items.indexOf(choice)));
    }

    void save(IMemento memento) {
        OptionFields fields = fields();
        KEYS.forEach((name, key) -> memento.putString(key, fields.text(name)));
    }
}
