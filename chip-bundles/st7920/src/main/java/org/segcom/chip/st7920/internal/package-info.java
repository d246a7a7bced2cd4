/** The Sitronix ST7920 text and graphics controller. */
@NullMarked
package org.segcom.chip.st7920.internal;

import org.jspecify.annotations.NullMarked;
