package org.segcom.fuzz;

import java.nio.charset.StandardCharsets;
import java.util.List;
import org.segcom.api.session.SessionOptions;
import org.segcom.cli.internal.syntax.ArgumentValues;
import org.segcom.cli.internal.syntax.Arguments;
import org.segcom.cli.internal.syntax.CommandParser;
import org.segcom.cli.internal.syntax.Option;
import org.segcom.hostkit.OptionName;
import org.segcom.hostkit.OptionParser;
import org.segcom.hostkit.OptionValues;

/** A command line, one word a line, and the value of each of its options. */
final class OptionsTarget implements Target {
    private static final OptionParser PARSER = new OptionParser(() -> {
        throw new AssertionError("Only the id of a module or a bus needs the catalog");
    });

    private final Internals.Call launch =
            Internals.method("org.segcom.launcher.internal.LaunchArguments", "parse", List.class);

    @Override
    public void parse(byte[] input) {
        List<String> words = new String(input, StandardCharsets.UTF_8).lines().toList();
        launch.with(words);
        int command = CommandParser.commandPosition(words);
        if (command < words.size()) {
            Arguments arguments = CommandParser.parse(
                    CommandParser.command(words.get(command)), words.subList(command + 1, words.size()));
            arguments.options().forEach((option, values) -> values.forEach(value -> read(option, value)));
        }
    }

    @Override
    public List<byte[]> seeds() {
        return Target.texts(
                "--bundles\nx\nreplay\na\n--map\nSCL=Channel 0, D=a,b,\n--strap=SA0=high\n--mirror\nxy\n--why\n1, 2",
                "replay\n-\n--vdd\n3,3V\n--temperature\n-5 °C\n--until\n2.5 ms\n--out\na.png\n--strict",
                "decode\na\n--until\nline 40",
                "encode\na\n--speed\n4MHz",
                "serve\n--port\n8080");
    }

    private static void read(Option option, String value) {
        switch (option) {
            case MAP, STRAP, MIRROR, VDD, VDD2, VLCD, BIAS, CLOCK, TEMPERATURE ->
                PARSER.with(SessionOptions.DEFAULTS, OptionName.valueOf(option.name()), value);
            case SPEED -> ArgumentValues.period(value);
            case UNTIL -> ArgumentValues.until(value);
            case PORT -> ArgumentValues.port(value);
            default -> OptionValues.path(value);
        }
    }
}
