package org.segcom.itest.workbench;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Predicate;
import org.segcom.api.bus.CycleBatch;
import org.segcom.api.capture.Capture;
import org.segcom.api.capture.CaptureReader;
import org.segcom.api.capture.CycleCapture;
import org.segcom.api.capture.Source;
import org.segcom.api.tool.Identifier;

/** Inputs whose effect can be worked out by hand, and stand-ins for plug-ins. */
final class Fixtures {
    static final String MODULE = "s4525-61x16";

    /**
     * Steps 1 to 4 switch the display on, at 1/16 duty, and address page 0, column 0. Steps 5 to 7 set dots 0,0, 1,1 and
     * 2,2. After a pause, steps 8 and 9 go back and clear the first.
     */
    static final String DIAGONAL = "cmd AF A8 B8 00\ndata 01 02 04\nwait 20ms\ncmd 00\ndata 00\n";

    static final String MARKUP = "<img src=x onerror=alert(1)>";

    private Fixtures() {}

    /** Returns a VCD of Display On over SPI, with a clock channel of this name and 10 ns for each phase of the clock. */
    static String tooFastSpi(String clock) {
        StringBuilder vcd = new StringBuilder("$timescale 1ns $end\n$var wire 1 c " + clock + " $end\n")
                .append("$var wire 1 d SDA $end\n$var wire 1 a A0 $end\n$var wire 1 s CS $end\n")
                .append("$enddefinitions $end\n#0 0c 0d 0a 1s\n#1000 0s\n");
        for (int bit = 0; bit < 8; bit++) {
            vcd.append("#%d 0c %dd\n#%d 1c\n".formatted(2000 + 20 * bit, 0xAF >> (7 - bit) & 1, 2010 + 20 * bit));
        }
        return vcd.append("#3000 0c\n#4000 1s\n#5000\n").toString();
    }

    /** Returns an identifier that proposes these modules, whatever the input. */
    static Identifier identifierOf(String... modules) {
        List<Identifier.Candidate> candidates = Arrays.stream(modules)
                .map(module -> new Identifier.Candidate(module, Optional.empty(), Map.of(), 1, 1, List.of(MARKUP)))
                .toList();
        return (source, known) -> new Identifier.Identification(candidates, "Summary " + MARKUP);
    }

    /** Reads files named {@code endless}, which stay 40% done until their load is stopped. */
    static final class EndlessReader implements CaptureReader {
        @Override
        public String id() {
            return "endless";
        }

        @Override
        public String description() {
            return "A capture with no end";
        }

        @Override
        public Match recognise(Source source, byte[] head) {
            return source.name().equals(id()) ? Match.CERTAIN : Match.NO;
        }

        @Override
        public Capture open(Source source) {
            return new CycleCapture() {
                @Override
                public String name() {
                    return source.name();
                }

                @Override
                public OptionalDouble progress() {
                    return OptionalDouble.of(0.4);
                }

                @Override
                public void read(Predicate<CycleBatch> sink) {
                    while (sink.test(new CycleBatch())) {
                        LockSupport.parkNanos(10_000_000);
                    }
                }

                @Override
                public void close() {}
            };
        }
    }
}
