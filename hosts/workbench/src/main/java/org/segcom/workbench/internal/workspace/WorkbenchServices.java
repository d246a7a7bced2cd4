package org.segcom.workbench.internal.workspace;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.osgi.service.component.annotations.ReferencePolicyOption;
import org.segcom.api.InputException;
import org.segcom.api.capture.Captures;
import org.segcom.api.panel.LcdModule;
import org.segcom.api.panel.ModuleFiles;
import org.segcom.api.picture.FieldReaders;
import org.segcom.api.picture.Pictures;
import org.segcom.api.session.Catalog;
import org.segcom.api.session.Session;
import org.segcom.api.session.SessionOptions;
import org.segcom.api.session.Sessions;
import org.segcom.api.tool.Identifier;
import org.segcom.api.tool.LivePorts;
import org.segcom.api.tool.Reports;
import org.segcom.api.tool.Setups;
import org.segcom.hostkit.OptionParser;

/** The services that the workbench uses. All but the engine's may come and go without costing anyone a session. */
@Component(service = WorkbenchServices.class)
public final class WorkbenchServices {
    private final BundleContext context;
    private final Sessions sessions;
    private final Catalog catalog;
    private final Set<Path> unpacked = new HashSet<>();

    @Reference(cardinality = ReferenceCardinality.OPTIONAL, policyOption = ReferencePolicyOption.GREEDY)
    private volatile @Nullable Captures captures;

    @Reference(cardinality = ReferenceCardinality.OPTIONAL, policyOption = ReferencePolicyOption.GREEDY)
    private volatile @Nullable Identifier identifier;

    @Reference(cardinality = ReferenceCardinality.OPTIONAL, policyOption = ReferencePolicyOption.GREEDY)
    private volatile @Nullable LivePorts livePorts;

    @Reference(cardinality = ReferenceCardinality.OPTIONAL, policyOption = ReferencePolicyOption.GREEDY)
    private volatile @Nullable Pictures pictures;

    @Reference(cardinality = ReferenceCardinality.OPTIONAL, policyOption = ReferencePolicyOption.GREEDY)
    private volatile @Nullable Reports reports;

    @Reference(cardinality = ReferenceCardinality.OPTIONAL, policyOption = ReferencePolicyOption.GREEDY)
    private volatile @Nullable ModuleFiles moduleFiles;

    @Reference(cardinality = ReferenceCardinality.OPTIONAL, policyOption = ReferencePolicyOption.GREEDY)
    private volatile @Nullable FieldReaders fieldReaders;

    @Reference(cardinality = ReferenceCardinality.OPTIONAL, policyOption = ReferencePolicyOption.GREEDY)
    private volatile @Nullable Setups setups;

    @Activate
    public WorkbenchServices(BundleContext context, @Reference Sessions sessions, @Reference Catalog catalog) {
        this.context = context;
        this.sessions = sessions;
        this.catalog = catalog;
    }

    public Catalog catalog() {
        return catalog;
    }

    public Pictures pictures() {
        return present(pictures, "draws pictures");
    }

    public Reports reports() {
        return present(reports, "writes reports");
    }

    public FieldReaders fieldReaders() {
        return present(fieldReaders, "reads fields");
    }

    /** Puts a sample's module in the catalog, unless its id is there, until the workbench's bundle stops. */
    public synchronized void offer(LcdModule module) {
        if (catalog.module(module.id()).isEmpty()) {
            context.registerService(LcdModule.class, module, null);
        }
    }

    /** Returns a file with the content of one of the bundle's resources, for a service that takes only a path. */
    synchronized Path unpacked(String resource) throws IOException {
        Path file = context.getDataFile(resource.replace('/', '_')).toPath();
        if (!unpacked.contains(file)) {
            try (InputStream content = context.getBundle().getEntry(resource).openStream()) {
                Files.copy(content, file, StandardCopyOption.REPLACE_EXISTING);
            }
            unpacked.add(file);
        }
        return file;
    }

    Setups setups() {
        return present(setups, "reads the set-up of a trace");
    }

    ModuleFiles moduleFiles() {
        return present(moduleFiles, "reads module files");
    }

    /** The parser is given no access to files: a request must not be able to name a path. */
    OptionParser optionParser() {
        return new OptionParser(() -> catalog).lenient();
    }

    SessionOptions sessionOptions(OptionsJson options) {
        return options.toSessionOptions(optionParser());
    }

    /** Opens a session that keeps no history, to try something out. */
    Session openTrial(OptionsJson options) {
        return sessions.open(sessionOptions(options).withoutHistory());
    }

    /** Throws an {@link InputException} if no session can be opened with these options. */
    void requireValid(OptionsJson options) {
        openTrial(options).close();
    }

    Sessions sessions() {
        return sessions;
    }

    Captures captures() {
        return present(captures, "opens inputs");
    }

    Optional<Identifier> identifier() {
        return Optional.ofNullable(identifier);
    }

    LivePorts livePorts() {
        return present(livePorts, "opens live ports");
    }

    private static <S> S present(@Nullable S service, String job) {
        if (service == null) {
            throw new InputException("No bundle that " + job + " is installed");
        }
        return service;
    }
}
