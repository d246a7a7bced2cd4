package org.segcom.itest.samples;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Writes bus traffic as a trace. */
final class TraceMaster implements BusMaster {
    private final StringBuilder text = new StringBuilder();
    private final int commentColumn;
    private final int itemsPerLine;
    private final int shortestRun;

    private TraceMaster(int commentColumn, int itemsPerLine, int shortestRun) {
        this.commentColumn = commentColumn;
        this.itemsPerLine = itemsPerLine;
        this.shortestRun = shortestRun;
    }

    /** Returns a trace that writes four or more equal bytes as {@code HH*N}. */
    static TraceMaster compact() {
        return new TraceMaster(20, 24, 4);
    }

    /** Returns a trace that writes out every byte. */
    static TraceMaster plain() {
        return new TraceMaster(16, 32, Integer.MAX_VALUE);
    }

    @Override
    public void command(String comment, int... bytes) {
        step("cmd " + String.join(" ", hex(bytes)), comment);
    }

    @Override
    public void data(int... bytes) {
        List<String> items = hex(bytes);
        for (int i = 0; i < items.size(); i += itemsPerLine) {
            line("data " + String.join(" ", items.subList(i, Math.min(i + itemsPerLine, items.size()))));
        }
    }

    @Override
    public void reset() {
        line("reset");
    }

    @Override
    public void pause(String comment, int microseconds) {
        step("wait " + (microseconds % 1000 == 0 ? microseconds / 1000 + "ms" : microseconds + "us"), comment);
    }

    void line(String line) {
        text.append(line).append('\n');
    }

    String text() {
        return text.toString();
    }

    private void step(String step, String comment) {
        line(comment.isEmpty() ? step : step + " ".repeat(commentColumn - step.length()) + "# " + comment);
    }

    private List<String> hex(int[] bytes) {
        List<String> items = new ArrayList<>();
        for (int at = 0; at < bytes.length; ) {
            int value = bytes[at];
            long run = Arrays.stream(bytes, at, bytes.length)
                    .takeWhile(next -> next == value)
                    .count();
            items.add("%02X".formatted(value) + (run >= shortestRun ? "*" + run : ""));
            at += run >= shortestRun ? (int) run : 1;
        }
        return items;
    }
}
