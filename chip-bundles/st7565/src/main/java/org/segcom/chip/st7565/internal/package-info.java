/** The Sitronix ST7565 and the LCD controllers that follow it: ST7567, NT7534 and UC1701. */
@NullMarked
package org.segcom.chip.st7565.internal;

import org.jspecify.annotations.NullMarked;
