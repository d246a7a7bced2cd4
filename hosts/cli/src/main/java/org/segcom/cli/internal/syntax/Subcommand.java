package org.segcom.cli.internal.syntax;

import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;

/** The commands. */
public enum Subcommand {
    REPLAY("Show the screen that a capture or trace draws, and the rules that it breaks."),
    SCREENS("Write each finished picture to a folder, with a table of its times, text and fields."),
    DECODE("Print the traffic as a trace that names each instruction."),
    IDENTIFY("Work out the module, bus and wiring of a capture."),
    CHECK("Replay every capture of a list, on all cores."),
    LISTEN("Be the display of running firmware, on a loopback port."),
    ENCODE("Turn a trace into a VCD of the pins."),
    LIST("List the installed chips, buses, modules and formats, or search them."),
    INSTALL("Install a chip, bus or module for every later run. A bundle runs with your rights."),
    UNINSTALL("Remove a plug-in that 'install' added."),
    NEW_CHIP("Write a Maven project with a working chip, to make your own from."),
    SERVE("Start the workbench and print its address."),
    SHELL("Start the Gogo console."),
    COMPLETION("Print a completion script for bash and zsh.");

    private static final List<Option> WIRING =
            List.of(Option.MODULE, Option.CHIP_BUNDLE, Option.BUS, Option.MAP, Option.STRAP);
    private static final List<Option> CONDITIONS = List.of(
            Option.VDD,
            Option.VDD2,
            Option.VLCD,
            Option.BIAS,
            Option.CLOCK,
            Option.TEMPERATURE,
            Option.ROM,
            Option.BEGAN_LATE);
    private static final List<Option> VERDICTS = List.of(
            Option.SCREENSHOTS, Option.ACCEPT, Option.IGNORE, Option.STRICT, Option.ALLOW, Option.DENY, Option.JUNIT);
    private static final List<Option> RESULTS = List.of(
            Option.MIRROR,
            Option.PICTURE,
            Option.EXPECT,
            Option.DIFF,
            Option.REPORT,
            Option.WHY,
            Option.DRIVE,
            Option.LINES);
    private static final List<Option> LOGGING = List.of(
            Option.FOLDER,
            Option.FORMAT,
            Option.SETTLE,
            Option.HALF_DRAWN,
            Option.MAX_FILES,
            Option.GLYPHS,
            Option.BOM);

    /** What a command takes besides options: any number of words for a list, and otherwise one. */
    record Operand(String label, Option.Kind kind, String help, boolean required) {
        Operand(String label, Option.Kind kind, String help) {
            this(label, kind, help, true);
        }
    }

    final String summary;

    Subcommand(String summary) {
        this.summary = summary;
    }

    Optional<Operand> operand() {
        return switch (this) {
            case REPLAY, DECODE, IDENTIFY -> file("A capture or a trace, or - for standard input.");
            case SCREENS ->
                Optional.of(new Operand(
                        "FILE",
                        Option.Kind.FILE,
                        "A capture or a trace, or - for standard input. Leave it out to listen on --port.",
                        false));
            case ENCODE -> file("A trace, or - for standard input.");
            case CHECK -> file("A tab-separated list with the column file, and one for any option of replay.");
            case LIST ->
                Optional.of(new Operand(
                        "WORD", Option.Kind.LIST, "Search chips and modules by part number, size or driver name."));
            case INSTALL ->
                Optional.of(new Operand(
                        "SOURCE",
                        Option.Kind.FILE,
                        "A jar, a module file, GROUP:ARTIFACT:VERSION, or the id of a chip in a repository."));
            case UNINSTALL -> id("The id of a chip, module or bus, or the name of a bundle.");
            case NEW_CHIP -> id("The chip's id, such as ks0107: lower-case letters, digits and hyphens.");
            default -> Optional.empty();
        };
    }

    private static Optional<Operand> file(String help) {
        return Optional.of(new Operand("FILE", Option.Kind.FILE, help));
    }

    private static Optional<Operand> id(String help) {
        return Optional.of(new Operand("ID", Option.Kind.TEXT, help));
    }

    public Set<Option> options() {
        Set<Option> options = EnumSet.of(Option.BUNDLES, Option.HELP);
        List<List<Option>> groups = switch (this) {
            case REPLAY -> List.of(WIRING, CONDITIONS, RESULTS, VERDICTS, List.of(Option.UNTIL, Option.TIMING));
            case SCREENS ->
                List.of(
                        WIRING,
                        CONDITIONS,
                        LOGGING,
                        List.of(Option.MIRROR, Option.UNTIL, Option.PORT, Option.ONCE),
                        List.of(Option.STRICT, Option.ALLOW, Option.DENY));
            case DECODE -> List.of(WIRING, CONDITIONS, List.of(Option.MIRROR, Option.UNTIL, Option.OUT));
            case IDENTIFY -> List.of(WIRING, List.of(Option.JSON));
            case CHECK -> List.of(CONDITIONS, VERDICTS, List.of(Option.CHIP_BUNDLE, Option.STRAP));
            case LISTEN -> List.of(CONDITIONS, RESULTS, VERDICTS, WIRING, List.of(Option.PORT, Option.ONCE));
            case ENCODE -> List.of(WIRING, List.of(Option.VDD, Option.SPEED, Option.OUT));
            case LIST -> List.of(List.of(Option.JSON));
            case SERVE -> List.of(List.of(Option.PORT));
            case INSTALL -> List.of(List.of(Option.REPOSITORY));
            case NEW_CHIP -> List.of(List.of(Option.PROJECT));
            case UNINSTALL, SHELL, COMPLETION -> List.of();
        };
        for (List<Option> group : groups) {
            options.addAll(group);
        }
        return options;
    }

    /** Returns the command as it is typed. */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
