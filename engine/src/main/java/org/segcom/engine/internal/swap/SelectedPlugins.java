package org.segcom.engine.internal.swap;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.segcom.api.transport.Transport;
import org.segcom.engine.internal.machine.MachineConfig;
import org.segcom.engine.internal.plugin.Provider;

/** The plug-ins that a session runs on: those of its machine, and a transport for each bus that its pins have used. */
public record SelectedPlugins(MachineConfig config, Map<String, Provider<Transport>> transports) {
    public Provider<Transport> transport(String bus) {
        return Objects.requireNonNull(transports.get(bus), bus);
    }

    /** Returns each plug-in once. */
    Set<Provider<?>> providers() {
        Set<Provider<?>> all = new LinkedHashSet<>(transports.values());
        config.chips().forEach(chip -> all.add(chip.provider()));
        all.add(config.panel());
        return all;
    }

    /** Tells the models apart from any others, without referring to their bundles. */
    List<Long> chipSerials() {
        return config.chips().stream().map(chip -> chip.provider().serial()).toList();
    }
}
