package org.segcom.api.session;

/**
 * The part of a history that came as pin edges.
 *
 * @param from the time of the first pin levels
 * @param to the time of the last
 * @param position just after the last step that they made; later steps came as bus cycles
 */
public record PinSpan(long from, long to, long position) {}
