package org.segcom.hostkit.internal;

import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.segcom.api.InputException;
import org.segcom.api.SafeText;
import org.segcom.api.capture.Captures;
import org.segcom.api.capture.CycleCapture.Comment;
import org.segcom.api.capture.Source;
import org.segcom.api.panel.LcdModule;
import org.segcom.api.panel.ModuleFiles;
import org.segcom.api.session.Catalog;
import org.segcom.api.session.SessionOptions;
import org.segcom.api.tool.Setups;
import org.segcom.hostkit.OptionName;
import org.segcom.hostkit.OptionParser;
import org.segcom.hostkit.OptionTexts;

/** Decides what is taken from the set-up of a trace, the same way for every host. */
@Component
public final class SetupService implements Setups {
    /** The first line of a trace that was saved or decoded with no set-up. */
    private static final Pattern HEADING =
            Pattern.compile("# (?:Traffic for|.*, with instructions named as on) (\\S+)\\s*");

    /** What holds for the traffic, whichever module gets it. */
    private static final Set<OptionName> OF_TRAFFIC =
            EnumSet.of(OptionName.MAP, OptionName.TEMPERATURE, OptionName.BEGAN_LATE);

    @Reference(cardinality = ReferenceCardinality.OPTIONAL)
    private volatile @Nullable Catalog catalog;

    @Reference(cardinality = ReferenceCardinality.OPTIONAL)
    private volatile @Nullable Captures captures;

    @Reference(cardinality = ReferenceCardinality.OPTIONAL)
    private volatile @Nullable ModuleFiles moduleFiles;

    // Lenient, since it must take back whatever any host has let a session have.
    private final OptionParser parser = new OptionParser(this::catalog).lenient();

    @Override
    public Completed complete(Source source, SessionOptions given) {
        TraceStart start = TraceStart.of(source, present(captures, "opens inputs"));
        SessionOptions stated = read(source.name(), start.comments())
                .or(() -> given.moduleId().isEmpty() ? moduleOfHeading(start.comments()) : Optional.empty())
                .orElse(SessionOptions.DEFAULTS);
        boolean suits = given.moduleId().isEmpty() || stated.moduleId().isEmpty() || isSameModule(stated, given);
        SessionOptions options = suits ? withModuleAndFiles(given, stated, source.name()) : given;
        for (OptionName name : OptionName.values()) {
            if (name != OptionName.MODULE && name != OptionName.ROM && (suits || OF_TRAFFIC.contains(name))) {
                options = withStated(options, stated, name);
            }
        }
        Map<String, String> taken = OptionTexts.of(options);
        taken.entrySet().removeAll(OptionTexts.of(given).entrySet());
        String note = "Taken from " + source.name() + ": " + OptionTexts.flags(taken);
        return new Completed(start.source(), options, Optional.of(note).filter(any -> !taken.isEmpty()));
    }

    @Override
    public Optional<SessionOptions> read(String input, List<Comment> comments) {
        return SetupLines.read(input, comments, parser, this::moduleFiles);
    }

    @Override
    public List<String> comments(SessionOptions options) {
        return SetupLines.write(options.withMap(Map.of()), this::moduleFiles);
    }

    @Override
    public Map<String, String> texts(SessionOptions options) {
        return OptionTexts.of(options);
    }

    @Override
    public Optional<String> difference(SessionOptions stated, SessionOptions used) {
        Map<String, String> wanted = OptionTexts.of(stated);
        Map<String, String> actual = OptionTexts.of(used);
        // What a trace leaves open may be anything, and a session need not know the bus of decoded traffic.
        for (OptionName name : List.of(OptionName.MODULE, OptionName.BUS, OptionName.MAP)) {
            actual.computeIfPresent(name.label(), (label, text) -> wanted.containsKey(label) ? text : null);
        }
        wanted.computeIfPresent(
                OptionName.BUS.label(), (label, text) -> used.bus().isPresent() ? text : null);
        for (Map<String, String> texts : List.of(wanted, actual)) {
            texts.remove(OptionName.MIRROR.label(), "none");
            texts.remove(OptionName.ROM.label());
        }
        if (isSameModule(stated, used)) {
            wanted.remove(OptionName.MODULE.label());
            actual.remove(OptionName.MODULE.label());
        }
        boolean sameFiles = hasSameFiles(stated, used);
        return wanted.equals(actual) && sameFiles
                ? Optional.empty()
                : Optional.of("is '" + SetupLines.flags(stated) + "', but '" + SetupLines.flags(used) + "' is in use"
                        + (wanted.equals(actual) ? ", with other files." : "."));
    }

    private boolean hasSameFiles(SessionOptions stated, SessionOptions used) {
        try {
            return comments(stated).stream().skip(1).allMatch(comments(used)::contains);
        } catch (InputException notHeld) {
            return used.files().keySet().containsAll(stated.files().keySet());
        }
    }

    /** Anybody may write such a comment, so it counts only if it names a module that is installed. */
    private Optional<SessionOptions> moduleOfHeading(List<Comment> comments) {
        return comments.stream()
                .map(comment -> HEADING.matcher(comment.text()))
                .filter(Matcher::matches)
                .findFirst()
                .flatMap(heading -> catalog().module(heading.group(1)))
                .map(module -> SessionOptions.of(module.id()));
    }

    private static boolean isSameModule(SessionOptions stated, SessionOptions other) {
        String id = other.moduleId().orElse("");
        return stated.moduleId()
                .filter(name -> name.equalsIgnoreCase(id) || name.equalsIgnoreCase(id + OptionParser.MODULE_EXTENSION))
                .isPresent();
    }

    /** The given text is set last, so it wins, and for each pin and strap alone. */
    private SessionOptions withStated(SessionOptions given, SessionOptions stated, OptionName name) {
        return OptionTexts.of(stated, name)
                .map(text -> parser.with(given, name, text))
                .map(taken -> parser.withAll(
                        taken, Map.of(name, OptionTexts.of(given, name).orElse(""))))
                .orElse(given);
    }

    private SessionOptions withModuleAndFiles(SessionOptions given, SessionOptions stated, String input) {
        Map<String, Source> files = new HashMap<>(stated.files());
        files.putAll(given.files());
        SessionOptions options = given.withFiles(files);
        if (given.customModule().isEmpty() && stated.customModule().isPresent()) {
            LcdModule held = stated.customModule().get();
            // An installed copy knows where its glyph file is.
            return catalog()
                            .module(held.id())
                            .map(moduleFiles()::write)
                            .equals(Optional.of(moduleFiles().write(held)))
                    ? options.withModule(held.id())
                    : options.withModule(held);
        }
        if (given.moduleId().isPresent() || stated.moduleId().isEmpty()) {
            return options;
        }
        String id = stated.moduleId().get();
        if (catalog().module(id).isEmpty()) {
            throw new InputException(input + " is for the module " + SafeText.quote(id)
                    + ", which is neither installed nor held in the trace; install it, or choose a module");
        }
        return options.withModule(id);
    }

    private Catalog catalog() {
        return present(catalog, "lists modules");
    }

    private ModuleFiles moduleFiles() {
        return present(moduleFiles, "reads module files");
    }

    private static <S> S present(@Nullable S service, String job) {
        if (service == null) {
            throw new InputException("No bundle that " + job + " is installed");
        }
        return service;
    }
}
