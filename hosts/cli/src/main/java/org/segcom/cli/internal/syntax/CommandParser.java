package org.segcom.cli.internal.syntax;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.segcom.api.InputException;
import picocli.CommandLine;
import picocli.CommandLine.IParameterConsumer;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.UnmatchedArgumentException;

/**
 * Parses a command line with picocli. Only the command that is named is described to it, which keeps the start short.
 */
public final class CommandParser {
    private CommandParser() {}

    /** Returns the position of the command's name, which only {@code --bundles} may precede; or the size, if none. */
    public static int commandPosition(List<String> words) {
        if (!words.isEmpty() && !words.get(0).startsWith("-")) {
            return 0;
        }
        CommandSpec spec = CommandSpec.create().name(CommandModel.PROGRAM);
        spec.addOption(CommandModel.model(Option.BUNDLES)
                .parameterConsumer(into(folder -> {}))
                .build());
        spec.parser().stopAtUnmatched(true).unmatchedArgumentsAllowed(true);
        return words.size() - parse(spec, words).unmatched().size();
    }

    public static Subcommand command(String word) {
        for (Subcommand command : Subcommand.values()) {
            if (command.toString().equals(word)) {
                return command;
            }
        }
        String commands =
                Stream.of(Subcommand.values()).map(Subcommand::toString).collect(Collectors.joining(", "));
        throw new InputException("'" + word + "' is not a command. The commands are " + commands + ".");
    }

    /** Parses the words of a command, without its name. */
    public static Arguments parse(Subcommand command, List<String> words) {
        Map<Option, List<String>> given = new EnumMap<>(Option.class);
        CommandSpec spec = CommandModel.model(
                command,
                (option, model) -> option.kind == Option.Kind.FLAG
                        ? model
                        : model.parameterConsumer(
                                into(value -> given.computeIfAbsent(option, first -> new ArrayList<>())
                                        .add(value))));
        // A flag may be given twice.
        spec.name(CommandModel.PROGRAM + " " + command).parser().overwrittenOptionsAllowed(true);
        ParseResult result = parse(spec, words);
        for (Option option : command.options()) {
            if (option.kind == Option.Kind.FLAG && result.hasMatchedOption(option.toString())) {
                given.put(option, List.of());
            }
        }
        given.forEach((option, values) -> check(option, values, spec, words));
        List<String> operands =
                result.hasMatchedPositional(0) ? result.matchedPositional(0).originalStringValues() : List.of();
        return new Arguments(command, operands, given);
    }

    /** Takes any word as the value. Left to itself, picocli would refuse a file that is called {@code -h.png}. */
    private static IParameterConsumer into(Consumer<String> values) {
        return (rest, option, spec) -> {
            if (rest.isEmpty()) {
                throw usageError(
                        spec, ((OptionSpec) option).longestName() + " needs a value: " + option.paramLabel() + ".");
            }
            values.accept(rest.pop());
        };
    }

    private static void check(Option option, List<String> values, CommandSpec spec, List<String> words) {
        if (values.size() > 1 && (option.kind == Option.Kind.TEXT || option.kind == Option.Kind.FILE)) {
            throw usageError(spec, option + " may be given only once.");
        }
        for (String value : values) {
            boolean isOption = spec.optionsMap().containsKey(value.split("=", 2)[0]);
            if (isOption && Collections.indexOfSubList(words, List.of(option.toString(), value)) >= 0) {
                throw usageError(spec, option + " needs a value: " + option.label + ".");
            }
        }
    }

    private static ParseResult parse(CommandSpec spec, List<String> words) {
        spec.parser().expandAtFiles(false).posixClusteredShortOptionsAllowed(false);
        try {
            return new CommandLine(spec).parseArgs(words.toArray(String[]::new));
        } catch (ParameterException e) {
            List<String> alike = e instanceof UnmatchedArgumentException unknown ? unknown.getSuggestions() : List.of();
            String hint = alike.isEmpty() ? "" : " Did you mean " + String.join(" or ", alike) + "?";
            throw usageError(spec, e.getMessage() + "." + hint);
        }
    }

    private static InputException usageError(CommandSpec spec, String cause) {
        return new InputException(cause + "\nTry '" + spec.name() + " --help'.");
    }
}
