package org.segcom.shell.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.felix.service.command.Converter;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;

/** Lets Gogo's commands take a bundle by its id or by its symbolic name. */
@Component
public final class BundleConverter implements Converter {
    private final BundleContext context;

    @Activate
    public BundleConverter(BundleContext context) {
        this.context = context;
    }

    @Override
    public @Nullable Object convert(Class<?> type, Object word) {
        if (type != Bundle.class) {
            return null;
        }
        List<Bundle> named = named(context, word.toString());
        // With two versions installed, a name does not say which is meant.
        return named.size() == 1 ? named.get(0) : null;
    }

    /** Says which word of a line names several bundles, if one does. Gogo drops whatever a converter throws. */
    static Optional<String> ambiguityIn(String line, BundleContext context) {
        return Stream.of(line.split("[\\s'\"]+", 0))
                .filter(word -> named(context, word).size() > 1)
                .findFirst()
                .map(word -> "the name " + word + " is ambiguous; give a bundle's number: "
                        + named(context, word).stream()
                                .map(bundle -> bundle.getBundleId() + " for " + bundle.getVersion())
                                .collect(Collectors.joining(", ")));
    }

    private static List<Bundle> named(BundleContext context, String name) {
        return Arrays.stream(context.getBundles())
                .filter(bundle ->
                        name.equals(bundle.getSymbolicName()) || name.equals(Long.toString(bundle.getBundleId())))
                .toList();
    }

    @Override
    public @Nullable CharSequence format(Object target, int level, Converter escape) {
        return target instanceof Bundle bundle
                ? bundle.getBundleId() + " " + bundle.getSymbolicName() + " " + bundle.getVersion()
                : null;
    }
}
