package org.segcom.api.bus;

/**
 * Working drivers of the chip let the serial clock idle high, often with no select. So in a capture, the clock's first
 * rise to that level is no bit, and SPI mode 2 is read as the host means it.
 */
public record ClockIdlingHigh() implements BusProfile.Option {}
