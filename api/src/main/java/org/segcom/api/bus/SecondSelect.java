package org.segcom.api.bus;

/**
 * Besides {@code CS}, the chip has an active-high select of its own, and listens only while both are active. A module
 * may use the same name for an active-low select, so the polarity of such a pin that is probed alone is taken from the
 * traffic.
 *
 * @param pin its name, such as {@code CS1}
 */
public record SecondSelect(String pin) implements BusProfile.Option {}
