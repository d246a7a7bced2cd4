package org.segcom.launcher.internal;

import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import org.apache.felix.framework.Logger;
import org.apache.felix.framework.util.manifestparser.ManifestParser;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.wiring.BundleCapability;
import org.osgi.framework.wiring.BundleRequirement;
import org.osgi.framework.wiring.BundleRevision;
import org.segcom.api.InputException;
import org.segcom.api.controller.Chip;
import org.segcom.api.controller.ProvidesChip;
import org.segcom.api.transport.ProvidesBus;
import org.segcom.api.transport.Transport;

/**
 * A bundle on disk: a jar, or a folder of classes with a manifest. Felix's own parser reads its capabilities and
 * requirements, which the standard API offers only for a bundle that is installed already. Parsing every header of
 * every jar would take a tenth of a short run, so each is parsed when it is first needed.
 */
public final class BundleFile {
    private static final String SERVICE_NAMESPACE = "osgi.service";
    private static final List<String> IDENTITY =
            List.of(Constants.BUNDLE_MANIFESTVERSION, Constants.BUNDLE_SYMBOLICNAME, Constants.BUNDLE_VERSION);
    private static final List<String> REQUIREMENTS = List.of(
            Constants.IMPORT_PACKAGE, Constants.REQUIRE_CAPABILITY, Constants.REQUIRE_BUNDLE, Constants.FRAGMENT_HOST);

    private final Path path;
    private final Map<String, Object> headers = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    private final Map<List<String>, Optional<ManifestParser>> parsed = new ConcurrentHashMap<>();

    BundleFile(Path path, Manifest manifest) {
        this.path = path;
        manifest.getMainAttributes().forEach((name, value) -> headers.put(name.toString(), value));
    }

    /** Returns the bundles that a class loader sees, in its order. */
    public static List<BundleFile> onClassPath(ClassLoader loader) {
        Set<Path> paths = new LinkedHashSet<>();
        try {
            for (URL manifest : Collections.list(loader.getResources(JarFile.MANIFEST_NAME))) {
                rootOf(manifest).ifPresent(paths::add);
            }
        } catch (IOException e) {
            throw new InputException("the class path cannot be read: " + e.getMessage(), e);
        }
        return read(paths);
    }

    /** Returns the bundles among the jars of some folders. */
    static List<BundleFile> in(Path... folders) {
        List<Path> paths = new ArrayList<>();
        for (Path folder : folders) {
            try {
                paths.addAll(jarsIn(folder));
            } catch (IOException e) {
                throw new InputException(folder + ": this folder of the installation cannot be read", e);
            }
        }
        return read(paths);
    }

    /** Returns a folder's jars by name, leaving out hidden files, which is what copying tools write to first. */
    public static List<Path> jarsIn(Path folder) throws IOException {
        List<Path> jars = new ArrayList<>();
        try (DirectoryStream<Path> files = Files.newDirectoryStream(folder)) {
            for (Path file : files) {
                String name = file.getFileName().toString().toLowerCase(Locale.ROOT);
                if (name.endsWith(".jar") && !name.startsWith(".") && Files.isRegularFile(file)) {
                    jars.add(file);
                }
            }
        }
        Collections.sort(jars);
        return jars;
    }

    public Path path() {
        return path;
    }

    /** Returns a header's value, or an empty text. */
    public String header(String name) {
        return headers.getOrDefault(name, "").toString();
    }

    public boolean has(String header) {
        return headers.containsKey(header);
    }

    public String symbolicName() {
        return header(Constants.BUNDLE_SYMBOLICNAME).split(";", 2)[0].strip();
    }

    public List<BundleCapability> capabilities() {
        return capabilities(List.copyOf(headers.keySet()));
    }

    public List<BundleRequirement> requirements() {
        return requirements(List.copyOf(headers.keySet()));
    }

    private List<BundleCapability> capabilities(List<String> names) {
        return parse(names).map(ManifestParser::getCapabilities).orElse(List.of());
    }

    private List<BundleRequirement> requirements(List<String> names) {
        return parse(names).map(ManifestParser::getRequirements).orElse(List.of());
    }

    /** Parses some headers, together with those that name the bundle. */
    private Optional<ManifestParser> parse(List<String> names) {
        return parsed.computeIfAbsent(names, unused -> {
            Map<String, Object> chosen = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
            for (List<String> some : List.of(IDENTITY, names)) {
                for (String name : some) {
                    if (has(name)) {
                        chosen.put(name, header(name));
                    }
                }
            }
            try {
                return Optional.of(new ManifestParser(new Logger(), Map.of(), null, chosen));
            } catch (BundleException | RuntimeException malformed) {
                // It may be any jar of the class path. If it is a plug-in, installing it reports the fault.
                return Optional.empty();
            }
        });
    }

    /** Returns its capabilities in a namespace. They may be left out if the manifest does not hold some word. */
    private List<BundleCapability> capabilitiesWith(String namespace, String word) {
        String name = switch (namespace) {
            case BundleRevision.PACKAGE_NAMESPACE -> Constants.EXPORT_PACKAGE;
            case BundleRevision.BUNDLE_NAMESPACE, BundleRevision.HOST_NAMESPACE, "osgi.identity" ->
                Constants.BUNDLE_SYMBOLICNAME;
            default -> Constants.PROVIDE_CAPABILITY;
        };
        String text = header(name);
        if (!text.contains(word) || (name.equals(Constants.PROVIDE_CAPABILITY) && !text.contains(namespace))) {
            return List.of();
        }
        List<BundleCapability> found = new ArrayList<>();
        for (BundleCapability capability : capabilities(List.of(name))) {
            if (capability.getNamespace().equals(namespace)) {
                found.add(capability);
            }
        }
        return found;
    }

