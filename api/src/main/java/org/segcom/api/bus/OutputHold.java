package org.segcom.api.bus;

/**
 * How long the chip is sure to keep the data of a read on the lines after the strobe has ended.
 *
 * @param duration in picoseconds
 */
public record OutputHold(String symbol, long duration) implements BusProfile.Option {}
