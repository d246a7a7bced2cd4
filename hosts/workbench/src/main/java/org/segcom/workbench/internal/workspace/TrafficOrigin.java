package org.segcom.workbench.internal.workspace;

/** Where a workspace's traffic is from, in the order in which workspaces are closed to make room. */
public enum TrafficOrigin {
    SAMPLE,
    FILE,
    /** It has none. */
    EMPTY,
    /** Some of it exists nowhere else, or a port is open. Only the user closes such a workspace. */
    ONLY_HERE
}
