/** The Sitronix ST7735. */
@NullMarked
package org.segcom.chip.st7735.internal;

import org.jspecify.annotations.NullMarked;
