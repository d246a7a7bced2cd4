package org.segcom.chipkit;

import static org.segcom.chipkit.PagedModel.COLUMN;

import java.util.List;

/**
 * The Read-Modify-Write mode of a {@link PagedModel}, in which reads leave the column alone and whose end restores it.
 * Like a {@link Register}, this is a declaration, and each model holds its own state.
 */
public final class ReadModifyWrite {
    private final Register on;
    private final Register savedColumn;

    /** Adds the mode's registers to a layout. */
    public ReadModifyWrite(Layout layout) {
        on = layout.add(Register.flag("Read-Modify-Write").forEachUnit());
        savedColumn = layout.add(Register.number("Saved column", 0xFF).forEachUnit());
    }

    /** Returns the registers that it added. */
    public List<Register> registers() {
        return List.of(on, savedColumn);
    }

    public boolean isOn(PagedModel<?> model, int unit) {
        return model.isSet(on, unit);
    }

    /** Saves the column. Assumed: within the mode, it saves the column again. */
    public void begin(PagedModel<?> model, int unit) {
        model.set(on, unit, 1);
        model.set(savedColumn, unit, model.get(COLUMN, unit));
    }

    /** Returns to the saved column, and tells whether the mode was on. Assumed: if it was not, nothing happens. */
    public boolean end(PagedModel<?> model, int unit) {
        boolean wasOn = isOn(model, unit);
        if (wasOn) {
            model.set(on, unit, 0);
            model.set(COLUMN, unit, model.get(savedColumn, unit));
        }
        return wasOn;
    }
}
