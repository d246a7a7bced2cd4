package org.segcom.fuzz;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.jar.Manifest;
import org.segcom.launcher.internal.BundleFile;

/** The headers from which the launcher learns what a bundle offers and needs. Each line of the input is one value. */
final class ManifestTarget implements Target {
    private static final List<String> HEADERS = List.of(
            "Bundle-SymbolicName",
            "Export-Package",
            "Provide-Capability",
            "Import-Package",
            "Require-Bundle",
            "Require-Capability");

    private final Internals.Call read = Internals.constructor(BundleFile.class, Path.class, Manifest.class);

    @Override
    public void parse(byte[] input) {
        List<String> values = new String(input, StandardCharsets.UTF_8).lines().toList();
        Manifest manifest = new Manifest();
        manifest.getMainAttributes().putValue("Bundle-ManifestVersion", "2");
        for (int i = 0; i < Math.min(values.size(), HEADERS.size()); i++) {
            manifest.getMainAttributes().putValue(HEADERS.get(i), values.get(i));
        }
        read.with(Path.of("input.jar"), manifest);
    }

    @Override
    public List<byte[]> seeds() {
        return Target.texts("""
                a.b;singleton:=true
                a.b;a.c;version="1.0";uses:="x,y",d
                osgi.service;objectClass:List<String>="a.B,a.C",osgi.extender;osgi.extender=x
                x;version="[1,2)",y;resolution:=optional
                other;bundle-version=1
                osgi.service;filter:="(objectClass=a.D)",osgi.ee;filter:="(&(osgi.ee=JavaSE)(version=17))"
                """);
    }
}
