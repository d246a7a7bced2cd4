package org.segcom.engine.internal.swap;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Version;
import org.segcom.api.controller.Chip;
import org.segcom.api.session.SessionOptions;
import org.segcom.engine.internal.plugin.Origin;
import org.segcom.engine.internal.plugin.PluginRegistry;
import org.segcom.engine.internal.plugin.Provider;

/**
 * Decides which chip providers a session may use for one chip id. Versions compare only within one bundle name, so the
 * session keeps to one name: the user's, or else the first that offers both the chip and the module.
 */
final class ChipChoice {
    private final PluginRegistry plugins;
    private final String id;
    private final Optional<String> pinnedBundle;
    private final Optional<String> pinnedVersion;
    private final Optional<String> moduleId;
    private @Nullable Origin inUse;

    /**
     * Makes the choice, within the bundle and version that some options pin.
     *
     * @param moduleId the id of the module, if it comes with this chip
     */
    ChipChoice(PluginRegistry plugins, String id, SessionOptions options, Optional<String> moduleId) {
        this.plugins = plugins;
        this.id = id;
        pinnedBundle = options.chipBundle();
        pinnedVersion = options.chipVersion();
        this.moduleId = moduleId;
    }

    /** Tells whether a provider can serve, or is empty if it is too broken to say. */
    Optional<Boolean> fits(Provider<Chip> provider) {
        return offers(provider).map(offers -> offers && provider.origin().name().equals(bundleAmong(offering())));
    }

    void adopt(Provider<Chip> provider) {
        inUse = provider.origin();
    }

    /** Says that there is a choice, if the user has not made it. */
    Optional<String> rivals() {
        List<String> names = offering();
        String taken = bundleAmong(names);
        List<String> others = names.stream().filter(name -> !name.equals(taken)).toList();
        return others.isEmpty()
                ? Optional.empty()
                : Optional.of("The chip " + id + " is taken from " + taken + ", but " + String.join(" and ", others)
                        + (others.size() == 1 ? " offers" : " offer") + " it too; choose with --chip-bundle.");
    }

    /** Names what is wanted, for the message that nothing provides it. */
    String describe() {
        Optional<String> name = pinnedBundle.or(() -> rivals().map(any -> bundleAmong(offering())));
        return "chip " + id
                + pinnedVersion.map(pin -> " version " + pin).orElse("")
                + name.map(bundle -> " under the name " + bundle).orElse("");
    }

    /** While its bundle is only stopped or being updated, a session does not stray to another. */
    private String bundleAmong(List<String> names) {
        boolean stays = inUse != null
                && (names.contains(inUse.name()) || inUse.bundleChange() != Origin.BundleChange.UNINSTALLED);
        return stays
                ? Objects.requireNonNull(inUse).name()
                : names.stream().findFirst().orElse("");
    }

    private List<String> offering() {
        List<Provider<Chip>> offers = plugins.chips.all().stream()
                .filter(provider -> offers(provider).orElse(false))
                .toList();
        List<String> all = namesOf(offers.stream());
        List<String> withModule = all.size() < 2 ? all : namesOf(offers.stream().filter(this::bringsModule));
        return withModule.isEmpty() ? all : withModule;
    }

    private Optional<Boolean> offers(Provider<Chip> provider) {
        return provider.tryCall(Chip::info)
                .map(info -> info.id().equals(id)
                        && pinnedBundle.map(provider.origin().name()::equals).orElse(true)
                        && pinnedVersion.map(pin -> isVersion(provider, pin)).orElse(true));
    }

    private boolean bringsModule(Provider<Chip> provider) {
        return provider.tryCall(Chip::modules).orElse(List.of()).stream()
                .anyMatch(module -> moduleId.equals(Optional.of(module.id())));
    }

    private static List<String> namesOf(Stream<Provider<Chip>> providers) {
        return providers.map(provider -> provider.origin().name()).distinct().toList();
    }

    private static boolean isVersion(Provider<?> provider, String version) {
        try {
            return provider.origin().version().equals(Version.parseVersion(version));
        } catch (IllegalArgumentException malformed) {
            return false;
        }
    }
}
