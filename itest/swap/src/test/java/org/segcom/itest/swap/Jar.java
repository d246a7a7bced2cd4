package org.segcom.itest.swap;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.jar.Attributes;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.stream.Stream;
import java.util.zip.Deflater;
import org.osgi.framework.Bundle;
import org.osgi.framework.Constants;
import org.segcom.api.controller.Chip;

/** A new release of a real bundle, made from the one that the build produced. */
final class Jar {
    private final Map<String, byte[]> entries = new TreeMap<>();
    private final Manifest manifest;

    private Jar(Path root) throws IOException {
        try (Stream<Path> files = Files.walk(root)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                entries.put(root.relativize(file).toString().replace('\\', '/'), Files.readAllBytes(file));
            }
        }
        manifest = new Manifest(new ByteArrayInputStream(entries.remove(JarFile.MANIFEST_NAME)));
    }

    static Jar of(Bundle builtIn) throws IOException {
        Path path = Path.of(
                builtIn.getLocation().substring("reference:file:".length()).replace("%25", "%"));
        if (Files.isDirectory(path)) {
            return new Jar(path);
        }
        try (FileSystem zip = FileSystems.newFileSystem(path)) {
            return new Jar(zip.getPath("/"));
        }
    }

    Jar version(String version) {
        manifest.getMainAttributes().putValue(Constants.BUNDLE_VERSION, version);
        return this;
    }

    Jar named(String symbolicName) {
        manifest.getMainAttributes().putValue(Constants.BUNDLE_SYMBOLICNAME, symbolicName);
        return this;
    }

    Jar importing(String packageName) {
        Attributes headers = manifest.getMainAttributes();
        headers.putValue(Constants.IMPORT_PACKAGE, headers.getValue(Constants.IMPORT_PACKAGE) + "," + packageName);
        return this;
    }

    /** Puts a {@link FaultyChip} in front of the bundle's chip. */
    Jar faulty(String fault, String chipClass) throws IOException {
        for (Class<?> type : List.of(FaultyChip.class, FaultyChip.BadInfo.class, FaultyChip.BadTable.class)) {
            String file = type.getName().replace('.', '/') + ".class";
            try (InputStream in = Jar.class.getResourceAsStream("/" + file)) {
                entries.put(file, in.readAllBytes());
            }
        }
        entries.put(
                "OSGI-INF/faulty.xml", """
                <scr:component xmlns:scr="http://www.osgi.org/xmlns/scr/v1.4.0" name="faulty" init="1">
                  <property name="fault" value="%s"/>
                  <property name="chip" value="%s"/>
                  <service><provide interface="%s"/></service>
                  <implementation class="%s"/>
                </scr:component>
                """.formatted(fault, chipClass, Chip.class.getName(), FaultyChip.class.getName())
                        .getBytes(StandardCharsets.UTF_8));
        manifest.getMainAttributes().putValue("Service-Component", "OSGI-INF/faulty.xml");
        return this;
    }

    byte[] bytes() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (JarOutputStream jar = new JarOutputStream(bytes, manifest)) {
            jar.setLevel(Deflater.NO_COMPRESSION);
            for (Map.Entry<String, byte[]> entry : entries.entrySet()) {
                jar.putNextEntry(new JarEntry(entry.getKey()));
                jar.write(entry.getValue());
            }
        }
        return bytes.toByteArray();
    }

    InputStream stream() throws IOException {
        return new ByteArrayInputStream(bytes());
    }
}
