package org.segcom.engine.internal.session;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.segcom.api.Place;
import org.segcom.api.finding.Finding;
import org.segcom.api.finding.Rule;
import org.segcom.api.finding.Severity;
import org.segcom.api.panel.PixelFormat;
import org.segcom.api.session.SessionOptions;
import org.segcom.api.session.Snapshot;
import org.segcom.api.tool.DriverCheck;
import org.segcom.engine.internal.diagnosis.Consequences;
import org.segcom.engine.internal.pipeline.HeldCycles;

/**
 * Asks whether a session's traffic was written for another chip or module. That starts every chip and tries many, so it
 * is asked only of traffic that has gone wrong, once for the same cycles, and with no session's lock held. Thread-safe.
 */
final class DriverAdvice {
    private static final String UNLISTED = "unlisted-command";

    private static final Rule WRONG_DRIVER = new Rule(
            "wrong-driver",
            Severity.INFO,
            Rule.GARBLES_EDGES + 2,
            "The traffic fits another installed chip or module clearly better than the one named.",
            "If the display is the one that you named, choose the driver and set-up for it. Otherwise name the module that the firmware is for.",
            "");
    private static final Rule RELATED_CHIP = new Rule(
            "related-chip",
            Severity.INFO,
            Rule.SUSPECT - 10,
            "A command belongs to a related chip.",
            "The driver was probably written for that chip; compare each command that it sends with this chip's table.",
            "");

    static final List<Rule> RULES = List.of(WRONG_DRIVER, RELATED_CHIP);

    /** Fewer cannot hold a start-up and fill a glass. */
    private static final int FEWEST_STEPS = 128;

    private static final int FEWEST_IN_COLOUR = 10_000;

    /** The right drivers begin with a black screen too. */
    private static final String USUAL_IN_COLOUR = "ram-blank";

    private static final Set<String> COLOUR_SETTINGS = Set.of("negative-picture", "red-blue-exchanged");

    /** What an answer depends on. Options are compared by identity. */
    private record Question(SessionOptions options, int cycles, long revision) {}

    private record Answer(Question question, Optional<DriverCheck.BetterFit> fit, Optional<String> related) {}

    private final SessionManager manager;
    private volatile @Nullable Answer last;

    DriverAdvice(SessionManager manager) {
        this.manager = manager;
    }

    /** Returns what there is to add to the findings of a snapshot. */
    List<Finding> on(Snapshot snapshot, SessionOptions options, HeldCycles cycles) {
        DriverCheck check = manager.plugins().driverCheck().orElse(null);
        if (check == null || !options.checksDriver()) {
            return List.of();
        }
        List<Finding> symptoms = snapshot.findings().stream()
                .flatMap(Finding::andConsequences)
                .filter(finding -> finding.rule().weight() >= Rule.SUSPECT && Consequences.dependsOnBytes(finding))
                .filter(finding -> !finding.rule().oftenBroken())
                .filter(finding -> !isColour(snapshot) || !finding.rule().id().equals(USUAL_IN_COLOUR))
                .toList();
        // Commands that follow from a fault of the wiring are no chip's.
        Optional<Finding> unlisted = snapshot.findings().stream()
                .filter(finding -> finding.rule().id().equals(UNLISTED))
                .findFirst()
                .filter(first -> !has(snapshot, RELATED_CHIP));
        boolean inDoubt = cycles.size() >= (isColour(snapshot) && unlisted.isEmpty() ? FEWEST_IN_COLOUR : FEWEST_STEPS)
                && (!(symptoms.isEmpty() || isOneSetting(symptoms)) || drawsOffGlass(snapshot));
        if (!inDoubt && unlisted.isEmpty()) {
            return List.of();
        }

        manager.plugins().startAllChips();
        Question question =
                new Question(options, cycles.size(), manager.plugins().revision());
        Answer answer = last;
        if (answer == null || !answer.question().equals(question)) {
            DriverCheck.Traffic traffic = new DriverCheck.Traffic(
                    snapshot.bus().map(options::withBus).orElse(options).withModule(snapshot.module()),
                    cycles,
                    manager,
                    new InstalledCatalog(manager.plugins()));
            answer = new Answer(
                    question, inDoubt ? check.betterFit(traffic) : Optional.empty(), check.relatedCommands(traffic));
            last = answer;
        }
        List<Finding> related = answer.related().stream()
                .flatMap(message -> unlisted.stream().map(first -> Finding.of(RELATED_CHIP, message, first.place())))
                .toList();
        Place place = symptoms.stream()
                .map(Finding::place)
                .min(Comparator.comparingLong(Place::step))
                .orElse(snapshot.place());
        return answer.fit()
                .map(fit -> List.of(wrongDriver(fit, place).causing(related)))
                .orElse(related);
    }

    private static boolean isColour(Snapshot snapshot) {
        return snapshot.screen().frame().format() == PixelFormat.COLOUR;
    }

    /** Tells whether all that is wrong is one setting of the colours, which the chip has named. */
    private static boolean isOneSetting(List<Finding> symptoms) {
        return symptoms.size() == 1
                && COLOUR_SETTINGS.contains(symptoms.get(0).rule().id());
    }

    private static boolean has(Snapshot snapshot, Rule rule) {
        return snapshot.findings().stream()
                .anyMatch(finding -> finding.rule().id().equals(rule.id()));
    }

    private static Finding wrongDriver(DriverCheck.BetterFit fit, Place place) {
        return fit.spoilsPicture()
                ? Finding.of(WRONG_DRIVER, fit.message(), place).suggesting("module", fit.module())
                : Finding.of(WRONG_DRIVER.graded(Severity.INFO, Rule.SUSPECT + 1), fit.message(), place)
                        .withSuggestion("module", fit.module());
    }

    /**
     * A driver for a larger glass may break no rule, and only draw where nothing shows. Text often does that anyway,
     * and so does a driver of segment glass, which leaves most of the RAM unused.
     */
    private static boolean drawsOffGlass(Snapshot snapshot) {
        return snapshot.module().glass().cellWidth() == 0
                && !snapshot.module().glass().hasShapes()
                && snapshot.chips().stream()
                        .anyMatch(chip -> chip.state().memories().stream()
                                .anyMatch(memory -> IntStream.range(0, memory.size())
                                        .anyMatch(index -> memory.get(index)
                                                        > chip.info()
                                                                .resetFills()
                                                                .getOrDefault(memory.name(), 0)
                                                && !chip.shownCells().contains(memory.firstCell() + index))));
    }
}
