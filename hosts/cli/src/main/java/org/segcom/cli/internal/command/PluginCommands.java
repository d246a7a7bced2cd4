package org.segcom.cli.internal.command;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.segcom.api.InputException;
import org.segcom.api.host.PluginManager;
import org.segcom.cli.internal.io.CommandContext;
import org.segcom.cli.internal.result.ExitStatus;
import org.segcom.cli.internal.syntax.Arguments;
import org.segcom.cli.internal.syntax.Option;
import org.segcom.hostkit.OptionValues;

/** {@code segcom install}, {@code uninstall} and {@code new-chip}. */
final class PluginCommands {
    private PluginCommands() {}

    static int run(Arguments arguments, CommandContext context) throws InterruptedException {
        PluginManager manager = context.services().get(PluginManager.class);
        Consumer<String> notes = note -> context.streams().printNote(note + "\n");
        String operand = arguments.operand();
        List<String> done = switch (arguments.command()) {
            case INSTALL -> manager.install(operand, arguments.values(Option.REPOSITORY), notes);
            case UNINSTALL -> manager.uninstall(operand, notes);
            default -> manager.newChip(operand, projectFolder(arguments), notes);
        };
        done.forEach(line -> context.streams().print(line + "\n"));
        return ExitStatus.DONE;
    }

    private static Path projectFolder(Arguments arguments) {
        return OptionValues.path(arguments
                .value(Option.PROJECT)
                .orElseThrow(() -> new InputException("new-chip needs --out DIR, the folder to write the project to")));
    }
}
