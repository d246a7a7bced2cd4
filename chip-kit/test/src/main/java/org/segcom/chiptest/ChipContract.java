package org.segcom.chiptest;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertIterableEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assertions.fail;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.osgi.annotation.versioning.ConsumerType;
import org.segcom.api.Time;
import org.segcom.api.bus.BusProfile;
import org.segcom.api.bus.Cycle;
import org.segcom.api.bus.CycleBatch;
import org.segcom.api.bus.TransferEnds;
import org.segcom.api.controller.Analogue;
import org.segcom.api.controller.Chip;
import org.segcom.api.controller.ChipState;
import org.segcom.api.controller.Controller;
import org.segcom.api.controller.Instruction;
import org.segcom.api.controller.Memory;
import org.segcom.api.finding.Rule;
import org.segcom.api.finding.Severity;
import org.segcom.api.panel.Drive;
import org.segcom.api.panel.LcdModule;

/**
 * What sessions rely on in every chip: hot swap, stepping back in time and the workbench work for any chip that passes.
 * Extend it in a test, and return the chip. Each check runs once for each set of straps and clock in its own modules.
 */
@ConsumerType
public abstract class ChipContract {
    private static final int ROUNDS = 12;
    private static final int STEPS = 150;
    private static final double NANOVOLT = 1e-9;

    private @Nullable Chip underTest;
    private boolean endsTransfers;

    protected ChipContract() {}

    /** Returns the chip under test. */
    protected abstract Chip chip();

    @Test
    public void declarationsAreConsistent() {
        DeclarationChecks.check(underTest());
    }

    @Test
    public void sameTrafficGivesSameResult() {
        forEachSlot(benches -> {
            Bench first = benches.get();
            Bench second = benches.get();
            for (int round = 0; round < ROUNDS; round++) {
                assertEquals(play(first, round), play(second, round), "Reads differ between two runs");
            }
            assertAlike(first, second, "between two runs");
        });
    }

    @Test
    public void startsWithRamUnwritten() {
        forEachSlot(benches -> {
            Bench bench = benches.get();
            for (Memory memory : bench.model().state().memories()) {
                assertTrue(filled(memory, Memory.UNWRITTEN).equals(memory), "A new model has written RAM");
            }
        });
    }

    @Test
    public void resetRestoresRegistersAndKeepsRam() {
        forEachSlot(benches -> {
            Bench bench = benches.get();
            List<ChipState.Register> initial = shownRegisters(bench);
            for (int round = 0; round < ROUNDS; round++) {
                play(bench, round);
                List<Memory> memories = bench.model().state().memories().stream()
                        .map(memory -> isFilled(memory) ? filled(memory, 0) : memory)
                        .toList();
                List<ChipState.Register> expected = shownRegisters(bench).stream()
                        .map(register -> afterReset(register, initial))
                        .toList();
                bench.reset();
                assertEquals(expected, shownRegisters(bench), "A reset does not give the registers of a new model");
                assertSameRam(memories, bench.model().state().memories(), "A reset changes RAM");
            }
        });
    }

    @Test
    public void lookingChangesNothing() {
        forEachSlot((module, slot) -> slot < 2, benches -> {
            Bench watched = benches.get();
            Bench alone = benches.get();
            for (int round = 0; round < ROUNDS; round++) {
                assertEquals(play(alone, round), play(watched, round), "Reads differ after an inspection");
                ChipState before = watched.model().state();
                inspect(watched);
                assertSameState(before, watched.model().state(), "An inspection changes the state");
            }
            assertAlike(alone, watched, "after an inspection");
        });
    }

    @Test
    public void restoredModelCarriesOnAlike() {
        forEachSlot(benches -> {
            Bench original = benches.get();
            for (int round = 0; round < ROUNDS; round++) {
                play(original, round);
                Bench copy = benches.get();
                play(copy, ROUNDS + round);
                copy.model().restore(original.model().state());
                original.context().forget();
                copy.context().forget();
                assertEquals(play(original, -round), play(copy, -round), "Reads differ after a restore");
                assertAlike(original, copy, "after a restore");
            }
        });
    }

    @Test
    public void stateThatDoesNotFitIsRefused() {
        forEachSlot(benches -> {
            Controller model = benches.get().model();
            ChipState state = model.state();
            ChipState newer = new ChipState(state.version() + 1, state.registers(), state.memories());
            assertThrows(IllegalArgumentException.class, () -> model.restore(newer), "A later version is accepted");
            ChipState empty = new ChipState(state.version(), List.of(), List.of());
            assertThrows(IllegalArgumentException.class, () -> model.restore(empty), "An empty state is accepted");
        });
    }

