package org.segcom.plugins.internal.resolve;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.felix.resolver.Logger;
import org.apache.felix.resolver.ResolverImpl;
import org.apache.felix.utils.resource.RequirementImpl;
import org.osgi.resource.Capability;
import org.osgi.resource.Namespace;
import org.osgi.resource.Requirement;
import org.osgi.resource.Resource;
import org.osgi.resource.Wiring;
import org.osgi.service.resolver.HostedCapability;
import org.osgi.service.resolver.ResolutionException;
import org.osgi.service.resolver.ResolveContext;

/**
 * Asks the OSGi resolver what some plug-ins need. Each list has the preferred bundles first, and is preferred to the
 * lists after it.
 *
 * @param builtIn the framework and the installation's bundles
 * @param present the user's bundles, which may also meet optional requirements
 * @param offered what repositories have, which is taken only where a bundle cannot do without it
 */
public record Resolution(List<Candidate> builtIn, List<Candidate> present, List<Candidate> offered) {
    /**
     * Returns the plug-ins that resolve, with all that they need.
     *
     * @param mandatory those that have to
     * @param optional those that are left out if they do not
     */
    public Set<Candidate> resolve(Collection<Candidate> mandatory, Collection<Candidate> optional)
            throws ResolutionException {
        ResolveContext context = new Context(List.copyOf(mandatory), List.copyOf(optional));
        return new ResolverImpl(new Logger(0), 1)
                .resolve(context).keySet().stream().map(Candidate.class::cast).collect(Collectors.toSet());
    }

    private static List<Capability> providers(Requirement requirement, List<Candidate> among) {
        return among.stream()
                .flatMap(candidate -> candidate.getCapabilities(requirement.getNamespace()).stream())
                .filter(((RequirementImpl) requirement)::matches)
                .toList();
    }

    private final class Context extends ResolveContext {
        private final List<Resource> mandatory;
        private final List<Resource> optional;

        Context(List<Resource> mandatory, List<Resource> optional) {
            this.mandatory = mandatory;
            this.optional = optional;
        }

        @Override
        public Collection<Resource> getMandatoryResources() {
            return mandatory;
        }

        @Override
        public Collection<Resource> getOptionalResources() {
            return optional;
        }

        @Override
        public List<Capability> findProviders(Requirement requirement) {
            List<Capability> found = new ArrayList<>(providers(requirement, builtIn));
            if (isOfBuiltIn(requirement)) {
                return found;
            }
            found.addAll(providers(requirement, present));
            if (!RequirementImpl.isOptional(requirement)) {
                // The resolver takes every provider of a multiple requirement, and one is enough.
                Stream<Capability> more = providers(requirement, offered).stream();
                found.addAll((isMultiple(requirement) ? more.limit(found.isEmpty() ? 1 : 0) : more).toList());
            }
            return found;
        }

        /** What a plug-in needs only once it is active, such as a service or a module's chip, has to be there too. */
        @Override
        public boolean isEffective(Requirement requirement) {
            String when = requirement
                    .getDirectives()
                    .getOrDefault(Namespace.REQUIREMENT_EFFECTIVE_DIRECTIVE, Namespace.EFFECTIVE_RESOLVE);
            return when.equals(Namespace.EFFECTIVE_RESOLVE)
                    || (when.equals(Namespace.EFFECTIVE_ACTIVE)
                            && !isOfBuiltIn(requirement)
                            && !RequirementImpl.isOptional(requirement));
        }

        @Override
        public int insertHostedCapability(List<Capability> capabilities, HostedCapability hosted) {
            capabilities.add(hosted);
            return capabilities.size() - 1;
        }

        @Override
        public Map<Resource, Wiring> getWirings() {
            return Map.of();
        }

        private boolean isOfBuiltIn(Requirement requirement) {
            return builtIn.stream().anyMatch(requirement.getResource()::equals);
        }

        private static boolean isMultiple(Requirement requirement) {
            return Namespace.CARDINALITY_MULTIPLE.equals(
                    requirement.getDirectives().get(Namespace.REQUIREMENT_CARDINALITY_DIRECTIVE));
        }
    }
}
