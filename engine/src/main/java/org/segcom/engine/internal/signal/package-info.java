/** Judges the capture and its wiring before the firmware. */
@NullMarked
package org.segcom.engine.internal.signal;

import org.jspecify.annotations.NullMarked;
