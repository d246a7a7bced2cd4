/** The screens of a session and their readings, for the film strip and the plot. */
@NullMarked
package org.segcom.workbench.internal.film;

import org.jspecify.annotations.NullMarked;
