package org.segcom.api.bus;

/** On an 8080 bus, the chip takes commands and gives its status with A0 high, and moves data with A0 low. */
public record CommandsWithA0High() implements BusProfile.Option {}
