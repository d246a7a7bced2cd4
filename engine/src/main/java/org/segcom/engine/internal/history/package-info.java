/** Reads a session's history, on machines of its own and without the session's lock. */
@NullMarked
package org.segcom.engine.internal.history;

import org.jspecify.annotations.NullMarked;
