package org.segcom.engine.internal.timing;

import org.segcom.api.Place;
import org.segcom.api.bus.Interval;

/**
 * Pulses of a clock, a strobe or the reset pin that are far too short to be meant. Times are in picoseconds.
 *
 * @param width of the first
 * @param usual the shortest of the other pulses; for a reset, the datasheet's minimum
 * @param place where the first ended
 */
public record StrayPulse(Interval interval, long width, long usual, long count, Place place) {}
