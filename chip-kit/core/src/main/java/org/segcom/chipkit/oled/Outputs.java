package org.segcom.chipkit.oled;

import java.util.List;

/**
 * The pins with which a chip drives its glass.
 *
 * @param comOrders the orders in which it can deal the rows to its COM pins
 */
public record Outputs(int segments, int commons, List<PinOrder> comOrders) {
    public Outputs {
        comOrders = List.copyOf(comOrders);
    }
}
