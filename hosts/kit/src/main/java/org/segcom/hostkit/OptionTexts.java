package org.segcom.hostkit;

import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.segcom.api.SafeText;
import org.segcom.api.capture.Source;
import org.segcom.api.session.SessionOptions;

/** Writes a session's options as {@link OptionParser} reads them. */
public final class OptionTexts {
    private OptionTexts() {}

    /** Returns each option that is set, by its {@linkplain OptionName#label() label}, in a map that may be changed. */
    public static Map<String, String> of(SessionOptions options) {
        Map<String, String> texts = new LinkedHashMap<>();
        for (OptionName name : OptionName.values()) {
            of(options, name).ifPresent(text -> texts.put(name.label(), text));
        }
        return texts;
    }

    /** Returns the text of one option, if it is set. A custom module is given as the file that has its id. */
    public static Optional<String> of(SessionOptions options, OptionName name) {
        return switch (name) {
            case MODULE ->
                options.moduleId()
                        .map(id -> options.customModule().isPresent() ? id + OptionParser.MODULE_EXTENSION : id);
            case CHIP_BUNDLE -> options.chipBundle();
            case BUS -> options.bus();
            case MAP -> pairs(options.map());
            case MIRROR -> options.givenMirror().map(mirror -> mirror.name().toLowerCase(Locale.ROOT));
            case STRAP -> {
                Map<String, String> levels = new TreeMap<>();
                options.straps().forEach((pin, high) -> levels.put(pin.toUpperCase(Locale.ROOT), high ? "1" : "0"));
                yield pairs(levels);
            }
            case VDD -> number(options.vdd());
            case VDD2 -> number(options.vdd2());
            case VLCD -> number(options.vlcd());
            case BIAS -> number(options.bias()).map(n -> "1/" + n);
            case CLOCK -> number(options.clock()).map(hertz -> hertz + "Hz");
            case TEMPERATURE -> number(options.givenCelsius());
            case BEGAN_LATE -> options.beganLate().map(late -> late ? "yes" : "no");
            case ROM -> Optional.ofNullable(options.files().get(name.label())).map(Source::name);
        };
    }

    /** Returns texts as flags, quoted for a shell. */
    public static String flags(Map<String, String> texts) {
        return texts.entrySet().stream()
                .map(text -> "--" + text.getKey() + (text.getValue().startsWith("-") ? "=" : " ")
                        + SafeText.shellWord(text.getValue()))
                .collect(Collectors.joining(" "));
    }

    /** Returns the arguments of {@code segcom} that replay a file with some texts as its flags. */
    public static String replay(String file, Map<String, String> texts) {
        return ("replay " + SafeText.shellWord(file.matches("-.+") ? "./" + file : file) + " " + flags(texts)).strip();
    }

    private static Optional<String> pairs(Map<String, String> pairs) {
        return pairs.isEmpty() ? Optional.empty() : Optional.of(OptionValues.mapText(pairs));
    }

    private static Optional<String> number(OptionalDouble value) {
        return value.stream()
                .mapToObj(number ->
                        BigDecimal.valueOf(number).stripTrailingZeros().toPlainString())
                .findFirst();
    }
}
