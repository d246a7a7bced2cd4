package org.segcom.transportkit;

import java.util.Arrays;
import org.segcom.api.bus.BusProfile;
import org.segcom.api.bus.CommandParameters;

/** Counts the different commands that the chip does not list, so that two readings of the pins can be compared. */
final class UnlistedCommands {
    private final boolean[] listed = new boolean[256];
    private final int[] parameters = new int[256];
    private final boolean[] seen = new boolean[256];
    private final Tally unlisted = new Tally();
    private int parametersDue;

    UnlistedCommands(BusProfile profile) {
        Arrays.fill(listed, profile.commands().isEmpty());
        profile.commands().forEach(command -> listed[command & 0xFF] = true);
        profile.turnaround()
                .ifPresent(turnaround ->
                        turnaround.commandsWithParameter().forEach(command -> parameters[command & 0xFF] = 1));
        profile.option(CommandParameters.class)
                .ifPresent(
                        declared -> declared.counts().forEach((command, count) -> parameters[command & 0xFF] = count));
    }

    void add(long time, int command) {
        if (parametersDue > 0) {
            parametersDue--;
            return;
        }
        parametersDue = parameters[command];
        if (!listed[command] && !seen[command]) {
            seen[command] = true;
            unlisted.add(time);
        }
    }

    Tally unlisted() {
        return unlisted;
    }
}
