package org.segcom.plugins.internal.resolve;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.apache.felix.utils.resource.CapabilityImpl;
import org.apache.felix.utils.resource.RequirementImpl;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Version;
import org.osgi.framework.namespace.IdentityNamespace;
import org.osgi.resource.Capability;
import org.osgi.resource.Requirement;
import org.osgi.resource.Resource;
import org.segcom.api.controller.ProvidesChip;
import org.segcom.launcher.internal.BundleFile;

/** A bundle as the resolver sees it. Its jar is fetched only once it has been chosen. Two are never equal. */
public final class Candidate implements Resource {
    private final List<Capability> capabilities = new ArrayList<>();
    private final List<Requirement> requirements = new ArrayList<>();
    private final String origin;
    private final Supplier<Path> fetch;
    private @Nullable Path jar;

    /**
     * Describes a bundle by what its manifest or an index says.
     *
     * @param origin where it comes from, in the user's terms
     */
    public Candidate(
            Collection<? extends Capability> capabilities,
            Collection<? extends Requirement> requirements,
            String origin,
            Supplier<Path> fetch) {
        this.origin = origin;
        this.fetch = fetch;
        capabilities.forEach(capability -> this.capabilities.add(new CapabilityImpl(this, capability)));
        requirements.forEach(requirement -> this.requirements.add(
                new RequirementImpl(this, requirement.getNamespace(), requirement.getDirectives(), Map.of())));
    }

    public static Candidate of(BundleFile file, String origin) {
        return new Candidate(file.capabilities(), file.requirements(), origin, file::path);
    }

    /** Adds a chip that the bundle is known to register, though its manifest may not say so. */
    public void addChip(String id) {
        capabilities.add(
                new CapabilityImpl(this, ProvidesChip.NAMESPACE, Map.of(), Map.of(ProvidesChip.NAMESPACE, id)));
    }

    public String name() {
        return identity().getOrDefault(IdentityNamespace.IDENTITY_NAMESPACE, "").toString();
    }

    public Version version() {
        return identity().get(IdentityNamespace.CAPABILITY_VERSION_ATTRIBUTE) instanceof Version version
                ? version
                : Version.emptyVersion;
    }

    /** Tells whether it has another's name and version. */
    public boolean isSameAs(Candidate other) {
        return name().equals(other.name()) && version().equals(other.version());
    }

    /** Tells whether it is a higher version of another. */
    public boolean supersedes(Candidate other) {
        return name().equals(other.name()) && version().compareTo(other.version()) > 0;
    }

    public String origin() {
        return origin;
    }

    public Path jar() {
        if (jar == null) {
            jar = fetch.get();
        }
        return jar;
    }

    /** Tells whether it stands for a part of a multi-release jar, as in bnd's indexes, and has no jar of its own. */
    public boolean isSynthetic() {
        return "bnd.synthetic".equals(identity().get(IdentityNamespace.CAPABILITY_TYPE_ATTRIBUTE));
    }

    /** Tells whether it has this symbolic name, or declares a chip or a module with this id. */
    public boolean offers(String id) {
        List<Object> ids = new ArrayList<>(List.of(name()));
        for (Capability chip : getCapabilities(ProvidesChip.NAMESPACE)) {
            for (Object value : chip.getAttributes().values()) {
                ids.addAll(value instanceof List<?> list ? list : List.of(value));
            }
        }
        return ids.stream().anyMatch(offered -> id.equalsIgnoreCase(offered.toString()));
    }

    @Override
    public List<Capability> getCapabilities(@Nullable String namespace) {
        return capabilities.stream()
                .filter(capability -> namespace == null || namespace.equals(capability.getNamespace()))
                .toList();
    }

    @Override
    public List<Requirement> getRequirements(@Nullable String namespace) {
        return requirements.stream()
                .filter(requirement -> namespace == null || namespace.equals(requirement.getNamespace()))
                .toList();
    }

    /** Returns its name, and its version if it has one. */
    @Override
    public String toString() {
        return label(name(), version().toString());
    }

    public static String label(String name, String version) {
        return version.equals(Version.emptyVersion.toString()) ? name : name + " " + version;
    }

    private Map<String, Object> identity() {
        return getCapabilities(IdentityNamespace.IDENTITY_NAMESPACE).stream()
                .findFirst()
                .map(Capability::getAttributes)
                .orElse(Map.of());
    }
}
