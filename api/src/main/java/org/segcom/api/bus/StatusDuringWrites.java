package org.segcom.api.bus;

/**
 * The chip sends its status on its serial output while a byte is written, so the bus delivers
 * {@link Cycle#STATUS_SEEN}.
 *
 * @param settingBits the bits that show registers, and so cannot be known if the capture began late
 */
public record StatusDuringWrites(int settingBits) implements BusProfile.Option {}
