package org.segcom.engine.internal.wiring;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.segcom.api.bus.BusProfile;
import org.segcom.api.bus.CharacterCodes;
import org.segcom.api.bus.CommandParameters;
import org.segcom.api.controller.ChipInfo;
import org.segcom.api.controller.Instruction;
import org.segcom.api.transport.Link;
import org.segcom.api.transport.Pin;
import org.segcom.api.transport.PinCheck;
import org.segcom.engine.internal.machine.ModuleInterface;
import org.segcom.engine.internal.machine.PinConnection;

/** Describes a module on its bus to a transport. */
public final class Links {
    private Links() {}

    /** Returns the link over some pins, less any probes, and less the reset pin if the chip has none. */
    public static Link of(ModuleInterface module, PinConnection connection, int connected) {
        int usable = connected & connection.busMask() & ~(hasResetPin(module) ? 0 : resetMask(connection.pins()));
        BusProfile profile = withInstructions(module.profile(connection.bus()), module.chip());
        return new Link(
                module.characters() ? profile.withOption(new CharacterCodes()) : profile,
                module.selects(),
                usable,
                connection.tied() & usable,
                module.straps(),
                connection.resolution(),
                connection.settings(),
                connection.captured());
    }

    /** Returns what the transport assumes, put right for a chip that has no reset pin. */
    public static List<String> assumptions(ModuleInterface module, PinCheck check, List<String> pins, int connected) {
        if (hasResetPin(module)) {
            return check.assumptions();
        }
        List<String> assumptions = new ArrayList<>(check.assumptions());
        assumptions.removeIf(sentence -> sentence.contains(Pin.RESET));
        if ((connected & resetMask(pins)) != 0) {
            assumptions.add(
                    "The " + module.chip().partNumber() + " has no reset pin, so " + Pin.RESET + " is ignored.");
        }
        return assumptions;
    }

    private static BusProfile withInstructions(BusProfile profile, ChipInfo chip) {
        Map<Integer, Integer> parameters = new HashMap<>();
        for (Instruction instruction : chip.instructions()) {
            for (int command = instruction.code(); command <= 0xFF; command++) {
                if (instruction.matches(command)) {
                    parameters.merge(command, instruction.commandParameters(), Math::max);
                }
            }
        }
        return profile.withCommands(parameters.keySet()).withOption(new CommandParameters(parameters));
    }

    static int resetMask(List<String> pins) {
        return pins.contains(Pin.RESET) ? 1 << pins.indexOf(Pin.RESET) : 0;
    }

    private static boolean hasResetPin(ModuleInterface module) {
        return module.chip().resetPin() != ChipInfo.ResetPin.NONE;
    }
}