    @Test
    public void survivesAnyBytesAndReportsOnlyDeclaredRules() {
        forEachSlot(benches -> {
            for (BusProfile profile :
                    underTest().profiles(underTest().info().supply().typical())) {
                Bench bench = benches.get().on(profile.bus());
                for (int command = 0; command < 256; command++) {
                    RandomTraffic traffic = traffic(bench, command).tryCommand(command);
                    for (int answer : traffic.play(STEPS / 5).answers()) {
                        assertEquals(0, answer & ~(Controller.UNCERTAIN | 0xFF), "A read gives more than a byte");
                    }
                    bench.context().pass(10 * Time.MS);
                    if (command % 32 == 0) {
                        inspect(bench);
                        bench.context().forget();
                    }
                }
                assertTrue(
                        !bench.context().storedCells().isEmpty()
                                || bench.model().state().memories().isEmpty(),
                        () -> "No traffic reached the RAM on " + profile.bus()
                                + "; does an instruction lack dataFollows?");
                for (Rule rule : bench.context().rulesUsed()) {
                    assertTrue(
                            underTest().info().rules().contains(rule), () -> rule + " is not among the chip's rules");
                }
            }
        });
    }

    @Test
    public void everyWriteToRamIsAnnounced() {
        forEachSlot(benches -> {
            for (int round = 0; round < ROUNDS; round++) {
                Bench bench = benches.get();
                play(bench, round);
                BitSet announced = bench.context().storedCells();
                for (Memory memory : bench.model().state().memories()) {
                    Memory fresh = filled(memory, Memory.UNWRITTEN);
                    for (int index = 0; index < memory.size(); index++) {
                        boolean changed = memory.get(index) != fresh.get(index);
                        boolean stored = announced.get(memory.firstCell() + index);
                        assertTrue(
                                changed == stored || (stored && isFilled(memory)),
                                "The written cells are not those given to ControllerContext.stored");
                    }
                }
            }
        });
    }

    @Test
    public void runOfWritesGivesWhatSingleWritesDo() {
        forEachSlot(benches -> {
            Bench whole = benches.get();
            Bench singly = benches.get();
            Random random = new Random(1);
            CycleBatch run = new CycleBatch();
            for (int round = 0; round < ROUNDS * ROUNDS; round++) {
                assertEquals(play(singly, round), play(whole, round), "Reads differ after a run of writes");
                traffic(whole, round).openRam(0);
                traffic(singly, round).openRam(0);
                run.clear();
                random.ints(1 + random.nextInt(RandomTraffic.LONGEST_RUN), 0, 256)
                        .forEach(value -> run.add(0, Cycle.of(Cycle.WRITE, 1, value), 0));
                writeInRuns(whole.model(), run);
                for (int index = 0; index < run.size(); index++) {
                    singly.model().write(0, Cycle.value(run.cycle(index)));
                }
                assertSameState(singly.model().state(), whole.model().state(), "A run of writes gives another state");
                assertTrue(
                        singly.context().storedCells().equals(whole.context().storedCells()),
                        "A run of writes announces other cells");
            }
            assertAlike(singly, whole, "after runs of writes");
        });
    }

    /** As a session does: it offers all that is left, and hands over singly the write at which the model stops. */
    private static void writeInRuns(Controller model, CycleBatch run) {
        int next = 0;
        while (next < run.size()) {
            next += model.writeRun(0, run, next, run.size());
            assertTrue(next <= run.size(), "A model takes more writes than it is offered");
            if (next < run.size()) {
                model.write(0, Cycle.value(run.cycle(next++)));
            }
        }
    }

    @Test
    public void startUpIsLegalAndDisplayCanBeAssumedOn() {
        forEachSlot(benches -> {
            Bench started = benches.get();
            for (int command : underTest().info().startUp()) {
                sendParameters(started.model(), command, Instruction.Sent.FIRST);
                started.model().command(0, command);
                sendParameters(started.model(), command, Instruction.Sent.AS_DATA);
            }
            // Zeros are not what a driver sends, so where they set the chip up, only its commands can be judged.
            boolean usedZeros =
                    underTest().info().instructions().stream().anyMatch(row -> row.sent() == Instruction.Sent.AS_DATA);
            for (String finding : started.findings()) {
                boolean excused = usedZeros && !finding.contains(" unlisted-command:");
                assertTrue(excused || finding.startsWith(Severity.INFO.label()), () -> "The start-up gives " + finding);
            }
            Bench late = benches.get();
            late.model().assumeDisplayOn();
            assertEquals(Drive.Mode.ON, late.drive().mode(), "The mode after assumeDisplayOn");
        });
    }

    @Test
    public void driveHasNoDcComponent() {
        forEachSlot(benches -> {
            Bench bench = benches.get();
            for (int round = 0; round < ROUNDS; round++) {
                play(bench, round);
                bench.model().analogue().ifPresent(ChipContract::assertBalanced);
            }
        });
    }

    /** Whatever a dot sees in one frame, it must see the opposite in the next. */
    private static void assertBalanced(Analogue analogue) {
        double[] positive = acrossDots(analogue.positive());
        double[] negative = acrossDots(analogue.negative());
        for (int index = 0; index < positive.length; index++) {
            assertEquals(0, positive[index] + negative[index], NANOVOLT, "The drive has a DC component");
        }
        assertEquals(analogue.vop(), Math.abs(positive[0]), NANOVOLT, "A selected dark dot does not see Vop");
    }

