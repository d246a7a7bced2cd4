package org.segcom.cli.internal.io;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import org.segcom.api.InputException;
import org.segcom.api.capture.Source;
import org.segcom.hostkit.OptionValues;

/**
 * The files of one command. It refuses a bad output before any work is done, and publishes none until all are whole.
 */
public final class CommandFiles {
    /** The name of standard input or standard output. */
    public static final String STANDARD = "-";

    private static final int MOST_LINKS = 40;
    private static final Set<String> OWN_EXTENSIONS = Set.of("pbm", "ppm", "png", "gif", "json", "xml", "vcd", "trace");

    private final StandardStreams streams;
    private final Cleanup cleanup;

    /** This and the next three are shared by all parts of a command. */
    private final Set<Path> inputs;

    private final ExpectedFiles expected;
    private final Set<Path> targets;
    private final Set<Path> sweptFolders;
    private final Optional<CommandFiles> whole;

    private final List<Output> claimed = new ArrayList<>();
    private final List<Path> stale = new ArrayList<>();

    public CommandFiles(StandardStreams streams, Cleanup cleanup) {
        this(streams, cleanup, Optional.empty());
    }

    private CommandFiles(StandardStreams streams, Cleanup cleanup, Optional<CommandFiles> whole) {
        this.streams = streams;
        this.cleanup = cleanup;
        this.whole = whole;
        inputs = whole.map(files -> files.inputs).orElseGet(ConcurrentHashMap::newKeySet);
        targets = whole.map(files -> files.targets).orElseGet(ConcurrentHashMap::newKeySet);
        sweptFolders = whole.map(files -> files.sweptFolders).orElseGet(ConcurrentHashMap::newKeySet);
        expected = whole.map(files -> files.expected).orElseGet(ExpectedFiles::new);
    }

    /** Returns the files of one part of the command, which publishes its own but may overwrite none of the others'. */
    public CommandFiles part(StandardStreams ownStreams) {
        return new CommandFiles(ownStreams, cleanup, Optional.of(this));
    }

    /** Returns a file or folder as a source, and forbids any output to overwrite it. Call it before {@link #claim}. */
    public synchronized Source input(Path path) {
        inputs.add(path);
        return Source.of(path);
    }

    /** As {@link #input(Path)}, for a name that may be {@link #STANDARD}. */
    public synchronized Source input(String name) {
        if (!name.equals(STANDARD)) {
            return input(OptionValues.path(name));
        }
        inputs.add(ProcessStream.IN.path());
        return Source.of("standard input", streams.in());
    }

    /**
     * Notes a picture to compare with, which only {@link #replace} may write.
     *
     * @throws InputException if an output goes there
     */
    public void expect(Path picture) {
        if (!expected.contains(picture) && targets.contains(ExpectedFiles.place(picture))) {
            throw new InputException("cannot write " + picture + ": it is a picture that this command compares with");
        }
        expected.add(picture);
    }

    /** Tells whether this part of the command may replace a picture: only the first part that asks may. */
    public boolean mayReplace(Path picture) {
        return expected.isFirst(picture, this);
    }

    /**
     * Gives an {@linkplain #expect expected} picture new content, to be published with the outputs. A link is replaced
     * and not followed, so that nothing outside its folder changes.
     */
    public synchronized void replace(Path picture, byte[] content) {
        try {
            Path target = ExpectedFiles.place(picture);
            if (Files.exists(target) && !Files.isRegularFile(target)) {
                throw new IOException("it is no ordinary file");
            }
            requireWritable(target);
            cleanup.createFolders(Objects.requireNonNull(target.getParent()));
            Output output = file(picture.toString(), target);
            claimed.add(output);
            output.writeAll(content);
        } catch (IOException e) {
            throw new InputException("cannot write " + picture + ": " + InputException.reason(e), e);
        }
    }

    /** Has {@link #publish} delete what an earlier run wrote to a file, unless this command uses it. */
    public synchronized void discard(Path file) {
        stale.add(file);
    }

    /** Tells whether a file is an input, an output or an expected picture of any part of the command. */
    public boolean isUsed(Path file) {
        Path place = ExpectedFiles.place(file);
        try {
            return targets.contains(place) || expected.contains(place) || isInput(place);
        } catch (IOException unknown) {
            return true;
        }
    }

    /**
     * Reserves a place to write to.
     *
     * @throws InputException if it cannot be written, or is an input or another output
     */
    public synchronized Output claim(String name) {
        try {
            Output output = locate(name);
            synchronized (targets) {
                if (output.kind() != Output.Kind.STREAM && isOutput(output.target())) {
                    throw new IOException("another output goes there too");
                }
                targets.add(output.target());
            }
            claimed.add(output);
            return output;
        } catch (IOException e) {
            throw new InputException("cannot write " + name + ": " + InputException.reason(e), e);
        }
    }

