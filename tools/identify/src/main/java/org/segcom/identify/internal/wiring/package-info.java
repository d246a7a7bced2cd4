/**
 * The second step of the search: guesses which recorded line is which pin, from the edges alone and for no particular
 * chip. {@link BusFinder} is the way in. The order of parallel data lines is left to the next step.
 */
@NullMarked
package org.segcom.identify.internal.wiring;

import org.jspecify.annotations.NullMarked;
