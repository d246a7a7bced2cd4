package org.segcom.cli.internal.command;

import java.io.IOException;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.segcom.api.bus.BusProfile;
import org.segcom.api.panel.LcdModule;
import org.segcom.api.session.Catalog;
import org.segcom.cli.internal.io.CommandContext;
import org.segcom.cli.internal.io.TextFormat;
import org.segcom.cli.internal.result.ExitStatus;
import org.segcom.cli.internal.syntax.Arguments;
import org.segcom.cli.internal.syntax.Option;

/** {@code segcom list}. */
final class ListCommand {
    /** One kind of thing that bundles provide, with each entry's description. */
    private record Section(String key, String heading, List<Catalog.Entry<String>> entries) {
        static <T> Section of(
                String key, String heading, List<Catalog.Entry<T>> entries, Function<T, String> describe) {
            return new Section(
                    key,
                    heading,
                    entries.stream()
                            .map(entry -> new Catalog.Entry<>(
                                    entry.id(), entry.bundle(), entry.version(), describe.apply(entry.details())))
                            .toList());
        }
    }

    private ListCommand() {}

    static int run(Arguments arguments, CommandContext context) throws IOException {
        Catalog catalog = context.services().get(Catalog.class);
        List<Section> sections = List.of(
                Section.of("chips", "Chips", catalog.chips(), ListCommand::describe),
                Section.of("transports", "Buses", catalog.transports(), Catalog.TransportDetails::description),
                Section.of("modules", "Modules", catalog.modules(), LcdModule::description),
                new Section("formats", "File formats", catalog.formats()));
        context.streams().print(arguments.has(Option.JSON) ? json(sections) : text(sections));
        return ExitStatus.DONE;
    }

    private static String describe(Catalog.ChipDetails chip) {
        return chip.info().partNumber() + " on "
                + chip.profiles().stream().map(BusProfile::bus).collect(Collectors.joining(", "));
    }

    private static String text(List<Section> sections) {
        StringJoiner text = new StringJoiner("\n");
        for (Section section : sections) {
            List<List<String>> rows = section.entries().stream()
                    .map(entry -> List.of(entry.id(), entry.bundle() + " " + entry.version(), entry.details()))
                    .toList();
            text.add(section.heading() + "\n" + (rows.isEmpty() ? "  none\n" : TextFormat.table(rows)));
        }
        return text.toString();
    }

    private static String json(List<Section> sections) throws IOException {
        return JsonOutput.object(json -> {
            for (Section section : sections) {
                json.name(section.key()).beginArray();
                for (Catalog.Entry<String> entry : section.entries()) {
                    json.beginObject();
                    json.name("id").value(entry.id());
                    json.name("bundle").value(entry.bundle());
                    json.name("version").value(entry.version());
                    json.name("description").value(entry.details());
                    json.endObject();
                }
                json.endArray();
            }
        });
    }
}
