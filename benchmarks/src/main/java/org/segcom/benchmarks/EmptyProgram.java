package org.segcom.benchmarks;

/** The baseline for start-up. */
public final class EmptyProgram {
    private EmptyProgram() {}

    public static void main(String[] arguments) {}
}
