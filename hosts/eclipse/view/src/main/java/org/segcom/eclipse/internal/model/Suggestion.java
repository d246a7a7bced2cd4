package org.segcom.eclipse.internal.model;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.segcom.api.finding.Finding;
import org.segcom.api.session.Snapshot;
import org.segcom.api.session.Wiring;
import org.segcom.hostkit.OptionName;
import org.segcom.hostkit.OptionValues;

/**
 * The option that a finding suggests, as a change to the view's fields.
 *
 * @param action says what it does, for a button
 */
public record Suggestion(String action, UnaryOperator<OptionFields> change) {
    private static final Map<String, String> MIRRORS =
            Map.of("x", "Mirror left to right", "y", "Mirror top to bottom", "xy", "Turn upside down");

    /** Returns what a finding suggests, if the view can apply it. Only a capture of pins can be wired anew. */
    public static Optional<Suggestion> of(Finding finding, Snapshot shown, Choices choices) {
        // A suggestion holds for the module and the bus in use, which identify might not choose again.
        String module =
                shown.options().customModule().isEmpty() ? shown.module().id() : "";
        UnaryOperator<OptionFields> keepModule =
                fields -> fields.text(OptionName.MODULE).isEmpty() ? fields.with(OptionName.MODULE, module) : fields;
        String bus = shown.bus().orElse("");
        Optional<Map<String, String>> wiring = shown.wiring().map(Wiring::map);
        for (OptionName name : OptionName.values()) {
            String value = finding.suggestion().get(name.label());
            if (value == null) {
                continue;
            }
            return switch (name) {
                case MODULE ->
                    Optional.of(new Suggestion(
                            "Switch to " + value,
                            fields -> fields.with(name, value).with(OptionName.STRAP, "")));
                case MIRROR ->
                    Optional.of(new Suggestion(MIRRORS.getOrDefault(value, value), fields -> fields.with(name, value)));
                case STRAP ->
                    Optional.of(new Suggestion(
                            "Strap " + value,
                            fields -> keepModule.apply(fields).with(name, added(fields.text(name), value))));
                case MAP ->
                    wiring.map(pins -> new Suggestion(
                            "Wire " + changes(pins, value),
                            fields -> keepModule
                                    .apply(fields)
                                    .with(OptionName.BUS, bus)
                                    .with(name, value)));
                case BUS ->
                    wiring.map(pins -> new Suggestion(
                            "Use the " + value + " bus",
                            fields -> keepModule
                                    .apply(fields)
                                    .with(name, value)
                                    .with(OptionName.MAP, pinsOn(value, pins, choices))));
                default -> Optional.empty();
            };
        }
        return Optional.empty();
    }

    private static String added(String straps, String more) {
        Map<String, String> byName = new LinkedHashMap<>();
        pairs(straps + "," + more)
                .forEach(pair -> byName.put(pair.split("\\s*=", -1)[0].toUpperCase(Locale.ROOT), pair));
        return String.join(",", byName.values());
    }

    private static String changes(Map<String, String> wiring, String map) {
        List<String> present = pairs(OptionValues.mapText(wiring)).toList();
        return pairs(map).filter(pair -> !present.contains(pair)).collect(Collectors.joining(", "));
    }

    private static String pinsOn(String bus, Map<String, String> wiring, Choices choices) {
        Map<String, String> kept = new LinkedHashMap<>(wiring);
        kept.keySet().retainAll(choices.buses().getOrDefault(bus, List.of()));
        return OptionValues.mapText(kept);
    }

    private static Stream<String> pairs(String text) {
        return Stream.of(text.split(",", -1)).map(String::strip).filter(pair -> !pair.isEmpty());
    }
}
