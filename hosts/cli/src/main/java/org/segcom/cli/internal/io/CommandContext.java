package org.segcom.cli.internal.io;

/** Everything that one run of a command may touch. */
public record CommandContext(ServiceLookup services, StandardStreams streams, CommandFiles files, Cleanup cleanup) {}
