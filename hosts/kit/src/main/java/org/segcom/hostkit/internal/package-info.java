/** The set-up that a trace carries in its comments. */
@NullMarked
package org.segcom.hostkit.internal;

import org.jspecify.annotations.NullMarked;
