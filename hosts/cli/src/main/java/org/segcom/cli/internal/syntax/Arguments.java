package org.segcom.cli.internal.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.segcom.api.InputException;

/**
 * A command with what was typed after it.
 *
 * @param operands the words that belong to no option
 */
public record Arguments(Subcommand command, List<String> operands, Map<Option, List<String>> options) {
    public Arguments {
        operands = List.copyOf(operands);
        options = Map.copyOf(options);
    }

    /** Returns the operand of a command that takes exactly one. */
    public String operand() {
        return operands.get(0);
    }

    public boolean has(Option option) {
        return options.containsKey(option);
    }

    public Optional<String> value(Option option) {
        return values(option).isEmpty()
                ? Optional.empty()
                : Optional.of(values(option).get(0));
    }

    /** Returns the value of each occurrence of an option. */
    public List<String> values(Option option) {
        return options.getOrDefault(option, List.of());
    }

    /** Returns the comma-separated items of all occurrences of an option. */
    public List<String> items(Option option) {
        List<String> items = new ArrayList<>();
        for (String value : values(option)) {
            for (String item : value.split(",", -1)) {
                items.add(item.strip());
            }
        }
        return items;
    }

    /** Returns the value of an option that the command cannot do without. */
    public String required(Option option) {
        if (!has(option)) {
            throw new InputException(
                    command + " needs " + option + " " + option.label + "; 'segcom list' shows the choices");
        }
        return values(option).get(0);
    }
}
