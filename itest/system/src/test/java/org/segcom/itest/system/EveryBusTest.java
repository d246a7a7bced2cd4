package org.segcom.itest.system;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.segcom.api.Time;
import org.segcom.api.bus.BusProfile;
import org.segcom.api.bus.SerialReads;
import org.segcom.api.bus.TransferEnds;
import org.segcom.api.capture.Source;
import org.segcom.api.controller.ChipInfo;
import org.segcom.api.controller.ChipState;
import org.segcom.api.controller.Instruction;
import org.segcom.api.panel.LcdModule;
import org.segcom.api.session.Catalog;
import org.segcom.api.session.ChipView;
import org.segcom.api.session.Session;
import org.segcom.api.session.SessionOptions;
import org.segcom.api.session.Snapshot;
import org.segcom.api.tool.Stimulus;

/** A property, on seeded traffic: a trace gives the same state as its pin edges do, on every bus of every chip. */
class EveryBusTest {
    private static final int SEEDS = 3;
    private static final int STEPS = 60;
    private static final int SHORTEST_GREY_TABLE = 15;

    static List<Arguments> links() {
        Catalog catalog = Product.SEGCOM.service(Catalog.class);
        List<Arguments> links = new ArrayList<>();
        Set<List<LcdModule.Slot>> boards = new HashSet<>();
        for (Catalog.Entry<LcdModule> module : catalog.modules()) {
            for (Catalog.Entry<Catalog.ChipDetails> chip : catalog.chips()) {
                // Modules with the same chips differ only in their bonds, which the bus does not see.
                if (chip.id().equals(module.details().chips().get(0).chip())
                        && boards.add(module.details().chips())) {
                    int selects = module.details().chips().size()
                            * chip.details().info().units();
                    for (BusProfile profile : chip.details().profiles()) {
                        links.add(Arguments.of(
                                module.id(),
                                profile.bus(),
                                chip.details().info(),
                                profile,
                                profile.bus().equals("pcf8574") ? 1 : selects));
                    }
                }
            }
        }
        return links;
    }

    @ParameterizedTest(name = "{0} on {1}")
    @MethodSource("links")
    void pinsGiveTheStateThatTheTraceGives(String module, String bus, ChipInfo chip, BusProfile profile, int selects)
            throws IOException {
        SessionOptions options = SessionOptions.of(module).withBus(bus).withoutDriverCheck();
        for (int seed = 0; seed < SEEDS; seed++) {
            String trace = traffic(new Random(31L * seed + module.hashCode()), chip, profile, selects)
                    + (profile.option(TransferEnds.class).isPresent() ? "end\n" : "");
            StringBuilder vcd = new StringBuilder();
            Product.SEGCOM.service(Stimulus.class).writeVcd(Source.of("trace", trace), options, 0, vcd);

            Snapshot expected = Product.replay(options, trace);
            Snapshot actual = Product.replay(options, vcd.toString());

            assertThat(states(actual)).as(trace).containsExactlyElementsOf(states(expected));
            assertThat(actual.screen()).as(trace).isEqualTo(expected.screen());
            assertThat(Product.rules(actual))
                    .as(trace)
                    .noneMatch(rule -> rule.startsWith("timing-") || rule.equals("read-differs"));
        }
    }

    /** A session with no history hands its chips whole runs of data, and one with history a cycle at a time. */
    @ParameterizedTest(name = "{0} on {1}")
    @MethodSource("links")
    void historyChangesNoResult(String module, String bus, ChipInfo chip, BusProfile profile, int selects)
            throws IOException {
        SessionOptions options = SessionOptions.of(module).withBus(bus).withoutDriverCheck();
        String trace = traffic(new Random(module.hashCode()), chip, profile, selects)
                + (SegmentBuses.IDS.contains(bus) ? "" : openRam(chip)) + "data 5A*400\n";
        StringBuilder vcd = new StringBuilder();
        Product.SEGCOM.service(Stimulus.class).writeVcd(Source.of("trace", trace), options, 50 * Time.NS, vcd);
        for (String input : List.of(trace, vcd.toString())) {
            Snapshot quick = Product.replay(options, input);
            try (Session session = Product.SEGCOM.open(options)) {
                session.load(Source.of("input", input));
                Snapshot kept = session.snapshot();
                assertThat(quick.place()).isEqualTo(kept.place());
                assertThat(quick.screen()).isEqualTo(kept.screen());
                assertThat(quick.findings()).isEqualTo(kept.findings());
                for (int x = 0; x < kept.screen().frame().width(); x++) {
                    for (int y = 0; y < kept.screen().frame().height(); y += Byte.SIZE) {
                        assertThat(quick.why(x, y)).isEqualTo(kept.why(x, y));
                    }
                }
            }
        }
    }

    /** Leaves out the times that models note for their hints, which depend on how long the bus takes. */
    private static List<ChipState> states(Snapshot snapshot) {
        return snapshot.chips().stream()
                .map(ChipView::state)
                .map(state -> new ChipState(
                        state.version(),
                        state.registers().stream()
                                .filter(register -> !register.name().startsWith("Time of"))
                                .toList(),
                        state.memories()))
                .toList();
    }

