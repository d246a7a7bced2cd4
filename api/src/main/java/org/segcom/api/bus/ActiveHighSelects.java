package org.segcom.api.bus;

import java.util.Set;

/**
 * Selects that are active high on this chip, though the bus has them active low.
 *
 * @param pins their names, such as {@code CS2}
 */
public record ActiveHighSelects(Set<String> pins) implements BusProfile.Option {
    public ActiveHighSelects {
        pins = Set.copyOf(pins);
    }
}
