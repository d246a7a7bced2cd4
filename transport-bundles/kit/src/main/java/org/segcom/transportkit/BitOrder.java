package org.segcom.transportkit;

import org.segcom.api.InputException;
import org.segcom.api.transport.Link;
import org.segcom.api.transport.WireFormat;

/** Reads the setting {@link WireFormat#BIT_ORDER}, by which a user says that a driver shifts the other way. */
public final class BitOrder {
    private BitOrder() {}

    /**
     * Tells whether the MSB comes first on a link, given what the chip expects.
     *
     * @throws InputException if the setting is neither lsb nor msb
     */
    public static boolean isMsbFirst(Link link, boolean usual) {
        String order = link.settings().getOrDefault(WireFormat.BIT_ORDER, usual ? "msb" : "lsb");
        if (!order.matches("(?i)[lm]sb")) {
            throw new InputException(
                    WireFormat.BIT_ORDER + "=" + order + ": write lsb or msb, for the bit that comes first");
        }
        return order.equalsIgnoreCase("msb");
    }
}
