package org.segcom.workbench.internal.workspace;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.segcom.api.panel.Fields;
import org.segcom.api.panel.LcdModule;
import org.segcom.api.session.SessionOptions;
import org.segcom.api.tool.Setups;
import org.segcom.workbench.internal.workspace.CandidateList.RankedOptions;

/**
 * The options for an upload, with what its own set-up adds to them.
 *
 * @param note says what was added, if anything was
 */
record SavedSetup(SessionOptions options, Optional<String> note) {
    static SavedSetup of(Setups.Completed completed, WorkbenchServices services) {
        return new SavedSetup(withListedModule(completed.options(), services), completed.note());
    }

    /** Puts a module that came as a file in the catalog, since the page and its requests know modules by id. */
    static SessionOptions withListedModule(SessionOptions options, WorkbenchServices services) {
        return options.customModule()
                .map(module -> options.withModule(offer(module, services)))
                .orElse(options);
    }

    /** Returns candidates that say what was taken from the trace, and begin with its module if it names one. */
    CandidateList before(CandidateList found) {
        if (note.isEmpty()) {
            return found;
        }
        List<RankedOptions> all = new ArrayList<>();
        options.moduleId()
                .ifPresent(id -> all.add(new RankedOptions(OptionsJson.of(options), 1, List.of(note.get()), null)));
        int ahead = all.size();
        found.candidates()
                .forEach(other -> all.add(
                        new RankedOptions(other.options(), other.rank() + ahead, other.evidence(), other.display())));
        return new CandidateList(all, note.get() + ". " + found.summary(), found.fromTraffic());
    }

    /** Returns the module's id in the catalog, which is numbered if another module has its own. */
    private static String offer(LcdModule module, WorkbenchServices services) {
        offerSampleModule(module.id(), services);
        for (int number = 1; ; number++) {
            LcdModule named = new LcdModule(
                    number == 1 ? module.id() : module.id() + "-" + number,
                    module.description(),
                    module.chips(),
                    module.glass(),
                    module.duty(),
                    module.clock(),
                    module.areas(),
                    module.rare(),
                    module.bias(),
                    module.drivers(),
                    module.fields());
            services.offer(named);
            LcdModule listed = services.catalog().module(named.id()).orElse(named);
            Fields withoutGlyphs = new Fields(listed.fields().all(), Optional.empty());
            if (named.equals(listed) || named.equals(listed.withFields(withoutGlyphs))) {
                return named.id();
            }
        }
    }

    /** A sample keeps the id of its own module, even if it is opened only later. */
    private static void offerSampleModule(String id, WorkbenchServices services) {
        try {
            Sample.all(services).stream()
                    .flatMap(sample -> sample.ownModule().stream())
                    .filter(module -> module.id().equalsIgnoreCase(id))
                    .forEach(services::offer);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
