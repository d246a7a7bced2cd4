package org.segcom.api.bus;

/** The chip acts when a transfer ends, so the bus delivers each {@link Cycle#END}. */
public record TransferEnds() implements BusProfile.Option {}
