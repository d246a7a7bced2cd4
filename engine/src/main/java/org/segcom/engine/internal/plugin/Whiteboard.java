package org.segcom.engine.internal.plugin;

import static org.osgi.service.component.annotations.ReferenceCardinality.MULTIPLE;
import static org.osgi.service.component.annotations.ReferenceCardinality.OPTIONAL;
import static org.osgi.service.component.annotations.ReferencePolicy.DYNAMIC;

import java.util.Optional;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleEvent;
import org.osgi.framework.ServiceReference;
import org.osgi.framework.SynchronousBundleListener;
import org.osgi.service.component.ComponentContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.runtime.ServiceComponentRuntime;
import org.segcom.api.capture.CaptureReader;
import org.segcom.api.controller.Chip;
import org.segcom.api.host.ChipStarter;
import org.segcom.api.panel.LcdModule;
import org.segcom.api.panel.Panel;
import org.segcom.api.tool.DriverCheck;
import org.segcom.api.tool.Setups;
import org.segcom.api.tool.WiringCheck;
import org.segcom.api.transport.Transport;

/** Keeps {@link PluginRegistry} in step with the service registry. */
@Component(
        service = Whiteboard.class,
        reference = @Reference(name = "setups", service = Setups.class, cardinality = OPTIONAL, policy = DYNAMIC))
public final class Whiteboard {
    private final PluginRegistry plugins = new PluginRegistry();
    private final BundleContext context;

    // Synchronous, so that sessions have moved on by the time that the update or removal returns.
    private final SynchronousBundleListener bundleChanges = event -> {
        if (event.getType() == BundleEvent.UPDATED || event.getType() == BundleEvent.UNINSTALLED) {
            plugins.changed();
        }
    };

    @Activate
    public Whiteboard(ComponentContext component, @Reference ServiceComponentRuntime components) {
        // Looked up only when it is needed, since it uses the engine's catalog.
        plugins.setSetups(() -> Optional.ofNullable(component.locateService("setups")));
        plugins.setComponentFailures(() -> ComponentFailures.of(components));
        context = component.getBundleContext();
        context.addBundleListener(bundleChanges);
    }

    @Deactivate
    void deactivate() {
        context.removeBundleListener(bundleChanges);
    }

    public PluginRegistry plugins() {
        return plugins;
    }

    @Reference(cardinality = MULTIPLE, policy = DYNAMIC)
    void addChip(Chip chip, ServiceReference<Chip> reference) {
        add(plugins.chips, chip, reference);
    }

    void removeChip(Chip chip) {
        plugins.chips.remove(chip);
    }

    @Reference(cardinality = MULTIPLE, policy = DYNAMIC)
    void addTransport(Transport transport, ServiceReference<Transport> reference) {
        add(plugins.transports, transport, reference);
    }

    void removeTransport(Transport transport) {
        plugins.transports.remove(transport);
    }

    @Reference(cardinality = MULTIPLE, policy = DYNAMIC)
    void addPanel(Panel panel, ServiceReference<Panel> reference) {
        add(plugins.panels, panel, reference);
    }

    void removePanel(Panel panel) {
        plugins.panels.remove(panel);
    }

    @Reference(cardinality = MULTIPLE, policy = DYNAMIC)
    void addModule(LcdModule module, ServiceReference<LcdModule> reference) {
        add(plugins.modules, module, reference);
    }

    void removeModule(LcdModule module) {
        plugins.modules.remove(module);
    }

    @Reference(cardinality = MULTIPLE, policy = DYNAMIC)
    void addReader(CaptureReader reader, ServiceReference<CaptureReader> reference) {
        add(plugins.readers, reader, reference);
    }

    void removeReader(CaptureReader reader) {
        plugins.readers.remove(reader);
    }

    @Reference(cardinality = OPTIONAL, policy = DYNAMIC)
    void setStarter(ChipStarter starter) {
        plugins.setStarter(starter);
    }

    void unsetStarter(ChipStarter starter) {
        plugins.setStarter(null);
    }

    @Reference(cardinality = OPTIONAL, policy = DYNAMIC)
    void setWiringCheck(WiringCheck check) {
        plugins.setWiringCheck(check);
    }

    void unsetWiringCheck(WiringCheck check) {
        plugins.setWiringCheck(
                plugins.wiringCheck().filter(other -> !other.equals(check)).orElse(null));
    }

    @Reference(cardinality = OPTIONAL, policy = DYNAMIC)
    void setDriverCheck(DriverCheck check) {
        plugins.setDriverCheck(check);
    }

    void unsetDriverCheck(DriverCheck check) {
        plugins.setDriverCheck(
                plugins.driverCheck().filter(other -> !other.equals(check)).orElse(null));
    }

    private static <T> void add(ProviderList<T> providers, T service, ServiceReference<T> reference) {
        Bundle bundle = reference.getBundle();
        if (bundle != null) {
            providers.add(service, new BundleOrigin(bundle));
        }
    }
}
