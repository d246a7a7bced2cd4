package org.segcom.cli.internal.syntax;

import java.io.File;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Help.Ansi;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/** Describes the commands to picocli, which makes the parser, the help and the completion script from that. */
public final class CommandModel {
    static final String PROGRAM = "segcom";
    private static final int HELP_WIDTH = 100;

    private CommandModel() {}

    public static String help() {
        return program(Map.of()).getUsageMessage(Ansi.OFF);
    }

    public static String help(Subcommand command) {
        return new CommandLine(model(command, (option, model) -> model).name(PROGRAM + " " + command))
                .getUsageMessage(Ansi.OFF);
    }

    /** Returns a script for bash and zsh that completes commands, options, file names and the given values. */
    public static String completion(Map<Option, List<String>> choices) {
        return AutoComplete.bash(PROGRAM, program(choices));
    }

    private static CommandLine program(Map<Option, List<String>> choices) {
        CommandSpec program = CommandSpec.create()
                .name(PROGRAM)
                .addOption(model(Option.BUNDLES).build())
                .addOption(model(Option.HELP).build())
                .addOption(OptionSpec.builder("-V", "--version")
                        .description("Show the version.")
                        .build());
        program.usageMessage()
                .width(HELP_WIDTH)
                .sortOptions(false)
                .customSynopsis(PROGRAM + " COMMAND [OPTIONS]")
                .description("Emulates LCD controllers: bus traffic in, the picture and every broken rule out.")
                .footer(
                        "",
                        "'segcom COMMAND --help' shows a command's options.",
                        "Exit status: 0 done, 1 a check failed, 2 bad usage or unreadable input.");
        for (Subcommand command : Subcommand.values()) {
            program.addSubcommand(
                    command.toString(),
                    model(command, (option, model) -> model.completionCandidates(choices.get(option))));
        }
        return new CommandLine(program);
    }

    /** Describes one command. Each of its options passes through {@code adjust}. */
    static CommandSpec model(Subcommand command, BiFunction<Option, OptionSpec.Builder, OptionSpec.Builder> adjust) {
        CommandSpec spec = CommandSpec.create();
        spec.usageMessage()
                .width(HELP_WIDTH)
                .longOptionsMaxWidth(24)
                .sortOptions(false)
                .abbreviateSynopsis(true)
                .description(command.summary);
        command.operand().ifPresent(operand -> spec.addPositional(model(operand).build()));
        for (Option option : command.options()) {
            spec.addOption(adjust.apply(option, model(option)).build());
        }
        return spec;
    }

    private static PositionalParamSpec.Builder model(Subcommand.Operand operand) {
        PositionalParamSpec.Builder model =
                PositionalParamSpec.builder().paramLabel(operand.label()).description(operand.help());
        if (operand.kind() == Option.Kind.LIST) {
            return model.index("0..*").arity("0..*").type(List.class).auxiliaryTypes(String.class);
        }
        return model.index("0")
                .arity(operand.required() ? "1" : "0..1")
                .required(operand.required())
                .type(operand.kind() == Option.Kind.FILE ? File.class : String.class);
    }

    static OptionSpec.Builder model(Option option) {
        OptionSpec.Builder model =
                OptionSpec.builder(option.toString()).paramLabel(option.label).description(option.help);
        if (option == Option.HELP) {
            model.names("-h", option.toString()).usageHelp(true);
        }
        // The types only tell completion what to offer: values are taken as they were typed.
        return switch (option.kind) {
            case FLAG -> model.type(boolean.class).arity("0");
            case TEXT -> model.type(String.class).arity("1");
            case FILE -> model.type(File.class).arity("1");
            case LIST -> model.type(List.class).auxiliaryTypes(String.class).arity("1");
            case FILES -> model.type(List.class).auxiliaryTypes(File.class).arity("1");
        };
    }
}
