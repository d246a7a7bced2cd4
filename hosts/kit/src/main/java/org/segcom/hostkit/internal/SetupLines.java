package org.segcom.hostkit.internal;

import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Base64;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.segcom.api.InputException;
import org.segcom.api.SafeText;
import org.segcom.api.capture.CycleCapture.Comment;
import org.segcom.api.capture.Source;
import org.segcom.api.panel.ModuleFiles;
import org.segcom.api.session.SessionOptions;
import org.segcom.hostkit.OptionName;
import org.segcom.hostkit.OptionParser;
import org.segcom.hostkit.OptionTexts;

/**
 * The comments in which a trace states its set-up: {@code #! segcom-setup FLAGS}, and for each file that the flags name
 * {@code #! segcom-file ROLE BASE64}.
 */
final class SetupLines {
    private static final String SETUP = "segcom-setup";
    private static final String FILE = "segcom-file";
    private static final String MODULE = OptionName.MODULE.label();
    /** In Base64, more would come near the longest line that a trace may have. */
    private static final int LARGEST_CONTENT = 5 << 20;

    private static final int LONGEST_SETUP = 4096;

    private static final Pattern LINE = Pattern.compile("(?s)#!\\h*([\\w-]+)\\h*(.*)");
    private static final Pattern WORD = Pattern.compile("\\G\\h*+(?!#)((?:[^\\h\"']++|\"[^\"]*+\"|'[^']*+')++)");

    private final String input;
    private final OptionParser parser;
    private final Supplier<ModuleFiles> moduleFiles;
    private final Map<String, Source> files = new HashMap<>();
    private SessionOptions options = SessionOptions.DEFAULTS;

    private SetupLines(String input, OptionParser parser, Supplier<ModuleFiles> moduleFiles) {
        this.input = input;
        this.parser = parser;
        this.moduleFiles = moduleFiles;
    }

    /** Returns the options that comments state. A module whose file is not among them is left as the name of that. */
    static Optional<SessionOptions> read(
            String input, List<Comment> comments, OptionParser parser, Supplier<ModuleFiles> moduleFiles) {
        SetupLines reader = new SetupLines(input, parser, moduleFiles);
        boolean stated = false;
        for (Comment comment : comments) {
            Matcher line = LINE.matcher(comment.text());
            if (line.matches()) {
                stated = true;
                reader.take(line.group(1), line.group(2), comment.line());
            }
        }
        return stated ? Optional.of(reader.options.withFiles(reader.files)) : Optional.empty();
    }

    /** Returns the lines for some options. */
    static List<String> write(SessionOptions options, Supplier<ModuleFiles> moduleFiles) {
        Map<String, byte[]> contents = new TreeMap<>();
        options.files()
                .forEach((role, file) ->
                        contents.put(role, file.readAll(role + " file", SessionOptions.FILE_LIMIT_MIB)));
        options.customModule()
                .ifPresent(module ->
                        contents.put(MODULE, moduleFiles.get().write(module).getBytes(StandardCharsets.UTF_8)));
        contents.values().removeIf(content -> content.length > LARGEST_CONTENT);
        List<String> lines = new ArrayList<>(List.of("#! " + SETUP + " " + flags(options)));
        contents.forEach((role, content) ->
                lines.add("#! " + FILE + " " + role + " " + Base64.getEncoder().encodeToString(content)));
        return lines;
    }

    /** Returns the flags that such lines have. A file is named without its folder, which is the user's own affair. */
    static String flags(SessionOptions options) {
        Map<String, String> texts = OptionTexts.of(options);
        texts.computeIfPresent(
                OptionName.ROM.label(),
                (rom, name) -> name.replaceFirst("(?s).*[/\\\\](?=.)", "").replaceAll("[^\\w.-]", "_"));
        return SafeText.line(OptionTexts.flags(texts));
    }

    private void take(String keyword, String text, long line) {
        try {
            if (keyword.equalsIgnoreCase(FILE)) {
                takeFile(text);
            } else {
                takeFlags(words(text));
            }
        } catch (InputException malformed) {
            throw new InputException(input, "line " + line, String.valueOf(malformed.getMessage()));
        }
    }

    private void takeFlags(Deque<String> words) {
        if (words.isEmpty()) {
            throw new InputException(SETUP + " needs options, such as --mirror y");
        }
        while (!words.isEmpty()) {
            String[] flag = words.pop().split("=", 2);
            OptionName name = Stream.of(OptionName.values())
                    .filter(each -> flag[0].equalsIgnoreCase("--" + each.label()))
                    .findFirst()
                    .orElseThrow(() ->
                            new InputException(SafeText.quote(flag[0]) + " is no option of a set-up; those are "
                                    + Stream.of(OptionName.values())
                                            .map(each -> "--" + each.label())
                                            .collect(Collectors.joining(" "))));
            if (flag.length == 1 && (words.isEmpty() || words.getFirst().startsWith("--"))) {
                throw new InputException(flag[0] + " needs a value");
            }
            String value = flag.length == 1 ? words.pop() : flag[1];
            if (name == OptionName.ROM) {
                files.putIfAbsent(name.label(), new MissingRom(value, input));
            } else if (name != OptionName.MAP
                    && name != OptionName.STRAP
                    && OptionTexts.of(options, name).isPresent()) {
                throw new InputException(flag[0] + " is given twice");
            } else {
                options = parser.with(options, name, value);
            }
        }
    }

    private void takeFile(String text) {
        String[] words = text.replace('\u00A0', ' ').strip().split("\\h+", 2);
        if (words.length < 2) {
            throw new InputException(FILE + " needs a role, such as rom, and the file in base64");
        }
        String role = words[0].toLowerCase(Locale.ROOT);
        byte[] content;
        try {
            content = Base64.getDecoder().decode(words[1]);
        } catch (IllegalArgumentException damaged) {
            throw new InputException("the " + SafeText.quote(role) + " file is not in base64", damaged);
        }
        String name = files.containsKey(role) ? files.get(role).name() : "the " + role + " file";
        Source file = Source.of(name, content);
        if (role.equals(MODULE)) {
            options = options.withModule(moduleFiles.get().read(file));
        } else {
            files.put(role, file);
        }
    }

    /** Splits a text as a shell does, up to a comment. */
    private static Deque<String> words(String text) {
        if (text.length() > LONGEST_SETUP) {
            throw new InputException("a set-up line may have at most " + LONGEST_SETUP + " characters");
        }
        Deque<String> words = new ArrayDeque<>();
        int end = 0;
        for (Matcher word = WORD.matcher(text); word.find(); end = word.end()) {
            words.add(word.group(1).replaceAll("\"([^\"]*)\"|'([^']*)'", "$1$2"));
        }
        if (!text.substring(end).matches("(?s)\\h*(#.*)?")) {
            throw new InputException("a quote is not closed");
        }
        return words;
    }

    /** It is an error only if the user gives no ROM in its place. */
    private record MissingRom(String name, String input) implements Source {
        @Override
        public InputStream open() {
            throw new InputException(input + " is for the ROM " + SafeText.quote(name)
                    + ", but does not hold it, and no file that a trace names is opened; give the ROM with the trace");
        }
    }
}
