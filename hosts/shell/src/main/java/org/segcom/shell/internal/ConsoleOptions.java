package org.segcom.shell.internal;

import java.io.File;
import java.nio.file.Path;
import java.util.Optional;
import org.apache.felix.service.command.CommandSession;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.segcom.api.InputException;
import org.segcom.api.capture.Source;
import org.segcom.api.panel.ModuleFiles;
import org.segcom.api.session.Catalog;
import org.segcom.hostkit.OptionParser;

/** Gives commands a parser of options that finds files from the console's current folder. */
@Component(service = ConsoleOptions.class)
public final class ConsoleOptions {
    /** The variable in which Gogo's {@code cd} keeps its folder. */
    private static final String FOLDER = "_cwd";

    private final Catalog catalog;

    /** Optional, so that the commands stay while the panel's bundle is being replaced. */
    @Reference(cardinality = ReferenceCardinality.OPTIONAL)
    private volatile @Nullable ModuleFiles moduleFiles;

    @Activate
    public ConsoleOptions(@Reference Catalog catalog) {
        this.catalog = catalog;
    }

    OptionParser parser(CommandSession console) {
        return new OptionParser(() -> catalog)
                .lenient()
                .withFiles(
                        folder(console),
                        Source::of,
                        () -> Optional.ofNullable(moduleFiles)
                                .orElseThrow(() -> new InputException("no running bundle reads module files")));
    }

    static Path folder(CommandSession console) {
        return console.get(FOLDER) instanceof File folder ? folder.toPath() : Path.of("");
    }
}
