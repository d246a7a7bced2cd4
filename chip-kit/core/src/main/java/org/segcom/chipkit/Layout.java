package org.segcom.chipkit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.segcom.api.controller.ChipInfo;
import org.segcom.api.controller.ChipState;
import org.segcom.api.controller.Memory;

/**
 * Declares all the state of a kind of chip, from which its models get reset, inspection, save and restore. Fill it
 * while the model's class initialises, and leave it alone after that.
 */
public final class Layout {
    /** The command that waits for its parameter, plus one; or 0. Every layout starts with it. */
    static final Register AWAITED =
            Register.number("Awaited parameter", 0x100).forEachUnit().forHints().at(0);

    private final int version;
    private final List<Register> registers = new ArrayList<>(List.of(AWAITED));
    private final List<Ram> rams = new ArrayList<>();
    private int cells;

    /** Starts a layout. Raise the version when a register or RAM keeps its name but changes its meaning. */
    public Layout(int version) {
        this.version = version;
    }

    /** Starts a layout that holds all that this one does. The declarations of this one are valid in it. */
    public Layout extend(int newVersion) {
        Layout extended = new Layout(newVersion);
        extended.registers.addAll(registers.subList(1, registers.size()));
        extended.rams.addAll(rams);
        extended.cells = cells;
        return extended;
    }

    /** As {@link #extend}, in the same version: for a model that completes its layout from the straps. */
    public Layout copy() {
        return extend(version);
    }

    /** Adds a register, and returns the declaration by which models reach it. */
    public Register add(Register register) {
        for (Register other : registers) {
            if (other.name().equals(register.name())) {
                throw new IllegalArgumentException("Two registers are called " + register.name());
            }
        }
        Register placed = register.at(registers.size());
        registers.add(placed);
        return placed;
    }

    /** Gives an inherited register another reset value, and returns this layout. */
    public Layout resetting(Register register, int value) {
        registers.set(register.slot(), register.resetTo(value));
        return this;
    }

    /** Adds a RAM. It starts unwritten and a reset keeps it, unless {@link ChipInfo#resetFills()} names it. */
    public Ram ram(String name, int rows, int columns) {
        return ram(name, rows, columns, Byte.SIZE);
    }

    /** Adds a RAM whose cells are not bytes. A grey or colour chip has one cell for each dot. */
    public Ram ram(String name, int rows, int columns, int bits) {
        Ram ram = new Ram(name, cells, rows, columns, bits);
        rams.add(ram);
        cells += ram.size();
        return ram;
    }

    List<Ram> rams() {
        return rams;
    }

    int slots() {
        return registers.size();
    }

    int cells() {
        return cells;
    }

    /** Sets the values, which run slot by slot for each unit in turn, to those after a reset, but for some by name. */
    void reset(int[] values, Set<String> kept) {
        for (int index = 0; index < values.length; index++) {
            if (!kept.contains(nameAt(index, values))) {
                values[index] = registers.get(index % slots()).initial();
            }
        }
    }

    ChipState save(int[] values, int[] contents) {
        List<ChipState.Register> saved = new ArrayList<>();
        for (int index : usedIndices(values)) {
            Register register = registers.get(index % slots());
            saved.add(new ChipState.Register(
                    nameAt(index, values), values[index], register.text(values[index]), register.internal()));
        }
        List<Memory> memories = new ArrayList<>();
        for (Ram ram : rams) {
            int[] part = Arrays.copyOfRange(contents, ram.firstCell(), ram.firstCell() + ram.size());
            memories.add(new Memory(ram.name(), ram.firstCell(), ram.columns(), ram.bits(), part));
        }
        return new ChipState(version, saved, memories);
    }

    /** Fills both arrays from a state, matching registers by name; or throws and leaves them as they were. */
    void restore(ChipState state, int[] values, int[] contents) {
        require(state.version() == version, "its version is " + state.version() + ", not " + version);
        int[] newValues = valuesOf(state, values);
        int[] newContents = contentsOf(state);
        System.arraycopy(newValues, 0, values, 0, values.length);
        System.arraycopy(newContents, 0, contents, 0, contents.length);
    }

    private int[] valuesOf(ChipState state, int[] present) {
        Map<String, Long> saved = new HashMap<>();
        for (ChipState.Register register : state.registers()) {
            saved.put(register.name(), register.value());
        }
        int[] values = present.clone();
        for (int index : usedIndices(values)) {
            String name = nameAt(index, values);
            long value = saved.getOrDefault(name, -1L);
            require(value >= 0 && value <= registers.get(index % slots()).maximum(), name + " is absent or too large");
            values[index] = (int) value;
        }
        return values;
    }

    private int[] contentsOf(ChipState state) {
        require(state.memories().size() == rams.size(), "it has another number of memories");
        int[] contents = new int[cells];
        for (int index = 0; index < rams.size(); index++) {
            Ram ram = rams.get(index);
            Memory memory = state.memories().get(index);
            require(
                    memory.name().equals(ram.name())
                            && memory.columns() == ram.columns()
                            && memory.bits() == ram.bits()
                            && memory.size() == ram.size(),
                    ram.name() + " is absent or has another shape");
            for (int cell = 0; cell < ram.size(); cell++) {
                contents[ram.firstCell() + cell] = memory.get(cell);
            }
        }
        return contents;
    }

    private List<Integer> usedIndices(int[] values) {
        List<Integer> indices = new ArrayList<>();
        for (Register register : registers) {
            int end = register.perUnit() ? values.length : slots();
            for (int index = register.slot(); index < end; index += slots()) {
                indices.add(index);
            }
        }
        return indices;
    }

    private String nameAt(int index, int[] values) {
        Register register = registers.get(index % slots());
        boolean several = register.perUnit() && values.length > slots();
        return several ? register.name() + " (E" + (index / slots() + 1) + ")" : register.name();
    }

    private static void require(boolean condition, String otherwise) {
        if (!condition) {
            throw new IllegalArgumentException("The state does not fit this model: " + otherwise);
        }
    }
}
