/** Gives bus cycles to a module's chips, with the checks that are the same for every chip. */
@NullMarked
package org.segcom.engine.internal.machine;

import org.jspecify.annotations.NullMarked;
