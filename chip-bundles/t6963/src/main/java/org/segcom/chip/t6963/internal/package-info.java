/** The Toshiba T6963C text and graphics controller. */
@NullMarked
package org.segcom.chip.t6963.internal;

import org.jspecify.annotations.NullMarked;
