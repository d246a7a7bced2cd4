package org.segcom.engine.internal.machine;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.segcom.api.InputException;
import org.segcom.api.bus.BusProfile;
import org.segcom.api.bus.Cycle;
import org.segcom.api.controller.Chip;
import org.segcom.api.controller.ChipInfo;
import org.segcom.api.controller.Conditions;
import org.segcom.api.panel.LcdModule;
import org.segcom.api.panel.Panel;
import org.segcom.api.session.SessionOptions;
import org.segcom.engine.internal.plugin.Provider;

/**
 * What a machine is built from: a module, the plug-ins that model it, and the options.
 *
 * @param chips one for each chip of the module
 */
public record MachineConfig(
        LcdModule module,
        SessionOptions options,
        List<ChipConfig> chips,
        Provider<Panel> panel,
        Conditions conditions,
        ModuleInterface moduleInterface) {

    /** A chip with the straps that the module and the user set. */
    public record ChipConfig(Provider<Chip> provider, ChipInfo info, Map<String, Boolean> straps) {}

    /**
     * Checks the parts against each other, and puts them together.
     *
     * @param adapters adds the buses that adapters give a chip to its own
     * @throws InputException if the options or the module do not suit the chips
     */
    public static MachineConfig of(
            LcdModule module,
            SessionOptions options,
            List<Provider<Chip>> providers,
            Provider<Panel> panel,
            UnaryOperator<List<BusProfile>> adapters) {
        List<ChipConfig> chips = new ArrayList<>();
        for (int slot = 0; slot < providers.size(); slot++) {
            ChipInfo info = providers.get(slot).call(Chip::info);
            Map<String, Boolean> own = module.chips().get(slot).straps();
            requireDeclared(module, "strap", own.keySet(), info.straps().keySet());
            chips.add(new ChipConfig(providers.get(slot), info, straps(info, List.of(own, options.straps()))));
        }
        requireDeclared(module, "strap", options.straps().keySet(), declared(chips, ChipInfo::straps));
        requireDeclared(module, "file", options.files().keySet(), declared(chips, ChipInfo::files));
        Conditions conditions = conditions(module, options, chips.get(0).info());
        int selects = chips.stream().mapToInt(chip -> chip.info().units()).sum();
        if (selects > Cycle.MAX_SELECTS) {
            throw new InputException(module.id() + " has more than " + Cycle.MAX_SELECTS + " selects");
        }
        ModuleInterface moduleInterface = new ModuleInterface(
                module.id(),
                chips.get(0).info(),
                selects,
                chips.get(0).straps(),
                profiles(chips, conditions, adapters),
                module.glass().cellWidth() > 0,
                module.glass().emissive());
        options.bus().ifPresent(moduleInterface::profile);
        return new MachineConfig(module, options, List.copyOf(chips), panel, conditions, moduleInterface);
    }

    /** Returns the first chip, whose bus and reset pin stand for the module's. */
    public ChipConfig firstChip() {
        return chips.get(0);
    }

    /** Returns the options with which any installation of these chips builds the same machine, on a bus. */
    public SessionOptions optionsOn(Optional<String> bus) {
        boolean comesWithChip =
                firstChip().provider().tryCall(Chip::modules).orElse(List.of()).contains(module);
        SessionOptions whole = comesWithChip ? options.withModule(module.id()) : options.withModule(module);
        return bus.map(whole::withBus).orElse(whole);
    }

    private static Conditions conditions(LcdModule module, SessionOptions options, ChipInfo info) {
        double vdd = options.vdd().orElse(info.supply().typical());
        return new Conditions(
                vdd,
                options.celsius(),
                options.vlcd(),
                options.vdd2(),
                orModules(options.bias(), module.bias()),
                orModules(options.clock(), module.clock()));
    }

    private static OptionalDouble orModules(OptionalDouble given, double modules) {
        return given.isEmpty() && modules > 0 ? OptionalDouble.of(modules) : given;
    }

    private static Map<String, BusProfile> profiles(
            List<ChipConfig> chips, Conditions conditions, UnaryOperator<List<BusProfile>> adapters) {
        Map<String, BusProfile> shared = new LinkedHashMap<>();
        for (int slot = chips.size() - 1; slot >= 0; slot--) {
            Map<String, BusProfile> own = new LinkedHashMap<>();
            for (BusProfile profile :
                    adapters.apply(chips.get(slot).provider().call(chip -> chip.profiles(conditions.vdd())))) {
                own.put(profile.bus(), profile);
            }
            if (slot < chips.size() - 1) {
                own.keySet().retainAll(shared.keySet());
            }
            shared = own;
        }
        return Collections.unmodifiableMap(shared);
    }

    /** Returns the levels under the chip's own spelling of the names; a later layer wins. */
    private static Map<String, Boolean> straps(ChipInfo info, List<Map<String, Boolean>> layers) {
        Map<String, Boolean> levels = new HashMap<>();
        for (Map<String, Boolean> layer : layers) {
            layer.forEach((name, level) -> info.straps().keySet().stream()
                    .filter(name::equalsIgnoreCase)
                    .forEach(declared -> levels.put(declared, level)));
        }
        return Map.copyOf(levels);
    }

    private static Set<String> declared(List<ChipConfig> chips, Function<ChipInfo, Map<String, String>> names) {
        Set<String> all = new TreeSet<>();
        chips.forEach(chip -> all.addAll(names.apply(chip.info()).keySet()));
        return all;
    }

    private static void requireDeclared(LcdModule module, String kind, Set<String> given, Set<String> declared) {
        for (String name : given) {
            if (declared.stream().noneMatch(name::equalsIgnoreCase)) {
                throw new InputException(module.id() + " has no " + kind + " '" + name + "'; it has "
                        + (declared.isEmpty() ? "none" : String.join(", ", declared)));
            }
        }
    }
}