    boolean satisfies(BundleRequirement requirement) {
        String namespace = requirement.getNamespace();
        // Felix gives an import the name of its package as an attribute.
        String name = namespace.equals(BundleRevision.PACKAGE_NAMESPACE)
                ? requirement.getAttributes().getOrDefault(namespace, "").toString()
                : "";
        for (BundleCapability capability : capabilitiesWith(namespace, name)) {
            if (requirement.matches(capability)) {
                return true;
            }
        }
        return false;
    }

    /** Returns what it cannot do without. */
    List<BundleRequirement> mandatoryRequirements() {
        List<BundleRequirement> mandatory = new ArrayList<>();
        for (BundleRequirement requirement : requirements(REQUIREMENTS)) {
            String resolution = requirement.getDirectives().get(Constants.RESOLUTION_DIRECTIVE);
            if (resolution == null || resolution.equals(Constants.RESOLUTION_MANDATORY)) {
                mandatory.add(requirement);
            }
        }
        return mandatory;
    }

    boolean exports(String packageName) {
        return header(Constants.EXPORT_PACKAGE).contains(packageName)
                && attribute(BundleRevision.PACKAGE_NAMESPACE, BundleRevision.PACKAGE_NAMESPACE)
                        .contains(packageName);
    }

    boolean provides(Class<?> service) {
        return header(Constants.PROVIDE_CAPABILITY).contains(service.getName())
                && services().contains(service.getName());
    }

    /** Returns the class names of the services that it declares. */
    public Set<String> services() {
        return attribute(SERVICE_NAMESPACE, Constants.OBJECTCLASS);
    }

    /** Returns the ids of the chips and the modules that it declares. */
    public Set<String> chipIds() {
        Set<String> ids = attribute(ProvidesChip.NAMESPACE, ProvidesChip.NAMESPACE);
        ids.addAll(attribute(ProvidesChip.NAMESPACE, "modules"));
        return ids;
    }

    /** Returns the ids of the chips, the modules and the buses that it declares. */
    Set<String> ids() {
        Set<String> ids = chipIds();
        ids.addAll(attribute(ProvidesBus.NAMESPACE, ProvidesBus.NAMESPACE));
        return ids;
    }

    /** Returns the values that an attribute has in all the capabilities of a namespace. */
    private Set<String> attribute(String namespace, String name) {
        Set<String> values = new HashSet<>();
        for (BundleCapability capability : capabilitiesWith(namespace, "")) {
            Object value = capability.getAttributes().get(name);
            if (value != null) {
                for (Object item : value instanceof List<?> list
                        ? list
                        : List.of(value.toString().split(",", -1))) {
                    values.add(item.toString().strip());
                }
            }
        }
        return values;
    }

    /** Returns a location at which Felix uses the file in place. It undoes percent escapes and nothing else. */
    public String location() {
        return "reference:file:" + path.toAbsolutePath().toString().replace("%", "%25");
    }

    private static Optional<Path> rootOf(URL manifest) {
        String text = manifest.toString();
        String root = text.substring(0, text.length() - JarFile.MANIFEST_NAME.length());
        if (root.startsWith("jar:") && root.endsWith("!/")) {
            root = root.substring("jar:".length(), root.length() - "!/".length());
        }
        if (!root.startsWith("file:")) {
            return Optional.empty();
        }
        try {
            return Optional.of(Path.of(new URI(root))).filter(Files::exists);
        } catch (URISyntaxException unescaped) {
            return Optional.of(Path.of(root.substring("file:".length()))).filter(Files::exists);
        }
    }

    private static List<BundleFile> read(Collection<Path> paths) {
        List<BundleFile> bundles = new ArrayList<>();
        for (Path path : paths) {
            try {
                Manifest manifest = manifestOf(path);
                if (manifest != null && manifest.getMainAttributes().getValue(Constants.BUNDLE_SYMBOLICNAME) != null) {
                    bundles.add(new BundleFile(path, manifest));
                }
            } catch (IOException e) {
                throw new InputException(path + ": cannot be read as a jar: " + e.getMessage(), e);
            }
        }
        return bundles;
    }

    private static @Nullable Manifest manifestOf(Path path) throws IOException {
        if (Files.isDirectory(path)) {
            try (InputStream in = Files.newInputStream(path.resolve(JarFile.MANIFEST_NAME))) {
                return new Manifest(in);
            }
        }
        try (JarFile jar = new JarFile(path.toFile(), false)) {
            return jar.getManifest();
        }
    }

    /** Tells whether its manifest declares each of its components as a chip or a bus, so that it can wait for a use. */
    boolean canStartLazily() {
        int declared = attribute(ProvidesChip.NAMESPACE, ProvidesChip.NAMESPACE).size()
                + attribute(ProvidesBus.NAMESPACE, ProvidesBus.NAMESPACE).size();
        return declared == header("Service-Component").split(",", -1).length
                && Set.of(Chip.class.getName(), Transport.class.getName()).containsAll(services())
                && !has(Constants.BUNDLE_ACTIVATOR);
    }

    boolean dealsWithChipsOrBuses() {
        String imports = header(Constants.IMPORT_PACKAGE);
        return imports.contains(Chip.class.getPackageName()) || imports.contains(Transport.class.getPackageName());
    }

    /** Reads a jar's manifest; empty if it is no bundle, or cannot be read. */
    public static Optional<BundleFile> of(Path jar) {
        try {
            return read(List.of(jar)).stream().findFirst();
        } catch (InputException unreadable) {
            return Optional.empty();
        }
    }
}
