/** Writes a session's history: the input log and the cycle log, which are kept compact and spill to disk. */
@NullMarked
package org.segcom.engine.internal.log;

import org.jspecify.annotations.NullMarked;
