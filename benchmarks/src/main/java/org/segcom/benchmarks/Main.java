package org.segcom.benchmarks;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Runs the groups of rows that are named after the checkout's folder, or else all of them. */
public final class Main {
    private interface Group {
        void run() throws Exception;
    }

    private Main() {}

    public static void main(String[] arguments) throws Exception {
        List<String> asked = List.of(arguments).subList(1, arguments.length);
        RunningSegcom running = new RunningSegcom();
        try {
            Table table = new Table(System.out);
            Map<String, Group> groups =
                    groups(new ProcessRows(running, table, Path.of(arguments[0])), new JmhRows(running, table));
            if (!asked.stream().allMatch(word -> groups.keySet().stream().anyMatch(name -> names(word, name)))) {
                System.err.println("The groups are " + String.join(", ", groups.keySet()));
                System.exit(2);
            }
            table.heading();
            for (Map.Entry<String, Group> group : groups.entrySet()) {
                if (asked.isEmpty() || asked.stream().anyMatch(word -> names(word, group.getKey()))) {
                    group.getValue().run();
                }
            }
        } finally {
            running.stop();
        }
    }

    /** A word names a group, or all the groups whose names begin with it. */
    private static boolean names(String word, String group) {
        return (group + "-").startsWith(word + "-");
    }

    private static Map<String, Group> groups(ProcessRows whole, JmhRows inner) {
        Map<String, Group> groups = new LinkedHashMap<>();
        groups.put("start-trace", whole::smallTrace);
        groups.put("start-idle", whole::idle);
        groups.put("unzip", whole::unzip);
        groups.put("csv", whole::csv);
        groups.put("vcd", whole::vcd);
        groups.put("in-memory-edges", inner::edges);
        groups.put("in-memory-cycles", inner::cycles);
        groups.put("in-memory-colour", inner::colourEdges);
        groups.put("history-update", inner::update);
        groups.put("history-switch", inner::switchModule);
        groups.put("history-seek", inner::seek);
        groups.put("history-colour", inner::colourSeek);
        groups.put("screens", whole::screens);
        groups.put("flat-vcd", whole::flatVcd);
        groups.put("flat-colour", whole::flatColour);
        groups.put("sigrok-spi", whole::sigrokSpi);
        groups.put("sigrok-8080-short", () -> whole.sigrok8080(1_000));
        groups.put("sigrok-8080-long", () -> whole.sigrok8080(10_000));
        groups.put("sigrok-colour", whole::sigrokColour);
        return groups;
    }
}
