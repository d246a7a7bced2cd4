package org.segcom.chipkit.modulefile;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.segcom.api.capture.Source;
import org.segcom.api.controller.Chip;
import org.segcom.api.controller.ProvidesChip;
import org.segcom.api.panel.LcdModule;
import org.segcom.api.panel.ModuleFiles;
import org.segcom.text.TextFiles;

/** Module files: lines of {@code key = value}. */
public final class ModuleFormat {
    static final int FORMAT = 1;

    private static final int LIMIT_MIB = 2;

    /** Each new session asks every chip for its modules. */
    private static final ClassValue<List<LcdModule>> RESOURCES = new ClassValue<>() {
        @Override
        protected List<LcdModule> computeValue(Class<?> chip) {
            return readResources(chip);
        }
    };

    private ModuleFormat() {}

    /** Reads a module file that is based on no other module. */
    public static LcdModule read(Source source) {
        return read(source, id -> Optional.empty());
    }

    /** Reads a module file, with a way to find the module that its {@code base} names; see {@link ModuleFiles#read}. */
    public static LcdModule read(Source source, Function<String, Optional<LcdModule>> installed) {
        String text = TextFiles.decode(source.readAll("module file", LIMIT_MIB));
        ModuleFileLines lines = new ModuleFileLines(source.name(), text);
        ModuleReader reader = new ModuleReader(lines);
        LcdModule module = lines.optional(ModuleKey.BASE)
                .map(base -> reader.basedOn(base, installed))
                .orElseGet(reader::module);
        return module.withFields(
                FieldLines.read(lines.all(ModuleKey.FIELD), lines.all(ModuleKey.ICON), module.glass(), source.path()));
    }

    /** Returns the text of a file that describes a module. */
    public static String write(LcdModule module) {
        return ModuleWriter.write(module);
    }

    /** Reads the modules that a chip's {@link ProvidesChip} names, each from {@code ID.module} beside its class. */
    public static List<LcdModule> resourcesOf(Class<? extends Chip> chip) {
        return RESOURCES.get(chip);
    }

    private static List<LcdModule> readResources(Class<?> chip) {
        List<LcdModule> modules = new ArrayList<>();
        for (String id : Objects.requireNonNull(chip.getAnnotation(ProvidesChip.class), "@ProvidesChip")
                .modules()) {
            String name = id + ".module";
            modules.add(read(Source.of(name, Objects.requireNonNull(chip.getResourceAsStream(name), name))));
        }
        return List.copyOf(modules);
    }
}
