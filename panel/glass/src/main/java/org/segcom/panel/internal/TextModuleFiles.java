package org.segcom.panel.internal;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.segcom.api.capture.Source;
import org.segcom.api.panel.LcdModule;
import org.segcom.api.panel.ModuleFiles;
import org.segcom.api.session.Catalog;
import org.segcom.chipkit.modulefile.ModuleFormat;

/** Offers the format of module files as a service. */
@Component
public final class TextModuleFiles implements ModuleFiles {
    @Reference(cardinality = ReferenceCardinality.OPTIONAL)
    private volatile @Nullable Catalog catalog;

    @Override
    public LcdModule read(Source source) {
        return ModuleFormat.read(source, id -> Optional.ofNullable(catalog).flatMap(installed -> installed.module(id)));
    }

    @Override
    public String write(LcdModule module) {
        return ModuleFormat.write(module);
    }
}
