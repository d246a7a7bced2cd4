package org.segcom.api.session;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.osgi.annotation.versioning.ProviderType;
import org.segcom.api.bus.BusProfile;
import org.segcom.api.controller.ChipInfo;
import org.segcom.api.finding.Rule;
import org.segcom.api.panel.LcdModule;
import org.segcom.api.transport.Pin;

/**
 * What is installed now. A thread-safe service. Lists are sorted by id, and then with the one that a session would take
 * first.
 */
@ProviderType
public interface Catalog {
    /** Something that a bundle provides, with that bundle's symbolic name and version. */
    record Entry<T>(String id, String bundle, String version, T details) {}

    /** A chip and its buses at its typical supply, with those that an adapter gives it. */
    record ChipDetails(ChipInfo info, List<BusProfile> profiles) {}

    /** A bus, its pins, its rules, and the names in a pin map that take no channel. */
    record TransportDetails(String description, List<Pin> pins, List<Rule> rules, List<Pin> settings) {
        /** Describes a bus that has no settings. */
        public TransportDetails(String description, List<Pin> pins, List<Rule> rules) {
            this(description, pins, rules, List.of());
        }
    }

    List<Entry<ChipDetails>> chips();

    List<Entry<TransportDetails>> transports();

    List<Entry<LcdModule>> modules();

    /** Returns the module that a session would take for an id. Unlike a list, this starts only the chips it needs. */
    default Optional<LcdModule> module(String id) {
        return modules().stream()
                .filter(entry -> entry.id().equalsIgnoreCase(id))
                .map(Entry::details)
                .findFirst();
    }

    /** Returns the file formats, each with its description. */
    List<Entry<String>> formats();

    /** Returns the rules that sessions check for every chip. */
    List<Rule> commonRules();

    /** Returns, by bundle id, why a bundle's components or chips do not work, in one line. */
    default Map<Long, String> failures() {
        return Map.of();
    }

    /** Returns a number that rises whenever any of these lists changes. */
    long revision();
}
