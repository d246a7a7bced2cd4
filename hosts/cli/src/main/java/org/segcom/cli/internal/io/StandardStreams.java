package org.segcom.cli.internal.io;

import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import org.segcom.api.InputException;
import org.segcom.api.SafeText;
import org.segcom.api.host.Shell;
import org.segcom.api.picture.TerminalColours;
import org.segcom.hostkit.TerminalPicture;
import org.segcom.hostkit.TerminalSize;

/** The standard streams. Results go to standard output and all else to standard error, as UTF-8 through {@link SafeText}. */
public final class StandardStreams {
    private final InputStream in;
    private final PrintStream out;
    private final PrintStream err;

    /** Standard output cannot be written. If it is a pipe that {@code head} or the like has closed, this is not reported. */
    public static final class OutputLostException extends InputException {
        private static final long serialVersionUID = 1;

        private OutputLostException() {
            super("cannot write to standard output; is the disk full?");
        }
    }

    public StandardStreams(InputStream in, PrintStream out, PrintStream err) {
        this.in = in;
        this.out = out;
        this.err = err;
    }

    public InputStream in() {
        return in;
    }

    /** Hands the streams as they are to an interactive console. */
    public int run(Shell shell) {
        return shell.run(in, out, err);
    }

    /** Prints part of the result. */
    public void print(String text) {
        printRaw(SafeText.lines(text));
    }

    /** Prints text of our own that may hold escape sequences. */
    public void printRaw(String text) {
        byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
        write(bytes, 0, bytes.length);
    }

    /** Prints lines for the user that are not the result. */
    public void printNote(String text) {
        printRawNote(SafeText.lines(text));
    }

    /** Prints one message under the program's name. */
    public void printError(String message) {
        printNote("segcom: " + message + "\n");
    }

    /** As {@link #printRaw}, on standard error. */
    public void printRawNote(String text) {
        err.writeBytes(text.getBytes(StandardCharsets.UTF_8));
        err.flush();
    }

    public boolean outputIsTerminal() {
        return ownsProcess() && ProcessStream.OUT.isTerminal();
    }

    /** Returns the room on standard output. Only for a terminal does it take time to find. */
    public TerminalSize outputSize() {
        if (!ownsProcess()) {
            return TerminalSize.UNLIMITED;
        }
        if (!ProcessStream.OUT.isDevice()) {
            return TerminalSize.UNLIMITED.orEnvironment();
        }
        return TerminalSize.measure().orElseGet(TerminalSize.USUAL::orEnvironment);
    }

    public TerminalColours outputColours() {
        return outputIsTerminal() ? TerminalPicture.colours(System.getenv()) : TerminalColours.NONE;
    }

    public boolean outputIsPipe() {
        return ownsProcess() && ProcessStream.OUT.isPipe();
    }

    public boolean errorIsTerminal() {
        return ownsProcess() && ProcessStream.ERR.isTerminal();
    }

    /** Tells whether these are the process's own streams, and not those of a program that embeds the command line. */
    private boolean ownsProcess() {
        return err == System.err;
    }

    /** Returns standard output as a stream that stops the command once it fails, and that closing leaves open. */
    OutputStream stream() {
        return new OutputStream() {
            @Override
            public void write(int value) {
                write(new byte[] {(byte) value}, 0, 1);
            }

            @Override
            public void write(byte[] bytes, int offset, int length) {
                StandardStreams.this.write(bytes, offset, length);
            }
        };
    }

    private void write(byte[] bytes, int offset, int length) {
        out.write(bytes, offset, length);
        if (out.checkError()) {
            throw new OutputLostException();
        }
    }
}
