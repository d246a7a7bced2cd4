package org.segcom.api.picture;

/** The colours that text may ask of a terminal. */
public enum TerminalColours {
    /** The text has no escape sequences, as for a file or a pipe. */
    NONE,
    /** The 256 colours of xterm. */
    INDEXED,
    /** Eight bits each of red, green and blue. */
    DIRECT
}
