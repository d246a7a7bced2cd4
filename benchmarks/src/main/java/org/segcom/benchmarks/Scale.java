package org.segcom.benchmarks;

/** The variable {@code SCALE} shrinks the long inputs, for a trial of the benchmark itself. */
final class Scale {
    private static final double FACTOR = Double.parseDouble(System.getenv().getOrDefault("SCALE", "1"));

    private Scale() {}

    static int of(int frames) {
        return (int) Math.max(1, Math.round(frames * FACTOR));
    }
}
