package org.segcom.identify.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.segcom.api.bus.Cycle;
import org.segcom.api.controller.ChipInfo;
import org.segcom.api.finding.Severity;
import org.segcom.api.panel.PixelFormat;
import org.segcom.identify.internal.recording.BitMasks;
import org.segcom.identify.internal.scoring.ChangeSearch;
import org.segcom.identify.internal.scoring.ChipEvidence;
import org.segcom.identify.internal.scoring.CommandScorer;
import org.segcom.identify.internal.scoring.ReplaySummary;
import org.segcom.identify.internal.scoring.TrialResult;
import org.segcom.identify.internal.wiring.WiringChange;
import org.segcom.identify.internal.wiring.WiringGuess;

/** Says in sentences why a module fits, or does not. */
final class EvidenceText {
    private static final int MOST_BYTES_NAMED = 10;
    private static final int MOST_RULES_NAMED = 4;
    private static final double NOTABLE_BITS = 6;

    private EvidenceText() {}

    static List<String> of(ScoredCandidate candidate) {
        List<String> sentences = new ArrayList<>(candidate.wiringEvidence());
        TrialResult trial = candidate.trial();
        ReplaySummary summary = trial.summary();
        sentences.add(commands(candidate));
        List<Integer> typical = trial.guess().commands().typical();
        if (typical.size() > 2) {
            sentences.add("Its typical start-up has " + hex(typical) + " too.");
        }
        ChipEvidence evidence = ChipEvidence.of(trial);
        if (evidence == ChipEvidence.FRAMING) {
            sentences.add("Each transfer has the length that this chip demands.");
        } else if (evidence != ChipEvidence.START_UP) {
            sentences.add("There is no start-up, so the fit rests on "
                    + (evidence == ChipEvidence.TEXT ? "the text" : "the addressing") + ", which related chips share.");
        }
        if (summary.isColour()) {
            sentences.add("The traffic shows only the colour order and the inversion that the driver sets up, and not"
                    + " those that the glass needs.");
        } else if (summary.small()) {
            if (summary.likeness() >= NOTABLE_BITS) {
                sentences.add("The digits show figures.");
            }
        } else if (summary.frame().format() == PixelFormat.MONO && trial.guess().dataBits() >= NOTABLE_BITS) {
            sentences.add(
                    ReplaySummary.isCharacters(summary.module())
                            ? "The data reads as text."
                            : "The data looks like a picture: neighbouring bits draw neighbouring rows.");
        }
        sentences.add(glass(summary));
        if (!summary.suitsDuty()) {
            sentences.add("The duty is 1/" + summary.duty() + ", but this glass is meant for 1/"
                    + summary.module().duty() + ".");
        }
        String broken = summary.findings().stream()
                .filter(finding -> finding.severity() != Severity.INFO)
                .map(finding -> finding.rule().id())
                .distinct()
                .limit(MOST_RULES_NAMED)
                .collect(Collectors.joining(", "));
        if (!broken.isEmpty()) {
            sentences.add("On this module the traffic breaks: " + broken + ".");
        }
        if (trial.doubtful() != 0) {
            sentences.add("The traffic hardly tells "
                    + Arrays.stream(BitMasks.positions(trial.doubtful()))
                            .mapToObj(WiringGuess::dataPin)
                            .collect(Collectors.joining(", "))
                    + " apart; if the picture is scrambled, exchange those.");
        }
        return sentences;
    }

    /** Says that some other modules may as well be the one. */
    static String doubt(List<String> modules) {
        return "The traffic cannot tell this module from " + String.join(" or ", modules)
                + ", which would make another picture of the same data.";
    }

    /** Names a fault of the wiring and says what speaks for it, with no full stop at the end. */
    static String of(ChangeSearch.Result found, ChipInfo chip) {
        int unlisted = found.before().unlisted().size();
        String before = unlisted > 1
                ? unlisted + " different commands are not the " + chip.partNumber() + "'s"
                : found.before().listed().isEmpty() ? "no command reaches the chip" : "the bytes make little sense";
        String rivals =
                found.rivals().stream().limit(2).map(WiringChange::describe).collect(Collectors.joining("; "));
        return found.change().describe() + ". As it is, " + before
                + "; with that put right, the traffic reads as this chip's"
                + (rivals.isEmpty() ? "" : ". It cannot be told from this: " + rivals);
    }

    /** Says why the best candidate is not good enough. */
    static String against(ScoredCandidate nearest) {
        TrialResult trial = nearest.trial();
        String opening = "The nearest installed chip is the " + nearest.chip().partNumber() + ". ";
        if (!trial.guess().commands().unlisted().isEmpty()) {
            return opening + commands(nearest);
        }
        if (trial.statistics().count(Cycle.COMMAND) == 0) {
            return "There is no command to recognise a chip by.";
        }
        return opening
                + (ChipEvidence.of(trial) == ChipEvidence.NONE
                        ? "It lists the commands, but there is neither its start-up nor addressing that goes with the data."
                        : "It lists the commands, but they and the data are too unlike its usual traffic, or too few.");
    }

    private static String commands(ScoredCandidate candidate) {
        CommandScorer.Score commands = candidate.trial().guess().commands();
        int all = commands.listed().size() + commands.unlisted().size();
        String table = "The " + candidate.chip().partNumber() + "'s instruction table has ";
        return commands.unlisted().isEmpty()
                ? table + "every command that was sent, " + all + " in all."
                : table + commands.listed().size() + " of the " + all + " different commands, but not "
                        + hex(commands.unlisted()) + ".";
    }

    private static String glass(ReplaySummary summary) {
        return "The traffic writes " + (summary.unwritten() == 0 ? "all" : (int) (100 * summary.coverage()) + "%")
                + " of the RAM that this glass shows"
                + (summary.drawnOffGlass() == 0
                        ? "."
                        : ", and draws in " + summary.drawnOffGlass() + " of the cells that it does not.");
    }

    static String hex(List<Integer> bytes) {
        return bytes.stream()
                        .limit(MOST_BYTES_NAMED)
                        .map(value -> String.format(Locale.ROOT, "%02X", value))
                        .collect(Collectors.joining(" "))
                + (bytes.size() > MOST_BYTES_NAMED ? " and others" : "");
    }
}
