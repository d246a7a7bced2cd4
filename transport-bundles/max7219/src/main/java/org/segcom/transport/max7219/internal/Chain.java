package org.segcom.transport.max7219.internal;

import java.util.Optional;
import org.segcom.api.InputException;
import org.segcom.api.transport.Link;
import org.segcom.transportkit.BitOrder;

/**
 * Where a module lies in its chain.
 *
 * @param before how many chips lie between the host and the module
 * @param isPart true if the user has placed the module in a longer chain
 */
record Chain(int chips, int before, boolean isPart, boolean msbFirst) {
    /** The setting that gives the place of the module's chip 1 in a longer chain. */
    static final String FIRST = "FIRST";

    /** In chips. */
    static final int LONGEST = 256;

    /**
     * Reads the link's settings.
     *
     * @throws InputException if one cannot be used
     */
    static Chain of(Link link) {
        String first = link.settings().getOrDefault(FIRST, "1");
        int last = LONGEST - link.selects() + 1;
        int place = first.matches("\\d{1,3}") ? Integer.parseInt(first) : 0;
        if (place < 1 || place > last) {
            throw new InputException(FIRST + "=" + first
                    + ": write the place of the module's first chip in the chain, from 1 to " + last);
        }
        return new Chain(
                link.selects(), place - 1, link.settings().containsKey(FIRST), BitOrder.isMsbFirst(link, true));
    }

    /** Returns how many words it takes to reach the module's last chip. */
    int words() {
        return before + chips;
    }

    Optional<String> assumption() {
        return isPart
                ? Optional.of("The module's chip 1 is taken to be chip " + (before + 1) + " of a longer chain.")
                : Optional.empty();
    }
}
