package org.segcom.cli.internal.command;

import java.io.IOException;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.segcom.api.InputException;
import org.segcom.api.session.Session;
import org.segcom.api.session.SessionOptions;
import org.segcom.api.session.Sessions;
import org.segcom.api.tool.LivePorts;
import org.segcom.cli.internal.io.CommandContext;
import org.segcom.cli.internal.io.TextFormat;
import org.segcom.cli.internal.result.LiveView;
import org.segcom.cli.internal.result.ResultWriter;
import org.segcom.cli.internal.syntax.ArgumentValues;
import org.segcom.cli.internal.syntax.Arguments;
import org.segcom.cli.internal.syntax.Option;

/** {@code segcom listen}. It ends at Ctrl-C or with its first connection, and gives its results either way. */
final class ListenCommand {
    private static final long POLL_MILLIS = 10;

    private ListenCommand() {}

    static int run(Arguments arguments, CommandContext context) throws IOException {
        arguments.required(Option.MODULE);
        int number = ArgumentValues.port(arguments.value(Option.PORT).orElse("0"));
        SessionOptions options = CommandInputs.options(arguments, context);
        ResultWriter results = new ResultWriter(arguments, context);
        if (context.files().useStandardOutput()) {
            throw new InputException("listen prints its address on standard output, so no output can go there");
        }
        try (Session session = context.services().get(Sessions.class).open(options)) {
            results.validate(session);
            results.recorder().follow(session);
            String address;
            try (LivePorts.Port port = context.services().get(LivePorts.class).listen(session, number)) {
                address = "127.0.0.1:" + port.number();

                context.streams().print(address + "\n");
                boolean once = arguments.has(Option.ONCE);
                if (results.drawsScreen() && context.streams().outputIsTerminal()) {
                    try (LiveView view = LiveView.open(session, () -> title(address, port), context)) {
                        await(port, once, error -> {}, () -> false);
                    }
                } else {
                    await(port, once, context.streams()::printError, () -> false);
                }
                if (once && port.lastError().isPresent()) {
                    throw new InputException(port.lastError().get());
                }
            }

            return ResultWriter.conclude(results.write(address, InputLoader.finalState(session)), context.streams());
        }
    }

    /** Waits for Ctrl-C, for a failure, or with {@code once} for the end of a connection. */
    static void await(LivePorts.Port port, boolean once, Consumer<String> errors, BooleanSupplier failed) {
        Optional<String> reported = Optional.empty();
        try {
            while (!failed.getAsBoolean() && (!once || port.endedConnections() == 0)) {
                Optional<String> error = port.lastError();
                if (!once && !error.equals(reported)) {
                    error.ifPresent(errors);
                    reported = error;
                }
                Thread.sleep(POLL_MILLIS);
            }
        } catch (InterruptedException stop) {
            // This is how the user ends the command, so the results are still to be written.
        }
    }

    private static String title(String address, LivePorts.Port port) {
        return "Listening on " + address + ", " + TextFormat.count(port.openConnections(), "connection")
                + ". Ctrl-C finishes."
                + port.lastError().map(error -> "\n" + error).orElse("");
    }
}
