package org.segcom.plugins.internal.source;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.zip.GZIPInputStream;
import javax.xml.stream.XMLStreamException;
import org.apache.felix.utils.repository.StaxParser;
import org.osgi.resource.Capability;
import org.osgi.resource.Resource;
import org.segcom.api.InputException;
import org.segcom.launcher.internal.BundleFile;
import org.segcom.plugins.internal.resolve.Candidate;

/** Lists the bundles that a repository offers: by its OSGi index, or by the jars of a folder that has none. */
final class RepositoryIndex {
    private static final List<String> USUAL_NAMES = List.of("index.xml", "index.xml.gz");
    private static final String CONTENT = "osgi.content";
    private static final int MOST_INDEXES = 100;

    private final Downloads downloads;
    private final Set<URI> visited = new HashSet<>();
    private final List<Candidate> bundles = new ArrayList<>();

    private RepositoryIndex(Downloads downloads) {
        this.downloads = downloads;
    }

    /** Tells whether a place is an index itself, and not a folder. */
    static boolean isIndex(URI place) {
        return Downloads.isLocal(place)
                ? !Files.isDirectory(Downloads.pathOf(place))
                : String.valueOf(place.getPath()).matches("(?i).*\\.xml(\\.gz)?");
    }

    static List<Candidate> read(URI place, Downloads downloads) {
        RepositoryIndex index = new RepositoryIndex(downloads);
        if (isIndex(place)) {
            index.add(place);
        } else if (USUAL_NAMES.stream().noneMatch(name -> index.addIfPresent(place, name))
                && Downloads.isLocal(place)) {
            index.addJars(Downloads.pathOf(place));
        }
        return index.bundles;
    }

    private boolean addIfPresent(URI folder, String name) {
        try {
            add(URI.create(folder.toString().replaceFirst("/?$", "/")).resolve(name));
            return true;
        } catch (InputException e) {
            if (Downloads.isAbsent(e) && bundles.isEmpty()) {
                return false;
            }
            throw e;
        }
    }

    private void add(URI index) {
        if (!visited.add(index.normalize())) {
            return;
        }
        if (visited.size() > MOST_INDEXES) {
            throw new InputException(Downloads.nameOf(index) + ": more than " + MOST_INDEXES + " indexes lead here");
        }
        List<URI> referrals = new ArrayList<>();
        try (InputStream in = unzipped(downloads.copy(index))) {
            StaxParser.XmlRepository parsed = StaxParser.parse(index, in);
            parsed.resources.forEach(resource -> add(resource, index));
            parsed.referrals.forEach(referral -> referrals.add(index.resolve(referral.url)));
        } catch (InputException e) {
            throw e;
        } catch (IOException | XMLStreamException | RuntimeException e) {
            throw new InputException(
                    Downloads.nameOf(index) + ": not an OSGi repository index: "
                            + String.valueOf(e.getMessage()).replaceAll("\\s+", " "),
                    e);
        }
        referrals.forEach(this::add);
    }

    private void add(Resource resource, URI index) {
        for (Capability content : resource.getCapabilities(CONTENT)) {
            Map<String, Object> file = content.getAttributes();
            if (file.get("url") instanceof String url) {
                add(resource, index.resolve(url), file.getOrDefault(CONTENT, "").toString());
                return;
            }
        }
    }

    private void addJars(Path folder) {
        try {
            for (Path jar : BundleFile.jarsIn(folder)) {
                BundleFile.of(jar).ifPresent(file -> add(Candidate.of(file, ""), jar.toUri(), ""));
            }
        } catch (IOException e) {
            throw new InputException(folder + ": " + InputException.reason(e), e);
        }
    }

    private void add(Resource resource, URI place, String checksum) {
        bundles.add(new Candidate(
                resource.getCapabilities(null),
                resource.getRequirements(null),
                Downloads.nameOf(place),
                () -> fetch(place, checksum)));
    }

    private Path fetch(URI place, String checksum) {
        Path jar = downloads.copy(place);
        if (!checksum.isEmpty() && !checksum.equalsIgnoreCase(Downloads.sha256(jar))) {
            throw new InputException(
                    Downloads.nameOf(place) + ": its SHA-256 checksum is not the one that the index gives");
        }
        return Downloads.bundleIn(jar, Downloads.nameOf(place)).jar();
    }

    private static InputStream unzipped(Path file) throws IOException {
        InputStream in = new BufferedInputStream(Files.newInputStream(file));
        in.mark(2);
        boolean zipped = (in.read() | in.read() << Byte.SIZE) == GZIPInputStream.GZIP_MAGIC;
        in.reset();
        return zipped ? new GZIPInputStream(in) : in;
    }
}
