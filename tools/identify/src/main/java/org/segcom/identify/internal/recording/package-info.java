/**
 * The first step of the search: holds the start of a capture in memory, and measures its edges. A <i>line</i> is a
 * recorded channel, numbered from 0 to 31. An <i>instant</i> is the index of a time at which some line changed.
 */
@NullMarked
package org.segcom.identify.internal.recording;

import org.jspecify.annotations.NullMarked;
