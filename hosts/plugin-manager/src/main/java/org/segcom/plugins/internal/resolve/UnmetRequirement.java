package org.segcom.plugins.internal.resolve;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.felix.resolver.reason.ReasonException;
import org.osgi.framework.Constants;
import org.osgi.framework.namespace.BundleNamespace;
import org.osgi.framework.namespace.ExecutionEnvironmentNamespace;
import org.osgi.framework.namespace.HostNamespace;
import org.osgi.framework.namespace.PackageNamespace;
import org.osgi.resource.Requirement;
import org.osgi.resource.Resource;
import org.osgi.service.resolver.ResolutionException;
import org.segcom.api.controller.ProvidesChip;

/** Puts the resolver's failures into words. */
public final class UnmetRequirement {
    private UnmetRequirement() {}

    /** Says why a plug-in does not resolve, as a clause that begins with a subject. */
    public static String describe(ResolutionException failure, Candidate plugin) {
        ResolutionException deepest = failure;
        while (deepest.getCause() instanceof ResolutionException cause) {
            deepest = cause;
        }
        boolean missing = deepest instanceof ReasonException reason
                && reason.getReason() == ReasonException.Reason.MissingRequirement;
        if (!missing || deepest.getUnresolvedRequirements().isEmpty()) {
            return "it does not resolve: "
                    + String.valueOf(failure.getMessage()).replaceAll("\\s+", " ");
        }
        Requirement requirement = deepest.getUnresolvedRequirements().iterator().next();
        Resource root = failure.getUnresolvedRequirements().iterator().next().getResource();
        String subject = plugin.equals(root) ? "it needs " : "it would break " + root + ", which needs ";
        return subject
                + (root.equals(requirement.getResource()) ? "" : requirement.getResource() + ", and that needs ")
                + wanted(requirement);
    }

    private static String wanted(Requirement requirement) {
        String namespace = requirement.getNamespace();
        String filter = requirement.getDirectives().getOrDefault(Constants.FILTER_DIRECTIVE, "");
        String name = find("\\(" + Pattern.quote(namespace) + "=([^)]+)", filter);
        String lowest = find("(?<!!)\\((?:bundle-)?version>=([^)]+)", filter);
        String limit = find("!\\((?:bundle-)?version>=([^)]+)", filter);
        String versions = (lowest.isEmpty() || lowest.equals("0.0.0") ? "" : " from version " + lowest)
                + (limit.isEmpty() ? "" : " below " + limit);
        String nowhere = ", which is neither installed nor in a --repository";
        return switch (namespace) {
            case PackageNamespace.PACKAGE_NAMESPACE ->
                "the package " + name + versions
                        + (name.startsWith("org.segcom.") ? ", so it was made for another version of segcom" : nowhere);
            case BundleNamespace.BUNDLE_NAMESPACE, HostNamespace.HOST_NAMESPACE ->
                "the bundle " + name + versions + nowhere;
            case ProvidesChip.NAMESPACE -> "the chip " + name + nowhere;
            case ExecutionEnvironmentNamespace.EXECUTION_ENVIRONMENT_NAMESPACE ->
                name + " " + find("version>?=([^)]+)", filter) + ", and this is Java "
                        + Runtime.version().feature();
            default -> namespace + " " + filter + nowhere;
        };
    }

    private static String find(String pattern, String filter) {
        Matcher matcher = Pattern.compile(pattern).matcher(filter);
        return matcher.find() ? matcher.group(1) : "";
    }
}
