package org.segcom.chipkit.modulefile;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.segcom.api.InputException;
import org.segcom.api.capture.Source;
import org.segcom.api.controller.Chip;
import org.segcom.api.controller.ProvidesChip;
import org.segcom.api.panel.LcdModule;
import org.segcom.api.panel.ModuleFiles;

/** Module files: lines of {@code key = value}. */
public final class ModuleFormat {
    static final int FORMAT = 1;

    private static final int MAX_BYTES = 2 << 20;

    private ModuleFormat() {}

    /** Reads a module file; see {@link ModuleFiles#read}. */
    public static LcdModule read(Source source) {
        return new ModuleReader(new Settings(source.name(), decode(bytesOf(source)))).module();
    }

    /** Returns the text of a file that describes a module. */
    public static String write(LcdModule module) {
        return ModuleWriter.write(module);
    }

    /** Reads the modules that a chip's {@link ProvidesChip} names, each from {@code ID.module} beside its class. */
    public static List<LcdModule> resourcesOf(Class<? extends Chip> chip) {
        List<LcdModule> modules = new ArrayList<>();
        for (String id : Objects.requireNonNull(chip.getAnnotation(ProvidesChip.class), "@ProvidesChip")
                .modules()) {
            String name = id + ".module";
            modules.add(read(Source.of(name, Objects.requireNonNull(chip.getResourceAsStream(name), name))));
        }
        return List.copyOf(modules);
    }

    private static byte[] bytesOf(Source source) {
        try (InputStream in = source.open()) {
            byte[] bytes = in.readNBytes(MAX_BYTES + 1);
            if (bytes.length > MAX_BYTES) {
                throw new InputException(
                        source.name() + ": a module file may be at most " + (MAX_BYTES >> 20) + " MiB");
            }
            return bytes;
        } catch (NoSuchFileException e) {
            throw new InputException(source.name() + ": there is no such module file", e);
        } catch (AccessDeniedException e) {
            throw new InputException(source.name() + ": no permission to read the module file", e);
        } catch (IOException e) {
            throw new InputException(source.name() + ": cannot read the module file: " + e.getMessage(), e);
        }
    }

    private static String decode(byte[] bytes) {
        int start = bytes.length < 2 ? -1 : (bytes[0] & 0xFF) << 8 | (bytes[1] & 0xFF);
        if (start == 0xFEFF || start >> 8 == 0) {
            return new String(bytes, StandardCharsets.UTF_16BE);
        }
        if (start == 0xFFFE || (start & 0xFF) == 0) {
            return new String(bytes, StandardCharsets.UTF_16LE);
        }
        try {
            return StandardCharsets.UTF_8
                    .newDecoder()
                    .decode(ByteBuffer.wrap(bytes))
                    .toString();
        } catch (CharacterCodingException notUtf8) {
            // What Notepad calls ANSI. Outside the description and comments, anything beyond ASCII is refused anyway.
            return new String(bytes, Charset.forName("windows-1252"));
        }
    }
}
