package org.segcom.api.bus;

/**
 * Working drivers run this bus far faster than the chip's limits allow. Each broken limit is still a warning, but it is
 * listed after the other likely causes of a wrong picture.
 */
public record OftenOverclocked() implements BusProfile.Option {}
