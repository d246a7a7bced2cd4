package org.segcom.hostkit;

import java.util.Locale;
import org.segcom.api.InputException;

/** The options of a session that a user can give as text. */
public enum OptionName {
    MODULE,
    CHIP_BUNDLE,
    BUS,
    MAP,
    MIRROR,
    STRAP,
    VDD,
    VDD2,
    VLCD,
    BIAS,
    CLOCK,
    TEMPERATURE,
    BEGAN_LATE,
    ROM;

    /** Returns the name in lower case, as it heads a column in a list of captures. */
    public String label() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** Names the option by its flag in every host, as the engine's messages do. */
    InputException rejects(String value, String cause) {
        return new InputException("--" + label() + " " + (value.isBlank() ? "'" + value + "'" : value) + ": " + cause);
    }
}