    private static String traffic(Random random, ChipInfo chip, BusProfile profile, int selects) {
        if (SegmentBuses.IDS.contains(profile.bus())) {
            return SegmentBuses.traffic(random, profile.bus(), selects);
        }
        StringBuilder trace = new StringBuilder(profile.bus().equals("pcf8574") ? "cmd 28" : "cmd");
        chip.startUp().stream()
                .filter(command -> !isLeftOut(command, chip, profile))
                .forEach(command -> trace.append(" %02X\nwait 3ms\ncmd".formatted(command)));
        trace.append(command(random, chip, profile)).append("\nwait 3ms\n");
        if (!openRam(chip).isEmpty()) {
            trace.append(openRam(chip)).append("data 3C*24\n");
        }
        // A reset would select eight bits, which a backpack does not have.
        boolean hasReset =
                chip.resetPin() != ChipInfo.ResetPin.NONE && !profile.bus().equals("pcf8574");
        for (int step = 0; step < STEPS; step++) {
            int kind = random.nextInt(20);
            if (kind < 9) {
                trace.append("cmd").append(command(random, chip, profile)).append("\nwait 3ms");
            } else if (kind < 14) {
                trace.append(kind < 12 ? openRam(chip) : "").append("data");
                random.ints(1 + random.nextInt(12), 0, 256).forEach(value -> trace.append(" %02X".formatted(value)));
            } else if (kind < 17 && profile.readable()) {
                trace.append(read(kind == 16, random, profile));
            } else if (kind == 17 && hasReset && random.nextInt(4) == 0) {
                trace.append("reset\nwait 2ms");
            } else {
                trace.append("select ").append(1 + random.nextInt(selects));
            }
            trace.append('\n');
        }
        return trace.toString();
    }

    /** Returns the step after which data goes to RAM, on a chip that otherwise takes it for parameters. */
    private static String openRam(ChipInfo chip) {
        return chip.instructions().stream()
                .filter(Instruction::dataFollows)
                .findFirst()
                .map(row -> "cmd %02X\n".formatted(row.code()))
                .orElse("");
    }

    /** Where reads share the data line, the trace spells out the command that turns it round. */
    private static String read(boolean status, Random random, BusProfile profile) {
        Map<Integer, SerialReads.Answer> answers = answers(profile);
        if (!answers.isEmpty()) {
            int command = answers.keySet().stream().sorted().toList().get(random.nextInt(answers.size()));
            return "cmd %02X\nread".formatted(command)
                    + " ??".repeat(1 + Math.min(3, answers.get(command).bytes()));
        }
        return profile.turnaround()
                        .map(turn -> "cmd %02X\n".formatted(status ? turn.statusCommand() : turn.readCommand()))
                        .orElse("")
                + (status ? "status ?? ??" : "read ?? ?? ??");
    }

    private static Map<Integer, SerialReads.Answer> answers(BusProfile profile) {
        return profile.option(SerialReads.class).map(SerialReads::answers).orElse(Map.of());
    }

    /**
     * Besides the commands that turn the data line round, these are a scroll, whose state depends on how long the bus
     * takes, and the switch to eight bits on a bus that has four.
     */
    private static boolean isLeftOut(int value, ChipInfo chip, BusProfile profile) {
        return profile.turnaround()
                        .filter(turn -> value == turn.statusCommand() || value == turn.readCommand())
                        .isPresent()
                || answers(profile).containsKey(value)
                || (chip.id().startsWith("ssd13")
                        && List.of(0x2C, 0x2D, 0x2F, 0x9F).contains(value))
                || (profile.bus().equals("pcf8574") && value >> 4 == 3);
    }

    /** Returns any byte as a command, with its parameters. Grey and colour chips get more listed ones. */
    private static String command(Random random, ChipInfo chip, BusProfile profile) {
        List<Instruction> rows = chip.instructions();
        boolean listed = rows.stream().anyMatch(row -> row.parameters() >= SHORTEST_GREY_TABLE) && random.nextBoolean();
        int value = listed ? rows.get(random.nextInt(rows.size())).code() : random.nextInt(256);
        if (isLeftOut(value, chip, profile)) {
            return command(random, chip, profile);
        }
        Instruction longest = rows.stream()
                .filter(row -> row.matches(value) && row.parameters() > 0)
                .max(Comparator.comparingInt(Instruction::parameters))
                .orElse(null);
        StringBuilder command = new StringBuilder(" %02X".formatted(value));
        if (longest != null) {
            command.append(longest.sent() == Instruction.Sent.AS_DATA ? "\ndata" : "");
            // Zeros keep addresses of two bytes within the RAM.
            random.ints(longest.parameters(), -128, 256)
                    .forEach(next -> command.append(" %02X".formatted(Math.max(0, next))));
        }
        return command.toString();
    }
}