    /** As {@link #claim}, for a file with a number after its stem if the plain name is taken. */
    public synchronized Output claimFree(Path folder, String stem, String extension) {
        synchronized (targets) {
            Path file = folder.resolve(stem + extension);
            // A link could lead anywhere.
            for (int n = 2; isUsed(file) || Files.isSymbolicLink(file); n++) {
                file = folder.resolve(stem + "-" + n + extension);
            }
            return claim(file.toString());
        }
    }

    private boolean isOutput(Path file) throws IOException {
        if (Files.exists(file)) {
            for (Path target : targets) {
                if (isSame(file, target)) {
                    return true;
                }
            }
        }
        return targets.contains(file);
    }

    /** Tells whether an output has taken standard output, so that nothing else may be printed there. */
    public synchronized boolean useStandardOutput() {
        for (Output output : claimed) {
            if (output.kind() == Output.Kind.STANDARD_OUTPUT) {
                return true;
            }
        }
        return false;
    }

    /** Returns the folder of the first output that is a file. */
    public synchronized Optional<Path> firstFolder() {
        return claimed.stream()
                .flatMap(output -> output.folder().stream())
                .findFirst()
                .or(() -> whole.flatMap(CommandFiles::firstFolder));
    }

    /** Moves each finished temporary file onto its target. */
    public synchronized void publish() {
        if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException();
        }
        for (Output output : claimed) {
            output.finish();
        }
        for (Output output : claimed) {
            output.publish();
        }
        synchronized (targets) {
            stale.stream()
                    .filter(file -> Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS) && !isUsed(file))
                    .forEach(file -> file.toFile().delete());
        }
    }

    /** Returns a name's extension in lower case, or an empty text. */
    public static String extension(String name) {
        int dot = name.lastIndexOf('.');
        boolean inLastPart = dot > Math.max(name.lastIndexOf('/'), name.lastIndexOf('\\'));
        return inLastPart ? name.substring(dot + 1).toLowerCase(Locale.ROOT) : "";
    }

    private Output locate(String name) throws IOException {
        Path path = name.equals(STANDARD)
                ? ProcessStream.OUT.path()
                : followLinks(OptionValues.path(name).toAbsolutePath());
        if (isDescriptor(path) && path.endsWith("1")) {
            return new Output(name, Output.Kind.STANDARD_OUTPUT, ProcessStream.OUT.path(), streams, cleanup);
        }
        if (Files.isDirectory(path) || name.endsWith("/")) {
            throw new IOException("it is a folder");
        }
        requireWritable(path);
        if (expected.contains(path)) {
            throw new IOException("it is an input of this command");
        }
        if (isDescriptor(path) || (Files.exists(path) && !Files.isRegularFile(path))) {
            return new Output(name, Output.Kind.STREAM, path, streams, cleanup);
        }
        return file(name, path);
    }

    private void requireWritable(Path path) throws IOException {
        if (Files.exists(path) && !Files.isWritable(path)) {
            throw new IOException("it is read-only");
        }
        if (Files.isRegularFile(path) && isInput(path)) {
            throw new IOException("it is an input of this command");
        }
    }

    private Output file(String name, Path path) throws IOException {
        Path folder = Objects.requireNonNull(path.getParent());
        if (!Files.isDirectory(folder)) {
            throw new IOException("there is no folder " + folder);
        }
        if (sweptFolders.add(folder)) {
            PartFiles.deleteAbandoned(folder);
        }
        Files.delete(cleanup.temporaryFile(folder));
        return new Output(name, Output.Kind.FILE, folder.toRealPath().resolve(path.getFileName()), streams, cleanup);
    }

    /** Follows links one by one, since the last may name a file that does not exist yet. */
    private static Path followLinks(Path start) throws IOException {
        Path path = start;
        for (int links = 0; !isDescriptor(path) && Files.isSymbolicLink(path); links++) {
            if (links == MOST_LINKS) {
                throw new IOException("too many levels of symbolic links");
            }
            path = path.resolveSibling(Files.readSymbolicLink(path));
        }
        return path;
    }

    /** Tells whether a path stands for a stream that is already open, whose file must not be replaced. */
    private static boolean isDescriptor(Path path) {
        return path.startsWith("/dev/fd") || path.startsWith("/proc/self/fd");
    }

    /** Tells whether a file, by its absolute path, is an input or a part of one. */
    public boolean isInput(Path file) throws IOException {
        Path folder = Objects.requireNonNull(file.getParent());
        for (Path input : inputs) {
            // A capture may be a folder. What an earlier run wrote into it is no part of it.
            boolean partOfInput = isSame(folder, input) && !OWN_EXTENSIONS.contains(extension(file.toString()));
            if (partOfInput || isSame(file, input)) {
                return true;
            }
        }
        return false;
    }

    private static boolean isSame(Path one, Path other) throws IOException {
        return one.equals(other) || (Files.exists(one) && Files.exists(other) && Files.isSameFile(one, other));
    }
}
