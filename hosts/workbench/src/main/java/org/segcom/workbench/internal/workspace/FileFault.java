package org.segcom.workbench.internal.workspace;

/**
 * What is wrong with a capture itself, so that no options help.
 *
 * @param canShowStart true if the traffic before the fault may be worth asking for
 * @param showsStart true once the session has only that traffic
 */
public record FileFault(String cause, boolean canShowStart, boolean showsStart) {}
