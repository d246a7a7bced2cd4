package org.segcom.plugins.internal.source;

import java.net.URI;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.maven.repository.internal.MavenRepositorySystemUtils;
import org.eclipse.aether.ConfigurationProperties;
import org.eclipse.aether.DefaultRepositorySystemSession;
import org.eclipse.aether.RepositorySystem;
import org.eclipse.aether.artifact.Artifact;
import org.eclipse.aether.artifact.DefaultArtifact;
import org.eclipse.aether.collection.CollectRequest;
import org.eclipse.aether.collection.DependencyCollectionException;
import org.eclipse.aether.graph.DependencyNode;
import org.eclipse.aether.repository.LocalRepository;
import org.eclipse.aether.repository.RemoteRepository;
import org.eclipse.aether.repository.RepositoryPolicy;
import org.eclipse.aether.resolution.ArtifactDescriptorException;
import org.eclipse.aether.resolution.ArtifactDescriptorRequest;
import org.eclipse.aether.resolution.ArtifactDescriptorResult;
import org.eclipse.aether.resolution.ArtifactRequest;
import org.eclipse.aether.resolution.ArtifactResolutionException;
import org.eclipse.aether.supplier.RepositorySystemSupplier;
import org.eclipse.aether.transfer.AbstractTransferListener;
import org.eclipse.aether.transfer.ArtifactNotFoundException;
import org.eclipse.aether.transfer.ArtifactTransferException;
import org.eclipse.aether.transfer.ChecksumFailureException;
import org.eclipse.aether.transfer.TransferCancelledException;
import org.eclipse.aether.transfer.TransferEvent;
import org.eclipse.aether.transfer.TransferResource;
import org.eclipse.aether.util.artifact.JavaScopes;
import org.eclipse.aether.util.graph.visitor.PreorderNodeListGenerator;
import org.segcom.api.InputException;
import org.segcom.plugins.internal.resolve.Candidate;

/**
 * Fetches artifacts with Maven's own resolver, from the repositories that the user names and then from their local one.
 * It goes to no other, whatever a POM says, and writes to none.
 */
final class MavenRepositories {
    private static final Pattern COORDINATES = Pattern.compile("\\w[\\w.-]*(:\\w[\\w.+-]*){2,4}");

    private final RepositorySystem maven = new RepositorySystemSupplier().get();
    private final DefaultRepositorySystemSession session = MavenRepositorySystemUtils.newSession();
    private final List<RemoteRepository> repositories = new ArrayList<>();
    private final Downloads downloads;

    MavenRepositories(List<URI> named, Downloads downloads) {
        this.downloads = downloads;
        named.forEach(place -> add(place, RepositoryPolicy.CHECKSUM_POLICY_WARN));
        // 'mvn install' leaves the checksum of an earlier download as it was.
        add(
                LocalMavenRepository.find(System.getenv(), System.getProperties())
                        .toAbsolutePath()
                        .toUri(),
                RepositoryPolicy.CHECKSUM_POLICY_IGNORE);
        LocalRepository cache =
                new LocalRepository(downloads.folder().resolve("maven").toFile());
        session.setLocalRepositoryManager(maven.newLocalRepositoryManager(session, cache));
        session.setIgnoreArtifactDescriptorRepositories(true);
        session.setSystemProperties(System.getProperties());
        session.setTransferListener(new Transfers());
        session.setConfigProperty(ConfigurationProperties.REQUEST_TIMEOUT, (int) Downloads.PATIENCE.toMillis());
        session.setConfigProperty("aether.connector.http.useSystemProperties", true);
    }

    static boolean areCoordinates(String text) {
        return COORDINATES.matcher(text).matches() && !text.contains("..");
    }

    /**
     * Fetches a bundle.
     *
     * @throws InputException if it is not to be had, or is no bundle
     */
    Candidate fetch(String coordinates) {
        try {
            Artifact found = maven.resolveArtifact(
                            session, new ArtifactRequest(new DefaultArtifact(coordinates), repositories, null))
                    .getArtifact();
            return Downloads.bundleIn(found.getFile().toPath(), coordinates);
        } catch (ArtifactResolutionException e) {
            Optional<Exception> fault = e.getResult().getExceptions().stream()
                    .filter(cause -> !(cause instanceof ArtifactNotFoundException))
                    .findFirst();
            throw new InputException(
                    coordinates + ": " + fault.map(MavenRepositories::describe).orElseGet(this::notFound), e);
        }
    }

    /** Returns the coordinates of what an artifact's POM says that it depends on, the likeliest to be missing first. */
    List<String> dependenciesOf(String coordinates) {
        DependencyNode root;
        try {
            ArtifactDescriptorResult pom = maven.readArtifactDescriptor(
                    session, new ArtifactDescriptorRequest(new DefaultArtifact(coordinates), repositories, null));
            // A bundle's POM often has other bundles as "provided".
            CollectRequest request = new CollectRequest(
                    pom.getDependencies().stream()
                            .filter(dependency -> !dependency.getScope().equals(JavaScopes.TEST))
                            .toList(),
                    pom.getManagedDependencies(),
                    repositories);
            root = maven.collectDependencies(session, request).getRoot();
        } catch (ArtifactDescriptorException e) {
            throw new InputException(coordinates + ": its POM cannot be read: " + e.getMessage(), e);
        } catch (DependencyCollectionException partly) {
            root = partly.getResult().getRoot();
        }
        PreorderNodeListGenerator all = new PreorderNodeListGenerator();
        if (root != null) {
            root.accept(all);
        }
        return all.getDependencies(true).stream()
                .sorted(Comparator.comparing(dependency -> dependency.getScope().equals(JavaScopes.PROVIDED)))
                .map(dependency -> dependency.getArtifact().toString())
                .filter(MavenRepositories::areCoordinates)
                .toList();
    }

    private void add(URI place, String checksums) {
        repositories.add(new RemoteRepository.Builder("place-" + repositories.size(), "default", place.toString())
                .setPolicy(new RepositoryPolicy(true, RepositoryPolicy.UPDATE_POLICY_ALWAYS, checksums))
                .build());
    }

    private static String describe(Exception fault) {
        return fault instanceof ArtifactTransferException transfer
                        && transfer.getRepository() != null
                        && fault.getCause() != null
                ? "cannot be fetched from " + nameOf(transfer.getRepository()) + ": "
                        + fault.getCause().getMessage()
                : String.valueOf(fault.getMessage());
    }

    private static String nameOf(RemoteRepository repository) {
        return Downloads.nameOf(URI.create(repository.getUrl()));
    }

    private String notFound() {
        return "not found in "
                + repositories.stream().map(MavenRepositories::nameOf).collect(Collectors.joining(" or "))
                + ". segcom looks in no other repository unless --repository names it";
    }

    /** Maven's policies either accept a wrong checksum or refuse a missing one. This refuses only a wrong one. */
    private final class Transfers extends AbstractTransferListener {
        @Override
        public void transferStarted(TransferEvent event) {
            TransferResource file = event.getResource();
            if (!file.getRepositoryUrl().startsWith("file:")) {
                downloads.notes().accept("Fetching " + file.getRepositoryUrl() + file.getResourceName());
            }
        }

        @Override
        public void transferCorrupted(TransferEvent event) throws TransferCancelledException {
            if (event.getException() instanceof ChecksumFailureException failure
                    && failure.getExpected() != null
                    && !failure.getExpected().isEmpty()) {
                throw new TransferCancelledException("its checksum is not the one that the repository gives");
            }
        }
    }
}
