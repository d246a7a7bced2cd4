package org.segcom.api.picture;

/** How the check of a screen against its stored pictures went. Where there are several, the later constant counts. */
public enum Verdict {
    MATCHES,
    /** The picture was missing or differed, and the screen has been stored in its place. */
    ACCEPTED,
    MISSING,
    DIFFERS
}
