package org.segcom.engine.internal.machine;

import java.util.Map;
import java.util.Optional;
import org.segcom.api.InputException;
import org.segcom.api.bus.BusProfile;
import org.segcom.api.bus.FourBitMode;
import org.segcom.api.controller.ChipInfo;

/**
 * What a module looks like from the bus: its selects, straps and bus profiles. It holds no class of any plug-in.
 *
 * @param chip the first chip, whose reset pin and straps stand for the module's
 * @param selects how many chips or enable lines can be addressed
 * @param profiles the first chip's by bus, for the buses that every chip has
 * @param characters true if its glass shows text
 * @param emissive true if its dots give light
 */
public record ModuleInterface(
        String id,
        ChipInfo chip,
        int selects,
        Map<String, Boolean> straps,
        Map<String, BusProfile> profiles,
        boolean characters,
        boolean emissive) {

    /**
     * Returns the profile for a bus.
     *
     * @throws InputException if the module does not have that bus
     */
    public BusProfile profile(String bus) {
        BusProfile profile = profiles.get(bus);
        if (profile == null) {
            throw new InputException(id + " has no bus '" + bus + "'; it has " + String.join(", ", profiles.keySet()));
        }
        return profile;
    }

    /** Returns how its chips are switched to four data lines, if they can be. */
    public Optional<FourBitMode> fourBitMode() {
        return profiles.values().stream()
                .flatMap(profile -> profile.option(FourBitMode.class).stream())
                .findFirst();
    }

    /** Throws an {@link InputException} if the module lacks a select of a mask. */
    public void require(int mask) {
        if (mask >>> selects != 0) {
            throw new InputException(lacking(mask).orElseThrow());
        }
    }

    /** Says which select of a mask the module lacks, if it lacks any. */
    public Optional<String> lacking(int mask) {
        return mask >>> selects == 0
                ? Optional.empty()
                : Optional.of(id + " has no chip or enable line " + (Integer.SIZE - Integer.numberOfLeadingZeros(mask))
                        + "; it has " + (selects == 1 ? "only 1" : "1 to " + selects));
    }
}
