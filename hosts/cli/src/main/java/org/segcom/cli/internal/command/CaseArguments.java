package org.segcom.cli.internal.command;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.segcom.api.InputException;
import org.segcom.cli.internal.io.CommandFiles;
import org.segcom.cli.internal.syntax.Arguments;
import org.segcom.cli.internal.syntax.Option;
import org.segcom.cli.internal.syntax.Subcommand;
import org.segcom.hostkit.OptionParser;
import org.segcom.hostkit.OptionValues;

/**
 * Makes the arguments of a replay from a row of a list.
 *
 * @param common what the command line gives for every row
 * @param folder where the list's paths start
 */
record CaseArguments(Arguments common, Path folder) {
    /** The launcher installs bundles before it reads any list. */
    private static final Map<String, Option> OPTIONS = Subcommand.REPLAY.options().stream()
            .filter(option -> option != Option.HELP && option != Option.BUNDLES)
            .collect(Collectors.toMap(Option::column, option -> option));

    /** Returns the titles that are neither {@code file} nor an option. */
    static List<String> unused(List<String> columns) {
        return columns.stream()
                .filter(title -> !title.isEmpty()
                        && !title.equals(CaseList.FILE)
                        && optionOf(title).isEmpty())
                .toList();
    }

    private static Optional<Option> optionOf(String title) {
        return Optional.ofNullable(OPTIONS.get(title.replaceFirst("^--", "").replace('_', '-')));
    }

    /** Returns the arguments. A cell takes the place of the same option on the command line, or adds to its list. */
    Arguments of(CaseList.Case row) {
        Map<Option, List<String>> options = new HashMap<>(common.options());
        options.remove(Option.JUNIT);
        row.cells().forEach((title, cell) -> optionOf(title).ifPresent(option -> set(options, option, cell)));
        for (String title : unused(List.copyOf(row.cells().keySet()))) {
            if (title.startsWith(Option.EXPECT.column())
                    && !options.containsKey(Option.EXPECT)
                    && row.get(title).orElse("").matches("(?i).*\\.(pbm|ppm|png|txt)")) {
                throw new InputException("its column '" + title
                        + "' names a picture, which would not be compared; title that column 'expect'");
            }
        }
        return new Arguments(Subcommand.CHECK, List.of(path(row.file()).toString()), options);
    }

    /** Tells the command's files of each that a row may read, so that no other row overwrites one. */
    void register(CaseList.Case row, CommandFiles files) {
        Stream.of(CaseList.FILE, Option.MODULE.column(), Option.ROM.column())
                .flatMap(title -> row.get(title).stream())
                .map(this::path)
                .forEach(files::input);
        row.get(Option.EXPECT.column()).map(this::path).ifPresent(files::expect);
    }

    /** Tells whether any row of a list with these columns may accept pictures. */
    boolean mayAccept(List<String> columns) {
        return common.has(Option.ACCEPT)
                || columns.stream().anyMatch(title -> optionOf(title).equals(Optional.of(Option.ACCEPT)));
    }

    private void set(Map<Option, List<String>> options, Option option, String cell) {
        if (option.isFlag()) {
            boolean on = OptionValues.yesOrNo(cell).orElseThrow(() -> option.rejects(cell, "write yes or no"));
            options.compute(option, (any, before) -> on ? List.of() : null);
        } else if (option == Option.ALLOW || option == Option.DENY || option == Option.IGNORE) {
            options.put(
                    option,
                    Stream.concat(common.values(option).stream(), Stream.of(cell))
                            .toList());
        } else {
            boolean isFile =
                    option.namesFile() || (option == Option.MODULE && OptionParser.namesModuleFile(folder, cell));
            options.put(option, List.of(isFile ? path(cell).toString() : cell));
        }
    }

    private Path path(String name) {
        return folder.resolve(OptionValues.path(name));
    }
}
