package org.segcom.panel.internal;

import org.osgi.service.component.annotations.Component;
import org.segcom.api.capture.Source;
import org.segcom.api.panel.LcdModule;
import org.segcom.api.panel.ModuleFiles;
import org.segcom.chipkit.modulefile.ModuleFormat;

/** Offers the format of module files as a service. */
@Component
public final class TextModuleFiles implements ModuleFiles {
    @Override
    public LcdModule read(Source source) {
        return ModuleFormat.read(source);
    }

    @Override
    public String write(LcdModule module) {
        return ModuleFormat.write(module);
    }
}
