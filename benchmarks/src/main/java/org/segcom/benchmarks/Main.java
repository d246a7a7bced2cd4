package org.segcom.benchmarks;

import java.nio.file.Path;
import java.util.List;

/** Runs the groups of rows that are named after the checkout's folder, or else all of them. */
public final class Main {
    private static final List<String> GROUPS =
            List.of("sigrok", "vcd", "in-memory", "start", "history", "screens", "flat");

    private Main() {}

    public static void main(String[] arguments) throws Exception {
        List<String> asked = List.of(arguments).subList(1, arguments.length);
        if (!GROUPS.containsAll(asked)) {
            System.err.println("The groups are " + String.join(", ", GROUPS));
            System.exit(2);
        }
        RunningSegcom running = new RunningSegcom();
        try {
            Table table = new Table(System.out);
            JmhRows inner = new JmhRows(running, table);
            ProcessRows whole = new ProcessRows(running, table, Path.of(arguments[0]));
            for (String group : asked.isEmpty() ? GROUPS : asked) {
                switch (group) {
                    case "sigrok" -> whole.sigrok();
                    case "vcd" -> whole.vcd();
                    case "in-memory" -> inner.throughput();
                    case "start" -> whole.start();
                    case "history" -> inner.history();
                    case "screens" -> whole.screens();
                    default -> whole.flat();
                }
            }
        } finally {
            running.stop();
        }
    }
}
