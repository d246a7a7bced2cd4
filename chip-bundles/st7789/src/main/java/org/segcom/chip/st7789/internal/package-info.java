/** The Sitronix ST7789. */
@NullMarked
package org.segcom.chip.st7789.internal;

import org.jspecify.annotations.NullMarked;
