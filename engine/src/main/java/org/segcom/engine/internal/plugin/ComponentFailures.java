package org.segcom.engine.internal.plugin;

import java.util.Map;
import java.util.TreeMap;
import org.osgi.service.component.runtime.ServiceComponentRuntime;
import org.osgi.service.component.runtime.dto.ComponentConfigurationDTO;
import org.osgi.service.component.runtime.dto.ComponentDescriptionDTO;

/** Asks Declarative Services why components did not come up. It keeps that as the text of a stack trace. */
final class ComponentFailures {
    private ComponentFailures() {}

    /** Returns the cause in one line, by bundle id. */
    static Map<Long, String> of(ServiceComponentRuntime runtime) {
        Map<Long, String> causes = new TreeMap<>();
        for (ComponentDescriptionDTO component : runtime.getComponentDescriptionDTOs()) {
            for (ComponentConfigurationDTO configuration : runtime.getComponentConfigurationDTOs(component)) {
                if (configuration.failure != null) {
                    causes.putIfAbsent(component.bundle.id, PluginFailure.causeIn(configuration.failure));
                }
            }
        }
        return causes;
    }
}
