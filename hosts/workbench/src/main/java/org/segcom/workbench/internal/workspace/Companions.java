package org.segcom.workbench.internal.workspace;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import org.segcom.api.capture.Source;
import org.segcom.api.panel.LcdModule;
import org.segcom.api.session.SessionOptions;
import org.segcom.hostkit.OptionName;
import org.segcom.hostkit.OptionParser;
import org.segcom.workbench.internal.workspace.ReceivedFiles.Item;

/**
 * The module, glyph and ROM files that came with some captures. Each goes with the capture or module that it is named
 * after. One that is named after none goes with all, if it is the only one of its kind.
 */
final class Companions {
    private static final String GLYPHS = ".glyphs";
    private static final String ROM = ".rom";

    private static final int GLYPH_LIMIT_MIB = 16;

    private final WorkbenchServices services;
    private final Path glyphFolder;
    private final List<Item> files;
    private final List<String> captures;
    private final Set<Item> used = new HashSet<>();

    Companions(WorkbenchServices services, Path glyphFolder, List<Item> files, List<String> captures) {
        this.services = services;
        this.glyphFolder = glyphFolder;
        this.files = files;
        this.captures = captures;
    }

    static boolean isOne(Item file) {
        return file.hasEnding(OptionParser.MODULE_EXTENSION) || file.hasEnding(GLYPHS) || file.hasEnding(ROM);
    }

    /** Returns the options that the files give a capture. */
    SessionOptions of(String capture) throws IOException {
        Optional<Item> module = pick(OptionParser.MODULE_EXTENSION, capture);
        SessionOptions given =
                module.isPresent() ? SessionOptions.DEFAULTS.withModule(read(module.get())) : SessionOptions.DEFAULTS;
        return pick(ROM, capture)
                .map(rom -> Source.of(rom.name(), rom.source().readAll("ROM file", SessionOptions.FILE_LIMIT_MIB)))
                .map(rom -> given.withFiles(Map.of(OptionName.ROM.label(), rom)))
                .orElse(given);
    }

    /** Returns a sentence for each file that has gone with nothing. */
    List<String> unused() {
        return files.stream()
                .filter(file -> !used.contains(file))
                .map(file -> file.name() + ": no capture or module file that takes it has the same name")
                .toList();
    }

    private Optional<Item> pick(String ending, String owner) {
        List<Item> kind = files.stream().filter(file -> file.hasEnding(ending)).toList();
        Optional<Item> picked = kind.stream()
                .filter(file -> isNamedAfter(file, owner))
                .findFirst()
                .or(() -> kind.stream()
                        .filter(file ->
                                kind.size() == 1 && captures.stream().noneMatch(name -> isNamedAfter(file, name)))
                        .findFirst());
        picked.ifPresent(used::add);
        return picked;
    }

    private static boolean isNamedAfter(Item file, String owner) {
        return (owner + ".").startsWith(file.name().substring(0, file.name().lastIndexOf('.') + 1));
    }

    private LcdModule read(Item file) throws IOException {
        // From a stream, so that the module does not look for glyphs beside our copy.
        LcdModule module;
        try (InputStream content = file.source().open()) {
            module = services.moduleFiles().read(Source.of(file.name(), content));
        }
        Optional<Item> glyphs = module.fields().needGlyphs() ? pick(GLYPHS, file.name()) : Optional.empty();
        if (glyphs.isEmpty()) {
            return module;
        }
        // Named after its content, so that the same files make the same module again.
        byte[] content = glyphs.get().source().readAll("glyph file", GLYPH_LIMIT_MIB);
        Path kept = Files.createDirectories(glyphFolder).resolve(UUID.nameUUIDFromBytes(content) + GLYPHS);
        return module.withFields(module.fields().withGlyphFile(Files.exists(kept) ? kept : Files.write(kept, content)));
    }
}
