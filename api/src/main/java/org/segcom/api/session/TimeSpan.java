package org.segcom.api.session;

/** A stretch of time in picoseconds, with both its ends. */
public record TimeSpan(long from, long to) {}
