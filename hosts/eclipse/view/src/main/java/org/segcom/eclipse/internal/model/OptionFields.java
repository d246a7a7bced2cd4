package org.segcom.eclipse.internal.model;

import java.nio.file.Path;
import java.util.EnumMap;
import java.util.Map;
import org.segcom.api.capture.Source;
import org.segcom.api.panel.ModuleFiles;
import org.segcom.api.session.Catalog;
import org.segcom.api.session.SessionOptions;
import org.segcom.hostkit.OptionName;
import org.segcom.hostkit.OptionParser;

/** The texts of the view's option fields, as on the command line. An empty text leaves its option to be worked out. */
public record OptionFields(Map<OptionName, String> texts) {
    /** The options that the view has a field for, and the labels of those fields. */
    public static final Map<OptionName, String> LABELS = Map.of(
            OptionName.MODULE, "Module",
            OptionName.BUS, "Bus",
            OptionName.MIRROR, "Mirror",
            OptionName.MAP, "Pins",
            OptionName.STRAP, "Straps");

    public OptionFields {
        texts = Map.copyOf(texts);
    }

    public String text(OptionName name) {
        return texts.getOrDefault(name, "");
    }

    public OptionFields with(OptionName name, String text) {
        Map<OptionName, String> changed = new EnumMap<>(OptionName.class);
        changed.putAll(texts);
        changed.put(name, text);
        return new OptionFields(changed);
    }

    SessionOptions toOptions(IdeBundles bundles) {
        // Editing the field often leaves two commas together.
        String map = text(OptionName.MAP).replaceAll(",(?=\\s*,)", "");
        return new OptionParser(() -> bundles.get(Catalog.class))
                .withFiles(Path.of(""), Source::of, () -> bundles.get(ModuleFiles.class))
                .withAll(SessionOptions.DEFAULTS, with(OptionName.MAP, map).texts);
    }
}
