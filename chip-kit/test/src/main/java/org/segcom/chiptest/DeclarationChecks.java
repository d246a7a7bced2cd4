package org.segcom.chiptest;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.segcom.api.bus.BusProfile;
import org.segcom.api.bus.Limit;
import org.segcom.api.controller.Chip;
import org.segcom.api.controller.ChipInfo;
import org.segcom.api.controller.ChipState;
import org.segcom.api.controller.Instruction;
import org.segcom.api.controller.Memory;
import org.segcom.api.controller.ProvidesChip;
import org.segcom.api.finding.Rule;
import org.segcom.api.panel.Drive;
import org.segcom.api.panel.Glass;
import org.segcom.api.panel.LcdModule;
import org.segcom.api.panel.Run;

/** Checks that what a chip declares agrees with itself and with its models. */
final class DeclarationChecks {
    private static final Pattern ID = Pattern.compile("[a-z0-9]+(-[a-z0-9]+)*");

    private DeclarationChecks() {}

    static void check(Chip chip) {
        ChipInfo info = chip.info();
        assertIds("chip", List.of(info.id()));
        assertIds("rule", info.rules().stream().map(Rule::id).toList());
        assertIds("module", chip.modules().stream().map(LcdModule::id).toList());
        assertTrue(
                info.rules().containsAll(info.exclusiveAccesses().values()),
                "The rule of an exclusive access is not among the chip's rules");
        checkInstructions(info.instructions());
        ChipInfo.Supply supply = info.supply();
        assertTrue(
                supply.minimum() <= supply.typical() && supply.typical() <= supply.maximum(),
                "The typical supply is outside its range");
        for (double vdd : new double[] {supply.minimum(), supply.typical(), supply.maximum()}) {
            checkProfiles(chip.profiles(vdd));
        }
        chip.modules().forEach(module -> checkModule(chip, module));
        ProvidesChip provided = chip.getClass().getAnnotation(ProvidesChip.class);
        if (provided != null) {
            assertEquals(info.id(), provided.chip(), "The chip's id in @ProvidesChip");
            assertEquals(
                    chip.modules().stream().map(LcdModule::id).collect(Collectors.toSet()),
                    Set.of(provided.modules()),
                    "The modules in @ProvidesChip");
        }
    }

    private static void checkInstructions(List<Instruction> instructions) {
        Set<String> taken = new HashSet<>();
        for (Instruction instruction : instructions) {
            assertTrue(instruction.matches(instruction.code()), instruction.name() + " has code bits outside its mask");
            for (int command = 0; command < 256; command++) {
                if (instruction.matches(command)) {
                    assertTrue(taken.add(instruction.set() + " " + command), instruction.name() + " overlaps another");
                }
            }
        }
    }

    private static void checkProfiles(List<BusProfile> profiles) {
        assertFalse(profiles.isEmpty(), "The chip has no bus");
        assertIds("bus", profiles.stream().map(BusProfile::bus).toList());
        for (BusProfile profile : profiles) {
            assertEquals(
                    profile.limits().size(),
                    profile.limits().stream().map(Limit::interval).distinct().count(),
                    "An interval has two limits on " + profile.bus());
        }
    }

    private static void checkModule(Chip chip, LcdModule module) {
        BitSet bonded = new BitSet();
        Glass glass = module.glass();
        for (LcdModule.Area area : module.areas()) {
            String where = module.id() + ": " + area;
            assertTrue(fits(area.x(), glass.width()) && fits(area.y(), glass.height()), where + " leaves the glass");
            assertTrue(
                    fits(area.segmentChip(), module.chips().size())
                            && fits(area.commonChip(), module.chips().size()),
                    where + " names a chip that the module lacks");
            for (int index = 0; index < area.x().count() * area.y().count(); index++) {
                int dot = area.y().at(index / area.x().count()) * glass.width()
                        + area.x().at(index % area.x().count());
                assertFalse(bonded.get(dot), () -> where + " overlaps another bond");
                bonded.set(dot);
            }
        }
        for (int slot = 0; slot < module.chips().size(); slot++) {
            if (module.chips().get(slot).chip().equals(chip.info().id())) {
                checkSlot(chip, module, slot);
            }
        }
    }

    private static void checkSlot(Chip chip, LcdModule module, int slot) {
        LcdModule.Slot declared = module.chips().get(slot);
        assertTrue(fits(declared.timingFrom(), module.chips().size()), module.id() + " lacks a timing master");
        assertTrue(
                chip.info().straps().keySet().containsAll(declared.straps().keySet()),
                module.id() + " sets a strap that the chip does not declare");
        Bench bench = Bench.of(chip, module, slot);
        Drive drive = bench.drive();
        for (LcdModule.Area area : module.areas()) {
            assertTrue(
                    area.segmentChip() != slot
                            || (fits(area.segments(), drive.segments()) && fits(area.commons(), drive.rows())),
                    module.id() + ": " + area + " uses lines that the chip does not drive");
        }
        assertTrue(
                bench.model().state().registers().stream()
                        .map(ChipState.Register::name)
                        .toList()
                        .containsAll(chip.info().resetKeeps()),
                "A reset is said to keep a register that the model does not have");
        int nextCell = 0;
        for (Memory memory : bench.model().state().memories()) {
            assertEquals(nextCell, memory.firstCell(), "The first cell of " + memory.name());
            nextCell += memory.size();
        }
    }

    private static boolean fits(Run run, int available) {
        return run.count() > 0 && fits(run.first(), available) && fits(run.last(), available);
    }

    private static boolean fits(int number, int available) {
        return number >= 0 && number < available;
    }

    private static void assertIds(String kind, List<String> ids) {
        assertEquals(ids.size(), Set.copyOf(ids).size(), "A " + kind + " id is used twice in " + ids);
        for (String id : ids) {
            assertTrue(ID.matcher(id).matches(), "The " + kind + " id " + id + " is not in lower case with hyphens");
        }
    }
}