    private static double[] acrossDots(Analogue.Levels levels) {
        return new double[] {
            levels.commonSelected() - levels.segmentDark(),
            levels.commonSelected() - levels.segmentClear(),
            levels.commonOther() - levels.segmentDark(),
            levels.commonOther() - levels.segmentClear()
        };
    }

    /** A chip may take long to make, as it parses its fonts and modules. */
    private Chip underTest() {
        if (underTest == null) {
            underTest = chip();
            endsTransfers = underTest.profiles(underTest.info().supply().typical()).stream()
                    .anyMatch(profile -> profile.option(TransferEnds.class).isPresent());
        }
        return underTest;
    }

    private ChipState.Register afterReset(ChipState.Register before, List<ChipState.Register> initial) {
        return underTest().info().resetKeeps().contains(before.name())
                ? before
                : initial.stream()
                        .filter(register -> register.name().equals(before.name()))
                        .findFirst()
                        .orElseThrow();
    }

    /** A start-up lists only command bytes, so zeros stand for the parameters that are sent as data. */
    private void sendParameters(Controller model, int command, Instruction.Sent sent) {
        underTest().info().instructions().stream()
                .filter(row -> row.matches(command) && row.sent() == sent)
                .limit(1)
                .flatMapToInt(row -> IntStream.range(0, row.parameters()))
                .forEach(parameter -> model.write(0, 0));
    }

    private boolean isFilled(Memory memory) {
        return underTest().info().resetFills().containsKey(memory.name());
    }

    /** Returns a memory that holds only what a reset fills it with or, if the chip declares nothing, another value. */
    private Memory filled(Memory memory, int otherwise) {
        int[] cells = new int[memory.size()];
        Arrays.fill(cells, underTest().info().resetFills().getOrDefault(memory.name(), otherwise));
        return new Memory(memory.name(), memory.firstCell(), memory.columns(), memory.bits(), cells);
    }

    /** A model cannot see its glass until it reviews, so modules that differ only in that need no run of their own. */
    private void forEachSlot(Consumer<Supplier<Bench>> check) {
        Set<List<Object>> seen = new HashSet<>();
        forEachSlot((module, slot) -> seen.add(List.of(module.chips().get(slot).straps(), module.clock())), check);
    }

    private void forEachSlot(BiPredicate<LcdModule, Integer> wanted, Consumer<Supplier<Bench>> check) {
        Chip chip = underTest();
        String id = chip.info().id();
        assertFalse(chip.modules().isEmpty(), "The chip has no module");
        for (LcdModule module : chip.modules()) {
            IntStream.range(0, module.chips().size())
                    .filter(slot -> module.chips().get(slot).chip().equals(id) && wanted.test(module, slot))
                    .forEach(slot -> check.accept(() -> Bench.of(chip, module, slot)));
        }
    }

    private List<Integer> play(Bench bench, long seed) {
        return traffic(bench, seed).play(STEPS).answers();
    }

    private RandomTraffic traffic(Bench bench, long seed) {
        return new RandomTraffic(bench.model(), underTest().info(), endsTransfers, seed);
    }

    private void inspect(Bench bench) {
        bench.frame(true);
        bench.findings();
        bench.model().state();
        bench.model().analogue();
        for (int unit = 0; unit < underTest().info().units(); unit++) {
            for (int command = 0; command < 256; command++) {
                assertFalse(bench.model().describe(unit, command).isBlank(), "A command has no description");
            }
        }
    }

    private static List<ChipState.Register> shownRegisters(Bench bench) {
        return bench.model().state().registers().stream()
                .filter(register -> !register.internal())
                .toList();
    }

    private static void assertAlike(Bench expected, Bench actual, String when) {
        assertSameState(expected.model().state(), actual.model().state(), "States differ " + when);
        assertEquals(expected.frame(false), actual.frame(false), "Pictures differ " + when);
        assertEquals(expected.frame(true), actual.frame(true), "Blinking differs " + when);
        assertEquals(expected.model().analogue(), actual.model().analogue(), "Analogue figures differ " + when);
        assertEquals(expected.findings(), actual.findings(), "Findings differ " + when);
        assertEquals(expected.events(), actual.events(), "Events differ " + when);
    }

    private static void assertSameState(ChipState expected, ChipState actual, String failure) {
        assertEquals(expected.version(), actual.version(), failure);
        assertIterableEquals(expected.registers(), actual.registers(), failure);
        assertSameRam(expected.memories(), actual.memories(), failure);
    }

    /** Names the first cell that differs, since a RAM can be far too large to print. */
    private static void assertSameRam(List<Memory> expected, List<Memory> actual, String failure) {
        if (expected.equals(actual)) {
            return;
        }
        for (int at = 0; at < Math.min(expected.size(), actual.size()); at++) {
            Memory wanted = expected.get(at);
            Memory found = actual.get(at);
            IntStream.range(0, Math.min(wanted.size(), found.size()))
                    .filter(cell -> wanted.get(cell) != found.get(cell))
                    .forEach(cell -> assertEquals(
                            wanted.get(cell), found.get(cell), failure + ", in cell " + cell + " of " + wanted.name()));
        }
        fail(failure + ": the memories have other names or shapes");
    }
}
