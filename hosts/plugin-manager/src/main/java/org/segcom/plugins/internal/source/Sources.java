package org.segcom.plugins.internal.source;

import java.io.File;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import org.segcom.api.InputException;
import org.segcom.api.capture.Source;
import org.segcom.api.panel.LcdModule;
import org.segcom.api.panel.ModuleFiles;
import org.segcom.launcher.internal.BundleSelector;
import org.segcom.plugins.internal.resolve.Candidate;

/** What one {@code install} may take: the source that the user names, and further bundles for as long as it asks. */
public final class Sources {
    private final String source;
    private final List<URI> repositories;
    private final Downloads downloads;
    private final List<Candidate> offered = new ArrayList<>();
    private final List<String> passedOver = new ArrayList<>();

    /** The steps that may each add to what is offered. They may fetch, so each waits until it is needed. */
    private final Deque<Runnable> untried = new ArrayDeque<>();

    public Sources(String source, List<String> repositories, Downloads downloads) {
        // An index is XML from elsewhere, and must not send the parser to other files or hosts.
        System.setProperty("javax.xml.accessExternalDTD", "");
        this.source = source;
        this.downloads = downloads;
        this.repositories = repositories.stream().map(Sources::repository).toList();
    }

    /** Tells whether the source is the id of a chip or a module, or a bundle's name, to be looked up in indexes. */
    public boolean isId() {
        return source.matches("(?i)[\\w.-]+(?<!\\.jar|\\.module)") && !Files.isRegularFile(Path.of(source));
    }

    /** Returns the bundles that the source may mean, best first. Only an id can have none, or more than one. */
    public List<Candidate> choices(ModuleFiles moduleFiles) {
        if (source.isBlank()) {
            throw new InputException("name a jar, a module file, GROUP:ARTIFACT:VERSION or the id of a chip");
        }
        if (isId()) {
            readIndexes(Runnable::run);
            return offered.stream().filter(bundle -> bundle.offers(source)).toList();
        }
        untried.add(() -> readIndexes(this::tolerate));
        // Where a file's name cannot hold a colon, a File says that there is no such file, and a Path would throw.
        if (source.matches("[^/\\\\]*:[^/\\\\]*") && !new File(source).isFile()) {
            return List.of(artifact());
        }
        return List.of(file(Downloads.locate(source), moduleFiles));
    }

    /** Returns the bundles that have been found so far, best first. */
    public List<Candidate> offered() {
        return List.copyOf(offered);
    }

    /** Looks further, and returns false if there was nowhere left to look. */
    public boolean more() {
        Runnable step = untried.poll();
        if (step != null) {
            step.run();
        }
        return step != null;
    }

    /** Says why each index, POM or dependency that was looked for could not be used. */
    public List<String> passedOver() {
        return List.copyOf(passedOver);
    }

    private Candidate file(URI place, ModuleFiles moduleFiles) {
        if (Downloads.isLocal(place) && Files.isDirectory(Downloads.pathOf(place))) {
            throw new InputException(source + ": a folder; name the jar or the module file in it");
        }
        String name = String.valueOf(place.getPath()).toLowerCase(Locale.ROOT);
        if (name.matches(".*\\.xml(\\.gz)?")) {
            throw new InputException(source + ": give an index to --repository, and name the id of a chip in it");
        }
        Path copy = downloads.copy(place);
        if (!name.endsWith(".jar") && !Downloads.isZip(copy)) {
            LcdModule module = moduleFiles.read(Source.of(source, copy));
            copy = ModuleBundle.wrap(copy, module, downloads);
        }
        return Downloads.bundleIn(copy, source);
    }

    private Candidate artifact() {
        if (!MavenRepositories.areCoordinates(source)) {
            throw new InputException(source + ": write Maven coordinates as GROUP:ARTIFACT:VERSION");
        }
        MavenRepositories maven = new MavenRepositories(
                repositories.stream()
                        .filter(place -> !RepositoryIndex.isIndex(place))
                        .toList(),
                downloads);
        // The versions that the POM names come before the newest that an index has.
        untried.push(() -> tolerate(() -> {
            List<String> dependencies = maven.dependenciesOf(source);
            for (int last = dependencies.size() - 1; last >= 0; last--) {
                String coordinates = dependencies.get(last);
                untried.push(() -> tolerate(() -> offered.add(maven.fetch(coordinates))));
            }
        }));
        return maven.fetch(source);
    }

    /** What is missing may be elsewhere, so a failure to look in one place is told only if it is not. */
    private void tolerate(Runnable step) {
        try {
            step.run();
        } catch (InputException e) {
            passedOver.add(String.valueOf(e.getMessage()));
        }
    }

    private void readIndexes(Consumer<Runnable> attempt) {
        List<Candidate> found = new ArrayList<>();
        repositories.forEach(place -> attempt.accept(() -> found.addAll(RepositoryIndex.read(place, downloads))));
        found.stream()
                .filter(bundle -> !bundle.name().isEmpty() && !BundleSelector.isApi(bundle.name()))
                .sorted(Comparator.comparing(Candidate::version).reversed())
                .forEach(offered::add);
    }

    private static URI repository(String text) {
        URI place = Downloads.locate(text);
        if (text.isEmpty() || (Downloads.isLocal(place) && !Files.exists(Downloads.pathOf(place)))) {
            throw new InputException("--repository " + text + ": no such file or folder");
        }
        return place;
    }
}
