package org.segcom.cli.internal.command;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.stream.Stream;
import org.segcom.api.InputException;
import org.segcom.api.capture.Source;
import org.segcom.api.panel.LcdModule;
import org.segcom.api.panel.ModuleFiles;
import org.segcom.api.session.Catalog;
import org.segcom.api.session.Session;
import org.segcom.api.session.SessionOptions;
import org.segcom.api.session.Sessions;
import org.segcom.api.tool.Setups;
import org.segcom.cli.internal.io.CommandContext;
import org.segcom.cli.internal.io.ErrorMessages;
import org.segcom.cli.internal.syntax.Arguments;
import org.segcom.cli.internal.syntax.Option;
import org.segcom.hostkit.OptionName;
import org.segcom.hostkit.OptionParser;

/** Prepares what a command works on: the options of its session, module files, and an input that can be read twice. */
final class CommandInputs {
    private CommandInputs() {}

    /** Returns options that keep a history. Every file that they name is protected from the command's outputs. */
    static SessionOptions options(Arguments arguments, CommandContext context) {
        OptionParser parser = new OptionParser(() -> context.services().get(Catalog.class))
                .withFiles(
                        Path.of(""),
                        context.files()::input,
                        () -> context.services().get(ModuleFiles.class));
        SessionOptions options = SessionOptions.DEFAULTS;
        for (OptionName name : OptionName.values()) {
            for (String value : arguments.values(Option.valueOf(name.name()))) {
                options = parser.with(options, name, value);
            }
        }
        return options;
    }

    /** Completes some options from the set-up that an input states, and says what was taken. */
    static Setups.Completed completed(Source source, SessionOptions given, CommandContext context) {
        if (!source.isRepeatable() && given.moduleId().isPresent()) {
            // A pipe may stay silent for long, and a wrong option is to be refused before that.
            context.services().get(Sessions.class).open(given.withoutHistory()).close();
        }
        Setups.Completed completed = context.services().get(Setups.class).complete(source, given);
        completed.note().ifPresent(note -> context.streams().printNote(note + "\n"));
        return completed;
    }

    /** Installs the module files of a {@code --bundles} folder. One that is not valid is reported and left out. */
    static void installModuleFiles(Path folder, CommandContext context) throws IOException {
        if (!Files.isDirectory(folder)) {
            throw Option.BUNDLES.rejects(folder.toString(), "there is no such folder");
        }
        List<Path> files;
        try (Stream<Path> entries = Files.list(folder)) {
            files = entries.filter(file -> file.toString().endsWith(OptionParser.MODULE_EXTENSION))
                    .sorted()
                    .toList();
        }
        for (Path file : files) {
            try {
                LcdModule module = context.services()
                        .get(ModuleFiles.class)
                        .read(context.files().input(file));
                context.services().offer(LcdModule.class, module);
            } catch (InputException e) {
                context.streams().printError(ErrorMessages.explain(e));
            }
        }
    }

    /** Returns a source that can be read twice, copying a pipe to a file that lasts as long as the command. */
    static Source repeatable(Source source, CommandContext context) {
        if (source.isRepeatable()) {
            return source;
        }
        Path folder = context.services().privateFolder();
        try (InputStream in = source.open()) {
            Path copy = context.cleanup().temporaryFile(folder);

            try (OutputStream out = Files.newOutputStream(copy, StandardOpenOption.WRITE)) {
                in.transferTo(out);
            }
            return Source.of(source.name(), copy);
        } catch (IOException e) {
            throw new InputException(
                    "cannot keep a copy of " + source.name() + " in " + folder + ": " + InputException.reason(e), e);
        }
    }

    /**
     * Opens the session for an input. Only a history lets it move to a bundle that is dropped into the folder while live
     * traffic is followed, so it keeps one only then.
     */
    static Session open(SessionOptions options, boolean live, Arguments arguments, CommandContext context) {
        boolean swappable = live && arguments.has(Option.BUNDLES);
        return context.services().get(Sessions.class).open(swappable ? options : options.withoutHistory());
    }
}
